"""From a range of work units to pairs."""

from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.lifting.calls import FINISH, UNITS_TO_A_CALL, pairs_in, run_kernel
from obzcp._search.task import Task
from obzcp._search.units import labels


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    codes = []
    for first in range(start, stop, UNITS_TO_A_CALL):
        own = labels(first, min(first + UNITS_TO_A_CALL, stop), task.label_bits)
        codes += pairs_in(run_kernel(task, own, halt, FINISH), task.length)
    return Harvest(codes)
