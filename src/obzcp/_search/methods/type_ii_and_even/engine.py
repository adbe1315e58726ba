"""From a range of work units to pairs, through the compiled kernel."""

import functools

from obzcp._jit.loading import Kernel
from obzcp._jit.stack import with_large_stack
from obzcp._pair.notation import Code, alternated, joined
from obzcp._search import reporting
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest, widest_of
from obzcp._search.methods.type_ii_and_even.scheme import SPARE_ROWS_FOR_W, SPARE_ROWS_FOR_Z
from obzcp._search.questions import Question
from obzcp._search.reporting import CAPACITY, FOUND, SOLUTIONS, Report
from obzcp._search.task import Task
from obzcp._search.units import label, label_step

SEARCH = Kernel("_search.methods.type_ii_and_even.kernel.search", "int64 " * 8 + "int64* int64*")

_CROWD = 1024  # More pairs than this in one range are hardly those of the widest zone.
_HINT = 32  # A report that overflowed is only a hint, so a few of its pairs will do.


def run_kernel(task: Task, start: int, stop: int, zone: int, halt: Halt, report: Report) -> None:
    """The kernel stops if the report overflows."""
    n, bits, zeros = task.length, task.label_bits, task.question.zeros(zone)
    shifts = (1, n - 1) if n % 2 else (zeros[0], zeros[-1])
    problem = n, *shifts, n // 2 + SPARE_ROWS_FOR_W, n // 2 + SPARE_ROWS_FOR_Z
    SEARCH(*problem, label(start, bits), label_step(bits), stop - start, halt.word, report)


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    if task.question.widest_only:
        return _widest(task, start, stop, zone, halt)

    def refuse_a_crowd(report: Report) -> bool:
        task.question.check_count(report[FOUND])  # No two records are of one class.
        return False

    kernel = functools.partial(run_kernel, task, start, stop, 0, halt)
    codes = _pairs_in(reporting.whole(kernel, 8192, refuse_a_crowd), task.length)
    return Harvest(codes + [alternated(*code, task.length) for code in codes if task.length % 2])


def near_misses(question: Question, units: range) -> int:
    """What reaches the exact test in a search for the narrowest zone. `checker` defines it."""
    n = question.length
    task = Task(n, "lift", kind=question.kind, zone=None if n % 2 else n // 2 + 1)
    kernel = functools.partial(run_kernel, task, units.start, units.stop, 0, Halt())
    return int(with_large_stack(lambda: reporting.whole(kernel))[SOLUTIONS])


def _widest(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    """Whenever the report overflows, try again for a wider zone that is known to exist."""
    none_is_wider = False

    def widen(report: Report) -> bool:
        nonlocal zone, none_is_wider
        wider = _widest_in(report, task)
        if wider <= zone < task.length and report[CAPACITY] >= _CROWD and not none_is_wider:
            # One unit can hold 2^(N/2) pairs of a zone, and none wider. Look in the others.
            run_kernel(task, 0, task.units, zone + 1, halt, hint := reporting.blank(1))
            wider = _widest_in(hint, task)
            none_is_wider = not wider
        zone, before = max(zone, wider), zone
        return zone > before

    report = reporting.whole(lambda r: run_kernel(task, start, stop, zone, halt, r), 256, widen)
    return widest_of(_pairs_in(report, task.length), task.question, zone)


def _widest_in(report: Report, task: Task) -> int:
    return widest_of(_pairs_in(report, task.length, _HINT), task.question).merit.zone


def _pairs_in(report: Report, length: int, most: int | None = None) -> list[Code]:
    return [_assemble(length, *record) for record in reporting.records(report)[:most]]


def _assemble(length: int, c: int, w: int, z: int) -> Code:
    def sequence(antisymmetric: int) -> int:
        right = z ^ w & antisymmetric
        return joined(right ^ antisymmetric, right, length)

    return sequence(c), sequence(~c & (1 << length // 2) - 1)
