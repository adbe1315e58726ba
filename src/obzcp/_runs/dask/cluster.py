"""Work units on a Dask cluster. Its scheduler keeps nothing: the driver's ledger is the record."""

import contextlib
import logging
import time
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import CancelledError
from typing import Any

from distributed import KilledWorker

from obzcp._errors import InputError, SearchError
from obzcp._runs.remote import build
from obzcp._search.worker import Found, Job

_log = logging.getLogger("obzcp")
_COUNT_SECONDS = 2.0
_MOST_LOSSES = 20
# Work goes out as an expression to evaluate, because a worker dies of a task it cannot unpickle.
_REMOTE = "__import__('obzcp._runs.remote', fromlist=['_'])"

# Looks after the workers' jobs. It gets the workers' names, and how many results have come.
Tender = Callable[[Collection[str], int], None]


class Cluster:
    chunk_seconds = 4.0

    def __init__(self, client: Any, tend: Tender | None = None) -> None:
        self._client, self._tend = client, tend
        self._running: set[Any] = set()
        self._probed: set[str] = set()
        self._slots, self._counted_at = -1, -_COUNT_SECONDS
        self._losses = self._results = 0

    def slots(self) -> int:
        if time.monotonic() - self._counted_at >= _COUNT_SECONDS:
            with self._calling_the_scheduler():
                threads = self._client.nthreads()
            self._probe(threads.keys() - self._probed)
            if self._tend is not None:
                workers = list(self._client.cluster.scheduler.workers.values())
                self._tend({str(worker.name) for worker in workers}, self._results)
            elif not threads and self._slots:
                _log.info("Waiting for Dask workers.")
            self._slots, self._counted_at = sum(threads.values()), time.monotonic()
        return self._slots

    def _probe(self, workers: set[str]) -> None:
        if not workers:
            return
        probe = f"{_REMOTE}.build()"
        with self._calling_the_scheduler():
            answers = self._client.run(eval, probe, {}, workers=sorted(workers), on_error="return")
        for worker, answer in answers.items():
            if isinstance(answer, str) and answer != build():
                raise SearchError(
                    f"the worker {worker} has obzcp {answer}, and the driver {build()}"
                )
            if isinstance(answer, BaseException) and not isinstance(answer, OSError):  # Or it left.
                raise SearchError(f"the worker {worker} cannot import obzcp: {_first_line(answer)}")
        self._probed |= workers

    def submit(self, job: Job) -> Any:
        arguments = build(), job.task.arguments, (job.start, job.stop), job.zone
        work = f"{_REMOTE}.run_checked{arguments!r}"
        with self._calling_the_scheduler():
            future = self._client.submit(eval, work, {}, pure=False)
        self._running.add(future)
        return future

    def result(self, future: Any) -> Found | None:
        self._running.remove(future)
        try:
            found: Found = future.result()
        except (KilledWorker, CancelledError) as error:
            self._require_scheduler()  # Its loss cancels all the work at once.
            self._losses += 1
            if self._losses > _MOST_LOSSES:
                raise SearchError(f"the cluster keeps losing work: {_first_line(error)}") from None
            return None
        except (InputError, SearchError):
            raise
        except ImportError as error:
            raise SearchError(f"a worker cannot import obzcp: {_first_line(error)}") from error
        except Exception as error:  # Whatever went wrong on another machine.
            if future.exception() is None:  # The work was done, but could not be fetched.
                raise _lost_scheduler(error) from error
            raise SearchError(f"a Dask worker failed: {_first_line(error)}") from error
        finally:
            future.release()
        self._losses, self._results = 0, self._results + 1
        return found

    def close(self) -> None:
        for future in self._running:
            future.release()

    def _require_scheduler(self) -> None:
        if self._client.status != "running":
            raise SearchError("lost the Dask scheduler")

    @contextlib.contextmanager
    def _calling_the_scheduler(self) -> Iterator[None]:
        self._require_scheduler()
        try:
            yield
        except Exception as error:  # Not only OSError: a TLS connection cut short is a ValueError.
            raise _lost_scheduler(error) from error


def _lost_scheduler(error: Exception) -> SearchError:
    return SearchError(f"lost the Dask scheduler: {_first_line(error)}")


def _first_line(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}".splitlines()[0]
