"""obzcp record"""

from pathlib import Path
from typing import Any

import click

from obzcp._choosing.known import folder_of
from obzcp._cli import options, sources
from obzcp._cli.console import show, standard_output
from obzcp._cli.output import samples_option
from obzcp._curating.record import record
from obzcp._errors import InputError
from obzcp._formats.reading.model import Reading
from obzcp._pair.zones import TYPE_FLAGS, TYPE_NAMES, checked_type, width


@click.command("record")
@sources.options
@samples_option
@click.option("--credit", required=True, metavar="TEXT", help="Who found it, or where it is from.")
@click.option("--into", type=options.FILE, metavar="FOLDER", help="Default: $OBZCP_CATALOGUE.")
@options.type_
@options.cross
def command(
    arguments: tuple[str, ...],
    credit: str,
    into: Path | None,
    type_: int,
    cross: bool,
    **choices: Any,
) -> None:
    """Add a pair that is wider than any known to a catalogue folder.

    \b
    Example:
      obzcp record pair.csv --credit "Our group, 2027" --into records
      obzcp widest 99 --catalogue records
    """
    standard_output()
    pairs = sources.read_pairs(arguments, Reading(**choices)).pairs
    if len(pairs) != 1:
        raise InputError(f"a record is one pair, and this is {len(pairs)}: choose it with --names")
    (pair,), type = pairs, checked_type(type_, cross)
    before = record(pair, credit, into=into, type=type_, cross=cross)
    show(
        f"Recorded: a {TYPE_NAMES[type]} zone of {width(pair, type)} at length {pair.length}, "
        f"where {before} was known.\n"
        f"`obzcp widest {pair.length}{TYPE_FLAGS[type]} --catalogue {folder_of(into)}` gives it."
    )
