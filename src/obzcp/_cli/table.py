"""obzcp table"""

from pathlib import Path

import click

from obzcp._auditing.census import census_of
from obzcp._catalogue import store
from obzcp._choosing.best import best
from obzcp._choosing.widest import widest
from obzcp._cli import options, summary
from obzcp._cli.console import say
from obzcp._cli.output import Output, pair_options, table_options
from obzcp._curating.tables import census_row, census_table, origins_table
from obzcp._formats.tables import Table
from obzcp._formats.writing import TABLE_FORMATS
from obzcp._pair.ranking import count_by_peak
from obzcp._pair.zones import WIDTH_FIELDS, checked_type, width
from obzcp._search.questions import ask
from obzcp._search.tally import BLOCKS


@click.group("table", no_args_is_help=False)
def command() -> None:
    """Print tables from the catalogue, with no search.

    \b
    Examples:
      obzcp table census
      obzcp table psc --format latex
      obzcp table pairs 57 --peak any -o 57.csv
      obzcp table zones --type 2
      obzcp table origins
      obzcp table evidence 59
    """


@command.command("census")
@options.optional_length
@options.type_
@options.cross
@click.option("--even", is_flag=True, help="The even lengths. Type II has both by default.")
@options.family
@table_options
def _census(
    length: int | None,
    type_: int,
    cross: bool,
    even: bool,
    family: str,
    format_: str | None,
    output: Path | None,
) -> None:
    """The number of classes of each length, or of length N."""
    type = checked_type(type_, cross)
    if length is None:
        table = census_table(type, even, family)
    else:
        table = census_row(store.entry_for(ask(length, type_, cross=cross), family))
    Output(output, format_, TABLE_FORMATS).table(table)
    if family != "all":
        say(f"This covers the {family} family only.")


@command.command("origins")
@options.type_
@table_options
def _origins(type_: int, format_: str | None, output: Path | None) -> None:
    """The optimal classes of each odd length, counted by what `explain` makes of them."""
    Output(output, format_, TABLE_FORMATS).table(origins_table(checked_type(type_)))


@command.command("evidence")
@options.length
@options.own_search
@table_options
def _evidence(length: int, state: Path | None, format_: str | None, output: Path | None) -> None:
    """The near misses in each block of the search of odd length N, which `audit` checks."""
    destination = Output(output, format_, TABLE_FORMATS, inputs=[state])
    census = census_of(length, state)
    counts = census.near_misses
    rows = [[block, counts.get(block)] for block in range(BLOCKS)]
    destination.table(Table("evidence", ["block", "near_misses"], rows, {"length": length}))
    say(f"Length {length}: {sum(counts.values()):,} near misses in {len(counts):,} blocks.")
    if unfinished := BLOCKS - len(census.finished):
        say(f"{unfinished:,} blocks are unfinished, and have no count.")
    if uncounted := len(census.finished) - len(counts):
        say(
            f"An older version saved {uncounted:,} blocks with no count: "
            f"`obzcp search {length} --recount --state FILE` searches them again to get it."
        )


@command.command("psc")
@options.type_
@pair_options
def _psc(
    type_: int, format_: str | None, output: Path | None, samples_per_chip: int | None
) -> None:
    """For each odd length, the pair of smallest PSC among those of lowest peak."""
    pairs = [best(n, type=type_) for n in store.census(type=type_)]
    Output(output, format_, samples_per_chip=samples_per_chip).pairs(pairs, {}, type=type_)


@command.command("pairs")
@options.length
@options.type_
@options.cross
@options.zone
@options.peak
@options.family
@pair_options
def _pairs(
    length: int,
    type_: int,
    cross: bool,
    zone: int | None,
    peak: int | str | None,
    family: str,
    format_: str | None,
    output: Path | None,
    samples_per_chip: int | None,
) -> None:
    """The classes of length N, as `search` gives them."""
    question = ask(length, type_, zone, cross=cross)
    pairs = store.catalogue(length, type=type_, cross=cross, zone=zone, peak=peak, family=family)
    facts = summary.facts(question, family, complete=True)
    Output(output, format_, samples_per_chip=samples_per_chip).pairs(pairs, facts, question.type)
    counts = store.counts_of(store.entry_for(question, family))
    if zone is not None:
        counts = count_by_peak(store.catalogue(length, type=type_, cross=cross, zone=zone))
    say(summary.verdict(question, counts, len(pairs), peak, family == "all"))
    if family != "all":
        say(f"This covers the {family} family only.")


@command.command("zones")
@click.option(
    "--max-length", type=click.IntRange(1, 1 << 16), default=128, metavar="N", help="Default: 128."
)
@options.type_
@options.cross
@options.catalogue
@table_options
def _zones(
    max_length: int,
    type_: int,
    cross: bool,
    catalogue: Path | None,
    format_: str | None,
    output: Path | None,
) -> None:
    """The widest zone known at each length, its bound, and whether it is proved widest."""
    destination = Output(output, format_, TABLE_FORMATS)
    type, lengths = checked_type(type_, cross), range(1 + cross, max_length + 1, 1 + cross)
    pairs = (widest(n, type=type_, cross=cross, catalogue=catalogue) for n in lengths)
    rows = [[pair.length, width(pair, type), pair.bound, pair.proved] for pair in pairs]
    columns = ["length", WIDTH_FIELDS[type], "bound", "proved"]
    facts = {"type": type_} | ({"cross": True} if cross else {})
    destination.table(Table("zones", columns, rows, facts))
