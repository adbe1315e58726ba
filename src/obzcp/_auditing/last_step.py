"""Does the search's last, exact step keep every pair? Run it on units that are known to hold one.

Near misses say nothing of that step, and random units seldom hold a pair. The pairs used here owe
nothing to the search: they are built by a rule, or a second program found them too.
"""

import random
from collections.abc import Iterator

from obzcp._auditing.census import Census
from obzcp._catalogue import store
from obzcp._catalogue.confirmed import longest_confirmed
from obzcp._catalogue.known import shipped
from obzcp._choosing.queries import widest_among
from obzcp._errors import SearchError
from obzcp._pair.notation import in_hex
from obzcp._pair.pair import Pair, code_of
from obzcp._search.halt import Halt
from obzcp._search.questions import Golay, ask
from obzcp._search.recheck import recheck
from obzcp._search.task import Task
from obzcp._search.worker import Job, run_job

_MOST_PAIRS = 2000
_LONGEST_GOLAY = 100  # That a second program has searched, and that has pairs.


def _confirmed(task: Task) -> tuple[Task, list[Pair]]:
    """The longest search like this one, and no longer, whose pairs a second program found too."""
    golay = isinstance(task.question, Golay)
    longest = _LONGEST_GOLAY if golay else longest_confirmed(task.kind, task.length % 2)
    for n in (n for n in range(task.length, 1, -2) if n <= longest):
        pairs = store.catalogue(n, **task.kind.arguments, golay=golay)
        if pairs and n % 2 and task.question.highest_peak is None:
            pairs = store.catalogue(n, peak="any")
        zone = None if n % 2 or not pairs else task.kind.width(pairs[0])
        if pairs and task.scheme.answers(ask(n, task.kind, zone)):
            return Task.of_scheme(task.scheme, length=n, zone=zone, **task.kind.arguments), pairs
    return task, []


def _built(census: Census) -> list[Pair]:
    """The pair from `widest`, if it answers the census's question."""
    task = census.task
    pair = task.kind.canonical_pair(widest_among(shipped(), task.length, task.kind))
    try:
        recheck([code_of(pair)], task.question, census.zone)
    except SearchError:
        return []
    return [pair]


class LastStep:
    """It works in the calling thread, a short `step` at a time."""

    def __init__(self, census: Census, chance: random.Random) -> None:
        self.found = 0
        self.faults: list[str] = []
        self.is_over = False
        self.task, pairs = _confirmed(census.task)
        known = [(self.task, pair) for pair in chance.sample(pairs, min(len(pairs), _MOST_PAIRS))]
        self._known: Iterator[tuple[Task, Pair]] = iter(
            [(census.task, pair) for pair in _built(census)] + known
        )

    def step(self) -> None:
        if (known := next(self._known, None)) is None:
            self.is_over = True
            return
        task, pair = known
        code, zone = code_of(pair), task.kind.width(pair) if task.question.widest_only else 0
        unit = task.unit_of(code)
        found = run_job(Job(task, unit, unit + 1, zone), Halt())
        if code in found.codes or found.merit.zone > zone:
            self.found += 1
        else:
            self.faults.append(
                f"The search misses the known class {in_hex(code)} of length {task.length}."
            )
