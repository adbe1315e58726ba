"""Random choices that are the same in every run, every Python and every NumPy."""

import functools
import random
from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

_Item = TypeVar("_Item")


def pick(items: Sequence[_Item] | NDArray[Any], draw: random.Random) -> _Item:
    """Of all that `random` has, only `random()` promises not to change."""
    return items[int(draw.random() * len(items))]


@functools.lru_cache(maxsize=256)
def indices(column: int, count: int, below: int) -> NDArray[np.int64]:
    """`count` numbers below a bound, unrelated from one column to another."""
    return np.random.RandomState(column).randint(below, size=count, dtype=np.int64)
