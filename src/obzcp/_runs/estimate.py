"""How long a search would take, from a timed sample of its work units."""

import contextlib
import math
import random
import time
from dataclasses import dataclass
from typing import Any

from obzcp._errors import as_seconds
from obzcp._pair.zones import kind_of
from obzcp._runs.backend import Threads, thread_count
from obzcp._runs.driver import Progress, drive
from obzcp._runs.ledger import Effort, Ledger
from obzcp._search.questions import least_zone
from obzcp._search.registry import Family, Method
from obzcp._search.task import Task
from obzcp._search.worker import Found, Job


@dataclass(frozen=True)
class Estimate:
    """How long a whole search would take, scaled up from `sampled_units` of its `units`."""

    length: int
    core_seconds: float
    """On one core of this machine."""
    threads: int
    sampled_units: int
    units: int
    core_seconds_range: tuple[float, float] | None = None
    """Two standard errors either way. A few very costly units that the sample missed add to it."""

    @property
    def core_hours(self) -> float:
        return self.core_seconds / 3600

    @property
    def seconds(self) -> float:
        """On `threads` threads of this machine."""
        return self.core_seconds / self.threads


class _Enough(Exception):
    pass


class _Sampler(Threads):
    """It notes the units and the seconds of each job."""

    def __init__(self, threads: int) -> None:
        super().__init__(threads)
        self.jobs: list[Effort] = []
        self._sizes: dict[Any, int] = {}

    def submit(self, job: Job) -> Any:
        self._sizes[future := super().submit(job)] = job.stop - job.start
        return future

    def result(self, future: Any) -> Found:
        found = super().result(future)
        self.jobs.append(Effort(self._sizes.pop(future), found.seconds))
        return found


def _scaled(jobs: list[Effort], units: int) -> tuple[float, tuple[float, float]]:
    """The seconds for so many units, and a range from the scatter of the jobs about that rate."""
    sampled, spent = (sum(column) for column in zip(*jobs, strict=True))
    rate = spent / sampled
    scatter = math.hypot(*(job.seconds - rate * job.units for job in jobs)) if jobs[1:] else spent
    margin = 2 * scatter / sampled * (units - sampled)
    return rate * units, (max(spent, rate * units - margin), rate * units + margin)


def estimate(
    length: int,
    *,
    type: int = 1,
    cross: bool = False,
    zone: int | None = None,
    method: Method | None = None,
    family: Family = "all",
    threads: int | None = None,
    seconds: float = 5.0,
    golay: bool = False,
) -> Estimate:
    """Search from a random work unit on for about `seconds`, and scale up.

    Consecutive units are scattered over the whole search, so any run of them is a fair sample.
    """
    zone = least_zone(length, zone, golay, cross)
    task, threads = Task(length, method, family, kind_of(type, cross), zone), thread_count(threads)
    seconds = as_seconds(seconds, "the time to sample")
    sampler, deadline = _Sampler(threads), None

    def watch(progress: Progress) -> None:
        nonlocal deadline
        if progress.done and deadline is None:  # The wait for the compiler does not count.
            deadline = time.monotonic() + seconds
        if deadline is not None and time.monotonic() > deadline:
            raise _Enough

    share = random.randrange(task.units // 2 or 1), task.units
    with contextlib.suppress(_Enough):
        drive(Ledger(task), share, sampler, lambda _: None, watch)
    sampled = sum(job.units for job in sampler.jobs)
    # The first jobs also pay for tables that all the others use.
    later = sampler.jobs[len(sampler.jobs) // 2 if sampled < task.units // 4 else 0 :]
    core_seconds, spread = _scaled(later, task.units)
    return Estimate(task.length, core_seconds, threads, sampled, task.units, spread)
