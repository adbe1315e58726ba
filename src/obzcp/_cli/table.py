"""obzcp table"""

from pathlib import Path

import click

from obzcp._auditing.census import census_of
from obzcp._catalogue import store
from obzcp._choosing.queries import best
from obzcp._cli import options, summary
from obzcp._cli.console import say
from obzcp._cli.length_tables import lowest_table, zones_table
from obzcp._cli.output import Output, pair_options, table_options
from obzcp._curating.tables import census_row, census_table, golay_table, origins_table
from obzcp._errors import InputError
from obzcp._explaining.origins import taken_apart
from obzcp._formats.records import SORT_FIELDS, sorted_by
from obzcp._formats.tables import Table
from obzcp._formats.writing import TABLE_FORMATS
from obzcp._pair.ranking import count_by_peak
from obzcp._pair.zones import CROSS, ZoneKind
from obzcp._search.near_misses import BLOCKS
from obzcp._search.questions import Peak, ask, least_zone
from obzcp._search.registry import Family
from obzcp._search.task import Task


@click.group("table", no_args_is_help=False)
def command() -> None:
    """Print tables from the catalogue, with no search.

    \b
    Examples:
      obzcp table census
      obzcp table census --golay
      obzcp table psc --format latex
      obzcp table pairs 57 --peak any -o 57.csv
      obzcp table pairs 41 --sort pmepr
      obzcp table zones 100-200 --type 2
      obzcp table lowest 1-4100
      obzcp table origins
      obzcp table evidence 59
    """


@command.command("census")
@options.optional_length
@options.type_or_cross
@click.option("--even", is_flag=True, help="The even lengths. Type II has both by default.")
@click.option("--golay", is_flag=True, help="Golay pairs, and how each length was settled.")
@options.family
@table_options
def _census(
    length: int | None,
    kind: ZoneKind,
    even: bool,
    golay: bool,
    family: Family,
    format_: str | None,
    output: Path | None,
) -> None:
    """The number of classes of each length, or of length N."""
    if golay and (kind is CROSS or family != "all"):
        raise InputError("--golay takes no family, and no --cross")
    if length is None:
        table = golay_table() if golay else census_table(kind, even, family)
    else:
        question = ask(length, kind, least_zone(length, None, golay))
        table = census_row(store.entry_for(question, family))
    Output(output, format_, TABLE_FORMATS).table(table)
    if family != "all":
        say(f"This covers the {family} family only.")


@command.command("origins")
@options.type_
@table_options
def _origins(kind: ZoneKind, format_: str | None, output: Path | None) -> None:
    """The optimal classes of each odd length, counted by what `explain` makes of them."""
    Output(output, format_, TABLE_FORMATS).table(origins_table(kind))


@command.command("evidence")
@options.length
@options.type_or_cross
@options.zone
@options.own_search
@table_options
def _evidence(
    length: int,
    kind: ZoneKind,
    zone: int | None,
    state: Path | None,
    format_: str | None,
    output: Path | None,
) -> None:
    """The near misses in each block of the search of length N, which `audit` checks."""
    destination = Output(output, format_, TABLE_FORMATS, inputs=[state])
    census = census_of(Task(length, kind=kind, zone=zone), state)
    if not census.task.scheme.counts_near_misses:
        raise InputError(f"no near misses are counted by block for {census.task.question.subject}")
    counts = census.near_misses
    rows = [[block, counts.get(block)] for block in range(BLOCKS)]
    destination.table(Table("evidence", ["block", "near_misses"], rows, {"length": length}))
    say(f"Length {length}: {sum(counts.values()):,} near misses in {len(counts):,} blocks.")
    if unfinished := BLOCKS - len(census.finished):
        say(f"{unfinished:,} blocks are unfinished, and have no count.")
    if uncounted := len(census.finished) - len(counts):
        say(
            f"An older version saved {uncounted:,} blocks with no count: "
            f"`obzcp search {census.task.flags} --recount --state FILE` searches them again."
        )


@command.command("psc")
@options.type_
@pair_options
def _psc(
    kind: ZoneKind, format_: str | None, output: Path | None, samples_per_chip: int | None
) -> None:
    """For each odd length, the pair of smallest PSC among those of lowest peak."""
    pairs = [best(n, type=kind.value) for n in store.census(type=kind.value)]
    Output(output, format_, samples_per_chip=samples_per_chip).pairs(pairs, {}, kind)


@command.command("pairs")
@options.length
@options.type_or_cross
@options.zone
@options.peak
@options.family
@click.option("--sort", type=click.Choice(SORT_FIELDS), help="List the best in this figure first.")
@click.option(
    "--origins", is_flag=True, help="Add the origin of each class, as `explain` gives it."
)
@pair_options
def _pairs(
    length: int,
    kind: ZoneKind,
    zone: int | None,
    peak: Peak | None,
    family: Family,
    sort: str | None,
    origins: bool,
    format_: str | None,
    output: Path | None,
    samples_per_chip: int | None,
) -> None:
    """The classes of length N, as `search` gives them."""
    question = ask(length, kind, zone)
    pairs = store.catalogue(length, **kind.arguments, zone=zone, peak=peak, family=family)
    facts = summary.facts(question, family, complete=True)
    pairs, columns = sorted_by(pairs, sort) if sort else (pairs, {})
    destination = Output(output, format_, samples_per_chip=samples_per_chip)
    if origins:
        columns = {**columns, "origin": [taken_apart(pair)[0] for pair in pairs]}
    destination.pairs(pairs, facts, kind, columns=columns)
    counts = store.counts_of(store.entry_for(question, family))
    if zone is not None:
        counts = count_by_peak(store.catalogue(length, **kind.arguments, zone=zone))
    say(summary.verdict(question, counts, len(pairs), peak, family == "all"))
    if family != "all":
        say(f"This covers the {family} family only.")


command.add_command(zones_table)
command.add_command(lowest_table)
