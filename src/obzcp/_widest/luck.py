"""Random choices that are the same in every run and every Python: only `random()` promises that."""

import random
from collections.abc import Sequence
from typing import TypeVar

from obzcp._pair.pair import Pair, from_bytes

_Item = TypeVar("_Item")


def pick(items: Sequence[_Item], draw: random.Random) -> _Item:
    return items[int(draw.random() * len(items))]


def variant(pair: Pair, draw: random.Random, link: bool = False) -> Pair:
    """A pair with the same |S|. If `link`, it starts alike and ends opposite as `pair` does."""
    a, b = pair.a * pick((1, -1), draw), pair.b.copy()
    if not link:
        a, b = a[:: pick((1, -1), draw)], b[:: pick((1, -1), draw)] * pick((1, -1), draw)
    elif a[0] != b[0]:
        b = -b
    if link and pick((False, True), draw):
        a, b = a[::-1], -b[::-1]
    if pick((False, True), draw):
        a[1::2] *= -1
        b[1::2] *= -1
    return from_bytes(*pick([(a.tobytes(), b.tobytes()), (b.tobytes(), a.tobytes())], draw))
