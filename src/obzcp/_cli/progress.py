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
def progress_display(title: str) -> Iterator[Callable[[Progress], None]]:
    if not sys.stderr.isatty():
        yield _log_lines(title)
        return
    from rich import console
    from rich import progress as bars

    columns = title, bars.BarColumn(), bars.TaskProgressColumn(), "{task.description}"
    with bars.Progress(
        *columns, console=console.Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        row = bar.add_task("starting", total=None)
        yield lambda p: bar.update(row, completed=p.done, total=p.total, description=_time_left(p))


def _log_lines(title: str) -> Callable[[Progress], None]:
    began = time.monotonic()
    due: float = _FIRST_LINE_SECONDS

    def show(progress: Progress) -> None:
        nonlocal due
        elapsed = time.monotonic() - began
        if elapsed >= due and progress.seconds_left:
            say(f"{title}: {progress.done / progress.total:.1%} done, {_time_left(progress)}")
            due = elapsed + min(elapsed, _LAST_LINE_GAP_SECONDS)

    return show
