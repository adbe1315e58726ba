"""Run a range of work units in this process, once the scheme has given known answers here."""

import functools
import importlib
import time
from collections.abc import Callable, Iterable
from typing import NamedTuple

from obzcp._errors import SearchError
from obzcp._jit.preparing import PREPARING
from obzcp._jit.stack import with_large_stack
from obzcp._pair.notation import Code
from obzcp._search import registry
from obzcp._search.colourings.equations import Colouring
from obzcp._search.halt import Halt
from obzcp._search.harvest import Merit
from obzcp._search.near_misses import Count
from obzcp._search.scheme import KnownAnswer, Scheme
from obzcp._search.task import Task


class Job(NamedTuple):
    task: Task
    start: int
    stop: int
    zone: int = 0  # If the widest is wanted: one that a pair has, so narrower may be left out.


class Found(NamedTuple):
    codes: frozenset[Code]  # Canonical.
    merit: Merit
    seconds: float
    counts: tuple[Count, ...] = ()
    colourings: frozenset[Colouring] = frozenset()


def _find(job: Job, halt: Halt) -> Found:
    engine = importlib.import_module(f"{job.task.scheme.package}.engine")
    began = time.perf_counter()
    codes, merit, counts, colourings = engine.find(job.task, job.start, job.stop, job.zone, halt)
    classes = frozenset(job.task.kind.canonical_code(code, job.task.length) for code in codes)
    return Found(classes, merit, time.perf_counter() - began, counts, frozenset(colourings))


def _check(name: str, answers: Callable[[Scheme], Iterable[KnownAnswer]]) -> None:
    scheme = registry.by_name(name)
    for search, classes, unit in answers(scheme):
        task = Task.of_scheme(scheme, **search)
        job = Job(task, 0, task.units) if unit is None else Job(task, unit, unit + 1)
        if (n := len(_find(job, Halt()).codes)) != classes:
            raise SearchError(
                f"this machine gets a known answer wrong ({task}): {n} classes, not {classes}"
            )


@functools.cache
def check_known_answers(name: str) -> None:
    _check(name, lambda scheme: scheme.known)


@functools.cache
def check_answers_up_to(name: str, length: int) -> None:
    _check(name, lambda s: (k for k in s.known_if_as_long if k.search["length"] <= length))


def run_job_here(job: Job, halt: Halt) -> Found:
    """Only in a thread that has a large stack."""
    with PREPARING:
        check_known_answers(job.task.scheme.name)
        check_answers_up_to(job.task.scheme.name, job.task.length)
    return _find(job, halt)


def run_job(job: Job, halt: Halt) -> Found:
    """From any thread, however small its stack."""
    return with_large_stack(lambda: run_job_here(job, halt))
