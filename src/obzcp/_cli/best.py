"""obzcp best"""

from pathlib import Path

import click

from obzcp._choosing.queries import best
from obzcp._cli import options, summary
from obzcp._cli.console import say
from obzcp._cli.output import Output, mate_option, pair_options, with_mates
from obzcp._cli.progress import choosing
from obzcp._pair.zones import ZoneKind


@click.command("best")
@options.length
@options.type_
@options.catalogue
@mate_option
@pair_options
def command(
    length: int,
    kind: ZoneKind,
    catalogue: Path | None,
    mate: bool,
    format_: str | None,
    output: Path | None,
    samples_per_chip: int | None,
) -> None:
    """Give the best Z-optimal or Golay pair of length N, at once.

    \b
    Examples:
      obzcp best 57
      obzcp best 1025 -o pair.h
      obzcp best 99 --type 2 --format signs
    """
    destination = Output(output, format_, samples_per_chip=samples_per_chip)
    with choosing(length):
        pair = best(length, type=kind.value, catalogue=catalogue)
    facts = {"source": pair.source, "proved": pair.proved} | summary.standing(pair)
    destination.pairs(with_mates([pair], mate), facts, kind)
    for line in (f"Source: {pair.source}.", *summary.credits(pair), pair.claim):
        say(line)
