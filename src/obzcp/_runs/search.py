"""The library calls that run, join and inspect searches."""

import contextlib
import functools
import operator
import os
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from obzcp._errors import InputError
from obzcp._ranking import checked_peak
from obzcp._runs import state as state_file
from obzcp._runs.backend import Backend, Threads, thread_count
from obzcp._runs.driver import Progress, drive
from obzcp._runs.ledger import Ledger
from obzcp._runs.result import SearchResult, result_of
from obzcp._runs.spans import shard_range
from obzcp._search.task import Task


def search(
    length: int,
    *,
    peak: int | str = "best",
    method: str = "lift",
    family: str = "all",
    threads: int | None = None,
    state: str | os.PathLike[str] | None = None,
    shard: tuple[int, int] | None = None,
    client: Any = None,
    progress: Callable[[Progress], None] | None = None,
) -> SearchResult:
    """Find every class of Z-optimal pairs of an odd length. The catalogue is never consulted.

    Args:
        peak: "best" for the lowest that exists, "any", or the largest to allow.
        method: "lift", "paper" or "brute". They give the same pairs.
        family: "all", or "staggered" for that family alone.
        threads: how many to use; by default one for each core this process may run on.
        state: a file to save to as the search goes, and to resume from.
        shard: (I, K), to do part I of K, counted from 0.
        client: a Dask `Client` to run on, in place of threads. It may also be a function that
            gives one as a context manager, which is called only if there is work to do.
        progress: called several times a second, on the calling thread.

    An interrupt saves the finished work and propagates: no partial result is returned.
    """
    task, peak = Task(length, method, family), checked_peak(peak)
    if client is not None and threads is not None:
        raise InputError("threads cannot be set for a cluster: its workers choose their own")
    threads = thread_count(threads)
    if method == "paper" and isinstance(peak, int) and state is None:
        task = replace(task, ceiling=peak)  # A state file keeps every peak.
    index, count = (0, 1) if shard is None else shard
    share = shard_range(task.units, index, count)
    path = None if state is None else Path(state)
    ledger = Ledger(task) if path is None else state_file.resume(path, task)
    opening = Ledger(task, shard_counts=frozenset({int(count)} - {1}))

    with contextlib.ExitStack() as stack:
        save: Callable[[Ledger], None] = _ignore
        if path is not None and ledger.missing:
            stack.enter_context(state_file.sole_writer(path))
            save = functools.partial(state_file.save, path)
            save(opening)
        if ledger.done.gaps(*share):
            backend = Threads(threads) if client is None else _cluster(client, stack)
            ledger = drive(ledger, share, backend, save, progress or _ignore)
    return result_of(ledger | opening, peak, one_shard=count > 1)


def _ignore(_: object) -> None:
    pass


def _cluster(client: Any, stack: contextlib.ExitStack) -> Backend:
    from obzcp._runs.cluster import Cluster

    return Cluster(stack.enter_context(client()) if callable(client) else client)


def status(state: str | os.PathLike[str], *, peak: int | str = "best") -> SearchResult:
    """What a state file holds so far. A search may be writing to it."""
    return result_of(state_file.load(Path(state)), checked_peak(peak))


def merge(states: Iterable[str | os.PathLike[str]], output: str | os.PathLike[str]) -> SearchResult:
    """Join state files of one search. If `output` is one already, they are added to it."""
    paths, target = [Path(state) for state in states], Path(output)
    if not paths:
        raise InputError("there are no state files to merge")
    ledgers = [state_file.load(path) for path in paths]
    for path, ledger in zip(paths, ledgers, strict=True):
        state_file.require_task(path, ledger, ledgers[0].task)
    state_file.resume(target, ledgers[0].task)
    with state_file.sole_writer(target):
        state_file.save(target, functools.reduce(operator.or_, ledgers))
    return status(target)
