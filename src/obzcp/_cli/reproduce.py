"""obzcp reproduce"""

from collections import Counter
from pathlib import Path

import click

from obzcp._cli import options
from obzcp._cli.console import say
from obzcp._cli.output import Output, table_options
from obzcp._cli.progress import progress_display
from obzcp._formats.tables import Table
from obzcp._formats.writing import TABLE_FORMATS
from obzcp._paper.reproduce import DISAGREES, Comparison, reproduce


@click.command("reproduce")
@click.option(
    "--max-length", type=int, default=49, metavar="N", help="Search no further than this."
)
@click.option(
    "--figure",
    type=options.FILE,
    default="obzcp-paper-figure.png",
    show_default=True,
    metavar="FILE",
    help="Where to draw the paper's figure.",
)
@options.threads
@table_options
def command(
    max_length: int, figure: Path, threads: int | None, format_: str | None, output: Path | None
) -> None:
    """Recompute the tables of Kazakov and Liu, and compare.

    \b
    Example:
      obzcp reproduce --max-length 37
    """
    destination = Output(output, format_, TABLE_FORMATS, inputs=[figure])
    with progress_display() as show:
        rows = reproduce(max_length=max_length, threads=threads, figure=figure, progress=show)
    destination.table(Table("comparisons", Comparison._fields, rows))
    verdicts = Counter(row.verdict for row in rows)
    say(f"Of {len(rows)} checks: {', '.join(f'{n} {name}' for name, n in verdicts.items())}.")
    say(f"The figure is in {figure}.")
    if verdicts[DISAGREES]:
        raise click.exceptions.Exit(1)
