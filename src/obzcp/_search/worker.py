"""Run a range of work units in this process, once the method has given known answers here."""

import functools
import importlib
import threading
import time
from typing import NamedTuple

from obzcp._errors import SearchError
from obzcp._notation import Code, canonical
from obzcp._search.halt import Halt
from obzcp._search.task import Task

_MODULES = {
    "lift": "lifting.engine",
    "staggered": "lifting.engine",
    "paper": "paper.engine",
    "brute": "brute",
}
_preparing = threading.Lock()


class KnownAnswer(NamedTuple):
    task: Task
    start: int
    stop: int
    classes: int


KNOWN_ANSWERS = [
    KnownAnswer(Task(15), 0, 32, 132),
    KnownAnswer(Task(49, family="staggered"), 0, 1, 16),
    KnownAnswer(Task(15, "paper"), 0, 64, 132),
    KnownAnswer(Task(11, "brute"), 0, 32, 32),
]


class Found(NamedTuple):
    codes: set[Code]  # Canonical.
    seconds: float


def _find(task: Task, start: int, stop: int, halt: Halt) -> Found:
    engine = importlib.import_module(f"obzcp._search.{_MODULES[task.engine]}")
    began = time.perf_counter()
    codes = {canonical(a, b, task.length) for a, b in engine.find(task, start, stop, halt)}
    return Found(codes, time.perf_counter() - began)


@functools.cache
def check_known_answers(engine: str) -> None:
    for task, start, stop, classes in KNOWN_ANSWERS:
        if task.engine == engine and (n := len(_find(task, start, stop, Halt()).codes)) != classes:
            raise SearchError(
                f"this machine gets a known answer wrong ({task}): {n} classes, not {classes}"
            )


def run_units(task: Task, start: int, stop: int, halt: Halt) -> Found:
    with _preparing:
        check_known_answers(task.engine)
    return _find(task, start, stop, halt)
