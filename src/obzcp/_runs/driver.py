"""Feed work units to a back end, and record what comes back."""

import queue
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from obzcp._runs.backend import Backend
from obzcp._runs.ledger import Ledger
from obzcp._runs.spans import Spans
from obzcp._search.recheck import recheck

# A kill loses at most this much finished work, and the chunks that were running.
_SAVE_SECONDS = 2.0
_TICK_SECONDS = 0.2


@dataclass(frozen=True)
class Progress:
    """Work units of the search, or of its shard. `seconds_left` is None until it can be told."""

    done: int
    total: int
    seconds_left: float | None


def drive(
    ledger: Ledger,
    share: tuple[int, int],
    backend: Backend,
    save: Callable[[Ledger], None],
    progress: Callable[[Progress], None],
) -> Ledger:
    """Do the units of `share` that `ledger` lacks. `save` gets new work, on an interrupt too."""
    task = ledger.task
    todo = ledger.done.gaps(*share)
    waiting, left, total = deque(todo), todo.size, share[1] - share[0]
    running: dict[Any, tuple[int, int]] = {}
    finished: queue.SimpleQueue[Any] = queue.SimpleQueue()
    this_run = unsaved = Ledger(task)
    saved_at = time.monotonic()
    try:
        while left:
            slots = max(1, backend.slots())
            while waiting and len(running) < 2 * slots:
                size = _chunk_size(this_run, backend.chunk_seconds, left // slots)
                start, stop = waiting.popleft()
                if start + size < stop:
                    waiting.appendleft((start + size, stop))
                    stop = start + size
                future = backend.submit(task, start, stop)
                running[future] = start, stop
                future.add_done_callback(finished.put)

            progress(Progress(total - left, total, _seconds_left(this_run, left, slots)))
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
                waiting.appendleft((start, stop))
                continue
            recheck(found.codes, task.length)
            codes = frozenset(found.codes)
            chunk = Ledger(task, Spans([(start, stop)]), codes, found.seconds, stop - start)
            unsaved |= chunk
            this_run |= chunk
            left -= stop - start
    finally:
        backend.close()
        if unsaved.done:
            save(unsaved)
    progress(Progress(total, total, 0.0))
    return ledger | this_run


def _chunk_size(timed: Ledger, seconds: float, left_per_slot: int) -> int:
    """Grow from one unit while the rate is uncertain; shrink so that all slots end together."""
    if not timed.core_seconds:
        return 1
    per_second = timed.timed_units / timed.core_seconds
    near_the_end = max(left_per_slot / 6, per_second * seconds / 30)
    return max(1, int(min(per_second * seconds, near_the_end, 8 * timed.timed_units)))


def _seconds_left(timed: Ledger, left: int, slots: int) -> float | None:
    if timed.core_seconds < 0.5:
        return None
    return left * timed.core_seconds / timed.timed_units / slots
