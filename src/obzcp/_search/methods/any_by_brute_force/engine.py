"""From a range of work units to pairs, in NumPy."""

import functools

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.preparing import PREPARING
from obzcp._pair.notation import Code, canonical
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest, Merit
from obzcp._search.methods.any_by_brute_force.scheme import FIELD
from obzcp._search.questions import Question
from obzcp._search.task import Task
from obzcp._search.units import label

Numbers = NDArray[np.int64]

_BLOCK = 1 << 16


def _negatives(sequences: Numbers, length: int, t: int) -> Numbers:
    """How many of the N - t products at shift t are -1."""
    differing = (sequences ^ sequences >> t) & ((1 << length - t) - 1)
    return np.bitwise_count(differing).astype(np.int64)


def _keys(sequences: Numbers, length: int, shifts: range) -> Numbers:
    keys = np.zeros_like(sequences)
    for i, t in enumerate(shifts):
        keys |= _negatives(sequences, length, t) << FIELD * i
    return keys


@functools.lru_cache(maxsize=1)
def _table(length: int, shifts: range) -> tuple[Numbers, Numbers]:
    keys = np.arange(1 << length - 1)
    for start in range(0, len(keys), _BLOCK):
        keys[start : start + _BLOCK] = _keys(keys[start : start + _BLOCK], length, shifts)
    sequences = np.argsort(keys)
    keys.sort()
    return keys, sequences


def _matches(firsts: Numbers, length: int, shifts: range) -> Numbers:
    """Rows a and b of the pairs with S = 0 at `shifts`: there half of the products are -1."""
    with PREPARING:
        keys, sequences = _table(length, shifts)
    total = sum(length - t << FIELD * i for i, t in enumerate(shifts))
    wanted = total - _keys(firsts, length, shifts)
    low = np.searchsorted(keys, wanted)
    counts = np.searchsorted(keys, wanted, side="right") - low
    places = np.arange(counts.sum()) + np.repeat(low - counts.cumsum() + counts, counts)
    return np.array([np.repeat(firsts, counts), sequences[places]])


def _bounded(pairs: Numbers, length: int, shifts: range, bound: int) -> Numbers:
    for t in shifts:
        sums = 2 * (length - t - _negatives(pairs, length, t).sum(axis=0))
        pairs = pairs[:, np.abs(sums) <= bound]
    return pairs


def _answers(pairs: Numbers, question: Question, zone: int) -> Numbers:
    n = question.length
    if question.highest_peak is not None:
        pairs = _bounded(pairs, n, range(1, n), question.highest_peak)
    return _bounded(pairs, n, question.zeros(zone), 0)


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    n, bits, question = task.length, task.label_bits, task.question
    half_zone = task.kind.shifts(n, n // 2 + 1)
    zone = max(zone, question.least_zone)
    codes: set[Code] = set()
    for unit in range(start, stop):
        if halt.is_set():
            break
        firsts = np.arange(label(unit, bits), 1 << n - 1, 1 << bits)
        pairs = _answers(_matches(firsts, n, half_zone), question, zone)
        while (
            question.widest_only
            and zone < n
            and (wider := _answers(pairs, question, zone + 1)).size
        ):
            pairs, zone, codes = wider, zone + 1, set()
        codes.update(canonical(a, b, n) for a, b in pairs.T.tolist())
        question.check_count(len(codes))
    return Harvest(codes, Merit(zone if codes and question.widest_only else 0))
