"""Run the checks of a census until the time is up, or one of them fails."""

import contextlib
import os
import random
import time
from collections.abc import Callable

from obzcp._auditing import stored
from obzcp._auditing.blocks import BlockSearch
from obzcp._auditing.census import Census, NoCensus, catalogued, census_of
from obzcp._auditing.last_step import LastStep
from obzcp._auditing.result import AuditResult
from obzcp._auditing.units import UnitComparison
from obzcp._errors import as_seconds, checked_callback, whole_number
from obzcp._runs.backend import Threads, thread_count
from obzcp._runs.driver import Progress
from obzcp._search.halt import Halt
from obzcp._search.questions import least_zone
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
    golay: bool = False,
) -> AuditResult:
    """Look for evidence that a census missed a pair.

    It checks what is stored, compares that with the catalogue, searches random blocks again,
    compares random work units with a separate checker, and has the search find pairs that are known
    from elsewhere. A mismatch is no error: see `AuditResult.passed`.

    Args:
        state: the state file of a search of your own, to check in place of the catalogue.
        time_limit: in seconds, not counting the wait for the compiler.
        seed: fixes the order in which blocks and units are taken. By default it is random.
        threads: the checker takes one, and the blocks get the others, or at least one.
        progress: called with the thousandths of the time that have passed.
        type, cross, zone, golay: as for `search`.
    """
    seconds, threads = as_seconds(time_limit, "the time limit"), thread_count(threads)
    seed = random.randrange(10**6) if seed is None else whole_number(seed, "the seed")
    progress = checked_callback(progress, "progress")
    zone = least_zone(length, zone, golay, cross)
    census = census_of(Task.asked(length, type=type, cross=cross, zone=zone), state)
    task, chance, catalogue = census.task, random.Random(seed), _to_compare_with(census)
    faults = stored.faulty_pairs(census) + stored.faulty_counts(census)
    faults += stored.faulty_colourings(census)
    faults += stored.differences(census, catalogue) if catalogue else []
    low = stored.low_blocks(census)
    others = [block for block in census.finished if block not in low]
    chance.shuffle(others)

    run_job(Job(task, 0, 0), Halt())  # This compiles the kernel, and tries known answers.
    units, last_step = UnitComparison(task, chance), LastStep(census, chance)
    began, spent = time.monotonic(), {units.step: 0.0, last_step.step: 0.0}
    with contextlib.closing(Threads(max(1, threads - 1))) as pool:
        blocks = BlockSearch(census, low + others, pool)
        checks = blocks, units, last_step
        while (elapsed := time.monotonic() - began) < seconds:
            if faults or any(c.faults for c in checks) or all(c.is_over for c in checks):
                break
            if progress is not None:
                progress(Progress(int(1000 * elapsed / seconds), 1000, seconds - elapsed))
            # The two checks in this thread share its time.
            steps = [check.step for check in (last_step, units) if not check.is_over]
            if steps:
                (step := min(steps, key=spent.__getitem__))()
                spent[step] += time.monotonic() - began - elapsed
            blocks.collect(0 if steps else _TICK_SECONDS)
    units.compare()

    faults += [
        f"Block {block} has far too few near misses: {census.near_misses[block]:,} are stored, "
        f"where {stored.usual_count(census):,} is usual."
        for block in low
        if block not in blocks.agreed
    ]
    evidence = task.scheme.evidence
    return AuditResult(
        length=task.length,
        source=census.source,
        version=__version__,
        seed=seed,
        faults=(*faults, *blocks.faults, *units.faults, *last_step.faults),
        classes=len(census.codes),
        near_misses=sum(census.near_misses.values()),
        blocks_finished=len(census.finished),
        blocks_counted=len(census.near_misses),
        blocks_searched=tuple(block for block in blocks.agreed if block not in low),
        low_blocks_cleared=tuple(block for block in blocks.agreed if block in low),
        units=task.units,
        units_compared=units.units,
        near_misses_compared=units.near_misses,
        flags=task.flags,
        noun=task.question.noun(census.zone),
        definition=evidence.near_misses if evidence else None,
        class_size=census.class_size,
        counts_by_block=task.scheme.counts_near_misses,
        colourings=len(census.colourings),
        against_catalogue=catalogue is not None and bool(census.done),
        known_pairs_found=last_step.found,
        known_pairs_length=last_step.task.length,
        work_searched=any(census.units_of(block) for block in blocks.agreed),
    )


def _to_compare_with(census: Census) -> Census | None:
    """The catalogue's census, if there is one and it is not the one under audit."""
    try:
        return None if census.is_the_catalogues else catalogued(census.task)
    except NoCensus:
        return None
