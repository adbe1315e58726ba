"""What part of a search has been done, and what it found."""

from dataclasses import dataclass, field

from obzcp._notation import Code
from obzcp._runs.spans import Spans
from obzcp._search.task import Task


@dataclass(frozen=True)
class Ledger:
    """Immutable, so that an interrupt cannot come between a unit and its pairs."""

    task: Task
    done: Spans = field(default_factory=Spans)
    codes: frozenset[Code] = frozenset()
    core_seconds: float = 0.0
    timed_units: int = 0  # The units that took `core_seconds`; repeats count again.
    shard_counts: frozenset[int] = frozenset()  # Each K that was used, to name what is missing.

    def __or__(self, other: "Ledger") -> "Ledger":
        return Ledger(
            self.task,
            self.done | other.done,
            self.codes | other.codes,
            self.core_seconds + other.core_seconds,
            self.timed_units + other.timed_units,
            self.shard_counts | other.shard_counts,
        )

    @property
    def missing(self) -> Spans:
        return self.done.gaps(0, self.task.units)
