"""Solve a small linear system in each word of a vector. An equation is written as in `gf2`."""

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, Vector, equal, load, nonzero, store, words
from obzcp._jit.words import Pointer, keep_rolled, scratch
from obzcp._search.lifting.gf2 import MAX_ROWS

SYSTEM_WORDS = MAX_ROWS * WORDS


@inlined
def _lowest(x: Vector) -> Vector:
    return x & ~(x - 1)


@inlined
def solve(rows: Pointer, count: int, unknowns: Vector, basis: Pointer) -> Vector:
    """Write a solution, with bit 0 set, and then a basis. Returns a bit for each word written.

    That is none for an inconsistent system. Unknowns outside the mask `unknowns` are taken as 0.
    """
    pivots, end = scratch(np.int64, SYSTEM_WORDS), count * WORDS
    free, broken = unknowns | 1, words(0)
    for own in range(0, end, WORDS):  # Gauss-Jordan elimination.
        row = load(rows, own) & (unknowns | 1)
        pivot = _lowest(row & ~1)
        free, broken = free ^ pivot, broken | equal(row, 1)
        for at in range(0, end, WORDS):
            keep_rolled()
            other = load(rows, at)
            store(rows, at, other ^ row & ~equal(other & pivot, 0))
        store(rows, own, row)
        store(pivots, own, pivot)
    rest = free = free & ~broken
    size = 0
    while nonzero(rest):
        first = chosen = _lowest(rest)
        second = other = _lowest(rest ^ chosen)
        for at in range(0, end, WORDS):
            keep_rolled()
            first |= load(pivots, at) & ~equal(load(rows, at) & chosen, 0)
            second |= load(pivots, at) & ~equal(load(rows, at) & other, 0)
        store(basis, size, first)
        store(basis, size + WORDS, second)
        rest, size = rest ^ chosen ^ other, size + 2 * WORDS
    return free
