"""Problems that wait for a lane."""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORD_SHIFT, WORDS, Vector, less, load, store, words, words_from
from obzcp._jit.views import WORD, View, array

LANES = 64 * WORDS


class Queue(View):
    """It is filled a vector at a time, so it may run past LANES items by less than one vector."""

    c = w = z = array(WORD, LANES + WORDS)
    size = WORD


@inlined
def item_at(word: int, bit: int) -> int:
    """The item that a bit of a slice belongs to."""
    return bit * WORDS + word


@inlined
def push(queue: Queue, c: int, w: int) -> bool:
    """Add one item. True if that fills the lanes."""
    queue.c[queue.size], queue.w[queue.size] = c, w
    queue.size += 1
    return queue.size == LANES


@inlined
def occupied(queue: Queue) -> Vector:
    """The lanes that hold an item."""
    size = queue.size
    if size >= LANES:
        return words(-1)
    whole = (1 << (size >> WORD_SHIFT)) - 1
    return less(words_from(0), size & (WORDS - 1)) & (whole + 1) | whole


@inlined
def pop_batch(queue: Queue) -> None:
    """Drop the items that had a lane."""
    for field in (queue.c, queue.w, queue.z):
        store(field, 0, load(field, LANES))
    queue.size = max(0, queue.size - LANES)
