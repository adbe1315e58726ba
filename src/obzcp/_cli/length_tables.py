"""obzcp table zones, and obzcp table lowest: a row to each length of a range."""

import re
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from obzcp._catalogue.known import known
from obzcp._choosing.queries import checked_objective, lowest_among, widest_among
from obzcp._cli import options, summary
from obzcp._cli.output import Output, table_options
from obzcp._cli.progress import progress_display
from obzcp._errors import InputError
from obzcp._formats.limits import checked_length
from obzcp._formats.tables import Table
from obzcp._formats.writing import TABLE_FORMATS
from obzcp._pair.zones import ZoneKind
from obzcp._runs.driver import Progress

_MOST_ROWS, _DEFAULT_ROWS = 1 << 16, 128

_range_options = options.together(
    click.argument("span", metavar="[A-B]", required=False),
    click.option(
        "--max-length",
        type=click.IntRange(1, _MOST_ROWS),
        metavar="N",
        help=f"The same as 1-N. Default: {_DEFAULT_ROWS}.",
    ),
)


def _first_and_last(span: str | None, max_length: int | None) -> tuple[int, int]:
    if span is None:
        return 1, max_length or _DEFAULT_ROWS
    if max_length is not None:
        raise InputError("give a range of lengths or --max-length, not both")
    if not (match := re.fullmatch(r"([0-9]{1,30})(?:-([0-9]{1,30}))?", span)):
        raise InputError(f"a range of lengths is A-B, such as 100-200, not {span.strip()!r}")
    first, last = checked_length(int(match[1])), checked_length(int(match[2] or match[1]))
    if not 0 <= last - first < _MOST_ROWS:
        raise InputError(
            f"a range runs upwards, over at most {_MOST_ROWS:,} lengths: {span} does not"
        )
    return first, last


def _rows(lengths: Sequence[int], row_of: Callable[[int], list[Any]]) -> list[list[Any]]:
    """Only the figures are kept, so memory does not grow with the lengths."""
    began, rows = time.monotonic(), []
    with progress_display() as show:
        for done, n in enumerate(lengths, 1):
            rows.append([n, *row_of(n)])
            left = (time.monotonic() - began) * (len(lengths) - done) / done
            show(n, Progress(done, len(lengths), left))
    return rows


@click.command("zones")
@_range_options
@options.type_or_cross
@options.catalogue
@table_options
def zones_table(
    span: str | None,
    max_length: int | None,
    kind: ZoneKind,
    catalogue: Path | None,
    format_: str | None,
    output: Path | None,
) -> None:
    """The widest zone known at each length from A to B, with its bound, peak and PSC."""
    destination, stored = Output(output, format_, TABLE_FORMATS), known(catalogue)

    def row_of(n: int) -> list[Any]:
        pair = widest_among(stored, n, kind)
        return [kind.width(pair), pair.bound, pair.proved, pair.peak, pair.psc]

    rows = _rows(kind.lengths(*_first_and_last(span, max_length)), row_of)
    columns = ["length", kind.field, "bound", "proved", "peak", "psc"]
    destination.table(Table("zones", columns, rows, summary.kind_facts(kind)))


@click.command("lowest")
@_range_options
@options.lowest
@options.catalogue
@table_options
def lowest_table(
    span: str | None,
    max_length: int | None,
    zone: int | None,
    by: str,
    catalogue: Path | None,
    format_: str | None,
    output: Path | None,
) -> None:
    """The lowest sidelobes known at each length from A to B.

    A row is empty where no known pair has the zone.
    """
    destination, stored = Output(output, format_, TABLE_FORMATS), known(catalogue)
    objective, (first, last) = checked_objective(by, zone), _first_and_last(span, max_length)
    figures = ["zone", "peak", "psc", "bound", "proved"]

    def row_of(n: int) -> list[Any]:
        pair = lowest_among(stored, n, objective)
        return [getattr(pair, figure, None) for figure in figures]

    facts = {"by": by} | ({} if zone is None else {"least_zone": zone})
    rows = _rows(range(first, last + 1), row_of)
    destination.table(Table("lowest", ["length", *figures], rows, facts))
