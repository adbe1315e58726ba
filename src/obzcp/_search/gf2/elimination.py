"""Exact Gaussian elimination of one system in each lane.

Vector logic is the limit: for each entry and pivot, two operations to build the pivot row and two
to add it. Once every lane has its pivot only the last two are left. Stores come next, so a pass
clears two columns, and keeps four entries of both pivot rows in registers.

Column 0 is the right-hand side and column j belongs to unknown j. The last unknown goes first.
"""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, Vector, load, nonzero, store, words
from obzcp._jit.words import Pointer, advance, keep_rolled, scratch
from obzcp._search.gf2.limits import SLICED_ROWS, SLICED_UNKNOWNS

MAX_ROWS, MAX_UNKNOWNS = SLICED_ROWS.most, SLICED_UNKNOWNS.most
# Columns are carried four at a time. The number is odd, so that a column spreads over the cache.
ROW_VECTORS = MAX_UNKNOWNS + 3 | 1
ROW_WORDS = ROW_VECTORS * WORDS
MATRIX_WORDS = MAX_ROWS * ROW_WORDS
UPPER_WORDS = (MAX_UNKNOWNS + 1) * ROW_WORDS

# For each row and each of the two pivots: where the pivot row absorbs it, and where it is added.
_MASKS = 4 * WORDS
_MASK_WORDS = MAX_ROWS * _MASKS
_TAKE, _LEAD, _TAKE_2, _LEAD_2 = range(0, _MASKS, WORDS)


@inlined
def _find_pivots(masks: Pointer, first: int, rows: int, live: Vector) -> tuple[Vector, int]:
    """From the leads, fill in where each row is absorbed: until the lane has a pivot.

    Returns the live lanes without one, and the first row that no lane absorbs.
    """
    missing, settled = live, first + 1
    for r in range(first, rows):
        keep_rolled()
        store(masks, r * _MASKS + _TAKE, missing)
        missing &= ~load(masks, r * _MASKS + _LEAD)
        settled += nonzero(missing) != 0
    return missing, min(settled, rows)


@inlined
def _absorb(entry: Vector, p: Vector, q: Vector, masks: Pointer) -> tuple[Vector, Vector, Vector]:
    p ^= entry & load(masks, _TAKE)
    entry ^= p & load(masks, _LEAD)
    q ^= entry & load(masks, _TAKE_2)
    return entry ^ q & load(masks, _LEAD_2), p, q


@inlined
def _carry(
    matrix: Pointer, masks: Pointer, first: int, settled: int, rows: int, upper: Pointer
) -> None:
    """Four columns of a pass. `upper` is the second pivot's row, and the first's follows it."""
    p0 = p1 = p2 = p3 = q0 = q1 = q2 = q3 = words(0)
    for r in range(first, settled):
        keep_rolled()
        row, own = advance(matrix, r * ROW_WORDS), advance(masks, r * _MASKS)
        e0, p0, q0 = _absorb(load(row, 0), p0, q0, own)
        e1, p1, q1 = _absorb(load(row, WORDS), p1, q1, own)
        e2, p2, q2 = _absorb(load(row, 2 * WORDS), p2, q2, own)
        e3, p3, q3 = _absorb(load(row, 3 * WORDS), p3, q3, own)
        _store_four(row, e0, e1, e2, e3)
    for r in range(settled, rows):
        keep_rolled()
        row = advance(matrix, r * ROW_WORDS)
        x, y = load(masks, r * _MASKS + _LEAD), load(masks, r * _MASKS + _LEAD_2)
        store(row, 0, load(row, 0) ^ p0 & x ^ q0 & y)
        store(row, WORDS, load(row, WORDS) ^ p1 & x ^ q1 & y)
        store(row, 2 * WORDS, load(row, 2 * WORDS) ^ p2 & x ^ q2 & y)
        store(row, 3 * WORDS, load(row, 3 * WORDS) ^ p3 & x ^ q3 & y)
    _store_four(upper, q0, q1, q2, q3)
    _store_four(advance(upper, ROW_WORDS), p0, p1, p2, p3)


@inlined
def _store_four(row: Pointer, a: Vector, b: Vector, c: Vector, d: Vector) -> None:
    store(row, 0, a)
    store(row, WORDS, b)
    store(row, 2 * WORDS, c)
    store(row, 3 * WORDS, d)


@compiled
def triangulate(
    matrix: Pointer, rows: int, unknowns: int, live: Vector, upper: Pointer, free: Pointer
) -> Vector:
    """The `live` lanes whose system has a solution. `matrix` is used up.

    Slice j of `free` marks the lanes where unknown j has no pivot. In the others, row j of `upper`
    gives it in terms of the unknowns below. A row is dropped only when every live lane has a
    pivot that absorbed it: it is then the sum of that pivot and of rows that stay.
    """
    masks = scratch(np.int64, _MASK_WORDS)
    zero, first = words(0), 0
    for j in range(unknowns, 0, -2):
        for r in range(first, rows):
            keep_rolled()
            store(masks, r * _MASKS + _LEAD, load(matrix, r * ROW_WORDS + j * WORDS))
        missing, settled = _find_pivots(masks, first, rows, live)
        store(free, j * WORDS, missing)
        second = first + (nonzero(missing) == 0)

        pivot, unknown = zero, -(j > 1)  # Column 0 has no pivot.
        for r in range(first, rows):
            keep_rolled()
            entry = load(matrix, r * ROW_WORDS + (j - 1) * WORDS)
            pivot ^= entry & load(masks, r * _MASKS + _TAKE)
            entry ^= pivot & load(masks, r * _MASKS + _LEAD)
            store(masks, r * _MASKS + _LEAD_2, entry & unknown)
        store(masks, first * _MASKS + _TAKE_2, zero)
        missing, settled_2 = _find_pivots(advance(masks, _TAKE_2), second, rows, live)
        store(free, (j - 1) * WORDS, missing)

        settled, pivots = max(settled, settled_2), advance(upper, (j - 1) * ROW_WORDS)
        for at in range(0, max(1, j - 1) * WORDS, 4 * WORDS):
            _carry(advance(matrix, at), masks, first, settled, rows, advance(pivots, at))
        store(pivots, ROW_WORDS + (j - 1) * WORDS, pivot)
        first = second + (nonzero(missing) == 0)
    for r in range(first, rows):
        keep_rolled()
        live &= ~load(matrix, r * ROW_WORDS)
    return live
