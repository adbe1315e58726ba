"""obzcp widest"""

from pathlib import Path

import click

from obzcp._catalogue.known import shipped
from obzcp._choosing.advice import quieter_peak
from obzcp._choosing.queries import widest
from obzcp._cli import options, summary
from obzcp._cli.console import say
from obzcp._cli.output import Output, mate_option, pair_options, with_mates
from obzcp._cli.progress import choosing
from obzcp._pair.zones import ZoneKind


@click.command("widest")
@options.length
@options.type_or_cross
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
    """Give the pair with the widest zone known, for any N.

    \b
    Examples:
      obzcp widest 1023
      obzcp widest 300 --cross
      obzcp widest 100000 --type 2 -o pair.mat
    """
    destination = Output(output, format_, samples_per_chip=samples_per_chip)
    with choosing(length):
        pair = widest(length, **kind.arguments, catalogue=catalogue)
    asked = summary.kind_facts(kind)
    facts = {"type": asked["type"]} | summary.made(pair) | asked | summary.standing(pair)
    destination.pairs(with_mates([pair], mate), facts, kind)
    for line in summary.making(pair):
        say(line)
    if pair.peak >= 2 * quieter_peak(length, shipped()) + 8:
        say(
            f"Its peak is {pair.peak}, and a narrower zone allows a far lower one: "
            f"see `obzcp tradeoff {length}` and `obzcp lowest {length}`."
        )
