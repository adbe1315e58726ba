"""The compiled loop that moves work through the stages: no I/O, no scheduling, no allocation.

At odd lengths its speed is that of the elimination for z, and at even lengths of that for w.
"""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.compiler import compiled, entry_point, inlined
from obzcp._jit.words import Pointer, address, is_raised, scratch
from obzcp._search.quads.stages import Goal, solve_for_w, solve_for_z, test_exactly
from obzcp._search.sliced.queue import LANES, QUEUE_WORDS, SIZE, C, W, Z, pop_batch
from obzcp._search.sliced.report import CAPACITY, FOUND
from obzcp._search.sliced.solutions import SOLUTION_WORDS, pour


@inlined
def _must_stop(halt: Pointer, report: Pointer) -> bool:
    return is_raised(halt) or report[FOUND] > report[CAPACITY]


@compiled
def _lift(goal: Goal, candidates: Pointer, signs: Pointer, halt: Pointer, report: Pointer) -> None:
    solutions = scratch(np.int64, SOLUTION_WORDS)
    solve_for_z(goal, candidates, solutions, report)
    while not _must_stop(halt, report) and pour(solutions, candidates, signs, np.int64(Z)):
        test_exactly(goal, signs, report)
    pop_batch(candidates)


def _search(
    goal: Goal,
    label: int,
    step: int,
    count: int,
    halt_array: NDArray[np.int64],
    report_array: NDArray[np.int64],
) -> None:
    """Search `count` values of c: `label`, `label + step`, ... Stop if the report overflows."""
    halt, report = address(halt_array), address(report_array)
    groups, candidates = scratch(np.int64, QUEUE_WORDS), scratch(np.int64, QUEUE_WORDS)
    signs, solutions = scratch(np.int64, QUEUE_WORDS), scratch(np.int64, SOLUTION_WORDS)
    candidates[SIZE] = signs[SIZE] = 0
    labels = (1 << (goal[0] // 2 - 1)) - 1
    while count > 0 and not _must_stop(halt, report):
        for item in range(LANES):
            groups[C + item] = ((label + item * step) & labels) << 1
        groups[SIZE] = min(count, LANES)
        solve_for_w(goal, groups, solutions)
        while not _must_stop(halt, report) and pour(solutions, groups, candidates, np.int64(W)):
            _lift(goal, candidates, signs, halt, report)
        label, count = (label + LANES * step) & labels, count - LANES
    _lift(goal, candidates, signs, halt, report)
    test_exactly(goal, signs, report)


search = entry_point(_search, "void(UniTuple(i8, 5), i8, i8, i8, i8[::1], i8[::1])")
