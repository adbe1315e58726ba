"""Progress on stderr: a bar on a terminal, and a plain line now and then in a log."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator

from obzcp._cli.console import say
from obzcp._durations import in_words
from obzcp._runs.driver import Progress

_FIRST_LINE_SECONDS = 5
_LAST_LINE_GAP_SECONDS = 600


def _time_left(progress: Progress) -> str:
    left = progress.seconds_left
    return "starting" if left is None else f"about {in_words(left)} left"


@contextlib.contextmanager
def progress_display() -> Iterator[Callable[[int, Progress], None]]:
    """Gives a function to call with the length being searched, and its progress."""
    if not sys.stderr.isatty():
        yield _log_lines()
        return
    from rich import console
    from rich import progress as bars

    columns = "{task.description}", bars.BarColumn(), bars.TaskProgressColumn(), "{task.fields[t]}"
    with bars.Progress(
        *columns, console=console.Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        row = bar.add_task("", total=None, t="")
        yield lambda length, p: bar.update(
            row, description=f"Length {length}", completed=p.done, total=p.total, t=_time_left(p)
        )


def _log_lines() -> Callable[[int, Progress], None]:
    began = time.monotonic()
    due: float = _FIRST_LINE_SECONDS

    def show(length: int, progress: Progress) -> None:
        nonlocal due
        elapsed = time.monotonic() - began
        if elapsed >= due and progress.seconds_left:
            share = progress.done / progress.total
            say(f"Length {length}: {share:.1%} done, {_time_left(progress)}")
            due = elapsed + min(elapsed, _LAST_LINE_GAP_SECONDS)

    return show
