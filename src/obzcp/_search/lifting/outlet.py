"""From the lanes that pass the sieve to a queue of candidates, emptied when it is full."""

from typing import TypeAlias

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, Vector, nonzero, store
from obzcp._jit.words import Pointer, advance, call, lowest_bit, scratch, without_lowest_bit
from obzcp._search.lifting.forms import STEER, TWIN
from obzcp._search.lifting.group import AXES, CASE
from obzcp._search.sliced.queue import LANES, SIZE, C, W
from obzcp._search.sliced.report import SURVIVORS

Outlet: TypeAlias = tuple[
    int, Pointer, Pointer, Pointer
]  # A kernel's address, and what it is given.

_LANE_WORDS = 3 * WORDS


@inlined
def _candidate(axes: Pointer, parameters: int) -> int:
    """-1 if a spare parameter is 1: a small piece repeats itself in those lanes."""
    word = axes[0]
    while parameters:
        axis = axes[lowest_bit(parameters)]
        if not axis:
            return -1
        word, parameters = word ^ axis, without_lowest_bit(parameters)
    return word ^ 1


@compiled
def queue(
    half: int,
    staggered: bool,
    record: Pointer,
    chosen: int,
    first: Vector,
    second: Vector,
    steer: Vector,
    outlet: Outlet,
) -> None:
    finish, survivors, halt, report = outlet
    lanes = scratch(np.int64, _LANE_WORDS)
    store(lanes, 0, first)
    store(lanes, WORDS, second)
    store(lanes, 2 * WORDS, steer)
    marked = nonzero(first) | nonzero(second) << WORDS
    while marked:
        place = lowest_bit(marked)
        word, bit = place & (WORDS - 1), lowest_bit(lanes[place])
        lanes[place] = without_lowest_bit(lanes[place])
        if not lanes[place]:
            marked = without_lowest_bit(marked)
        own = (lanes[2 * WORDS + word] >> bit & 1) << STEER | (place >= WORDS) << TWIN
        found = _candidate(advance(record, AXES), chosen | own | (word * 64 | bit) << 1)
        if found == -1:
            continue
        span, at = (1 << half) - 2, survivors[SIZE]
        survivors[C + at] = found & span if staggered else record[CASE]
        survivors[W + at] = -(found >> half) & span if staggered else found
        survivors[SIZE] = at + 1
        report[SURVIVORS] += 1
        if at + 1 == LANES:
            call(finish, half, survivors, halt, report)
            survivors[SIZE] = 0
