"""Hash the autocorrelations of a block of one side's signs, all at once.

The hash is the sum of WEIGHT(t) R(t), mod 2^32. A block is a word plus the sums of a few axes, so
each product of two chips is a Walsh function on it, and the hashes are one Walsh-Hadamard transform
of those products. Vector stores limit its speed.
"""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import INTS, ints, ints_from, load, parity, store
from obzcp._jit.words import Pointer, keep_rolled, lowest_bit, scratch, without_lowest_bit

# More axes to a block spread its set-up over more hashes, but outgrow the first-level cache.
BLOCK_BITS = 11
BLOCK = 1 << BLOCK_BITS
_WALSH = INTS * INTS


@inlined
def _weight(t: int) -> int:
    mixed = t * 0x2545F4914F6CDD1D
    return (mixed ^ mixed >> 29) * 0x5851F42D4C957F2D >> 32 | 1


@inlined
def mark_places(axes: Pointer, count: int, marks: Pointer) -> None:
    """For each place, which of the first `count` axes change its sign."""
    for place in range(64):
        marks[place] = 0
    for k in range(count):
        rest = axes[k]
        while rest:
            marks[lowest_bit(rest)] |= 1 << k
            rest = without_lowest_bit(rest)


@compiled
def hash_block(
    couples: Pointer,
    width: int,
    side: int,
    signs: int,
    marks: Pointer,
    size: int,
    hashes: Pointer,
) -> None:
    """Entry k is for `signs` plus the axes that k selects. The hashes of v are negated.

    Bit i of `couples[t]` says that places i and i + t are on one side.
    """
    walsh = scratch(np.int32, _WALSH)  # All ones where a function of the lanes is -1.
    for k in range(INTS):
        store(walsh, k * INTS, ints(0) - parity(ints_from(0) & k))
    for at in range(0, size, INTS):
        store(hashes, at, ints(0))
    for t in range(1, width + 1):
        weight, rest = _weight(t), couples[t] & side
        negative = signs ^ signs >> t ^ -(~side & 1)
        while rest:
            i, rest = lowest_bit(rest), without_lowest_bit(rest)
            k = marks[i] ^ marks[i + t]
            flip = load(walsh, (k & INTS - 1) * INTS) ^ -(negative >> i & 1)
            store(hashes, k & -INTS, load(hashes, k & -INTS) + ((flip ^ weight) - flip))
    stride = INTS
    while stride < size:
        for pair in range(0, size >> 1, INTS):
            keep_rolled()
            at = pair + (pair & -stride)
            x, y = load(hashes, at), load(hashes, at + stride)
            store(hashes, at, x + y)
            store(hashes, at + stride, x - y)
        stride *= 2
