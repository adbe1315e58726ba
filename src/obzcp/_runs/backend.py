"""Where work units run. Threads are here; a Dask cluster is in `dask`."""

import os
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Protocol, runtime_checkable

from obzcp._errors import InputError, whole_number
from obzcp._jit.stack import large_stacks
from obzcp._search.halt import Halt
from obzcp._search.worker import Found, Job, run_job_here

_MOST_THREADS = 4096


@runtime_checkable
class Backend(Protocol):
    chunk_seconds: float  # How long one submission should take.

    def slots(self) -> int:
        """How many submissions can run at once just now."""

    def submit(self, job: Job) -> Any:
        """Start a range of units; return a future with `add_done_callback`."""

    def result(self, future: Any) -> Found | None:
        """What a finished future found, or None if its range must be submitted again."""

    def close(self) -> None:
        """Abandon whatever still runs, without waiting."""


def thread_count(threads: int | None) -> int:
    if threads is None:
        affinity = getattr(os, "sched_getaffinity", None)
        return len(affinity(0)) if affinity else os.cpu_count() or 1
    threads = whole_number(threads, "the number of threads")
    if not 1 <= threads <= _MOST_THREADS:
        raise InputError(f"the number of threads must be from 1 to {_MOST_THREADS}, not {threads}")
    return threads


class Threads:
    chunk_seconds = 0.3

    def __init__(self, threads: int | None) -> None:
        self._count = thread_count(threads)
        self._pool = ThreadPoolExecutor(self._count, thread_name_prefix="obzcp")
        self._halt = Halt()

    def slots(self) -> int:
        return self._count

    def submit(self, job: Job) -> Any:
        with large_stacks():  # This is when the pool starts its threads.
            return self._pool.submit(run_job_here, job, self._halt)

    def result(self, future: Any) -> Found:
        found: Found = future.result()
        return found

    def close(self) -> None:
        self._halt.set()
        self._pool.shutdown(wait=False, cancel_futures=True)
