"""The one work unit, which is empty."""

from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.task import Task


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    return Harvest([])
