"""Problems that wait for a lane. An item is a word in each of the fields C, W and Z.

A queue is filled a vector at a time, so it may run past LANES items by less than one vector.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORD_SHIFT, WORDS, Vector, less, load, store, words, words_from
from obzcp._jit.words import Pointer

LANES = 64 * WORDS
C, W, Z, SIZE = (field * (LANES + WORDS) for field in range(4))
QUEUE_WORDS = SIZE + 1


@inlined
def item_at(word: int, bit: int) -> int:
    """The item that a bit of a slice belongs to."""
    return bit * WORDS + word


@inlined
def occupied(queue: Pointer) -> Vector:
    """The lanes that hold an item."""
    size = queue[SIZE]
    if size >= LANES:
        return words(-1)
    whole = (1 << (size >> WORD_SHIFT)) - 1
    return less(words_from(0), size & (WORDS - 1)) & (whole + 1) | whole


@inlined
def pop_batch(queue: Pointer) -> None:
    """Drop the items that had a lane."""
    for field in (C, W, Z):
        store(queue, field, load(queue, field + LANES))
    queue[SIZE] = max(0, queue[SIZE] - LANES)
