"""obzcp convert"""

from typing import Any

import click

from obzcp._cli import sources
from obzcp._cli.output import pair_options


@click.command("convert")
@sources.options
@pair_options
def command(arguments: tuple[str, ...], **choices: Any) -> None:
    """Write pairs in another format, chip for chip.

    \b
    Examples:
      obzcp convert 1F35 1709 -o pair.mat
      obzcp convert pairs.csv --format signs
    """
    destination, reading = sources.destination_and_reading(arguments, **choices)
    destination.pairs(sources.read_pairs(arguments, reading).pairs, {})
