"""Sieve one piece of a space, batch by batch, and queue the survivors."""

from typing import TypeAlias

import numpy as np

from obzcp._jit.compiler import compiled, expanded, inlined
from obzcp._jit.vectors import WORDS, Vector, nonzero, store, words
from obzcp._jit.words import Pointer, address, call, lowest_bit, scratch, without_lowest_bit
from obzcp._search.lifting import batches, system, twins
from obzcp._search.lifting.batches import MAX_COLUMNS, SIDE_WORDS, TABLE_WORDS
from obzcp._search.lifting.elimination import MATRIX_WORDS, triangulate
from obzcp._search.lifting.forms import LOW_VALUES, MAX_PARAMETERS, STEER, TWIN, parametrise
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.substitution import survive
from obzcp._search.lifting.tuning import PASS_PIVOTS
from obzcp._search.sliced.queue import LANES, SIZE, C, W
from obzcp._search.sliced.report import SURVIVORS

Case: TypeAlias = tuple[int, bool, bool, int]  # M, whether staggered, whether even ends, and c.
Outlet: TypeAlias = tuple[int, Pointer, Pointer, Pointer]  # A callback, and what it is given.

_LANE_WORDS = 3 * WORDS
_MATRIX_FORMS = MAX_COLUMNS * MAX_ROWS
_SIDE_FORMS = (MAX_PARAMETERS + 1) * MAX_ROWS


@expanded
def sweep(case: Case, axes: Pointer, top: int, outlet: Outlet) -> None:
    """The candidates are `axes[0]` plus the sums of `axes[1]` to `axes[top]`."""
    half, staggered, even_ends, c = case
    unknowns = (half - 1) // 2  # Of (3), after (1) and alternation.
    forms = scratch(np.uint16, MAX_ROWS)
    parametrise(axes, top, half + 2, forms)
    columns = scratch(np.uint16, _MATRIX_FORMS)
    sides = scratch(np.uint16, _SIDE_FORMS)
    system.build(half, staggered, even_ends, c, forms, top, columns, sides)
    order = scratch(np.int64, MAX_ROWS)
    differences = scratch(np.int64, MAX_ROWS)
    last = half - 1  # The equation at shift M has no unknowns: it takes no part in elimination.
    shared = twins.separate(last, unknowns, top, columns, sides, order, differences)

    low = scratch(np.uint16, _MATRIX_FORMS)
    high = scratch(np.uint16, _MATRIX_FORMS)
    table = scratch(np.int64, TABLE_WORDS)
    source = (order, low, high, address(LOW_VALUES), table)
    lane_sides = scratch(np.int64, SIDE_WORDS)
    offsets = scratch(np.uint16, MAX_ROWS)
    matrix = scratch(np.int64, MATRIX_WORDS)
    batches.start_piece(columns, sides, half, unknowns, source, lane_sides)
    for step in range(1 << (top - TWIN)):
        chosen = batches.start_batch(columns, sides, half, unknowns, step, source, offsets)
        # For each twin, the lanes that fail at shift M with STEER = 0, and with STEER = 1.
        zero = batches.failing(source, last, unknowns, lane_sides, offsets, words(0))
        # A lane takes the value at which a twin passes. If both values will do, it runs again.
        steer = zero[0] & zero[1]
        if axes[STEER]:
            one = batches.failing(source, last, unknowns, lane_sides, offsets, words(-1))
            lanes, again = ~(steer & one[0] & one[1]), ~(steer | one[0] & one[1])
        else:
            one, lanes, again, steer = zero, ~steer, words(0), words(0)
        while nonzero(lanes):
            first = lanes & ~(steer & one[0] | ~steer & zero[0])
            second = lanes & ~(steer & one[1] | ~steer & zero[1])
            if unknowns >= PASS_PIVOTS:
                batches.steer(source, last, lane_sides, offsets, steer)
                failed = triangulate(source, shared, unknowns, matrix)
                failed = failed[0] | ~first, failed[1] | ~second
                first, second = survive(source, differences, shared, last, unknowns, matrix, failed)
            if nonzero(first | second):
                _queue(case, axes, chosen, first, second, steer, outlet)
            lanes, again, steer = again, words(0), words(-1)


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
def _queue(
    case: Case,
    axes: Pointer,
    chosen: int,
    first: Vector,
    second: Vector,
    steer: Vector,
    outlet: Outlet,
) -> None:
    half, staggered, even_ends, c = case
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
        found = _candidate(axes, chosen | own | (word * 64 | bit) << 1)
        if found == -1:
            continue
        span, at = (1 << half) - 2, survivors[SIZE]
        survivors[C + at] = found & span if staggered else c | even_ends
        survivors[W + at] = -(found >> half) & span if staggered else found
        survivors[SIZE] = at + 1
        report[SURVIVORS] += 1
        if at + 1 == LANES:
            call(finish, half, survivors, halt, report)
            survivors[SIZE] = 0
