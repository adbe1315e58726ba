"""From a range of work units to pairs, through the compiled kernel."""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.loading import Kernel
from obzcp._pair.notation import Code, alternated, joined
from obzcp._pair.pair import from_code, measure_all
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.sliced import report
from obzcp._search.task import Task
from obzcp._search.units import label, label_step

SEARCH = Kernel("quads.kernel.search", "int64 " * 8 + "int64* int64*")

# Equations to solve beyond the number of levels. Each halves what the next stage gets, and adds to
# the cost of every elimination. The exact test covers the rest, so no result depends on these.
SPARE_ROWS_FOR_W = 4
SPARE_ROWS_FOR_Z = 2

_CROWD = 1024  # More pairs than this in one range are hardly those of the widest zone.
_HINT = 32


def run_kernel(
    task: Task, start: int, stop: int, zone: int, halt: Halt, capacity: int
) -> NDArray[np.int64]:
    """The kernel's report, which is cut short if it found more pairs than `capacity`."""
    n, bits, zeros = task.length, task.label_bits, task.question.zeros(zone)
    shifts = (1, n - 1) if n % 2 else (zeros[0], zeros[-1])
    goal = n, *shifts, n // 2 + SPARE_ROWS_FOR_W, n // 2 + SPARE_ROWS_FOR_Z
    tally = report.blank(capacity)
    SEARCH(*goal, label(start, bits), label_step(bits), stop - start, halt.word, tally)
    return tally


def find(task: Task, start: int, stop: int, merit: int, halt: Halt) -> Harvest:
    if task.question.widest_only:
        return _widest(task, start, stop, merit, halt)
    capacity = 8192
    while (tally := run_kernel(task, start, stop, 0, halt, capacity))[report.FOUND] > capacity:
        task.question.check_count(tally[report.FOUND])  # No two records are of one class.
        capacity *= 6
    codes = _pairs_in(tally, task.length)
    return Harvest(codes + [alternated(*code, task.length) for code in codes if task.length % 2])


def _widest(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    """Whenever the report overflows, try again for a wider zone that is known to exist."""
    capacity, settled = 256, False
    while True:
        tally = run_kernel(task, start, stop, zone, halt, capacity)
        found = _keep_widest(tally, task)
        if tally[report.FOUND] <= capacity:
            return Harvest(found.codes, max(found.merit, zone))
        if found.merit > zone:
            zone = found.merit
        elif capacity < _CROWD or settled or zone == task.length:
            capacity *= 4
        else:  # One unit can hold 2^(N/2) pairs of a zone, and none wider. Look in the others.
            wider = _keep_widest(run_kernel(task, 0, task.units, zone + 1, halt, 1), task).merit
            zone, settled = max(zone, wider), not wider


def _keep_widest(tally: NDArray[np.int64], task: Task) -> Harvest:
    """A report that overflowed is only a hint, so a few of its pairs will do."""
    whole = tally[report.FOUND] <= tally[report.CAPACITY]
    codes = _pairs_in(
        tally if whole else tally[: report.HEADER + _HINT * report.RECORD], task.length
    )
    pairs = [from_code(code, task.length) for code in codes]
    measure_all(pairs)
    zones = [task.kind.width(pair) for pair in pairs]
    widest = max(zones, default=0)
    return Harvest([code for code, z in zip(codes, zones, strict=True) if z == widest], widest)


def _pairs_in(tally: NDArray[np.int64], length: int) -> list[Code]:
    return [_assemble(length, *record) for record in report.records(tally)]


def _assemble(length: int, c: int, w: int, z: int) -> Code:
    def sequence(antisymmetric: int) -> int:
        right = z ^ w & antisymmetric
        return joined(right ^ antisymmetric, right, length)

    return sequence(c), sequence(~c & (1 << length // 2) - 1)
