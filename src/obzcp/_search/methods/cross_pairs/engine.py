"""From a range of work units to cross pairs, through the compiled kernel."""

from obzcp._jit.loading import Kernel
from obzcp._pair.notation import Code, alternated
from obzcp._search import reporting
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest, widest_of
from obzcp._search.methods.cross_pairs import units
from obzcp._search.reporting import CAPACITY, Report
from obzcp._search.task import Task
from obzcp._search.units import label, label_step

SEARCH = Kernel("_search.methods.cross_pairs.kernel.search", "int64 " * 7 + "int64* int64*")


def _pairs_in(report: Report, length: int) -> list[Code]:
    found = reporting.records(report)
    return [(signs, (signs ^ pattern) % (1 << length)) for pattern, signs, _ in found]


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    """If the report overflows, try again: for a wider pair's width, or else with more room."""
    n, bits, question = task.length, task.label_bits, task.question
    layout = units.middle_bits(n, question.least_zone), units.parity_bits(n)
    where = label(start, bits), label_step(bits), stop - start
    width = max(zone, question.least_zone)

    def widen(report: Report) -> bool:
        nonlocal width
        before = width
        if question.widest_only:
            width = widest_of(_pairs_in(report, n), question).merit.zone
        question.check_count(report[CAPACITY] // 2)  # A class has two records at most.
        return width > before

    report = reporting.whole(lambda r: SEARCH(n, width, *layout, *where, halt.word, r), 32, widen)
    codes = _pairs_in(report, n)
    codes += [alternated(*code, n) for code in codes]
    return widest_of(codes, question, zone) if question.widest_only else Harvest(codes)
