"""The compiled loop of the lifting search: no I/O, no scheduling, no allocation.

Its speed is mostly that of `elimination` and `substitution`.
"""

import numpy as np

from obzcp._jit.vectors import WORDS, load, store, words
from obzcp._jit.words import (
    Pointer,
    advance,
    call,
    is_raised,
    keep_rolled,
    mirror,
    popcount,
    scratch,
)
from obzcp._search.lifting import candidates, pieces, spaces
from obzcp._search.lifting.forms import STEER
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.group import AXES, CASE, GROUP_WORDS, PIECES, RECORD, TOP
from obzcp._search.lifting.pieces import SPACE_WORDS
from obzcp._search.lifting.spaces import SYSTEM_WORDS
from obzcp._search.lifting.sweep import sweep
from obzcp._search.sliced.queue import QUEUE_WORDS, SIZE
from obzcp._search.sliced.report import CANDIDATES


def search(
    half: int,
    family: int,
    labels: Pointer,
    label_count: int,
    prefix_bits: int,
    prefix: int,
    finish: int,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Search the c of each label, where the last `prefix_bits` of w are those of `prefix`.

    In the staggered `family`, 1, a label is itself a prefix, of c. The kernel at the address
    `finish` gets the survivors.
    """
    staggered = family == 1
    cs, mirrors, free = scratch(np.int64, WORDS), scratch(np.int64, WORDS), scratch(np.int64, WORDS)
    offsets, rows = scratch(np.int64, SYSTEM_WORDS), scratch(np.int64, SYSTEM_WORDS)
    bases = scratch(np.int64, SYSTEM_WORDS)
    space, couples = scratch(np.int64, SPACE_WORDS), scratch(np.int64, MAX_ROWS)
    records, survivors = scratch(np.int64, GROUP_WORDS), scratch(np.int64, QUEUE_WORDS)
    for at in range(0, GROUP_WORDS, WORDS):
        keep_rolled()
        store(records, at, words(0))
    survivors[SIZE] = count = 0
    outlet = finish, survivors, halt, report
    for first in range(0, label_count, WORDS):
        for word in range(WORDS):
            keep_rolled()
            cs[word] = labels[min(first + word, label_count - 1)] << 2
            mirrors[word] = mirror(cs[word], half)
        for even_ends in range(1 if staggered else 2):
            if staggered:
                size, unknowns = candidates.staggered(half, load(cs, 0) >> 2, prefix_bits, rows)
            else:
                size, unknowns = candidates.general(
                    half, load(cs, 0), load(mirrors, 0), even_ends == 1, offsets, rows
                )
                size = candidates.fix_last(half, prefix, prefix_bits, rows, size)
            store(free, 0, spaces.solve(rows, size, unknowns, bases))
            for word in range(min(WORDS, label_count - first)):
                if not free[word]:
                    continue
                c, basis = 0 if staggered else cs[word], advance(bases, word)
                dimension = popcount(free[word]) - 1
                report[CANDIDATES] += 1 << dimension
                steered = dimension > STEER
                if steered:
                    own = advance(offsets, word)
                    size = 0 if staggered else candidates.last_couples(half, c, own, couples)
                    pieces.start(space, basis, dimension, couples, size)
                while True:
                    record = advance(records, count * RECORD)
                    axes = advance(record, AXES)
                    record[CASE] = c | even_ends
                    if steered:
                        record[TOP] = pieces.take(space, axes)
                    else:
                        record[TOP] = pieces.whole(basis, dimension, axes)
                    count += 1
                    if count == PIECES:
                        sweep(half, staggered, records, count, outlet)
                        if is_raised(halt):
                            return
                        count = 0
                    if not (steered and pieces.waiting(space)):
                        break
    if count:
        sweep(half, staggered, records, count, outlet)
    call(finish, half, survivors, halt, report)
