"""Progress on stderr: a bar on a terminal, and a plain line now and then in a log."""

import contextlib
import sys
import threading
import time
from collections.abc import Callable, Iterator

from obzcp._cli.console import say
from obzcp._durations import in_words
from obzcp._runs.driver import Progress
from obzcp._search.task import Task

Display = Callable[[int, Progress], None]  # Gets the length being searched, and its progress.

_FIRST_LINE_SECONDS = 5
_LAST_LINE_GAP_SECONDS = 600
_PATIENCE_SECONDS = 1.5  # With the time to start, about two.


def _outlook(progress: Progress, finding: Task | None) -> str:
    if finding:  # It may end at any moment, so there is no time left to tell.
        return f"no pair yet, {finding.position(progress.done)}"
    left = progress.seconds_left
    return "starting" if left is None else f"about {in_words(left)} left"


@contextlib.contextmanager
def progress_display(finding: Task | None = None) -> Iterator[Display]:
    """`finding` is the task, if it is one for `find`."""
    if not sys.stderr.isatty():
        yield _log_lines(finding)
        return
    from rich import console
    from rich import progress as bars

    share = bars.TimeElapsedColumn() if finding else bars.TaskProgressColumn()
    columns = "{task.description}", bars.BarColumn(), share, "{task.fields[t]}"
    with bars.Progress(
        *columns, console=console.Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        row = bar.add_task("", total=None, t="")
        yield lambda length, p: bar.update(
            row,
            description=f"Length {length}",
            completed=p.done,
            total=None if finding else p.total,
            t=_outlook(p, finding),
        )


def _log_lines(finding: Task | None) -> Display:
    began = time.monotonic()
    due: float = _FIRST_LINE_SECONDS

    def show(length: int, progress: Progress) -> None:
        nonlocal due
        elapsed = time.monotonic() - began
        if elapsed >= due and progress.seconds_left:
            share = "" if finding else f"{progress.done / progress.total:.1%} done, "
            say(f"Length {length}: {share}{_outlook(progress, finding)}")
            due = elapsed + min(elapsed, _LAST_LINE_GAP_SECONDS)

    return show


@contextlib.contextmanager
def showing_time(work: str) -> Iterator[None]:
    """For work whose size is not known. If it takes long, the time so far is shown."""
    began, done = time.monotonic(), threading.Event()

    def so_far() -> str:
        return f"{work}: {time.monotonic() - began:.0f} s so far"

    def watch() -> None:
        if done.wait(_PATIENCE_SECONDS):
            return
        if not sys.stderr.isatty():
            say(so_far())
            while not done.wait(time.monotonic() - began):
                say(so_far())
            return
        from rich.console import Console

        with Console(stderr=True).status(so_far()) as status:
            while not done.wait(0.25):
                status.update(so_far())

    (watcher := threading.Thread(target=watch, daemon=True)).start()
    try:
        yield
    finally:
        done.set()
        watcher.join()


def choosing(length: int) -> contextlib.AbstractContextManager[None]:
    return showing_time(f"Comparing pairs of length {length}")


@contextlib.contextmanager
def noting_what_is_saved(saved: bool) -> Iterator[None]:
    """For the message after an interrupt."""
    try:
        yield
    except BaseException as error:
        resume = "the same command resumes it" if saved else "nothing was saved"
        error.add_note(f"The search is incomplete; {resume}.")
        raise
