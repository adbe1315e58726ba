"""Solve the system in each word of a vector, by Gauss-Jordan elimination."""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, Vector, equal, nonzero, store, words
from obzcp._jit.views import VECTOR, WORD, View, array
from obzcp._jit.words import keep_rolled
from obzcp._search.gf2.scalar import MAX_ROWS
from obzcp._search.lifting.candidates.equations import System


class Spaces(View):
    axes = array(VECTOR, MAX_ROWS)  # Axis 0 is a solution, with bit 0 set. The rest are a basis.
    free = array(WORD, WORDS)  # A bit for each axis, and so none if there is no solution.
    pivots = array(VECTOR, MAX_ROWS)


@inlined
def _lowest(x: Vector) -> Vector:
    return x & ~(x - 1)


@inlined
def solve(system: System, spaces: Spaces) -> None:
    rows, pivots, size = system.rows, spaces.pivots, system.size
    free, broken = system.unknowns | 1, words(0)
    for own in range(size):
        row = rows[own] & (system.unknowns | 1)
        pivot = _lowest(row & ~1)
        free, broken = free ^ pivot, broken | equal(row, 1)
        for r in range(size):
            keep_rolled()
            rows[r] ^= row & ~equal(rows[r] & pivot, 0)
        rows[own], pivots[own] = row, pivot
    rest, k = free & ~broken, 0
    store(spaces.free, 0, rest)
    while nonzero(rest):  # Two axes at a time, or loads would be the limit.
        first = chosen = _lowest(rest)
        second = other = _lowest(rest ^ chosen)
        for r in range(size):
            keep_rolled()
            first |= pivots[r] & ~equal(rows[r] & chosen, 0)
            second |= pivots[r] & ~equal(rows[r] & other, 0)
        spaces.axes[k], spaces.axes[k + 1] = first, second
        rest, k = rest ^ chosen ^ other, k + 2
