"""From a range of work units to pairs, through the compiled kernel."""

import numpy as np
from numpy.typing import NDArray

from obzcp._notation import Code, alternated
from obzcp._search.halt import Halt
from obzcp._search.lifting import kernel
from obzcp._search.lifting.report import CAPACITY, FOUND, HEADER, RECORD
from obzcp._search.task import Task
from obzcp._search.units import label, label_step


def run_kernel(
    task: Task, start: int, stop: int, halt: Halt, capacity: int = 2048
) -> NDArray[np.int64]:
    """The kernel's report, with every record in it."""
    bits = task.label_bits
    while True:
        report = np.zeros(HEADER + RECORD * capacity, np.int64)
        report[CAPACITY] = capacity
        kernel.search(
            task.length // 2, task.family == "staggered",
            bits, label(start, bits), label_step(bits), stop - start, halt.word, report,
        )  # fmt: skip
        if report[FOUND] <= capacity:
            return report[: HEADER + RECORD * report[FOUND]]
        capacity = int(report[FOUND])


def find(task: Task, start: int, stop: int, halt: Halt) -> list[Code]:
    records = run_kernel(task, start, stop, halt)[HEADER:].reshape(-1, RECORD)
    codes = [_assemble(task.length // 2, *record) for record in records.tolist()]
    return codes + [alternated(*code, task.length) for code in codes]


def _assemble(half: int, c: int, w: int, z: int, even_ends: int, ends: int) -> Code:
    def sequence(antisymmetric: int, end: int) -> int:
        right = z ^ w & antisymmetric | end << half
        left = right ^ antisymmetric ^ (1 - even_ends) << half
        return left << half | int(f"{right:0{half + 1}b}"[::-1], 2)

    return sequence(c, ends & 1), sequence(~c & (1 << half) - 2, ends >> 1)
