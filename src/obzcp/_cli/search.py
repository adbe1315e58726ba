"""obzcp search"""

import re
from pathlib import Path
from typing import Any

import click

from obzcp._cli import cluster_options, options, summary
from obzcp._cli.console import say
from obzcp._cli.grouped import Grouped
from obzcp._cli.output import Output, pair_options
from obzcp._cli.progress import noting_what_is_saved, progress_display
from obzcp._durations import in_words
from obzcp._errors import InputError
from obzcp._pair.zones import ZoneKind
from obzcp._runs.backend import thread_count
from obzcp._runs.driver import Progress
from obzcp._runs.result import task_of
from obzcp._runs.search import search
from obzcp._search.questions import Peak
from obzcp._search.registry import Family, Method
from obzcp._search.task import Task

_LONG_SECONDS = 600
_SURELY_LONG_SECONDS = 3600


def _shard(_context: Any, _parameter: Any, text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    if not (match := re.fullmatch(r"([0-9]{1,30})/([0-9]{1,30})", text)):
        raise InputError(f"--shard takes I/K, such as 0/8, not {text.strip()!r}")
    return int(match[1]), int(match[2])


class _LongSearchNotice:
    """Said once: from a rough figure at the start, or else from the first measured rate."""

    def __init__(self, task: Task, rough_seconds: float, saved: bool) -> None:
        self._task, self._rough_seconds, self._saved, self._said = task, rough_seconds, saved, False

    def consider(self, progress: Progress) -> None:
        rough = self._rough_seconds * (1 - progress.done / progress.total)
        seconds = rough if rough > _SURELY_LONG_SECONDS else progress.seconds_left or 0
        if self._said or seconds <= _LONG_SECONDS:
            return
        self._said = True
        say(f"This is a long search: roughly {in_words(seconds)}.")
        if not self._saved:
            say(f"Nothing is saved: add --state {self._task.length}.db to stop and resume at will.")


@click.command("search", cls=Grouped)
@options.length
@options.type_or_cross
@options.zone
@options.peak
@options.method
@options.family
@options.threads
@pair_options
@options.state
@click.option("--shard", metavar="I/K", callback=_shard, help="Do part I of K, counted from 0.")
@click.option("--recount", is_flag=True, help="Redo saved work that has no count of near misses.")
@cluster_options.options
def command(
    length: int,
    kind: ZoneKind,
    zone: int | None,
    peak: Peak | None,
    method: Method | None,
    family: Family,
    threads: int | None,
    format_: str | None,
    output: Path | None,
    state: Path | None,
    shard: tuple[int, int] | None,
    recount: bool,
    samples_per_chip: int | None,
    **cluster: Any,
) -> None:
    """Find every class of length N, exhaustively.

    For odd N these are the Z-optimal pairs, or the optimal ones of Type II. For even N they are the
    pairs with the widest zone.

    \b
    Examples:
      obzcp search 37
      obzcp search 35 --peak any -o 35.csv
      obzcp search 45 --type 2
      obzcp search 42 --zone 26
      obzcp search 100 --golay
      obzcp search 46 --cross
      obzcp search 61 --shard 3/100 --state part3.db
    """
    task = Task(length, method, family, kind, zone)
    destination = Output(output, format_, inputs=[state], samples_per_chip=samples_per_chip)
    client = cluster_options.client_factory(**cluster)
    parts = thread_count(threads) * max(1, shard[1] if shard else 1)
    rough_seconds = 0 if client else task.scheme.rough_seconds(task.question) / parts
    notice = _LongSearchNotice(task, rough_seconds, saved=state is not None)
    with noting_what_is_saved(state is not None), progress_display() as show:

        def progress(now: Progress) -> None:
            notice.consider(now)
            show(length, now)

        result = search(
            length, **kind.arguments, zone=zone, peak=peak, method=method, family=family,
            threads=threads, state=state, shard=shard, client=client, progress=progress,
            recount=recount,
        )  # fmt: skip

    facts = summary.facts(task.question, family, result.complete)
    destination.pairs(result.pairs, facts, kind)
    if theorem := task_of(result).scheme.theorem:
        say(f"Length {length}: no Golay pair exists, by {theorem(task.question)}.")
        return
    scope = f", peaks up to {result.ceiling}" * (result.ceiling is not None)
    scope += f", {family} family" * (family != "all")
    say(f"Length {length}{scope}: {summary.found(result)}.")
    whole = result.complete and family == "all"
    say(summary.verdict(task.question, result.counts, len(result.pairs), peak, whole))
    for line in summary.coverage(result) + summary.uncounted(result):
        say(line)
