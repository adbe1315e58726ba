"""The reference search: match every sequence with every sequence of opposite autocorrelation.

It assumes only that negating a sequence keeps its autocorrelation, so each starts with +1.
"""

import functools
import threading

import numpy as np
from numpy.typing import NDArray

from obzcp._notation import Code
from obzcp._search.halt import Halt
from obzcp._search.task import Task
from obzcp._search.units import label

_FIELD = 5  # Bits that hold a count of up to 24.
_BLOCK = 1 << 16
_building = threading.Lock()


def _keys(sequences: NDArray[np.int64], length: int) -> NDArray[np.int64]:
    """For each shift t in the zone, how many of the N - t products are -1."""
    keys = np.zeros_like(sequences)
    for t in range(1, length // 2 + 1):
        differing = (sequences ^ sequences >> t) & ((1 << length - t) - 1)
        keys = keys << _FIELD | np.bitwise_count(differing)
    return keys


@functools.lru_cache(maxsize=1)
def _table(length: int) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    keys = np.arange(1 << length - 1)
    for start in range(0, len(keys), _BLOCK):
        keys[start : start + _BLOCK] = _keys(keys[start : start + _BLOCK], length)
    sequences = np.argsort(keys)
    keys.sort()
    return keys, sequences


def find(task: Task, start: int, stop: int, halt: Halt) -> list[Code]:
    n, bits = task.length, task.label_bits
    with _building:
        keys, sequences = _table(n)
    # S(t) = 0 when half of the pair's 2 (N - t) products are -1.
    total = sum(n - t << _FIELD * (n // 2 - t) for t in range(1, n // 2 + 1))
    codes: list[Code] = []
    for unit in range(start, stop):
        if halt.is_set():
            break
        firsts = np.arange(label(unit, bits), 1 << n - 1, 1 << bits)
        wanted = total - _keys(firsts, n)
        low, high = np.searchsorted(keys, wanted), np.searchsorted(keys, wanted, side="right")
        for i in np.flatnonzero(high > low):
            codes += [(int(firsts[i]), b) for b in sequences[low[i] : high[i]].tolist()]
    return codes
