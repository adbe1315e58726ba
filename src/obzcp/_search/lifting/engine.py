"""From a range of work units to pairs, through the compiled kernel."""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.loading import Kernel
from obzcp._pair.notation import Code, alternated, joined
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.schemes import LONG_LIFT
from obzcp._search.sliced import report
from obzcp._search.task import Task
from obzcp._search.units import label, label_step

SEARCH = Kernel("lifting.kernel.search", "int64 int64 int64* int64 int64 int64 int64 int64* int64*")
FINISH = Kernel("lifting.finish.scalar.finish", "int64 int64* int64* int64*")
SLICED_FINISH = Kernel("lifting.finish.sliced.finish", "int64 int64* int64* int64*")

_BLOCK = 1 << 16  # Units to a call.


def labels_of(task: Task, start: int, stop: int) -> NDArray[np.int64]:
    bits = task.label_bits
    return label(start, bits) + label_step(bits) * np.arange(stop - start) & ((1 << bits) - 1)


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
    return report.whole(lambda tally: SEARCH(*where, finish.address, halt.word, tally), capacity)


def pairs_in(tally: NDArray[np.int64], length: int) -> list[Code]:
    codes = [_assemble(length, *record) for record in report.records(tally)]
    return codes + [alternated(*code, length) for code in codes]


def find(task: Task, start: int, stop: int, merit: int, halt: Halt) -> Harvest:
    codes = []
    finish = SLICED_FINISH if task.family == "all" and task.length >= LONG_LIFT else FINISH
    for first in range(start, stop, _BLOCK):
        labels = labels_of(task, first, min(first + _BLOCK, stop))
        codes += pairs_in(run_kernel(task, labels, halt, finish), task.length)
    return Harvest(codes)


def _assemble(length: int, c: int, w: int, z: int) -> Code:
    half = length // 2
    inner, odd_ends = (1 << half) - 2, ~c & 1

    def sequence(antisymmetric: int, end: int) -> int:
        right = z ^ w & antisymmetric | (end & 1) << half
        return joined((right ^ antisymmetric ^ odd_ends << half) >> 1, right >> 1, length)

    return sequence(c & inner, w >> half), sequence(~c & inner, w >> half + 1)
