"""Run the three checks of a census until the time is up, or one of them fails."""

import contextlib
import os
import random
import time
from collections.abc import Callable

from obzcp._auditing import stored
from obzcp._auditing.blocks import BlockSearch
from obzcp._auditing.census import census_of
from obzcp._auditing.result import AuditResult
from obzcp._auditing.units import UnitComparison
from obzcp._errors import as_seconds, checked_callback, whole_number
from obzcp._runs.backend import Threads, thread_count
from obzcp._runs.driver import Progress
from obzcp._search.halt import Halt
from obzcp._search.task import Task
from obzcp._search.worker import Job, run_job
from obzcp._version import __version__

_TICK_SECONDS = 0.2


def audit(
    length: int,
    *,
    state: str | os.PathLike[str] | None = None,
    time_limit: float = 60.0,
    seed: int | None = None,
    threads: int | None = None,
    progress: Callable[[Progress], None] | None = None,
    type: int = 1,
    cross: bool = False,
    zone: int | None = None,
) -> AuditResult:
    """Look for evidence that a census missed a pair.

    It checks the stored pairs and counts of near misses, searches random blocks again, and compares
    random work units with a separate checker. A mismatch is no error: see `AuditResult.passed`.

    Args:
        state: the state file of a search of your own, to check in place of the catalogue.
        time_limit: in seconds, not counting the wait for the compiler.
        seed: fixes the order in which blocks and units are taken. By default it is random.
        threads: the checker takes one, and the blocks get the others, or at least one.
        progress: called with the thousandths of the time that have passed.
        type, cross, zone: as for `search`. Its method must be one that counts near misses.
    """
    seconds, threads = as_seconds(time_limit, "the time limit"), thread_count(threads)
    seed = random.randrange(10**6) if seed is None else whole_number(seed, "the seed")
    progress = checked_callback(progress, "progress")
    census = census_of(Task.asked(length, type=type, cross=cross, zone=zone), state)
    chance = random.Random(seed)
    faults, low = stored.faulty_pairs(census), stored.low_blocks(census)
    others = [block for block in census.finished if block not in low]
    chance.shuffle(others)

    run_job(Job(census.task, 0, 0), Halt())  # This compiles the kernel, and tries known answers.
    began, units = time.monotonic(), UnitComparison(census.task, chance)
    with contextlib.closing(Threads(max(1, threads - 1))) as pool:
        blocks = BlockSearch(census, low + others, pool)
        while (spent := time.monotonic() - began) < seconds:
            if faults or blocks.faults or units.faults or (blocks.is_over and units.is_over):
                break
            if progress is not None:
                progress(Progress(int(1000 * spent / seconds), 1000, seconds - spent))
            units.step()
            blocks.collect(_TICK_SECONDS if units.is_over else 0)
    units.compare()

    faults += [
        f"Block {block} has far too few near misses: {census.near_misses[block]:,} are stored, "
        f"where {stored.usual_count(census):,} is usual."
        for block in low
        if block not in blocks.agreed
    ]
    return AuditResult(
        length=census.task.length,
        source=census.source,
        version=__version__,
        seed=seed,
        faults=(*faults, *blocks.faults, *units.faults),
        classes=len(census.codes),
        near_misses=sum(census.near_misses.values()),
        blocks_finished=len(census.finished),
        blocks_counted=len(census.near_misses),
        blocks_searched=tuple(block for block in blocks.agreed if block not in low),
        low_blocks_cleared=tuple(block for block in blocks.agreed if block in low),
        units=census.task.units,
        units_compared=units.units,
        near_misses_compared=units.near_misses,
        flags=census.task.flags,
        noun=census.task.question.noun(),
        definition=census.evidence.near_misses,
        class_size=census.evidence.class_size,
    )
