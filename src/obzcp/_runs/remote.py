"""What a Dask worker runs."""

import socket
from typing import Any

from obzcp._errors import SearchError
from obzcp._search.halt import Halt
from obzcp._search.task import Task
from obzcp._search.worker import Found, Job, run_job
from obzcp._version import __version__, search_digest


def build() -> str:
    return f"{__version__}+{search_digest()}"


def run_checked(expected: str, task: dict[str, Any], units: tuple[int, int], zone: int) -> Found:
    """Every task checks, because a worker may join at any time. `run_job` tries known answers.

    Every version takes four arguments, so that any of them gets as far as the check.
    """
    if build() != expected:
        raise SearchError(
            f"a worker on {socket.gethostname()} has obzcp {build()}, and the driver {expected}"
        )
    return run_job(Job(Task.asked(**task), *units, zone), Halt())
