"""The library calls that run, join and inspect searches."""

import math
import os
import time
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from obzcp._errors import InputError, as_path, as_seconds
from obzcp._pair.pair import Pair
from obzcp._pair.zones import kind_of
from obzcp._runs import state as state_file
from obzcp._runs.driver import Progress
from obzcp._runs.ledger import union
from obzcp._runs.result import SearchResult, first_pair, result_of
from obzcp._runs.running import run
from obzcp._runs.spans import checked_shard
from obzcp._search.questions import Peak, least_zone
from obzcp._search.registry import Family, Method
from obzcp._search.task import Task


def search(
    length: int,
    *,
    type: int = 1,
    cross: bool = False,
    zone: int | None = None,
    peak: Peak | None = None,
    method: Method | None = None,
    family: Family = "all",
    threads: int | None = None,
    state: str | os.PathLike[str] | None = None,
    shard: tuple[int, int] | None = None,
    client: Any = None,
    progress: Callable[[Progress], None] | None = None,
    recount: bool = False,
    golay: bool = False,
) -> SearchResult:
    """Search a length exhaustively. No result is taken from the catalogue.

    At an odd length this finds every Z-optimal class of Type I, or every optimal one of Type II.
    At an even length it finds every class with the widest zone of that type. For cross pairs it
    skips the widths below that of the pair from `widest`, which it measures first.

    Args:
        cross: for an even length, find the widest cross pairs.
        zone: for an even length, find every class with at least this zone. But for cross pairs, it
            must be above half the length.
        peak: "best" for the lowest among those classes, "any", or the largest to allow. By default
            "best" at odd lengths, and "any" at even ones.
        method: as for `obzcp search`. All give the same pairs. By default it is the fastest, or the
            one that wrote `state`.
        family: "all", or "staggered" for that family alone.
        threads: how many to use; by default one for each core this process may run on.
        state: a file to save to as the search goes, and to resume from.
        shard: (I, K), to do part I of K, counted from 0.
        client: a Dask `Client` to run on, in place of threads. It may also be a function that
            gives one as a context manager, which is called only if there is work to do.
        progress: called several times a second, on the calling thread.
        recount: search again whatever `state` holds without a count of near misses.
        golay: find every Golay pair. It is the same as a `zone` of the whole length.

    An interrupt saves the finished work and propagates: no partial result is returned.
    """
    zone = least_zone(length, zone, golay, cross)
    task, shard = Task(length, method, family, kind_of(type, cross), zone), checked_shard(shard)
    wanted = task.question.checked_peak(peak)
    if task.scheme.prunes_by_peak and isinstance(wanted, int) and state is None:
        task = replace(task, ceiling=wanted)  # A state file keeps every peak.
    ledger = run(
        task, threads=threads, state=state, client=client, progress=progress, shard=shard,
        recount=recount,
    )  # fmt: skip
    return result_of(ledger, wanted, one_shard=shard[1] > 1)


def find(
    length: int,
    *,
    zone: int | None = None,
    time_limit: float | None = None,
    threads: int | None = None,
    state: str | os.PathLike[str] | None = None,
    client: Any = None,
    progress: Callable[[Progress], None] | None = None,
) -> Pair:
    """One pair of an odd length with a Type-I zone of at least `zone`; by default, a Z-optimal one.

    It is always the same pair. After `time_limit` seconds without one this raises NoPairError,
    which says nothing of whether one exists. The other arguments are those of `search`.
    """
    task = Task(length, zone=zone, goal="one")
    seconds = math.inf if time_limit is None else as_seconds(time_limit, "the time limit")
    deadline = time.monotonic() + seconds
    ledger = run(
        task, threads=threads, state=state, client=client, progress=progress, deadline=deadline
    )
    return first_pair(ledger)


def status(state: str | os.PathLike[str], *, peak: Peak | None = None) -> SearchResult:
    """What a state file holds so far. A search may be writing to it."""
    ledger = state_file.load(as_path(state, "the state file"))
    everything = isinstance(peak, str) and peak == "any"  # Whatever the file holds.
    return result_of(ledger, "any" if everything else ledger.task.question.checked_peak(peak))


def merge(states: Iterable[str | os.PathLike[str]], output: str | os.PathLike[str]) -> SearchResult:
    """Join state files of one search. If `output` is one already, they are added to it."""
    if isinstance(states, str) or not isinstance(states, Iterable):
        raise InputError("the state files to merge must be given as a list")
    paths = [as_path(state, "a state file") for state in states]
    target = as_path(output, "the output")
    if not paths:
        raise InputError("there are no state files to merge")
    ledgers = [state_file.load(path) for path in paths]
    task = ledgers[0].task
    for path, ledger in zip(paths, ledgers, strict=True):
        state_file.require_task(path, ledger, task)
    joined = union(ledgers)
    with state_file.sole_writer(target):
        stored = state_file.resume(target, task)
        state_file.require_task(target, stored, task)
        joined = union([*ledgers, stored]) if stored.done or stored.shard_counts else joined
        state_file.save(target, joined)
    return result_of(joined, task.question.default_peak)
