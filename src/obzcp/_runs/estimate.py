"""How long a search would take, from a timed sample of its work units."""

import contextlib
import random
import time
from dataclasses import dataclass

from obzcp._errors import as_seconds
from obzcp._pair.zones import kind_of
from obzcp._runs.backend import Threads, thread_count
from obzcp._runs.driver import Progress, drive
from obzcp._runs.ledger import Ledger
from obzcp._search.schemes import Family, Method
from obzcp._search.task import Task


@dataclass(frozen=True)
class Estimate:
    """How long a whole search would take, scaled up from `sampled_units` of its `units`."""

    length: int
    core_seconds: float
    """On one core of this machine."""
    threads: int
    sampled_units: int
    units: int

    @property
    def core_hours(self) -> float:
        return self.core_seconds / 3600

    @property
    def seconds(self) -> float:
        """On `threads` threads of this machine."""
        return self.core_seconds / self.threads


class _Enough(Exception):
    pass


def estimate(
    length: int,
    *,
    type: int = 1,
    cross: bool = False,
    zone: int | None = None,
    method: Method = "lift",
    family: Family = "all",
    threads: int | None = None,
    seconds: float = 5.0,
) -> Estimate:
    """Search from a random work unit on for about `seconds`, and scale up.

    Consecutive units are scattered over the whole search, so any run of them is a fair sample.
    """
    task, threads = Task(length, method, family, kind_of(type, cross), zone), thread_count(threads)
    seconds = as_seconds(seconds, "the time to sample")
    saved: list[Ledger] = []
    deadline = None

    def watch(progress: Progress) -> None:
        nonlocal deadline
        if progress.done and deadline is None:  # The wait for the compiler does not count.
            deadline = time.monotonic() + seconds
        if deadline is not None and time.monotonic() > deadline:
            raise _Enough

    share = random.randrange(task.units // 2 or 1), task.units
    with contextlib.suppress(_Enough):
        drive(Ledger(task), share, Threads(threads), saved.append, watch)
    sampled, spent = saved[-1].effort
    return Estimate(task.length, spent / sampled * task.units, threads, sampled, task.units)
