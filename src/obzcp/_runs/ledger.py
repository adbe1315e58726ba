"""What part of a search has been done, and what it found."""

import functools
import operator
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from obzcp._errors import SearchError
from obzcp._pair.notation import Code, in_hex
from obzcp._runs.spans import Spans, shard_ranges
from obzcp._search import near_misses
from obzcp._search.colourings.equations import Colouring
from obzcp._search.harvest import NO_MERIT, Merit
from obzcp._search.task import Task


class Effort(NamedTuple):
    """The work of one run so far. It only grows, so of two readings the larger is the later."""

    units: int = 0
    seconds: float = 0.0


@dataclass(frozen=True)
class Ledger:
    """Immutable, so that an interrupt cannot come between a unit and its pairs."""

    task: Task
    done: Spans = field(default_factory=Spans)
    codes: frozenset[Code] = frozenset()
    merit: Merit = NO_MERIT  # Of `codes`.
    efforts: Mapping[str, Effort] = field(default_factory=dict)  # By a name for each run.
    shard_counts: frozenset[int] = frozenset()  # Each K that was used, to name what is missing.
    counts: tuple[near_misses.Count, ...] = ()  # Of near misses.
    colourings: frozenset[Colouring] = frozenset()  # If the method keeps them as evidence.

    def __or__(self, other: "Ledger") -> "Ledger":
        merit = max(self.merit, other.merit)
        ours, theirs = (
            part.codes if part.merit == merit else frozenset() for part in (self, other)
        )
        later = {run: max(e, self.efforts.get(run, e)) for run, e in other.efforts.items()}
        return Ledger(
            self.task,
            self.done | other.done,
            ours | theirs if theirs else ours,
            merit,
            {**self.efforts, **later},
            self.shard_counts | other.shard_counts,
            near_misses.joined(self.counts + other.counts, self.task.units),
            self.colourings | other.colourings,
        )

    @property
    def effort(self) -> Effort:
        """Of all runs. Units that were done twice count twice."""
        return Effort(*map(sum, zip(Effort(), *self.efforts.values(), strict=True)))

    @property
    def uncounted(self) -> Spans:
        """Units that are done, but lack a count of near misses: versions before 1.3 kept none."""
        if not self.task.scheme.counts_near_misses:
            return Spans()
        return self.done - Spans(count[:2] for count in self.counts)

    def near_misses_by_block(self) -> dict[int, int]:
        """Of the blocks that are counted whole. One that has no units has no near misses."""
        known = {count[:2]: count.near_misses for count in self.counts}
        spans = shard_ranges(self.task.units, near_misses.BLOCKS)
        return {
            block: known.get((start, stop), 0)
            for block, (start, stop) in enumerate(spans)
            if start == stop or (start, stop) in known
        }

    def missing(self, start: int = 0, stop: int | None = None) -> Spans:
        """The units in a range that are still needed."""
        needed = self.task.units - self.merit.units_spared
        return self.done.gaps(min(start, needed), needed if stop is None else min(stop, needed))


def union(ledgers: Sequence[Ledger]) -> Ledger:
    """Join separate runs of one task, unless they contradict each other. Order does not matter."""
    task, whole = ledgers[0].task, functools.reduce(operator.or_, ledgers)
    near_misses.joined((count for ledger in ledgers for count in ledger.counts), task.units)
    units = {code: task.unit_of(code) for code in whole.codes if task.goal == "all"}
    for ledger in ledgers:
        for code in sorted(units.keys() - ledger.codes):
            if units[code] in ledger.done:
                raise SearchError(
                    f"two runs disagree on whether work unit {units[code]} has the class "
                    f"{in_hex(code)}, so one of them is faulty: `obzcp audit` tells which"
                )
    return whole
