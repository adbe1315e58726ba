"""From a range of work units to pairs, through the compiled kernel."""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.loading import Kernel
from obzcp._pair.notation import Code, alternated, joined
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.schemes import LONG_LIFT
from obzcp._search.sliced import report
from obzcp._search.tally import Count, aligned_ranges, block_size
from obzcp._search.task import Task
from obzcp._search.units import label, label_step

SEARCH = Kernel("lifting.kernel.search", "int64 int64 int64* int64 int64 int64 int64 int64* int64*")
FINISH = Kernel("lifting.finish.scalar.finish", "int64 int64* int64* int64*")
SLICED_FINISH = Kernel("lifting.finish.sliced.finish", "int64 int64* int64* int64*")

_UNITS_TO_A_CALL = 1 << 16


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
    return report.whole(lambda blank: SEARCH(*where, finish.address, halt.word, blank), capacity)


def pairs_in(outcome: NDArray[np.int64], length: int) -> list[Code]:
    codes = [_assemble(length, *record) for record in report.records(outcome)]
    return codes + [alternated(*code, length) for code in codes]


def near_misses_in(outcome: NDArray[np.int64], length: int) -> int:
    """The kernel divides out two reversals and alternation, so a solution stands for 8 pairs.

    It stands for 4 if a is a palindrome, which reversal leaves alone.
    """
    solutions, palindromes = int(outcome[report.SOLUTIONS]), int(outcome[report.PALINDROMES])
    if length == 3:  # Distance 1 is the ends: only a palindrome counts, and b is one too.
        return 2 * palindromes
    return 8 * solutions - 4 * palindromes


def find(task: Task, start: int, stop: int, merit: int, halt: Halt) -> Harvest:
    codes, counts, counting = [], [], task.scheme.counts_near_misses
    finish = SLICED_FINISH if task.family == "all" and task.length >= LONG_LIFT else FINISH
    largest = min(_UNITS_TO_A_CALL, block_size(task.units) if counting else task.units)
    for first, last in aligned_ranges(start, stop, largest):
        outcome = run_kernel(task, labels_of(task, first, last), halt, finish)
        codes += pairs_in(outcome, task.length)
        if counting:
            counts.append(Count(first, last, near_misses_in(outcome, task.length)))
    return Harvest(codes, counts=tuple(counts))


def _assemble(length: int, c: int, w: int, z: int) -> Code:
    half = length // 2
    inner, odd_ends = (1 << half) - 2, ~c & 1

    def sequence(antisymmetric: int, end: int) -> int:
        right = z ^ w & antisymmetric | (end & 1) << half
        return joined((right ^ antisymmetric ^ odd_ends << half) >> 1, right >> 1, length)

    return sequence(c & inner, w >> half), sequence(~c & inner, w >> half + 1)
