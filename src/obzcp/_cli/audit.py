"""obzcp audit"""

import functools
import inspect
from pathlib import Path

import click

from obzcp._auditing.audit import audit
from obzcp._cli import options
from obzcp._cli.console import show, standard_output
from obzcp._cli.progress import progress_display
from obzcp._errors import InputError
from obzcp._pair.zones import ZoneKind
from obzcp._search.task import Task

_ANY_ODD_LENGTH = 5


@click.command("audit")
@options.optional_length
@options.type_or_cross
@options.zone
@options.own_search
@options.time_limit("Stop after 90, 20m, 2h, ... Default: 1m.", default="1m")
@click.option("--seed", type=int, metavar="S", help="Of the random choices. Default: any.")
@options.threads
@click.option(
    "--checker", is_flag=True, help="Print the separate checker, a short Python program, and stop."
)
def command(
    length: int | None,
    kind: ZoneKind,
    zone: int | None,
    state: Path | None,
    time_limit: float,
    seed: int | None,
    threads: int | None,
    checker: bool,
) -> None:
    """Check that the census of length N missed nothing.

    It searches random blocks again, and compares random work units with a separate checker. The
    exit status is 1 on a mismatch, and 2 if the time was too short to check any work.

    \b
    Examples:
      obzcp audit 59
      obzcp audit 106 --golay
      obzcp audit 65 --state 65.db --time-limit 2h
      obzcp audit --checker > checker.py
    """
    standard_output()
    if checker:
        task = Task(_ANY_ODD_LENGTH if length is None else length, kind=kind, zone=zone)
        if task.scheme.evidence is None:
            raise InputError(f"there is no checker for {task.question.subject} of length {length}")
        show(Path(inspect.getfile(task.scheme.evidence.checker)).read_bytes())
        return
    if length is None:
        raise InputError("give the length to audit")
    with progress_display() as display:
        progress = functools.partial(display, length)
        result = audit(
            length,
            state=state,
            time_limit=time_limit,
            seed=seed,
            threads=threads,
            progress=progress,
            zone=zone,
            **kind.arguments,
        )
    show(result.summary)
    if not result.passed:
        raise click.exceptions.Exit(1 if result.faults else 2)
