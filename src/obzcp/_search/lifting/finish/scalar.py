"""One survivor at a time."""

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.words import Pointer, is_raised, mirror, popcount, scratch
from obzcp._search.gf2 import scalar
from obzcp._search.gf2.queue import Queue
from obzcp._search.gf2.scalar import MAX_ROWS
from obzcp._search.recording import add
from obzcp._search.reporting import PALINDROMES, SOLUTIONS, SOLVABLE


@inlined
def _is_z_optimal(
    half: int, z: int, h: int, end_term: int, apart: Pointer, around: Pointer
) -> bool:
    mirrored = mirror(z, half)
    for t in range(1, half + 1):
        # Twice Q_t: `around` marks both chips of each couple, and `apart` one.
        total = 2 * popcount(apart[t]) - 4 * popcount(apart[t] & (z ^ z >> t))
        total += popcount(around[t]) - 2 * popcount(around[t] & (z ^ mirrored >> (half - t)))
        if t < half:
            total += 2 - 2 * (z >> t & 1) - 2 * ((z ^ h) >> (half - t) & 1)
        else:
            total += end_term
        if total:
            return False
    return True


@inlined
def _lift(half: int, c: int, w: int, halt: Pointer, report: Pointer) -> None:
    """Report every z that makes a Z-optimal pair."""
    span, even_ends, ends = (1 << half) - 2, c & 1, w >> half & 3
    h = (-(ends & 1) & ~c | -(ends >> 1) & c) & span if even_ends else w
    c_mirrored, w_mirrored = mirror(c & span, half), mirror(w & span, half)
    apart = scratch(np.int64, MAX_ROWS)  # Bit i: the couple (i, i + t) is active.
    around = scratch(np.int64, MAX_ROWS)  # Bit i: the couple (i, t - i) is active.
    rows = scratch(np.int64, MAX_ROWS)
    scalar.clear(rows)
    odd_counts = 0
    for t in range(1, half + 1):
        apart[t] = ~(c ^ c >> t | w ^ w >> t) & span & span >> t
        same_group = ~(c ^ c_mirrored >> (half - t))
        around[t] = same_group & (w ^ w_mirrored >> (half - t)) & ((1 << t) - 2)
        count = popcount(apart[t]) + (popcount(around[t]) >> 1)
        odd_counts |= (count & 1) << t
        rows[t - 1] = apart[t] ^ apart[t] << t ^ around[t] ^ (count & 1) << t ^ (count + 1) >> 1 & 1

    # By (1), z is `offset` plus a word that reads the same from both ends.
    inner = (1 << (half + 1) // 2) - 2
    offset = mirror(~odd_counts & inner, half) ^ h & mirror(inner, half)
    known = offset | (ends & 1) << half | 1
    for r in range(half):
        rows[r] = (rows[r] ^ mirror(rows[r], half) & inner) & span | popcount(rows[r] & known) & 1
    unknowns = (2 << half // 2) - (2 if half & 1 else 4)  # For even M, alternation sets z_1 = 0.
    free = scalar.reduce(rows, half, unknowns)
    if free == scalar.INCONSISTENT:
        return

    report[SOLVABLE] += 1
    end_term = 2 - 2 * popcount(ends) if even_ends else 0
    chosen = 0
    while not is_raised(halt):
        z = scalar.solution(rows, half, chosen)
        z = (z | mirror(z, half)) ^ offset
        report[SOLUTIONS] += 1
        report[PALINDROMES] += c == 1  # Even ends, and every c_i is 0.
        if _is_z_optimal(half, z, h, end_term, apart, around):
            add(report, c, w, z)
        chosen = (chosen - free) & free
        if chosen == 0:
            return


def finish(half: int, survivors: Pointer, halt: Pointer, report: Pointer) -> None:
    queue = Queue(survivors)
    for item in range(queue.size):
        _lift(half, queue.c[item], queue.w[item], halt, report)
