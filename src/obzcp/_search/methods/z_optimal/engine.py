"""From a range of work units to pairs, and to counts of near misses."""

from obzcp._search import reporting
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.lifting import calls
from obzcp._search.methods.z_optimal.scheme import LONG_LIFT
from obzcp._search.near_misses import Count, aligned_ranges, block_size
from obzcp._search.task import Task
from obzcp._search.units import labels


def near_misses_in(report: reporting.Report, length: int) -> int:
    """The kernel divides out two reversals and alternation, so a solution stands for 8 pairs.

    It stands for 4 if a is a palindrome, which reversal leaves alone.
    """
    solutions, palindromes = int(report[reporting.SOLUTIONS]), int(report[reporting.PALINDROMES])
    if length == 3:  # Distance 1 is the ends: only a palindrome counts, and b is one too.
        return 2 * palindromes
    return 8 * solutions - 4 * palindromes


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    codes, counts = [], []
    finish = calls.SLICED_FINISH if task.length >= LONG_LIFT else calls.FINISH
    largest = min(calls.UNITS_TO_A_CALL, block_size(task.units))
    for first, last in aligned_ranges(start, stop, largest):
        report = calls.run_kernel(task, labels(first, last, task.label_bits), halt, finish)
        codes += calls.pairs_in(report, task.length)
        counts.append(Count(first, last, near_misses_in(report, task.length)))
    return Harvest(codes, counts=tuple(counts))
