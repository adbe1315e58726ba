"""Affine forms in up to 15 parameters, and their values in every lane.

A *form* is a uint16: bit 0 is the constant and bit k the coefficient of parameter k. Parameters 1
to LANE_BITS are the bits of the lane number, so a form's value in all lanes is one word, looked up
by its low seven bits and repeated, xor one vector, looked up by the bits above. The next parameter,
STEER, is one of those bits, but each batch chooses its value lane by lane. Then TWIN tells a lane's
two candidates apart, and the parameters after it number the batches.
"""

import numpy as np

from obzcp._jit.vectors import WORD_SHIFT, WORDS

MAX_COLUMNS = 32
MAX_PARAMETERS = 15
WORD_BITS = 6
LANE_BITS = WORD_BITS + WORD_SHIFT
STEER = LANE_BITS + 1
TWIN = STEER + 1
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
# The same for sums of products of two of those parameters: one bit chooses each of these products.
_PRODUCTS = [1 << k | 1 << j for k in range(WORD_SHIFT) for j in range(k)]
HIGH_PRODUCTS = np.array(
    [
        -(sum(chosen >> n & 1 for n, both in enumerate(_PRODUCTS) if word & both == both) & 1)
        for chosen in range(1 << len(_PRODUCTS))
        for word in range(WORDS)
    ],
    dtype=np.int64,
)
