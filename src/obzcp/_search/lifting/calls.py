"""Call the compiled kernel, and read the pairs from its report."""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.loading import Kernel
from obzcp._pair.notation import Code, alternated, joined
from obzcp._search import reporting
from obzcp._search.halt import Halt
from obzcp._search.task import Task

SEARCH = Kernel(
    "_search.lifting.kernel.search", "int64 int64 int64* int64 int64 int64 int64 int64* int64*"
)
FINISH = Kernel("_search.lifting.finish.scalar.finish", "int64 int64* int64* int64*")
SLICED_FINISH = Kernel("_search.lifting.finish.sliced.finish", "int64 int64* int64* int64*")

UNITS_TO_A_CALL = 1 << 16


def run_kernel(
    task: Task,
    labels: NDArray[np.int64],
    halt: Halt,
    finish: Kernel,
    prefix_bits: int = 0,
    prefix: int = 0,
    capacity: int = 512,
) -> NDArray[np.int64]:
    """The kernel's report, with every record in it. A `prefix` fixes w_m, w_(m-1), ..."""
    half, staggered = task.length // 2, task.family == "staggered"
    bits = task.label_bits if staggered else prefix_bits
    where = half, staggered, labels, len(labels), bits, prefix
    return reporting.whole(lambda blank: SEARCH(*where, finish.address, halt.word, blank), capacity)


def pairs_in(outcome: NDArray[np.int64], length: int) -> list[Code]:
    codes = [_assemble(length, *record) for record in reporting.records(outcome)]
    return codes + [alternated(*code, length) for code in codes]


def _assemble(length: int, c: int, w: int, z: int) -> Code:
    half = length // 2
    inner, odd_ends = (1 << half) - 2, ~c & 1

    def sequence(antisymmetric: int, end: int) -> int:
        right = z ^ w & antisymmetric | (end & 1) << half
        return joined((right ^ antisymmetric ^ odd_ends << half) >> 1, right >> 1, length)

    return sequence(c & inner, w >> half), sequence(~c & inner, w >> half + 1)
