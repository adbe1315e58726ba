"""Feed work units to a back end, and record what comes back."""

import math
import queue
import secrets
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from obzcp._catalogue.known import shipped
from obzcp._choosing.queries import widest_among
from obzcp._runs.backend import Backend
from obzcp._runs.ledger import Effort, Ledger
from obzcp._runs.spans import Spans
from obzcp._search.recheck import recheck
from obzcp._search.task import Task
from obzcp._search.worker import Job

# A kill loses at most this much finished work, and the chunks that were running.
_SAVE_SECONDS = 2.0
_TICK_SECONDS = 0.2
_MEMORY = 0.8  # The weight of earlier chunks in the recent pace: `find` slows down as it goes.


@dataclass(frozen=True)
class Progress:
    """Work units of the search, or of its shard. `seconds_left` is None until it can be told."""

    done: int
    total: int
    seconds_left: float | None


class _Pace:
    def __init__(self) -> None:
        self.effort = Effort()
        self._units = self._seconds = 0.0

    def add(self, units: int, seconds: float) -> None:
        self.effort = Effort(self.effort.units + units, self.effort.seconds + seconds)
        self._units = _MEMORY * self._units + units
        self._seconds = _MEMORY * self._seconds + seconds

    def chunk_size(self, seconds: float, left_per_slot: int) -> int:
        """Grow from one unit while the rate is uncertain; shrink so that all slots end together."""
        if not self._seconds:
            return 1
        per_second = self._units / self._seconds
        near_the_end = max(left_per_slot / 6, per_second * seconds / 30)
        return max(1, int(min(per_second * seconds, near_the_end, 8 * self._units)))

    def seconds_left(self, left: int, slots: int) -> float | None:
        units, seconds = self.effort
        return None if seconds < 0.5 else left * seconds / units / slots


def _zone_reached(task: Task) -> int:
    """The zone of a pair that is built and measured, for a method that starts from one."""
    if task.scheme.starts_from_a_built_pair and task.question.widest_only:
        return task.kind.width(widest_among(shipped(), task.length, task.kind))
    return 0


def drive(
    ledger: Ledger,
    share: tuple[int, int],
    backend: Backend,
    save: Callable[[Ledger], None],
    progress: Callable[[Progress], None],
    deadline: float = math.inf,
) -> Ledger:
    """Do the units of `share` that `ledger` lacks. `save` gets new work, on an interrupt too.

    At the `deadline` on the monotonic clock it gives up, unless it has a pair to confirm.
    """
    task, total, run = ledger.task, share[1] - share[0], secrets.token_hex(8)
    running: dict[Any, tuple[int, int]] = {}
    finished: queue.SimpleQueue[Any] = queue.SimpleQueue()
    unsaved, saved_at, pace = Ledger(task), time.monotonic(), _Pace()
    try:
        # The loop must not come first: in Python 3.11 a signal at `continue` would skip `finally`.
        reached = _zone_reached(task)
        while (missing := ledger.missing(*share)) and (ledger.codes or time.monotonic() < deadline):
            slots, left = max(1, backend.slots()), missing.size
            waiting = missing - Spans(running.values())
            while waiting and len(running) < 2 * slots:
                start, stop = next(iter(waiting))
                stop = min(stop, start + pace.chunk_size(backend.chunk_seconds, left // slots))
                future = backend.submit(Job(task, start, stop, max(reached, ledger.merit.zone)))
                running[future] = start, stop
                future.add_done_callback(finished.put)
                waiting -= Spans([(start, stop)])

            done = total - ledger.done.gaps(*share).size
            progress(Progress(done, total, pace.seconds_left(left, slots)))
            if unsaved.done and time.monotonic() - saved_at >= _SAVE_SECONDS:
                save(unsaved)
                unsaved, saved_at = Ledger(task), time.monotonic()

            try:
                future = finished.get(timeout=_TICK_SECONDS)
            except queue.Empty:
                continue
            start, stop = running.pop(future)
            found = backend.result(future)
            if found is None:
                continue
            pace.add(stop - start, found.seconds)
            units, efforts = Spans([(start, stop)]), {run: pace.effort}
            chunk = Ledger(
                task,
                units,
                found.codes,
                found.merit,
                efforts,
                counts=found.counts,
                colourings=found.colourings,
            )
            ledger |= chunk
            task.question.check_count(len(ledger.codes))
            recheck(found.codes, task.question, found.merit.zone)
            unsaved |= chunk
    finally:
        backend.close()
        if unsaved.done:
            save(unsaved)
    if not missing:
        progress(Progress(total, total, 0.0))
    return ledger
