"""Solve the shared equations by back-substitution, and try the solutions in the others.

Trying an equation costs one operation for each unknown and solution vector, far less than
eliminating it. Loads are the limit, so rows go two at a time.

Four vectors describe a lane's solutions: one for the first twin, what the second twin adds to it,
and two that solve the homogeneous system, or are zero. A lane that would need a third survives.
"""

from typing import TypeAlias

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, Vector, load, nonzero, store, words
from obzcp._jit.words import Pointer, keep_rolled, lowest_bit, scratch, without_lowest_bit
from obzcp._search.lifting.batches import Source, entry
from obzcp._search.lifting.elimination import ROW_WORDS
from obzcp._search.lifting.forms import MAX_COLUMNS

Four: TypeAlias = tuple[Vector, Vector, Vector, Vector]

_SOLUTION_WORDS = 4 * MAX_COLUMNS * WORDS


@inlined
def _unknown(solutions: Pointer, j: int) -> Four:
    at = 4 * j * WORDS
    a, b = load(solutions, at), load(solutions, at + WORDS)
    return a, b, load(solutions, at + 2 * WORDS), load(solutions, at + 3 * WORDS)


@inlined
def _plus(total: Four, factor: Vector, x: Four) -> Four:
    a, b, c, d = total
    return a ^ factor & x[0], b ^ factor & x[1], c ^ factor & x[2], d ^ factor & x[3]


@inlined
def _settle(
    solutions: Pointer, j: int, total: Four, found: Vector, free: tuple[Vector, Vector, Vector]
) -> tuple[Vector, Vector, Vector]:
    """Store unknown j. `free` marks the lanes with at least one, two and three free unknowns."""
    one, two, three = free
    at = 4 * j * WORDS
    store(solutions, at, total[0] & found)
    store(solutions, at + WORDS, total[1] & found)
    store(solutions, at + 2 * WORDS, total[2] & found | ~one & ~found)
    store(solutions, at + 3 * WORDS, total[3] & found | one & ~two & ~found)
    return one | ~found, two | one & ~found, three | two & ~found


@inlined
def _back_substitute(upper: Pointer, unknowns: int, solutions: Pointer) -> Vector:
    """Fill `solutions`; return the lanes that have more than they can describe."""
    zero = words(0)
    free = zero, zero, zero
    side = unknowns * WORDS
    for j in range(unknowns - 1, -1, -2):
        row, above = j * ROW_WORDS, max(j - 1, 0) * ROW_WORDS
        total = load(upper, row + side), load(upper, row + side + WORDS), zero, zero
        next_total = load(upper, above + side), load(upper, above + side + WORDS), zero, zero
        for i in range(unknowns - 1, j, -1):
            keep_rolled()
            x = _unknown(solutions, i)
            total = _plus(total, load(upper, row + i * WORDS), x)
            next_total = _plus(next_total, load(upper, above + i * WORDS), x)
        free = _settle(solutions, j, total, load(upper, row + j * WORDS), free)
        if j:
            next_total = _plus(next_total, load(upper, above + j * WORDS), _unknown(solutions, j))
            free = _settle(solutions, j - 1, next_total, load(upper, above + (j - 1) * WORDS), free)
    return free[2]


@inlined
def _rule_out(failed: Four, side: Vector, a: Vector, b: Vector) -> Four:
    """`failed` has a mask for each of the four sums of the two homogeneous solutions."""
    return failed[0] | side, failed[1] | side ^ a, failed[2] | side ^ b, failed[3] | side ^ a ^ b


@inlined
def _try_row(
    total: Four, flipped: int, solutions: Pointer, first: Four, second: Four
) -> tuple[Four, Four]:
    first = _rule_out(first, total[0], total[2], total[3])
    while flipped:
        total = _plus(total, words(-1), _unknown(solutions, lowest_bit(flipped)))
        flipped = without_lowest_bit(flipped)
    return first, _rule_out(second, total[0] ^ total[1], total[2], total[3])


@inlined
def _all(failed: Four) -> Vector:
    return failed[0] & failed[1] & failed[2] & failed[3]


@inlined
def survive(
    source: Source,
    differences: Pointer,
    shared: int,
    rows: int,
    unknowns: int,
    upper: Pointer,
    unsolvable: tuple[Vector, Vector],
) -> tuple[Vector, Vector]:
    """For each twin, the lanes that the rows from `shared` on do not rule out either."""
    solutions = scratch(np.int64, _SOLUTION_WORDS)
    unsure = _back_substitute(upper, unknowns, solutions)
    zero = words(0)
    one, two = unsolvable
    first, second = (one, one, one, one), (two, two, two, two)
    for row in range(shared, rows, 2):
        other = min(row + 1, rows - 1)
        total = entry(source, row, unknowns), entry(source, row, unknowns + 1), zero, zero
        total2 = entry(source, other, unknowns), entry(source, other, unknowns + 1), zero, zero
        for j in range(unknowns):
            keep_rolled()
            x = _unknown(solutions, j)
            total = _plus(total, entry(source, row, j), x)
            total2 = _plus(total2, entry(source, other, j), x)
        first, second = _try_row(total, differences[row], solutions, first, second)
        first, second = _try_row(total2, differences[other], solutions, first, second)
        if not nonzero(~(_all(first) & _all(second))):
            break
    return ~one & (unsure | ~_all(first)), ~two & (unsure | ~_all(second))
