"""Affine forms in up to 15 parameters, and their values in every lane.

A *form* is a uint16: bit 0 is the constant and bit k the coefficient of parameter k. Parameters 1
to LANE_BITS are the bits of the lane number, so a form's value in all lanes is one word, looked up
by its low seven bits and repeated, xor one vector, looked up by the bits above. The next parameter,
TWIN, tells a lane's two candidates apart, and those after it number the batches.
"""

import numpy as np

from obzcp._jit.compiler import compiled
from obzcp._jit.vectors import WORDS, load, parity, store
from obzcp._jit.words import Pointer, highest_bit, lowest_bit, scratch, without_lowest_bit
from obzcp._search.lifting.gf2 import MAX_ROWS

ONE = 1
MAX_PARAMETERS = 15
WORD_BITS = 6
LANE_BITS = WORD_BITS + WORDS.bit_length() - 1
TWIN = LANE_BITS + 1
LOW_MASK = (2 << WORD_BITS) - 1
HIGH_SHIFT = WORD_BITS + 1

LOW_VALUES = np.array(
    [
        sum(((form & (2 * lane + 1)).bit_count() & 1) << lane for lane in range(64))
        for form in range(LOW_MASK + 1)
    ],
    dtype=np.uint64,
).view(np.int64)
HIGH_VALUES = np.array(
    [-((form & word).bit_count() & 1) for form in range(WORDS) for word in range(WORDS)],
    dtype=np.int64,
)


@compiled
def parametrise(rows: Pointer, count: int, varying: int, chosen: int, forms: Pointer) -> None:
    """Write each unknown of a reduced system as a form in the free unknowns of `varying`.

    Of the other free unknowns, those in `chosen` are 1. `forms` must start as zeros.
    """
    packed = scratch(np.int64, MAX_ROWS)
    for at in range(0, count, WORDS):
        equations = load(rows, at)
        form = parity(equations & (chosen | 1))
        rest, k = varying, 1
        while rest:
            form |= (equations >> lowest_bit(rest) & 1) << k
            rest, k = without_lowest_bit(rest), k + 1
        store(packed, at, form)
    for r in range(count):
        forms[highest_bit(rows[r] | 1)] = packed[r]
    form_bit = 2
    while varying:
        forms[lowest_bit(varying)] = form_bit
        varying, form_bit = without_lowest_bit(varying), 2 * form_bit
    while chosen:
        forms[lowest_bit(chosen)] = ONE
        chosen = without_lowest_bit(chosen)
