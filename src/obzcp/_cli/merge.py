"""obzcp merge"""

from pathlib import Path

import click

from obzcp._cli import options, summary
from obzcp._cli.console import say
from obzcp._runs.search import merge


@click.command("merge")
@click.argument("states", type=options.FILE, nargs=-1, required=True, metavar="FILE...")
@click.option(
    "-o",
    "--output",
    type=options.FILE,
    required=True,
    metavar="FILE",
    help="A new state file, or one of the same search to add to.",
)
def command(states: tuple[Path, ...], output: Path) -> None:
    """Join the state files of one search.

    \b
    Example:
      obzcp merge part*.db -o 61.db
      obzcp search 61 --state 61.db     # does what is missing, and prints the result
    """
    for line in summary.saved_search(merge(states, output)):
        say(line)
