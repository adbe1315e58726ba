"""Find pairs whose zone may be short of the widest. There is no sieve: every candidate is lifted.

Its speed is that of `sliced_survivors`: of elimination if the zone is nearly the widest, and else
of the exact test.
"""

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, load, store, words
from obzcp._jit.words import Pointer, is_raised, lowest_bit, mirror, popcount, scratch
from obzcp._search.lifting import candidates, spaces
from obzcp._search.lifting.sliced_survivors import lift
from obzcp._search.lifting.spaces import SYSTEM_WORDS
from obzcp._search.sliced.queue import LANES, QUEUE_WORDS, SIZE, C, W
from obzcp._search.sliced.report import CANDIDATES


@inlined
def _space(
    half: int, last: int, c: int, even_ends: bool, prefix_bits: int, prefix: int, basis: Pointer
) -> int:
    """Solve the part of (2) that the zone holds. Returns how many candidates there are."""
    offsets, rows = scratch(np.int64, SYSTEM_WORDS), scratch(np.int64, SYSTEM_WORDS)
    _, unknowns = candidates.general(
        half, words(c), words(mirror(c, half)), even_ends, offsets, rows
    )
    size = 0
    for t in range(half - last, half // 2 + 1):  # Row t joins the shifts t and M - t.
        store(rows, size * WORDS, load(rows, t * WORDS))
        size += 1
    size = candidates.fix_last(half, prefix, prefix_bits, rows, size)
    store(offsets, 0, spaces.solve(rows, size, unknowns, basis))
    return 1 << popcount(offsets[0]) >> 1


def search(
    half: int,
    last: int,
    labels: Pointer,
    label_count: int,
    prefix_bits: int,
    prefix: int,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Report the pairs with S(1..last) = 0 for the c of each label. `last` is M // 2 or more.

    The last `prefix_bits` of w are those of `prefix`.
    """
    basis, queue = scratch(np.int64, SYSTEM_WORDS), scratch(np.int64, QUEUE_WORDS)
    queue[SIZE] = 0
    for index in range(label_count):
        c = labels[index] << 2
        for even_ends in range(2 if half < 63 else 1):  # At M = 63, w has no room for e_1.
            count = _space(half, last, c, even_ends == 1, prefix_bits, prefix, basis)
            report[CANDIDATES] += count
            w = basis[0] ^ 1
            for step in range(count):
                if step:
                    w ^= basis[(1 + lowest_bit(step)) * WORDS]  # A Gray code.
                at = queue[SIZE]
                queue[C + at], queue[W + at], queue[SIZE] = c | even_ends, w, at + 1
                if at + 1 == LANES:
                    lift(half, last, queue, halt, report)
                    queue[SIZE] = 0
                    if is_raised(halt):
                        return
    lift(half, last, queue, halt, report)
