"""The compiled loop of the lifting search: no I/O, no scheduling, no allocation.

From length 53 or so its speed is that of `elimination`. Below, a space has only a batch or two, and
solving (2) and building (3) weigh as much.
"""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.compiler import entry_point, expanded
from obzcp._jit.vectors import SHORTS, WORDS, any_set, shorts, store
from obzcp._jit.words import (
    Pointer,
    address,
    deposit,
    is_raised,
    lowest_bit,
    popcount,
    scratch,
    without_lowest_bit,
)
from obzcp._search.lifting import candidates, gf2, sieve, system
from obzcp._search.lifting.elimination import MAX_COLUMNS, maybe_solvable
from obzcp._search.lifting.forms import LANE_BITS, MAX_PARAMETERS, parametrise
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.report import CANDIDATES, SURVIVORS
from obzcp._search.lifting.sieve import TABLE_WORDS
from obzcp._search.lifting.survivors import finish
from obzcp._search.lifting.tuning import SPARE_ROWS

_MATRIX_FORMS = MAX_COLUMNS * MAX_ROWS
_SIDE_FORMS = (MAX_PARAMETERS + 1) * MAX_ROWS
_SIDE_WORDS = MAX_ROWS * WORDS


def _search(
    half: int,
    staggered: bool,
    label_bits: int,
    label: int,
    step: int,
    count: int,
    halt_array: NDArray[np.int64],
    report_array: NDArray[np.int64],
) -> None:
    """Search `count` work units: `label`, `label + step`, ..., modulo 2 ** label_bits."""
    halt, report = address(halt_array), address(report_array)
    parities = scratch(np.int64, MAX_ROWS)
    equations = scratch(np.int64, MAX_ROWS)
    gf2.clear(equations)
    for _ in range(count):
        c = 0 if staggered else label << 2
        candidates.count_parities(half, c, parities)
        for case in range(1 if staggered else 2):
            even_ends = case == 1
            if staggered:
                size, unknowns = candidates.staggered(half, label, label_bits, equations)
            else:
                size, unknowns = candidates.general(half, c, even_ends, parities, equations)
            free = gf2.reduce(equations, size, unknowns)
            if free == gf2.INCONSISTENT:
                continue
            report[CANDIDATES] += 1 << popcount(free)
            varying = deposit((1 << MAX_PARAMETERS) - 1, free)
            rest = free ^ varying
            chosen = np.int64(0)
            while True:
                if is_raised(halt):
                    return
                _sweep(half, staggered, even_ends, c, equations, size, varying, chosen, report)
                chosen = (chosen - rest) & rest
                if chosen == 0:
                    break
        label = (label + step) & ((1 << label_bits) - 1)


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
    report: Pointer,
) -> None:
    """Sieve the solutions of (2) as `varying` takes all values, and finish the survivors."""
    unknowns = (half - 1) // 2  # Of (3), after (1) and alternation.
    rows = min(half, unknowns + SPARE_ROWS)
    parameters = popcount(varying)

    forms = scratch(np.uint16, MAX_ROWS)
    for at in range(0, MAX_ROWS, SHORTS):
        store(forms, at, shorts(0))
    parametrise(equations, size, varying, chosen, forms)
    columns = scratch(np.uint16, _MATRIX_FORMS)
    sides = scratch(np.uint16, _SIDE_FORMS)
    top = max(parameters, LANE_BITS)
    system.build(half, staggered, even_ends, c, forms, top, rows, columns, sides)

    low = scratch(np.uint16, _MATRIX_FORMS)
    high = scratch(np.uint16, _MATRIX_FORMS)
    table = scratch(np.int64, TABLE_WORDS)
    lane_sides = scratch(np.int64, _SIDE_WORDS)
    lanes = scratch(np.int64, WORDS)
    sieve.start_space(columns, sides, rows, unknowns, high, table, lane_sides)
    for batch in range(1 << (top - LANE_BITS)):
        sieve.start_batch(columns, sides, rows, unknowns, batch, low, table, lane_sides)
        alive = maybe_solvable(low, high, table, rows, unknowns)
        if not any_set(alive):
            continue
        store(lanes, 0, alive)
        for word in range(WORDS):
            bits = lanes[word]
            while bits:
                point = batch << LANE_BITS | word * 64 | lowest_bit(bits)
                if point >> parameters:  # A small space repeats itself in the spare lanes.
                    return
                bits = without_lowest_bit(bits)
                report[SURVIVORS] += 1
                found = gf2.solution(equations, size, deposit(point, varying) | chosen)
                span = (1 << half) - 2
                if staggered:
                    group, w, ends = found & span, -(found >> half) & span, 0
                else:
                    group, w, ends = c, found & span, found >> half
                finish(half, group, w, even_ends, ends, report)


search = entry_point(_search, "void(i8, b1, i8, i8, i8, i8, i8[::1], i8[::1])")
