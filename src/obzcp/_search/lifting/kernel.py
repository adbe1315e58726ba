"""The compiled loop of the lifting search: no I/O, no scheduling, no allocation.

From length 53 or so its speed is that of `elimination` and `substitution`. Below, a space is
a batch or two, and solving (2) and building (3) weigh as much.
"""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.compiler import entry_point
from obzcp._jit.words import address, call, is_raised, scratch
from obzcp._search.lifting import candidates, gf2, pieces
from obzcp._search.lifting.forms import STEER
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.pieces import SPACE_WORDS
from obzcp._search.lifting.sweep import sweep
from obzcp._search.sliced.queue import QUEUE_WORDS, SIZE
from obzcp._search.sliced.report import CANDIDATES


def _search(
    half: int,
    staggered: bool,
    labels: NDArray[np.int64],
    prefix_bits: int,
    prefix: int,
    finish: int,
    halt_array: NDArray[np.int64],
    report_array: NDArray[np.int64],
) -> None:
    """Search the c of each label, where the last `prefix_bits` of w are those of `prefix`.

    In the staggered family a label is itself a prefix, of c. The callback `finish` gets survivors.
    """
    halt, report = address(halt_array), address(report_array)
    parities = scratch(np.int64, MAX_ROWS)
    equations = scratch(np.int64, MAX_ROWS)
    gf2.clear(equations)
    space = scratch(np.int64, SPACE_WORDS)
    axes, couples = scratch(np.int64, MAX_ROWS), scratch(np.int64, MAX_ROWS)
    survivors = scratch(np.int64, QUEUE_WORDS)
    survivors[SIZE] = 0
    outlet = finish, survivors, halt, report
    for index in range(len(labels)):
        label = address(labels)[index]
        c = 0 if staggered else label << 2
        candidates.count_parities(half, c, parities)
        for case in range(1 if staggered else 2):
            even_ends = case == 1
            if staggered:
                size, unknowns = candidates.staggered(half, label, prefix_bits, equations)
            else:
                size, unknowns = candidates.general(half, c, even_ends, parities, equations)
                size = candidates.fix_last(half, prefix, prefix_bits, equations, size)
            free = gf2.reduce(equations, size, unknowns)
            if free == gf2.INCONSISTENT:
                continue
            dimension = gf2.span(equations, size, free, space)
            report[CANDIDATES] += 1 << dimension
            steered = dimension > STEER and not staggered
            count = candidates.last_couples(half, c, even_ends, parities, couples) if steered else 0
            pieces.start(space, dimension, couples, count)
            while pieces.waiting(space):
                if is_raised(halt):
                    return
                top = pieces.take(space, axes)
                sweep((half, staggered, even_ends, c), axes, top, outlet)
    call(finish, half, survivors, halt, report)


search = entry_point(_search, "void(i8, b1, i8[::1], i8, i8, i8, i8[::1], i8[::1])")
