"""obzcp widest"""

from pathlib import Path

import click

from obzcp._choosing.widest import widest
from obzcp._cli import options
from obzcp._cli.console import say
from obzcp._cli.output import Output, pair_options
from obzcp._pair.zones import TYPE_NAMES, checked_type, width


@click.command("widest")
@options.length
@options.type_
@options.cross
@options.catalogue
@pair_options
def command(
    length: int,
    type_: int,
    cross: bool,
    catalogue: Path | None,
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
    pair = widest(length, type=type_, cross=cross, catalogue=catalogue)
    facts = {"type": type_, "recipe": pair.recipe, "bound": pair.bound, "proved": pair.proved}
    facts |= {"steps": pair.steps, "credit": pair.credit} | ({"cross": True} if cross else {})
    type = checked_type(type_, cross)
    destination.pairs([pair], facts, type=type)
    zone = width(pair, type)
    say(f"Recipe: {pair.recipe}.")
    if pair.credit:
        say(f"Credit: {pair.credit}")
    if not pair.proved:
        standing = "It is not proved widest."
    elif zone == pair.bound:
        standing = "It is proved widest."
    else:
        standing = "It is proved widest, by exhaustive search."
    say(f"The {TYPE_NAMES[type]} zone is {zone}, and the upper bound {pair.bound}. {standing}")
