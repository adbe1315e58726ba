"""From colourings to all their pairs, through the compiled search for signs."""

import functools
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.loading import Kernel
from obzcp._pair.notation import Code, backwards
from obzcp._search import reporting
from obzcp._search.colourings.equations import WORD_LEVELS, Colouring
from obzcp._search.halt import Halt

SEARCH = Kernel(
    "_search.colourings.signs_kernel.search", "int64 int64 int64* int64 int64* int64* int64*"
)


def pairs_of(
    colourings: Sequence[Colouring],
    length: int,
    free: int,
    halt: Halt,
    quarters: NDArray[np.int64] | None = None,
) -> list[Code]:
    """A pair of each class with these colourings in which S(t) = 4 quarters[t] past `free` shifts.

    The quarters are 0, except in tests that plant a solution.
    """
    if not colourings:
        return []
    words = np.array([divmod(half, 1 << WORD_LEVELS)[::-1] for both in colourings for half in both])
    sums = np.zeros(length, np.int64) if quarters is None else quarters
    kernel = functools.partial(SEARCH, length, free + 1, words, len(colourings), sums, halt.word)
    return [
        assembled(*colourings[index], low | high << WORD_LEVELS, length)
        for index, low, high in reporting.records(reporting.whole(kernel))
    ]


def assembled(w: int, u: int, signs: int, length: int) -> Code:
    """a = P + P* + R - R* and b = P - P* + R + R*, where bit p of `signs` is 1 for a sign of -1."""
    levels = length // 2
    everything, in_p = (1 << levels) - 1, w ^ u

    def sequence(antisymmetric: int) -> int:
        left = signs ^ antisymmetric & ~w
        return left | backwards(left ^ antisymmetric, levels) << levels

    return sequence(in_p ^ everything), sequence(in_p)
