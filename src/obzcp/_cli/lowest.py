"""obzcp lowest"""

from pathlib import Path

import click

from obzcp._choosing.objectives import Figure
from obzcp._choosing.queries import lowest
from obzcp._cli import options, summary
from obzcp._cli.console import say
from obzcp._cli.output import Output, mate_option, pair_options, with_mates
from obzcp._cli.progress import choosing


@click.command("lowest")
@options.length
@options.lowest
@options.catalogue
@mate_option
@pair_options
def command(
    length: int,
    zone: int | None,
    by: Figure,
    catalogue: Path | None,
    mate: bool,
    format_: str | None,
    output: Path | None,
    samples_per_chip: int | None,
) -> None:
    """Give the pair with the lowest sidelobes known, for any N.

    \b
    Examples:
      obzcp lowest 839
      obzcp lowest 839 --zone 16 -o pair.h
      obzcp lowest 1021 --by psc --mate -o two-antennas.csv
    """
    destination = Output(output, format_, samples_per_chip=samples_per_chip)
    with choosing(length):
        pair = lowest(length, zone=zone, by=by, catalogue=catalogue)
    facts = summary.made(pair) | {"by": by} | ({} if zone is None else {"least_zone": zone})
    destination.pairs(with_mates([pair], mate), facts | summary.standing(pair))
    for line in summary.making(pair):
        say(line)
