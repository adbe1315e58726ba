"""Solve a system in each lane, and hand on every solution as a word, however many there are.

A lane's solutions are one word plus the sums of a basis. Back-substitution finds four such words
at a time in every lane, for as long as any lane has a free unknown left.
"""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import (
    WORD_SHIFT,
    WORDS,
    Vector,
    equal,
    load,
    nonzero,
    store,
    words,
    words_from,
)
from obzcp._jit.words import (
    Pointer,
    advance,
    keep_rolled,
    lowest_bit,
    popcount,
    scratch,
    without_lowest_bit,
)
from obzcp._search.gf2.elimination import ROW_WORDS, UPPER_WORDS, triangulate
from obzcp._search.gf2.limits import UNKNOWNS_IN_A_WORD
from obzcp._search.gf2.queue import LANES, Queue, item_at
from obzcp._search.gf2.transpose import to_words

# The layout of the solutions of a batch: a word for each lane in each part but the last three.
_FREE = 0  # The lane's free unknowns.
_WORDS = LANES  # One solution, and then the basis.
_SOLVABLE = _WORDS + (UNKNOWNS_IN_A_WORD.most + 4) * LANES  # A slice: the lanes not yet handed on.
_STEP = _SOLVABLE + WORDS  # How far the first of them has got.
SOLUTION_WORDS = _STEP + 1

_SPREAD = WORD_SHIFT  # This many words of the basis span one vector of solutions.


@inlined
def _settle(
    x: Pointer, value: Vector, free: Vector, left: Vector, taken: Vector
) -> tuple[Vector, Vector]:
    """Store an unknown of one basis word, which is 1 at the first free unknown that is left."""
    own = left & ~taken
    store(x, 0, value & ~free | own)
    return left ^ own, taken | own


@inlined
def _back_substitute(
    upper: Pointer, unknowns: int, free: Pointer, pending: Pointer, x: Pointer, constant: int
) -> Vector:
    """Four words in each lane; with `constant`, the first solves the system itself.

    `pending` marks the free unknowns that have no basis word yet. Returns the lanes that have some.
    """
    more = taken_1 = taken_2 = taken_3 = zero = words(0)
    taken = words(constant)
    for j in range(1, unknowns + 1):
        row = advance(upper, j * ROW_WORDS)
        a, b, c, d = load(row, 0) & constant, zero, zero, zero
        for at in range(WORDS, j * WORDS, WORDS):
            keep_rolled()
            factor = load(row, at)
            a ^= factor & load(x, at)
            b ^= factor & load(x, at + LANES)
            c ^= factor & load(x, at + 2 * LANES)
            d ^= factor & load(x, at + 3 * LANES)
        at = j * WORDS
        own, left = load(free, at), load(pending, at)
        left, taken = _settle(advance(x, at), a, own, left, taken)
        left, taken_1 = _settle(advance(x, at + LANES), b, own, left, taken_1)
        left, taken_2 = _settle(advance(x, at + 2 * LANES), c, own, left, taken_2)
        left, taken_3 = _settle(advance(x, at + 3 * LANES), d, own, left, taken_3)
        store(pending, at, left)
        more |= left
    return more


@inlined
def _as_words(slices: Pointer, unknowns: int) -> None:
    store(slices, 0, words(0))
    for at in range((unknowns + 1) * WORDS, LANES, WORDS):
        keep_rolled()
        store(slices, at, words(0))
    to_words(slices, unknowns + 1)


@compiled
def solve(matrix: Pointer, rows: int, unknowns: int, live: Vector, solutions: Pointer) -> int:
    """Solve the systems in the `live` lanes, ready for `pour`. Returns how many are solvable."""
    upper, pending = scratch(np.int64, UPPER_WORDS), scratch(np.int64, LANES)
    free = advance(solutions, _FREE)
    solvable = triangulate(matrix, rows, unknowns, live, upper, free)
    store(solutions, _SOLVABLE, solvable)
    solutions[_STEP] = count = 0
    if not nonzero(solvable):
        return count
    for j in range(1, unknowns + 1):
        keep_rolled()
        store(pending, j * WORDS, load(free, j * WORDS) & solvable)
    x, constant, more = advance(solutions, _WORDS), -1, solvable
    while nonzero(more):
        more = _back_substitute(upper, unknowns, free, pending, x, constant)
        for at in range(0, 4 * LANES, LANES):
            keep_rolled()
            _as_words(advance(x, at), unknowns)
        x, constant = advance(x, 4 * LANES), 0
    _as_words(free, unknowns)
    for word in range(WORDS):
        count += popcount(solutions[_SOLVABLE + word])
    return count


@inlined
def add_to_all(solutions: Pointer, slices: Pointer, bits: int) -> None:
    """Add a word, given as slices, to all solutions of its lane. `slices` is used up."""
    _as_words(slices, bits - 1)
    for at in range(0, LANES, WORDS):
        keep_rolled()
        store(solutions, _WORDS + at, load(solutions, _WORDS + at) ^ load(slices, at))


@compiled
def pour(solutions: Pointer, source: Queue, target: Queue, field: Pointer) -> bool:
    """Queue each solution in `field` of `target`, beside the c and w of its item in `source`.

    True if `target` has filled up: empty it, and call again for the rest.
    """
    size, step = target.size, solutions[_STEP]
    for word in range(WORDS):
        lanes = solutions[_SOLVABLE + word]
        while lanes:
            item = item_at(word, lowest_bit(lanes))
            own, dimension = advance(solutions, _WORDS + item), popcount(solutions[_FREE + item])
            spread = words(0)
            for k in range(_SPREAD):
                spread ^= ~equal(words_from(0) & (1 << k), 0) & own[(k + 1) * LANES]
            inner = min(dimension, _SPREAD)
            while True:
                if size >= LANES:
                    target.size, solutions[_STEP], solutions[_SOLVABLE + word] = size, step, lanes
                    return True
                store(target.c, size, words(source.c[item]))
                store(target.w, size, words(source.w[item]))
                store(field, size, spread ^ own[0])
                size += 1 << inner
                step += 1
                if step >> (dimension - inner):
                    break
                own[0] ^= own[(_SPREAD + 1 + lowest_bit(step)) * LANES]  # A Gray code.
            lanes, step = without_lowest_bit(lanes), 0
        solutions[_SOLVABLE + word] = 0
    target.size = size
    return size >= LANES
