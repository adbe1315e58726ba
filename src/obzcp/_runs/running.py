"""Run a task on threads or a cluster, through a state file if there is one."""

import contextlib
import functools
import logging
import math
import os
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from obzcp._errors import InputError, as_path, checked_callback
from obzcp._runs import state as state_file
from obzcp._runs.backend import Backend, Threads, thread_count
from obzcp._runs.driver import Progress, drive
from obzcp._runs.ledger import Ledger
from obzcp._runs.spans import shard_range
from obzcp._search.questions import classes
from obzcp._search.task import Task

_log = logging.getLogger("obzcp")


def run(
    task: Task,
    *,
    threads: int | None,
    state: str | os.PathLike[str] | None,
    client: Any,
    progress: Callable[[Progress], None] | None,
    shard: tuple[int, int] = (0, 1),
    deadline: float = math.inf,
    recount: bool = False,
) -> Ledger:
    """The arguments are those of `search`."""
    if client is not None and threads is not None:
        raise InputError("threads cannot be set for a cluster: its workers choose their own")
    threads, progress = thread_count(threads), checked_callback(progress, "progress")
    path = None if state is None else as_path(state, "the state file")
    stored = Ledger(task) if path is None else state_file.resume(path, task)
    task = stored.task  # A file goes on with the method that wrote it.
    if recount and (path is None or not task.scheme.counts_near_misses):
        raise InputError("a recount needs a state file, of a search that counts near misses")
    share = shard_range(task.units, *shard)
    ledger = replace(stored, done=stored.done - stored.uncounted) if recount else stored
    opening = Ledger(task, shard_counts=frozenset({shard[1]} - {1}))

    with contextlib.ExitStack() as stack:
        save: Callable[[Ledger], None] = _ignore
        if path is not None and ledger.missing():
            stack.enter_context(state_file.sole_writer(path))
            save = functools.partial(state_file.save, path)
            save(opening)
        if ledger.missing(*share):
            backend = Threads(threads) if client is None else _cluster(client, stack)
            ledger = drive(ledger, share, backend, save, progress or _ignore, deadline)
    if recount:
        _warn_of_missed_pairs(stored, ledger)
    return replace(ledger, done=ledger.done | stored.done) | opening


def _warn_of_missed_pairs(before: Ledger, after: Ledger) -> None:
    units = [after.task.unit_of(code) for code in after.codes - before.codes]
    if missed := sum(unit in before.done for unit in units):
        _log.warning(f"The earlier search was faulty: it missed {classes(missed)}, now added.")


def _ignore(_: object) -> None:
    pass


def _cluster(client: Any, stack: contextlib.ExitStack) -> Backend:
    opened = stack.enter_context(client()) if callable(client) else client
    if isinstance(opened, Backend):
        return opened
    if not hasattr(opened, "submit") or not hasattr(opened, "nthreads"):
        raise InputError(f"the client must be a Dask Client, not {type(opened).__name__}")
    from obzcp._runs.dask.cluster import Cluster

    return Cluster(opened)
