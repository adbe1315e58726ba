"""The checks that need no search, and so cover the whole census."""

import math
import statistics

from obzcp._auditing.census import Census
from obzcp._errors import SearchError
from obzcp._pair.notation import alternated, canonical
from obzcp._search.recheck import recheck

_FEWEST_BLOCKS = 8
# In the catalogue no block is as much as 5 median deviations below the median of its length.
_DEVIATIONS = 8
_MEDIAN_DEVIATION = math.sqrt(0.5)  # In standard deviations, rounded up from 0.67.


def faulty_pairs(census: Census) -> list[str]:
    """Each class must answer the question. So does its alternate then, which must be there."""
    n = census.task.length
    try:
        recheck(census.codes, census.task.question)
    except SearchError as error:
        return [f"{error}."]
    absent = {canonical(*alternated(*code, n), n) for code in census.codes} - census.codes
    return [
        f"The census lacks the class ({a:X}, {b:X}), though it has its alternate."
        for a, b in sorted(absent)
    ]


def usual_count(census: Census) -> int:
    return statistics.median_low(census.near_misses.values())


def low_blocks(census: Census) -> list[int]:
    """Those whose counts are far below the others', the lowest first."""
    counts = census.near_misses
    if len(counts) < _FEWEST_BLOCKS:
        return []
    usual = usual_count(census)
    deviation = statistics.median(abs(count - usual) for count in counts.values())
    by_chance = _MEDIAN_DEVIATION * math.sqrt(usual * census.evidence.class_size)  # If Poisson.
    floor = usual - _DEVIATIONS * max(deviation, by_chance)
    return sorted((block for block in counts if counts[block] < floor), key=counts.__getitem__)
