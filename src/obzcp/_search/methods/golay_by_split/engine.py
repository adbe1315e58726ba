"""From a range of work units to colourings, their counts, and pairs."""

import functools

import numpy as np

from obzcp._jit.loading import Kernel
from obzcp._search import reporting
from obzcp._search.colourings.equations import Colouring
from obzcp._search.colourings.signs import pairs_of
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.methods.golay_by_split import spaces
from obzcp._search.methods.golay_by_split.plan import Plan, Words, plan_for
from obzcp._search.methods.golay_by_split.scheme import POINT_BITS, shifts_to_test
from obzcp._search.methods.golay_by_split.shares import shares
from obzcp._search.near_misses import counts_of
from obzcp._search.task import Task
from obzcp._search.units import labels

SEARCH = Kernel(
    "_search.methods.golay_by_split.kernel.search",
    "int64 " * 5 + "int64* " * 3 + "int64 int64 int64* int64 int64* int64* int64*",
)

_UNITS_TO_A_CALL = 1 << 63 - POINT_BITS.most  # A word holds a point and the index of its unit.


def _search_share(n: int, plan: Plan, parts: Words, halt: Halt) -> tuple[list[Colouring], Words]:
    counts = np.zeros_like(parts)
    sizes = n // 2, plan.point_bits, plan.unknowns, *shifts_to_test(n)
    masks = plan.levels, plan.entries, plan.remainders, len(plan.remainders)
    where = spaces.part_bits(n), parts, len(parts), counts
    report = reporting.whole(functools.partial(SEARCH, *sizes, *masks, *where, halt.word), 4096)
    return [plan.colouring(point, own) for point, own, _ in reporting.records(report)], counts


def search_labels(n: int, own: Words, halt: Halt) -> tuple[list[Colouring], Words]:
    """The colourings that may have signs, and the number of all colourings under each label."""
    parts, indices = np.divmod(own, 1 << spaces.share_bits(n))
    colourings, counts = [], np.zeros_like(own)
    for index in np.unique(indices[indices < len(shares(n))]).tolist():
        if not halt.is_set() and (plan := plan_for(shares(n)[index], n)):
            chosen = indices == index
            found, counts[chosen] = _search_share(n, plan, parts[chosen], halt)
            colourings += found
    return colourings, counts


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    n, codes, counts = task.length, [], []
    for first in range(start, stop, _UNITS_TO_A_CALL):
        own = labels(first, min(stop, first + _UNITS_TO_A_CALL), task.label_bits)
        colourings, by_unit = search_labels(n, own, halt)
        listed = [each for each in colourings if spaces.as_listed(each, n) == each]
        codes += pairs_of(listed, n, 0, halt)
        counts += counts_of(by_unit, first, task.units)
    return Harvest(codes, counts=tuple(counts))
