"""The compiled loop that moves work through the stages: no I/O, no scheduling, no allocation.

At odd lengths its speed is that of the elimination for z, and at even lengths of that for w.
"""

import numpy as np

from obzcp._jit.compiler import compiled
from obzcp._jit.words import Pointer, scratch
from obzcp._search.gf2.queue import LANES, Queue, pop_batch
from obzcp._search.gf2.solutions import SOLUTION_WORDS, pour
from obzcp._search.methods.type_ii_and_even.stages import (
    Problem,
    solve_for_w,
    solve_for_z,
    test_exactly,
)
from obzcp._search.recording import must_stop


@compiled
def _lift(
    problem: Problem, candidates: Queue, signs: Queue, halt: Pointer, report: Pointer
) -> None:
    solutions = scratch(np.int64, SOLUTION_WORDS)
    solve_for_z(problem, candidates, solutions, report)
    while not must_stop(halt, report) and pour(solutions, candidates, signs, signs.z):
        test_exactly(problem, signs, report)
    pop_batch(candidates)


def search(
    length: int,
    first: int,
    last: int,
    rows_for_w: int,
    rows_for_z: int,
    label: int,
    step: int,
    count: int,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Search `count` values of c: `label`, `label + step`, ... Stop if the report overflows."""
    problem = length, first, last, rows_for_w, rows_for_z
    groups, candidates = Queue(), Queue()
    signs, solutions = Queue(), scratch(np.int64, SOLUTION_WORDS)
    candidates.size = signs.size = 0
    labels = (1 << (length // 2 - 1)) - 1
    while count > 0 and not must_stop(halt, report):
        for item in range(LANES):
            groups.c[item] = ((label + item * step) & labels) << 1
        groups.size = min(count, LANES)
        solve_for_w(problem, groups, solutions)
        while not must_stop(halt, report) and pour(solutions, groups, candidates, candidates.w):
            _lift(problem, candidates, signs, halt, report)
        label, count = (label + LANES * step) & labels, count - LANES
    _lift(problem, candidates, signs, halt, report)
    test_exactly(problem, signs, report)
