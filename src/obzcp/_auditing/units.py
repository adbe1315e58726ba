"""Is the kernel right? Count random units with the checker, and compare with the kernel."""

import random
from collections.abc import Iterator

from obzcp._search.halt import Halt
from obzcp._search.scheme import Evidence
from obzcp._search.task import Task
from obzcp._search.worker import Job, run_job

# The kernel gets units in runs, as in a search, so that its groups and queues fill up.
_UNITS_TO_A_RUN = 64
_MOST_RUNS = 1 << 16


class UnitComparison:
    """It works in the calling thread, a short `step` at a time."""

    def __init__(self, task: Task, chance: random.Random) -> None:
        self.units = self.near_misses = 0  # On which the two have agreed.
        self.faults: list[str] = []
        self.is_over = task.scheme.evidence is None
        self._task = task
        self._counted, self._count = range(0), 0  # The checker's, not yet compared.
        starts = range(0, task.units, _UNITS_TO_A_RUN)
        starts_in_order = chance.sample(starts, min(len(starts), _MOST_RUNS))
        evidence = task.scheme.evidence
        self._steps = self._work(evidence, starts_in_order) if evidence else iter(())

    def step(self) -> None:
        next(self._steps, None)

    def compare(self) -> None:
        """Run the kernel on the units that the checker has finished since the last comparison."""
        units, expected = self._counted, self._count
        self._counted, self._count = range(0), 0
        if not units:
            return
        if (found := self._by_kernel(units)) == expected:
            self.units += len(units)
            self.near_misses += found
        else:
            self.faults.append(
                f"In work units {units.start}-{units[-1]} the kernel counts {found:,} near misses, "
                f"and the checker {expected:,}."
            )

    def _by_kernel(self, units: range) -> int:
        task, evidence = self._task, self._task.scheme.evidence
        if evidence and evidence.count_by_kernel:
            return evidence.count_by_kernel(task.question, units)
        counts = run_job(Job(task, units.start, units.stop), Halt()).counts
        return sum(count.near_misses for count in counts)

    def _work(self, evidence: Evidence, starts: list[int]) -> Iterator[None]:
        for start in starts:
            for unit in range(start, min(start + _UNITS_TO_A_RUN, self._task.units)):
                count = 0
                for part in evidence.count(self._task.question, unit):
                    count += part
                    yield
                self._counted, self._count = range(start, unit + 1), self._count + count
            self.compare()
        self.is_over = True
