"""obzcp table"""

from pathlib import Path

import click

from obzcp._catalogue.best import best
from obzcp._catalogue.store import catalogue, census
from obzcp._cli import options, summary
from obzcp._cli.console import say
from obzcp._cli.output import Output, pair_options, table_options
from obzcp._formats.tables import Table
from obzcp._formats.writing import TABLE_FORMATS

_PEAKS = (2, 6, 10)


@click.group("table", no_args_is_help=False)
def command() -> None:
    """Print tables from the catalogue, with no search.

    \b
    Examples:
      obzcp table census
      obzcp table psc --format latex
      obzcp table pairs 57 --peak any -o 57.csv
    """


@command.command("census")
@options.family
@table_options
def _census(family: str, format_: str | None, output: Path | None) -> None:
    """The number of Z-optimal classes of each length, by peak."""
    rows = [
        [n, sum(counts.values()), *(counts.get(peak, 0) for peak in _PEAKS)]
        for n, counts in census(family).items()
    ]
    columns = ["length", "z_optimal_classes", *(f"peak_{peak}" for peak in _PEAKS)]
    Output(output, format_, TABLE_FORMATS).table(Table("census", columns, rows, {"family": family}))
    if family != "all":
        say(f"This covers the {family} family only.")


@command.command("psc")
@pair_options
def _psc(format_: str | None, output: Path | None) -> None:
    """For each length, the pair of smallest PSC among those of lowest peak."""
    Output(output, format_).pairs([best(n) for n in census()], {})


@command.command("pairs")
@options.length
@options.peak
@options.family
@pair_options
def _pairs(
    length: int, peak: int | str, family: str, format_: str | None, output: Path | None
) -> None:
    """The classes of length N, as `search` gives them."""
    pairs = catalogue(length, peak=peak, family=family)
    Output(output, format_).pairs(pairs, {"length": length, "family": family, "complete": True})
    say(summary.selection(census(family)[length], len(pairs), peak, family == "all"))
    if family != "all":
        say(f"This covers the {family} family only.")
