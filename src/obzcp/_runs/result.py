"""What a search, or a state file, has to show."""

from dataclasses import dataclass

from obzcp._errors import NoPairError
from obzcp._pair.pair import Pair
from obzcp._pair.ranking import count_by_peak, ranked, with_peak
from obzcp._pair.zones import kind_of
from obzcp._runs.ledger import Ledger
from obzcp._runs.spans import shards_holding
from obzcp._search.questions import classes
from obzcp._search.task import Task


@dataclass(frozen=True, repr=False)
class SearchResult:
    """What `search`, `status` and `merge` give: the pairs found, and how much was covered.

    Only if it is `complete` does it show that no other such pair exists.
    """

    length: int
    method: str
    family: str
    pairs: tuple[Pair, ...]
    """The classes of the peak asked for, in canonical form, by zone, peak, PSC, a and b."""
    complete: bool
    """Whether every work unit of this length and family is covered. Never so for one shard."""
    counts: dict[int, int]
    """All classes found, by peak."""
    units: int
    missing: tuple[range, ...]
    """The work units that are not covered."""
    missing_shards: dict[int, tuple[range, ...]]
    """For each number of shards that was used, those that are unfinished."""
    core_seconds: float
    core_seconds_left: float | None
    # Stored pickles may lack the fields below, so each keeps a default.
    type: int = 1
    zone: int | None = None
    """The least zone, if one was asked for."""
    widest_zone: int | None = None
    """The widest zone of this type among the classes found."""
    ceiling: int | None = None
    """The peak above which classes are left out even of `counts`, if the method stopped at one."""
    goal: str = "all"
    """Or "one", for the state file of `find`: then `pairs` and `counts` are no census."""
    cross: bool = False
    """Whether these are cross pairs. Then `zone` and `widest_zone` are their widths."""
    near_misses: int | None = None
    """In all the work that has a count of them. None for a kind of search that counts none."""
    uncounted: tuple[range, ...] = ()
    """The work units that a version before 1.3 saved, with no such count."""

    @property
    def share_done(self) -> float:
        """Of the work units, from 0 to 1."""
        return 1 - sum(map(len, self.missing)) / self.units

    def __repr__(self) -> str:
        found = f"{len(self.pairs)} of {classes(sum(self.counts.values()))} listed"
        covered = "complete" if self.complete else "incomplete"
        return f"<SearchResult of {task_of(self)}: {found}, {covered}>"

    def _repr_html_(self) -> str:
        """For a notebook."""
        peaks = ", ".join(f"{count} of peak {peak}" for peak, count in self.counts.items())
        first = f"<p>The first:</p>{self.pairs[0]._repr_html_()}" if self.pairs else ""
        return f"<div><p><b>{repr(self)[1:-1]}</b></p><p>{peaks}</p>{first}</div>"


def result_of(ledger: Ledger, peak: int | str, one_shard: bool = False) -> SearchResult:
    task, missing = ledger.task, ledger.missing()
    pairs = ranked(ledger.codes, task.length, task.kind)
    timed, seconds = ledger.effort
    near_misses = sum(count.near_misses for count in ledger.counts)
    return SearchResult(
        length=task.length,
        method=task.scheme.method,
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
        core_seconds=seconds,
        core_seconds_left=missing.size * seconds / timed if timed and task.goal == "all" else None,
        zone=task.zone,
        widest_zone=task.kind.width(pairs[0]) if pairs else None,
        ceiling=task.ceiling,
        goal=task.goal,
        **task.kind.arguments,
        near_misses=near_misses if task.scheme.counts_near_misses else None,
        uncounted=tuple(range(*span) for span in ledger.uncounted),
    )


def first_pair(ledger: Ledger) -> Pair:
    """What `find` gives."""
    task = ledger.task
    if not ledger.codes or ledger.missing():
        wanted = f"Z-optimal pair of length {task.length}"
        if task.zone is not None:
            wanted = f"pair of length {task.length} with a zone of {task.zone}"
        raise NoPairError(
            f"no {wanted} was found, which does not show that none exists: "
            f"the search stopped {task.position(ledger.done.size)}"
        )
    return ranked(ledger.codes, task.length, task.kind)[0]


def task_of(result: SearchResult) -> Task:
    kind = kind_of(result.type, result.cross)
    return Task(result.length, result.method, result.family, kind, result.zone, result.goal)
