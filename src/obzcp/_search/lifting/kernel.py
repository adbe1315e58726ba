"""The compiled loop of the lifting search: no I/O, no scheduling, no allocation.

From length 53 or so its speed is that of `elimination` and `substitution`. Below, a space is
only one batch, and solving (2) and building (3) weigh as much.
"""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.compiler import entry_point, expanded
from obzcp._jit.vectors import SHORTS, WORDS, nonzero, shorts, store, words
from obzcp._jit.words import (
    Pointer,
    address,
    call,
    deposit,
    is_raised,
    lowest_bit,
    popcount,
    scratch,
    without_lowest_bit,
)
from obzcp._search.lifting import batches, candidates, gf2, system, twins
from obzcp._search.lifting.batches import MAX_COLUMNS, TABLE_WORDS
from obzcp._search.lifting.elimination import MATRIX_WORDS, triangulate
from obzcp._search.lifting.forms import LOW_VALUES, MAX_PARAMETERS, TWIN, parametrise
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.substitution import survive
from obzcp._search.lifting.tuning import PASS_PIVOTS
from obzcp._search.sliced.queue import LANES, QUEUE_WORDS, SIZE, C, W
from obzcp._search.sliced.report import CANDIDATES, SURVIVORS

_TWIN_WORDS = 2 * WORDS
_MATRIX_FORMS = MAX_COLUMNS * MAX_ROWS
_SIDE_FORMS = (MAX_PARAMETERS + 1) * MAX_ROWS
_SIDE_WORDS = MAX_ROWS * WORDS


def _search(
    half: int,
    staggered: bool,
    labels: NDArray[np.int64],
    prefix_bits: int,
    prefix: int,
    finish: int,
    halt_array: NDArray[np.int64],
    report_array: NDArray[np.int64],
) -> None:
    """Search the c of each label, where the last `prefix_bits` of w are those of `prefix`.

    In the staggered family a label is itself a prefix, of c. The callback `finish` gets survivors.
    """
    halt, report = address(halt_array), address(report_array)
    parities = scratch(np.int64, MAX_ROWS)
    equations = scratch(np.int64, MAX_ROWS)
    gf2.clear(equations)
    survivors = scratch(np.int64, QUEUE_WORDS)
    survivors[SIZE] = 0
    outlet = finish, survivors, halt, report
    for index in range(len(labels)):
        label = address(labels)[index]
        c = 0 if staggered else label << 2
        candidates.count_parities(half, c, parities)
        for case in range(1 if staggered else 2):
            even_ends = case == 1
            if staggered:
                size, unknowns = candidates.staggered(half, label, prefix_bits, equations)
            else:
                size, unknowns = candidates.general(half, c, even_ends, parities, equations)
                size = candidates.fix_last(half, prefix, prefix_bits, equations, size)
            free = gf2.reduce(equations, size, unknowns)
            if free == gf2.INCONSISTENT:
                continue
            report[CANDIDATES] += 1 << popcount(free)
            varying = deposit((1 << MAX_PARAMETERS) - 1, free)
            rest = free ^ varying
            chosen = rest & 0  # Numba would compile every callee again for a literal 0.
            while True:
                if is_raised(halt):
                    return
                _sweep(half, staggered, even_ends, c, equations, size, varying, chosen, outlet)
                chosen = (chosen - rest) & rest
                if chosen == 0:
                    break
    call(finish, half, survivors, halt, report)


@expanded
def _sweep(
    half: int,
    staggered: bool,
    even_ends: bool,
    c: int,
    equations: Pointer,
    size: int,
    varying: int,
    chosen: int,
    outlet: tuple[int, Pointer, Pointer, Pointer],
) -> None:
    """Sieve the solutions of (2) as `varying` takes all values, and queue the survivors."""
    finish, survivors, halt, report = outlet
    unknowns = (half - 1) // 2  # Of (3), after (1) and alternation.
    parameters = popcount(varying)
    top = max(parameters, TWIN)

    forms = scratch(np.uint16, MAX_ROWS)
    for at in range(0, MAX_ROWS, SHORTS):
        store(forms, at, shorts(0))
    parametrise(equations, size, varying, chosen, forms)
    columns = scratch(np.uint16, _MATRIX_FORMS)
    sides = scratch(np.uint16, _SIDE_FORMS)
    system.build(half, staggered, even_ends, c, forms, top, columns, sides)
    order = scratch(np.int64, MAX_ROWS)
    differences = scratch(np.int64, MAX_ROWS)
    # The last equation, at shift M, has no unknowns: it takes no part in elimination.
    shared = twins.separate(half - 1, unknowns, top, columns, sides, order, differences)

    low = scratch(np.uint16, _MATRIX_FORMS)
    high = scratch(np.uint16, _MATRIX_FORMS)
    table = scratch(np.int64, TABLE_WORDS)
    source = (order, low, high, address(LOW_VALUES), table)
    lane_sides = scratch(np.int64, _SIDE_WORDS)
    matrix = scratch(np.int64, MATRIX_WORDS)
    lanes = scratch(np.int64, _TWIN_WORDS)
    batches.start_space(columns, sides, half, unknowns, source, lane_sides)
    for batch in range(1 << (top - TWIN)):
        first, second = words(-1), words(-1)
        if unknowns >= PASS_PIVOTS:
            batches.start_batch(columns, sides, half, unknowns, batch, source, lane_sides)
            unsolvable = triangulate(source, shared, unknowns, matrix)
            first, second = survive(source, differences, shared, half, unknowns, matrix, unsolvable)
        if not nonzero(first | second):
            continue
        store(lanes, 0, first)
        store(lanes, WORDS, second)
        marked = nonzero(first) | nonzero(second) << WORDS
        while marked:
            word = lowest_bit(marked)
            point = batch << TWIN | word * 64 | lowest_bit(lanes[word])
            if point >> parameters:  # A small space repeats itself in the spare lanes.
                return
            lanes[word] = without_lowest_bit(lanes[word])
            if not lanes[word]:
                marked = without_lowest_bit(marked)
            found = gf2.solution(equations, size, deposit(point, varying) | chosen)
            span, at = (1 << half) - 2, survivors[SIZE]
            survivors[C + at] = found & span if staggered else c | even_ends
            survivors[W + at] = -(found >> half) & span if staggered else found
            survivors[SIZE] = at + 1
            report[SURVIVORS] += 1
            if at + 1 == LANES:
                call(finish, half, survivors, halt, report)
                survivors[SIZE] = 0


search = entry_point(_search, "void(i8, b1, i8[::1], i8, i8, i8, i8[::1], i8[::1])")
