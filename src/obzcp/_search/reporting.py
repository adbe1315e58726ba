"""The array in which a kernel reports: a header, then a record for each find."""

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

RECORD = 3  # Words, such as c, w and z.

Report = NDArray[np.int64]


def blank(capacity: int) -> Report:
    report = np.zeros(HEADER + RECORD * capacity, np.int64)
    report[CAPACITY] = capacity
    return report


def whole(
    kernel: Callable[[Report], object],
    capacity: int = 512,
    narrow: Callable[[Report], bool] = lambda _: False,
) -> Report:
    """Call a kernel until its report has every record.

    A report that overflowed goes to `narrow`, which may raise, or change what the kernel will look
    for and return True. Otherwise the next call gets more room.
    """
    while True:
        report = blank(capacity)
        kernel(report)
        if report[FOUND] <= capacity:
            return report
        if not narrow(report):
            capacity = max(4 * capacity, int(report[FOUND]))


def records(report: Report) -> list[list[int]]:
    """Those that it had room for."""
    rows: list[list[int]] = report[HEADER:].reshape(-1, RECORD)[: report[FOUND]].tolist()
    return rows
