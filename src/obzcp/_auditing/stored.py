"""The checks that need no search, and so cover the whole census."""

import math
import statistics

from obzcp._auditing.census import Census
from obzcp._errors import SearchError
from obzcp._pair.notation import Code, in_hex
from obzcp._pair.pair import from_code, measure_all
from obzcp._search.recheck import recheck

_FEWEST_BLOCKS = 8
_MANY_CLASSES, _MANY_UNITS = 40, 64  # In a block with fewer, chance can explain any low count.
# In the catalogue no block of odd Type I is as much as 5 median deviations below its median.
_DEVIATIONS = 8
_MEDIAN_DEVIATION = math.sqrt(0.5)  # In standard deviations, rounded up from 0.67.


def faulty_pairs(census: Census) -> list[str]:
    """Each class must answer the question. So does its alternate then, which must be there."""
    task = census.task
    try:
        recheck(census.codes, task.question, census.zone)
    except SearchError as error:
        return [f"{error}."]
    absent = {task.kind.alternate(code, task.length) for code in census.codes} - census.codes
    return [
        f"The census lacks the class {in_hex(code)}, though it has its alternate."
        for code in sorted(absent)
        if task.unit_of(code) in census.done
    ]


def faulty_counts(census: Census) -> list[str]:
    return [
        f"Block {block} has a negative count of near misses, {count:,}."
        for block, count in census.near_misses.items()
        if count < 0
    ]


def faulty_colourings(census: Census) -> list[str]:
    """The checker must find just the stored pairs among the stored colourings."""
    task, evidence = census.task, census.task.scheme.evidence
    if evidence is None or evidence.pairs_of is None or task.zone != task.length:
        return []
    found, faults = set(), []
    for colouring in sorted(census.colourings):
        try:
            pairs = evidence.pairs_of(task.question, colouring)
            found |= {task.kind.canonical_code(code, task.length) for code in pairs}
        except ArithmeticError as error:
            faults.append(f"The stored colouring {in_hex(colouring)} is false: {error}.")
    return faults + [
        f"The checker finds the class {in_hex(code)}, which is not in the census."
        if code in found
        else f"No stored colouring gives the class {in_hex(code)}."
        for code in sorted(found ^ census.codes)
    ]


def differences(census: Census, catalogue: Census) -> list[str]:
    """Compare with the catalogue's census of the same length, as far as that speaks of this one."""
    task = census.task

    def with_zone(codes: frozenset[Code], least: int) -> set[Code]:
        pairs = {code: from_code(code, task.length) for code in codes}
        measure_all(list(pairs.values()))
        return {code for code, pair in pairs.items() if task.kind.width(pair) >= least}

    lacking = with_zone(catalogue.codes - census.codes, task.question.least_zone)
    extra = with_zone(census.codes - catalogue.codes, catalogue.zone or catalogue.task.zone or 0)
    faults = [
        f"The catalogue has the class {in_hex(code)}, which is not in the census."
        for code in sorted(lacking)
        if task.unit_of(code) in census.done
    ]
    faults += [f"The catalogue lacks the class {in_hex(code)}." for code in sorted(extra)]
    counts = catalogue.near_misses if catalogue.task == task else {}
    return faults + [
        f"Block {block} has {counts[block]:,} near misses in the catalogue, and {count:,} here."
        for block, count in census.near_misses.items()
        if counts.get(block, count) != count
    ]


def usual_count(census: Census) -> int:
    return statistics.median_low(_credible_counts(census))


def _least_credible(census: Census) -> int:
    """An eighth of what the highest eighth of the blocks reach, or 0 if blocks are small."""
    counts = sorted(census.near_misses.values())
    high = counts[len(counts) * 7 // 8]
    many = high >= _MANY_CLASSES * census.class_size and len(census.units_of(0)) >= _MANY_UNITS
    return high // 8 if many else 0


def _credible_counts(census: Census) -> list[int]:
    """Blocks that lost their work must not set the standard, even if they are most."""
    least = _least_credible(census)
    return [count for count in census.near_misses.values() if count >= least] or [0]


def low_blocks(census: Census) -> list[int]:
    """Those whose counts are far below the others', the lowest first."""
    counts = census.near_misses
    if len(counts) < _FEWEST_BLOCKS:
        return []
    usual = usual_count(census)
    deviation = statistics.median(abs(count - usual) for count in _credible_counts(census))
    by_chance = _MEDIAN_DEVIATION * math.sqrt(usual * census.class_size)  # If they are Poisson.
    floor = max(usual - _DEVIATIONS * max(deviation, by_chance), _least_credible(census))
    return sorted((block for block in counts if counts[block] < floor), key=counts.__getitem__)
