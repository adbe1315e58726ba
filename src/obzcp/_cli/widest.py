"""obzcp widest"""

from pathlib import Path

import click

from obzcp._cli import options
from obzcp._cli.console import say
from obzcp._cli.output import Output, pair_options
from obzcp._pair.zones import TYPE_NAMES, width
from obzcp._widest.widest import widest


@click.command("widest")
@options.length
@options.type_
@pair_options
def command(
    length: int, type_: int, format_: str | None, output: Path | None, samples_per_chip: int | None
) -> None:
    """Give the pair with the widest zone known, for any N.

    \b
    Examples:
      obzcp widest 1023
      obzcp widest 100000 --type 2 -o pair.mat
    """
    destination = Output(output, format_, samples_per_chip=samples_per_chip)
    pair = widest(length, type=type_)
    facts = {"type": type_, "recipe": pair.recipe, "bound": pair.bound, "proved": pair.proved}
    destination.pairs([pair], facts, type=type_)
    zone = width(pair, type_)
    say(f"Recipe: {pair.recipe}.")
    if not pair.proved:
        standing = "It is not proved widest."
    elif zone == pair.bound:
        standing = "It is proved widest."
    else:
        standing = "It is proved widest, by exhaustive search."
    say(f"The {TYPE_NAMES[type_]} zone is {zone}, and the upper bound {pair.bound}. {standing}")
