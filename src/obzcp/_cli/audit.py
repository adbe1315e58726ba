"""obzcp audit"""

import functools
from pathlib import Path

import click

from obzcp._auditing import checker
from obzcp._auditing.audit import audit
from obzcp._cli import options
from obzcp._cli.console import show, standard_output
from obzcp._cli.progress import progress_display


def _print_checker(context: click.Context, _parameter: click.Parameter, wanted: bool) -> None:
    if wanted:
        show(Path(checker.__file__).read_bytes())
        context.exit()


@click.command("audit")
@options.length
@options.own_search
@options.time_limit("Stop after 90, 20m, 2h, ... Default: 1m.", default="1m")
@click.option("--seed", type=int, metavar="S", help="Of the random choices. Default: any.")
@options.threads
@click.option(
    "--checker",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_print_checker,
    help="Print the separate checker, a short Python program, and stop.",
)
def command(
    length: int, state: Path | None, time_limit: float, seed: int | None, threads: int | None
) -> None:
    """Check that the census of odd length N, Type I, missed nothing.

    It searches random blocks again, and compares random work units with a separate checker. The
    exit status is 1 on a mismatch.

    \b
    Examples:
      obzcp audit 59
      obzcp audit 65 --state 65.db --time-limit 2h
      obzcp audit --checker > checker.py
    """
    standard_output()
    with progress_display() as display:
        progress = functools.partial(display, length)
        result = audit(
            length,
            state=state,
            time_limit=time_limit,
            seed=seed,
            threads=threads,
            progress=progress,
        )
    show(result.summary)
    if not result.passed:
        raise click.exceptions.Exit(1)
