"""The array in which a kernel reports: a header, then a record for each pair."""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, Vector, store
from obzcp._jit.words import Pointer, lowest_bit, scratch, without_lowest_bit
from obzcp._search.sliced.queue import C, W, Z, item_at

CAPACITY = 0  # Records there is room for. FOUND goes on counting past it.
FOUND = 1
CANDIDATES = 2  # Choices of c and w that the mod-8 equations allow.
SURVIVORS = 3  # Those that passed the sieve, where there is one.
SOLVABLE = 4  # Candidates whose mod-16 system has a solution.
SOLUTIONS = 5  # Its solutions, each of which was tested exactly.
HEADER = 6

RECORD = 3  # c, w and z.


def blank(capacity: int) -> NDArray[np.int64]:
    report = np.zeros(HEADER + RECORD * capacity, np.int64)
    report[CAPACITY] = capacity
    return report


def records(report: NDArray[np.int64]) -> list[list[int]]:
    rows: list[list[int]] = report[HEADER:].reshape(-1, RECORD)[: report[FOUND]].tolist()
    return rows


@inlined
def add(report: Pointer, c: int, w: int, z: int) -> None:
    if report[FOUND] < report[CAPACITY]:
        at = HEADER + RECORD * report[FOUND]
        report[at], report[at + 1], report[at + 2] = c, w, z
    report[FOUND] += 1


@compiled
def record(queue: Pointer, lanes: Vector, report: Pointer) -> None:
    """Add the items of `queue` that `lanes` marks."""
    marks = scratch(np.int64, WORDS)
    store(marks, 0, lanes)
    for word in range(WORDS):
        rest = marks[word]
        while rest:
            item = item_at(word, lowest_bit(rest))
            add(report, queue[C + item], queue[W + item], queue[Z + item])
            rest = without_lowest_bit(rest)
