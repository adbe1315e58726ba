"""obzcp record"""

from pathlib import Path
from typing import Any

import click

from obzcp._catalogue import index
from obzcp._catalogue.known import folder_of
from obzcp._cli import options, sources
from obzcp._cli.console import show, standard_output
from obzcp._cli.output import samples_option
from obzcp._cli.progress import choosing
from obzcp._curating.record import add_record
from obzcp._errors import InputError
from obzcp._formats.reading.model import Reading
from obzcp._pair.zones import ZoneKind


@click.command("record")
@sources.options
@samples_option
@click.option("--credit", required=True, metavar="TEXT", help="Who found it, or where it is from.")
@click.option("--into", type=options.FILE, metavar="FOLDER", help="Default: $OBZCP_CATALOGUE.")
@options.type_or_cross
def command(
    arguments: tuple[str, ...],
    credit: str,
    into: Path | None,
    kind: ZoneKind,
    **choices: Any,
) -> None:
    """Add a pair that is better than any known to a catalogue folder.

    It needs a wider zone, or the widest known with a lower peak, or the lowest peak of all.

    \b
    Example:
      obzcp record pair.csv --credit "Our group, 2027" --into records
      obzcp widest 99 --catalogue records
    """
    standard_output()
    pairs = sources.read_pairs(arguments, Reading(**choices)).pairs
    if len(pairs) != 1:
        raise InputError(f"a record is one pair, and this is {len(pairs)}: choose it with --names")
    n, folder = pairs[0].length, folder_of(into)
    with choosing(n):
        gains = add_record(pairs[0], credit, into, kind)[1]
    for gain in gains:
        giving = f"widest {n}{kind.flag}" if gain.family == index.RECORD else f"lowest {n}"
        show(f"Recorded: {gain.words}.\n`obzcp {giving} --catalogue {folder}` gives it.")
