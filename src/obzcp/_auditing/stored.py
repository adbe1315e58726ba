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


def faulty_pairs(census: Census) -> list[str]:
    """Each class must be Z-optimal, and its alternate, which is Z-optimal too, must be there."""
    n = census.task.length
    try:
        recheck(census.codes, census.task.question, 0)
    except SearchError as error:
        return [f"{error}."]
    absent = {canonical(*alternated(*code, n), n) for code in census.codes} - census.codes
    return [
        f"The census lacks the Z-optimal class ({a:X}, {b:X}), though it has its alternate."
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
    by_chance = 2 * math.sqrt(usual)  # That of a Poisson number of classes, of 8 pairs each.
    floor = usual - _DEVIATIONS * max(deviation, by_chance)
    return sorted((block for block in counts if counts[block] < floor), key=counts.__getitem__)
