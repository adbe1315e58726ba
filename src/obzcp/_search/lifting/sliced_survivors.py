"""What `survivors` does, on vectors. It is several times as fast, and takes longer to compile.

That pays in a long search, above all for odd M, and for the c that `find` prefers. Those leave a
hundred times as many survivors as a typical c, and the alternating one most of its candidates.
"""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, Vector, load, nonzero, store, words
from obzcp._jit.words import Pointer, advance, is_raised, keep_rolled, scratch
from obzcp._search.sliced import couples
from obzcp._search.sliced.elimination import MATRIX_WORDS, ROW_WORDS
from obzcp._search.sliced.queue import LANES, QUEUE_WORDS, SIZE, C, W, Z, occupied, pop_batch
from obzcp._search.sliced.recording import record
from obzcp._search.sliced.report import SOLUTIONS, SOLVABLE
from obzcp._search.sliced.solutions import SOLUTION_WORDS, add_to_all, pour, solve
from obzcp._search.sliced.transpose import to_slices, to_words

_W_WORDS = LANES + WORDS  # e_1 is read even at M = 63, where it lies past the word and is not used.


@inlined
def _h(half: int, c: Pointer, w: Pointer, i: int) -> Vector:
    even_ends, own = load(c, 0), load(c, i * WORDS)
    end = own & load(w, (half + 1) * WORDS) | ~own & load(w, half * WORDS)
    return even_ends & end | ~even_ends & load(w, i * WORDS)


@inlined
def _solve(half: int, last: int, queue: Pointer, solutions: Pointer, report: Pointer) -> None:
    """The unknowns are z_1..z_(M/2). By (1) each of the others is one of those, plus an offset.

    A solution holds those offsets in place of the other unknowns.
    """
    c, w, offsets = scratch(np.int64, LANES), scratch(np.int64, _W_WORDS), scratch(np.int64, LANES)
    matrix = scratch(np.int64, MATRIX_WORDS)
    to_slices(advance(queue, C), half, c)
    to_slices(advance(queue, W), min(half + 2, 64), w)
    for t in range(1, last + 1):
        row = advance(matrix, t * ROW_WORDS)
        odd, side = couples.sign_row((1, half - 1, t, t), c, w, row)
        if t < half:
            store(row, t * WORDS, load(row, t * WORDS) ^ odd)
            store(offsets, (half - t) * WORDS, ~odd ^ _h(half, c, w, half - t))
        else:
            side ^= odd & load(w, half * WORDS)
        store(row, 0, side)
    for t in range(1, last + 1):
        row = advance(matrix, t * ROW_WORDS)
        side = load(row, 0)
        for i in range(half // 2 + 1, half):
            keep_rolled()
            entry = load(row, i * WORDS)
            side ^= entry & load(offsets, i * WORDS)
            store(row, (half - i) * WORDS, load(row, (half - i) * WORDS) ^ entry)
        store(row, 0, side)
    for i in range(half // 2 + 1):  # Alternation, for even M: z_1 = 0.
        keep_rolled()
        store(matrix, i * WORDS, words(-(i == 1 and half % 2 == 0)))
        store(offsets, i * WORDS, words(0))
    solvable = solve(matrix, last + 1, half // 2, occupied(queue), solutions)
    if solvable:
        add_to_all(solutions, offsets, half)
        report[SOLVABLE] += solvable


@inlined
def _test_exactly(half: int, last: int, queue: Pointer, report: Pointer) -> None:
    """Report the pairs among a batch of solutions, and drop the batch."""
    c, w, z = scratch(np.int64, LANES), scratch(np.int64, _W_WORDS), advance(queue, Z)
    to_slices(advance(queue, C), half, c)
    to_slices(advance(queue, W), min(half + 2, 64), w)
    to_slices(z, half, z)
    for t in range(1, (half + 1) // 2):
        keep_rolled()
        store(z, (half - t) * WORDS, load(z, t * WORDS) ^ load(z, (half - t) * WORDS))
    live = occupied(queue)
    for k in range(1, last + 1):
        # Even shifts first: with the alternating c, no solution fails at an odd one.
        t = 2 * k if 2 * k <= last else 2 * (last - k) + 1
        # S / 4 is Q plus the mean of two signs, and x and y say which of them are +1.
        if t < half:
            x, y = ~load(z, t * WORDS), ~load(z, (half - t) * WORDS) ^ _h(half, c, w, half - t)
        else:
            x, y = ~load(w, half * WORDS), ~load(w, (half + 1) * WORDS) & load(c, 0)
        odd, far = couples.balance((1, half - 1, t, t), c, w, z, x, y)
        live &= ~(odd | far)
        if not nonzero(live):
            break
    report[SOLUTIONS] += min(queue[SIZE], LANES)
    if nonzero(live):
        to_words(z, half)
        record(queue, live, report)
    pop_batch(queue)


@compiled
def lift(half: int, last: int, candidates: Pointer, halt: Pointer, report: Pointer) -> None:
    """Report each z that makes S(1..last) = 0 for a candidate in the queue."""
    solutions, signs = scratch(np.int64, SOLUTION_WORDS), scratch(np.int64, QUEUE_WORDS)
    signs[SIZE] = 0
    _solve(half, last, candidates, solutions, report)
    while not is_raised(halt):
        more = pour(solutions, candidates, signs, Z)
        if signs[SIZE]:
            _test_exactly(half, last, signs, report)
        if not more:
            return


def finish(half: int, survivors: Pointer, halt: Pointer, report: Pointer) -> None:
    lift(half, half, survivors, halt, report)
