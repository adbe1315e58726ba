"""obzcp rebuild"""

import functools
from pathlib import Path

import click

from obzcp._cli import options
from obzcp._cli.console import show, standard_output
from obzcp._cli.progress import progress_display
from obzcp._curating.rebuild import rebuild, task_for
from obzcp._pair.zones import ZoneKind
from obzcp._search.registry import Family, Method


@click.command("rebuild")
@options.length
@options.type_or_cross
@options.family
@options.method
@click.option("--found", is_flag=True, help="Run `find`, for a length with a found pair.")
@options.zone_or_golay("With --found, the least zone. Otherwise the widest, if it is known.")
@click.option("--lowest", is_flag=True, help="Run the search for the lowest peak.")
@options.threads
@options.state
@click.option(
    "--into", type=options.FILE, metavar="FOLDER", help="Write to this catalogue instead."
)
def command(
    length: int,
    kind: ZoneKind,
    family: Family,
    method: Method | None,
    found: bool,
    zone: int | None,
    lowest: bool,
    threads: int | None,
    state: Path | None,
    into: Path | None,
) -> None:
    """Search length N again, and compare with the catalogue.

    \b
    Examples:
      obzcp rebuild 47
      obzcp rebuild 51 --type 2
      obzcp rebuild 80 --golay
      obzcp rebuild 69 --found
      obzcp rebuild 839 --lowest
      obzcp rebuild 99 --found --zone 36 --into mine
    """
    standard_output()
    task = task_for(length, kind, family, method, found, zone, into is None) if found else None
    with progress_display(finding=task) as display:
        progress = functools.partial(display, length)
        same = rebuild(
            length,
            **kind.arguments,
            family=family,
            found=found,
            zone=zone,
            threads=threads,
            state=state,
            into=into,
            progress=progress,
            lowest=lowest,
            method=method,
        )
    if into is not None:
        show(f"Length {length} is recorded in {into}.")
        return
    show(f"Length {length}: the search {'matches' if same else 'DIFFERS FROM'} the catalogue.")
    if not same:
        raise click.exceptions.Exit(1)
