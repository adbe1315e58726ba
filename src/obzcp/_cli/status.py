"""obzcp status"""

from pathlib import Path

import click

from obzcp._cli import options, summary
from obzcp._cli.console import show
from obzcp._runs.search import status


@click.command("status")
@click.argument("state", type=options.FILE, metavar="FILE")
def command(state: Path) -> None:
    """Show how far the search in a state file has come.

    \b
    Example:
      obzcp status 61.db
    """
    show("\n".join(summary.saved_search(status(state))))
