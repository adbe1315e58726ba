"""The three stages, each on a full batch of lanes: from c to w, from w to z, and the exact test.

The symmetries make c, w and z zero at the first level, so column 0 is free for the right-hand side.
"""

from typing import TypeAlias

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, load, nonzero, store, words
from obzcp._jit.words import Pointer, advance, scratch
from obzcp._search import couples
from obzcp._search.gf2.elimination import MATRIX_WORDS, ROW_WORDS
from obzcp._search.gf2.queue import LANES, Queue, occupied, pop_batch
from obzcp._search.gf2.solutions import solve
from obzcp._search.gf2.transpose import to_slices
from obzcp._search.recording import record
from obzcp._search.reporting import CANDIDATES, SOLUTIONS, SOLVABLE

# The length, the first and last constrained shifts, and the most rows for w and for z.
Problem: TypeAlias = tuple[int, int, int, int, int]


@inlined
def _shift(length: int, t: int) -> couples.Shift:
    return 0, length // 2 - 1, t, t - 1 - (length & 1)


@inlined
def _zero_at_first_one(levels: int, c: Pointer, row: Pointer) -> None:
    """The equation that an unknown is 0 at the first level with c = 1."""
    seen = words(0)
    for at in range(0, levels * WORDS, WORDS):
        store(row, at, load(c, at) & ~seen)
        seen |= load(c, at)


@compiled
def solve_for_w(problem: Problem, queue: Queue, solutions: Pointer) -> None:
    """K is even wherever S must be 0."""
    length, first, last, most_rows, _ = problem
    levels = length // 2
    c, matrix = scratch(np.int64, LANES), scratch(np.int64, MATRIX_WORDS)
    to_slices(queue.c, levels, c)
    if length & 1:
        first = levels + 1
    rows = min(last + 1 - first, most_rows)
    for r in range(rows):
        row = advance(matrix, r * ROW_WORDS)
        store(row, 0, couples.parity_row(_shift(length, first + r), c, row))
    _zero_at_first_one(levels, c, advance(matrix, rows * ROW_WORDS))
    solve(matrix, rows + 1, levels - 1, occupied(queue), solutions)


@compiled
def solve_for_z(problem: Problem, queue: Queue, solutions: Pointer, report: Pointer) -> None:
    """The equations mod 16."""
    length, first, last, _, most_rows = problem
    levels = length // 2
    c, w = scratch(np.int64, LANES), scratch(np.int64, LANES)
    matrix = scratch(np.int64, MATRIX_WORDS)
    to_slices(queue.c, levels, c)
    to_slices(queue.w, levels, w)
    live = occupied(queue)
    rows = min(last + 1 - first, most_rows)
    for r in range(rows):
        t, row = first + r, advance(matrix, r * ROW_WORDS)
        odd, side = couples.sign_row(_shift(length, t), c, w, row)
        if length & 1 and t <= levels:
            store(row, (t - 1) * WORDS, load(row, (t - 1) * WORDS) ^ odd)
        else:
            live &= ~odd
        store(row, 0, side)
    if not length & 1:
        _zero_at_first_one(levels, c, advance(matrix, rows * ROW_WORDS))
        rows += 1
    report[CANDIDATES] += min(queue.size, LANES)
    report[SOLVABLE] += solve(matrix, rows, levels - 1, live, solutions)


@compiled
def test_exactly(problem: Problem, queue: Queue, report: Pointer) -> None:
    """Report the pairs among a batch of solutions, and drop the batch."""
    length, first, last, _, _ = problem
    levels = length // 2
    c, w, z = scratch(np.int64, LANES), scratch(np.int64, LANES), scratch(np.int64, LANES)
    to_slices(queue.c, levels, c)
    to_slices(queue.w, levels, w)
    to_slices(queue.z, levels, z)
    live, ones = occupied(queue), words(-1)
    for t in range(first, last + 1):
        # Where the centre chip adds 2 [z] to S, Q is 0 or -[z]. Elsewhere it is 0.
        centred = length & 1 and t <= levels
        x = ~load(z, (t - 1) * WORDS) if centred else words(0)
        odd, far = couples.balance(_shift(length, t), c, w, z, x, ones)
        live &= ~(far if centred else far | odd)
        if not nonzero(live):
            break
    report[SOLUTIONS] += min(queue.size, LANES)
    record(queue, live, report)
    pop_batch(queue)
