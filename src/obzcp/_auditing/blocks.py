"""Was all the work done? Search blocks again, and compare them with what is stored."""

from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, wait

from obzcp._auditing.census import Census
from obzcp._pair.notation import Code, in_hex
from obzcp._runs.backend import Threads
from obzcp._search.worker import Found, Job

_UNITS_TO_A_JOB = 1 << 14  # Threads share a long block, so that it ends in time.
_JOBS_TO_A_THREAD = 32  # Enough to keep them busy while the caller does other work.


class BlockSearch:
    """It works in the background, on the blocks in the order given."""

    def __init__(self, census: Census, blocks: Sequence[int], threads: Threads) -> None:
        self.agreed: list[int] = []
        self.faults: list[str] = []
        self._census, self._threads = census, threads
        self._stored = census.codes_by_block()
        self._waiting = self._jobs(blocks)
        self._running: deque[tuple[int, Job, Future[Found]]] = deque()
        self._parts: list[Found] = []  # Of the block that is ending.
        self.collect()

    @property
    def is_over(self) -> bool:
        return not self._running

    def collect(self, seconds: float = 0) -> None:
        """Judge what has finished, after waiting at most this long for any, and start more."""
        if self._running:
            wait([self._running[0][2]], seconds)
        while self._running and self._running[0][2].done():
            block, job, future = self._running.popleft()
            self._parts.append(future.result())
            if job.stop == self._census.units_of(block).stop:
                self._judge(block)
        while len(self._running) < _JOBS_TO_A_THREAD * self._threads.slots():
            if (waiting := next(self._waiting, None)) is None:
                break
            self._running.append((*waiting, self._threads.submit(waiting[1])))

    def _jobs(self, blocks: Sequence[int]) -> Iterator[tuple[int, Job]]:
        for block in blocks:
            units = self._census.units_of(block)
            for start in units[::_UNITS_TO_A_JOB] or [units.start]:  # A block may be empty.
                yield (
                    block,
                    Job(
                        self._census.task,
                        start,
                        min(start + _UNITS_TO_A_JOB, units.stop),
                        self._census.zone,
                    ),
                )

    def _judge(self, block: int) -> None:
        parts, self._parts = self._parts, []
        codes: set[Code] = {code for part in parts for code in part.codes}
        found = sum(count.near_misses for part in parts for count in part.counts)
        stored = self._census.near_misses.get(block, found)
        census, colourings = self._census, {each for part in parts for each in part.colourings}
        faults = [
            f"Block {block} has the {what} {in_hex(code)}, which is not in the census."
            for what, new in (
                ("class", codes - census.codes),
                ("colouring", colourings - census.colourings),
            )
            for code in sorted(new)
        ]
        faults += [
            f"The search of block {block} does not find the stored class {in_hex(code)}."
            for code in sorted(self._stored[block] - codes)
        ]
        if found != stored:
            faults.append(f"Block {block} has {found:,} near misses, but {stored:,} are stored.")
        self.faults += faults
        if not faults:
            self.agreed.append(block)
