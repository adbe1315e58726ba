"""The map from autocorrelation to sequences: chained hashing, behind a bitmap.

It holds steps of the Gray-code walk under their keys. Most look-ups find nothing, and the bitmap,
with 32 bits to a slot, says so without a branch that is hard to predict.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.words import Pointer

END = -1
_FIXED_BITS = 8  # The lowest bits of a key follow from parities, and would hash badly.


@inlined
def clear(size: int, bitmap: Pointer, heads: Pointer) -> None:
    for slot in range(size):
        bitmap[slot], heads[slot] = 0, END


@inlined
def _slot(size: int, key: int) -> int:
    return key >> _FIXED_BITS + 5 & size - 1


@inlined
def add(size: int, bitmap: Pointer, heads: Pointer, links: Pointer, key: int, step: int) -> None:
    slot = _slot(size, key)
    bitmap[slot] |= 1 << (key >> _FIXED_BITS & 31)
    links[step], heads[slot] = heads[slot], step


@inlined
def may_hold(size: int, bitmap: Pointer, key: int) -> int:
    return bitmap[_slot(size, key)] >> (key >> _FIXED_BITS & 31) & 1


@inlined
def first(size: int, heads: Pointer, key: int) -> int:
    """The start of a chain through `links` that has every step added under `key`, and others."""
    return heads[_slot(size, key)]
