"""Work units on a Dask cluster. Its scheduler keeps nothing: the driver's ledger is the record."""

import logging
import time
from concurrent.futures import CancelledError
from typing import Any

from distributed import KilledWorker

from obzcp._errors import SearchError
from obzcp._runs.remote import build, run_checked
from obzcp._search.task import Task
from obzcp._search.worker import Found

_log = logging.getLogger("obzcp")
_COUNT_SECONDS = 2.0
_MOST_LOSSES = 20


class Cluster:
    chunk_seconds = 4.0

    def __init__(self, client: Any) -> None:
        self._client = client
        self._running: set[Any] = set()
        self._slots, self._counted_at = -1, -_COUNT_SECONDS
        self._losses = 0

    def slots(self) -> int:
        if time.monotonic() - self._counted_at >= _COUNT_SECONDS:
            self._require_scheduler()
            try:
                slots = sum(self._client.nthreads().values())
            except OSError as error:
                raise SearchError(f"lost the Dask scheduler: {_first_line(error)}") from None
            if slots == 0 != self._slots:
                _log.info("Waiting for Dask workers.")
            self._slots, self._counted_at = slots, time.monotonic()
        return self._slots

    def submit(self, task: Task, start: int, stop: int) -> Any:
        self._require_scheduler()
        future = self._client.submit(run_checked, build(), task, start, stop, pure=False)
        self._running.add(future)
        return future

    def result(self, future: Any) -> Found | None:
        self._running.remove(future)
        try:
            found: Found = future.result()
        except (KilledWorker, CancelledError) as error:
            self._losses += 1
            if self._losses > _MOST_LOSSES:
                raise SearchError(f"the cluster keeps losing work: {_first_line(error)}") from None
            return None
        except SearchError:
            raise
        except Exception as error:  # Whatever went wrong on another machine.
            raise SearchError(f"a Dask worker failed: {_first_line(error)}") from error
        finally:
            future.release()
        self._losses = 0
        return found

    def close(self) -> None:
        for future in self._running:
            future.release()

    def _require_scheduler(self) -> None:
        if self._client.status != "running":
            raise SearchError("lost the Dask scheduler")


def _first_line(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}".splitlines()[0]
