"""obzcp estimate"""

from pathlib import Path

import click

from obzcp._cli import options
from obzcp._cli.console import say
from obzcp._cli.output import Output, table_options
from obzcp._durations import in_words
from obzcp._formats.tables import Table
from obzcp._formats.writing import TABLE_FORMATS
from obzcp._pair.zones import ZoneKind
from obzcp._runs.estimate import estimate
from obzcp._search.registry import Family, Method

_COLUMNS = ("length", "core_hours", "threads", "seconds", "sampled_units", "units")


@click.command("estimate")
@options.length
@options.type_or_cross
@options.zone
@options.method
@options.family
@options.threads
@table_options
def command(
    length: int,
    kind: ZoneKind,
    zone: int | None,
    method: Method | None,
    family: Family,
    threads: int | None,
    format_: str | None,
    output: Path | None,
) -> None:
    """Tell how long a search would take on this machine.

    \b
    Example:
      obzcp estimate 63
    """
    destination = Output(output, format_, TABLE_FORMATS)
    found = estimate(
        length, **kind.arguments, zone=zone, method=method, family=family, threads=threads
    )
    low, high = (seconds / 3600 for seconds in found.core_seconds_range or ())
    row = [*(getattr(found, name) for name in _COLUMNS), low, high]
    destination.table(Table("estimates", [*_COLUMNS, "core_hours_low", "core_hours_high"], [row]))
    say(
        f"Length {length}: about {found.core_hours:,.3g} core-hours ({low:,.3g} to {high:,.3g}), "
        f"or {in_words(found.seconds)} with --threads {found.threads}."
    )
