"""The array in which a kernel reports: a header, then a record for each pair."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

CAPACITY = 0  # Records there is room for. FOUND goes on counting past it.
FOUND = 1
CANDIDATES = 2  # Choices of c and w that the mod-8 equations allow.
SURVIVORS = 3  # Those that passed the sieve, where there is one.
SOLVABLE = 4  # Candidates whose mod-16 system has a solution.
SOLUTIONS = 5  # Its solutions, each of which was tested exactly.
PALINDROMES = 6  # Those of them in which a reads the same from both ends.
HEADER = 7

RECORD = 3  # c, w and z.


def blank(capacity: int) -> NDArray[np.int64]:
    report = np.zeros(HEADER + RECORD * capacity, np.int64)
    report[CAPACITY] = capacity
    return report


def whole(kernel: Callable[[NDArray[np.int64]], object], capacity: int = 512) -> NDArray[np.int64]:
    """Call a kernel, and again with more room if need be, until its report has every record."""
    while True:
        report = blank(capacity)
        kernel(report)
        if report[FOUND] <= capacity:
            return report
        capacity = int(report[FOUND])


def records(report: NDArray[np.int64]) -> list[list[int]]:
    rows: list[list[int]] = report[HEADER:].reshape(-1, RECORD)[: report[FOUND]].tolist()
    return rows
