"""What a Dask worker runs."""

import socket

from obzcp._errors import SearchError
from obzcp._search.halt import Halt
from obzcp._search.task import Task
from obzcp._search.worker import Found, run_units
from obzcp._version import __version__, search_digest


def build() -> str:
    return f"{__version__}+{search_digest()}"


def run_checked(expected: str, task: Task, start: int, stop: int) -> Found:
    """Every task checks, because a worker may join at any time. `run_units` tries known answers."""
    if build() != expected:
        raise SearchError(
            f"a worker on {socket.gethostname()} has obzcp {build()}, and the driver {expected}"
        )
    return run_units(task, start, stop, Halt())
