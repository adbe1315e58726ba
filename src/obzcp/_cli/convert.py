"""obzcp convert"""

from typing import Any

import click

from obzcp._cli import sources
from obzcp._cli.output import mate_option, pair_options, with_mates


@click.command("convert")
@sources.options
@mate_option
@pair_options
def command(arguments: tuple[str, ...], mate: bool, **choices: Any) -> None:
    """Write pairs in another format, chip for chip.

    \b
    Examples:
      obzcp convert 1F35 1709 -o pair.mat
      obzcp convert pairs.csv --format signs
    """
    destination, reading = sources.destination_and_reading(arguments, **choices)
    destination.pairs(with_mates(sources.read_pairs(arguments, reading).pairs, mate), {})
