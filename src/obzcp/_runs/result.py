"""What a search, or a state file, has to show."""

from dataclasses import dataclass

from obzcp._pair import Pair
from obzcp._ranking import count_by_peak, ranked, with_peak
from obzcp._runs.ledger import Ledger
from obzcp._runs.spans import shards_holding


@dataclass(frozen=True)
class SearchResult:
    length: int
    method: str
    family: str
    pairs: tuple[Pair, ...]
    """The classes of the peak asked for, in canonical form, by peak, PSC, a and b."""
    complete: bool
    """Whether every work unit of this length and family is covered. Never so for one shard."""
    counts: dict[int, int]
    """All classes found, by peak. The paper's method may stop at a peak that was asked for."""
    units: int
    missing: tuple[range, ...]
    """The work units that are not covered."""
    missing_shards: dict[int, tuple[range, ...]]
    """For each number of shards that was used, those that are unfinished."""
    core_seconds: float
    core_seconds_left: float | None

    @property
    def share_done(self) -> float:
        return 1 - sum(map(len, self.missing)) / self.units


def result_of(ledger: Ledger, peak: int | str, one_shard: bool = False) -> SearchResult:
    task, missing = ledger.task, ledger.missing
    pairs = ranked(ledger.codes, task.length)
    timed = ledger.timed_units
    return SearchResult(
        length=task.length,
        method=task.method,
        family=task.family,
        pairs=tuple(with_peak(pairs, peak)),
        complete=not missing and not one_shard,
        counts=count_by_peak(pairs),
        units=task.units,
        missing=tuple(range(*span) for span in missing),
        missing_shards={
            count: tuple(range(*span) for span in shards_holding(missing, task.units, count))
            for count in sorted(ledger.shard_counts)
        },
        core_seconds=ledger.core_seconds,
        core_seconds_left=missing.size * ledger.core_seconds / timed if timed else None,
    )
