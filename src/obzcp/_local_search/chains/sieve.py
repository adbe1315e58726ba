"""Of the pairs that can be put together from some parts, the one of lowest peak, by many trials."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.loading import Kernel

SIFT = Kernel(
    "_local_search.chains.kernel.sift", "int64 int64 int64* int64* int64 int64 int64* int64* int64*"
)

_OVERHEAD = 32  # A sum costs about as much as this many more words would.


def sifted(n: int, parts: Sequence[tuple[int, NDArray[np.int64]]], work: int) -> list[int]:
    """The option to take for each part. A part is its place, and the words of each of its options.

    An option has its chips as bits, as the kernel says, and a word of zeros at each end. Parts may
    overlap where all but one have chips of 0. `work` counts words of products.
    """
    SIFT.prepare()
    table, start = [], 0
    for place, options in parts:
        table += [place, start, *options.shape]
        start += options.size
    choices = np.zeros((3, len(parts)), np.int64)
    words = np.concatenate([options.ravel() for _, options in parts])
    room = np.zeros(n // 32 + 6, np.int64)
    trials = min(2 * math.prod(len(options) for _, options in parts), work)
    sums = work // (n // 64 + _OVERHEAD)
    SIFT(n, len(parts), np.array(table), words, trials, sums, np.arange(1, n), room, choices)
    return list(choices[2].tolist())
