"""From a range of work units to colourings, near misses and pairs."""

import functools

import numpy as np

from obzcp._jit.loading import Kernel
from obzcp._jit.preparing import PREPARING
from obzcp._pair.notation import backwards
from obzcp._search import reporting
from obzcp._search.colourings.equations import Colouring, parities
from obzcp._search.colourings.signs import pairs_of
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.methods.golay_by_fold import sizes
from obzcp._search.methods.golay_by_fold.plan import Plan, Words, origin, plan_for
from obzcp._search.methods.golay_by_fold.scheme import free_shifts
from obzcp._search.near_misses import counts_of
from obzcp._search.task import Task
from obzcp._search.units import labels

SEARCH = Kernel(
    "_search.methods.golay_by_fold.kernel.search",
    "int64 " * 5 + "int64* int64* int64* int64 int64* int64* int64*",
)


def search_labels(plan: Plan, values: Words, halt: Halt) -> tuple[list[Colouring], Words]:
    """The colourings of at most 2^INDEX_BITS values of a, and the near misses of each value."""
    levels, near_misses = plan.length // 2, np.zeros_like(values)
    shape = sizes.prefix_levels(levels), sizes.near_miss_levels(levels), sizes.variables(levels)
    given = plan.target % 2**64, plan.tables, plan.prefixes, values, len(values), near_misses
    report = reporting.whole(functools.partial(SEARCH, levels, *shape, *given, halt.word))

    def half(first_levels: int, folded: int) -> int:
        outer = first_levels & (2 << levels // 2) - 1
        return (outer | backwards(outer, levels)) ^ origin(folded, levels)

    colourings = []
    for w, u, where in reporting.records(report):
        b, index = divmod(where, 1 << sizes.INDEX_BITS)
        w, u = half(w, int(values[index])), half(u, b)
        in_r = ~(w ^ u) & (1 << levels) - 1
        missed = parities(w, u, levels) ^ plan.target
        if not in_r & -in_r & ~w and not missed & (1 << plan.length - 1 - plan.free) - 1:
            colourings.append((w, u))
    return colourings, near_misses


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    n, free = task.length, free_shifts(task.question)
    with PREPARING:
        plan = plan_for(n, free)
    colourings, counts = [], []
    for first in range(start, stop, 1 << sizes.INDEX_BITS):
        last = min(stop, first + (1 << sizes.INDEX_BITS))
        own, near_misses = search_labels(plan, labels(first, last, task.label_bits), halt)
        colourings += own
        counts += counts_of(near_misses, first, task.units)
    kept = () if free else tuple(colourings)  # Each free shift doubles their number.
    return Harvest(pairs_of(colourings, n, free, halt), counts=tuple(counts), colourings=kept)
