"""From a range of work units to cross pairs, through the compiled kernel."""

from obzcp._jit.loading import Kernel
from obzcp._pair.notation import Code, alternated
from obzcp._pair.pair import from_code, measure_all
from obzcp._search.cross import units
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.sliced import report
from obzcp._search.task import Task
from obzcp._search.units import label, label_step

SEARCH = Kernel("cross.kernel.search", "int64 " * 7 + "int64* int64*")


def _run_kernel(
    task: Task, start: int, stop: int, width: int, halt: Halt, capacity: int
) -> tuple[list[Code], bool]:
    """Pairs of at least this width, and whether they are all: the kernel stops when it is full."""
    n, bits, tally = task.length, task.label_bits, report.blank(capacity)
    layout = units.middle_bits(n, task.question.least_zone), units.parity_bits(n)
    SEARCH(n, width, *layout, label(start, bits), label_step(bits), stop - start, halt.word, tally)
    codes = [(signs, (signs ^ pattern) % (1 << n)) for pattern, signs, _ in report.records(tally)]
    return codes, tally[report.FOUND] <= capacity


def _widest(codes: list[Code], length: int, least: int) -> tuple[list[Code], int]:
    pairs = [from_code(code, length) for code in codes]
    measure_all(pairs)
    widths = [pair.zone_cross for pair in pairs]
    widest = max(widths, default=least)
    return [code for code, w in zip(codes, widths, strict=True) if w == widest], widest


def find(task: Task, start: int, stop: int, merit: int, halt: Halt) -> Harvest:
    """If the report overflows, try again: for a wider pair's width, or else with more room."""
    question, capacity = task.question, 32
    while True:
        width = max(merit, question.least_zone)
        codes, whole = _run_kernel(task, start, stop, width, halt, capacity)
        if question.widest_only:
            codes, merit = _widest(codes, task.length, merit)
        if whole:
            return Harvest([*codes, *(alternated(*code, task.length) for code in codes)], merit)
        if merit <= width:
            question.check_count(capacity // 2)  # A class has two records at most.
            capacity *= 4
