"""obzcp rebuild"""

import functools
from pathlib import Path

import click

from obzcp._catalogue.rebuild import rebuild
from obzcp._cli import options
from obzcp._cli.progress import progress_display


@click.command("rebuild")
@options.length
@options.family
@options.threads
@options.state
@click.option(
    "--into", type=options.FILE, metavar="FOLDER", help="Write to this catalogue instead."
)
def command(
    length: int, family: str, threads: int | None, state: Path | None, into: Path | None
) -> None:
    """Search length N again, and compare with the catalogue.

    \b
    Examples:
      obzcp rebuild 47
      obzcp rebuild 97 --family staggered
    """
    with progress_display() as show:
        progress = functools.partial(show, length)
        same = rebuild(
            length, family=family, threads=threads, state=state, into=into, progress=progress
        )
    if into is not None:
        print(f"Length {length} is recorded in {into}.")
        return
    print(f"Length {length}: the search {'matches' if same else 'DIFFERS FROM'} the catalogue.")
    if not same:
        raise click.exceptions.Exit(1)
