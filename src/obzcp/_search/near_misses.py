"""Counts of near misses, kept so that overlapping work can be joined. See docs/audit.md.

A total for units 0-9 and one for units 5-14 do not give the total for 0-14. So counts are kept only
for *aligned* ranges: those whose size is a power of two, and divides their start. Two of those are
either apart, or one holds the other, and then the larger says all there is to say.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._errors import SearchError

BLOCKS = 1024  # Block I is the shard I/1024.


class Count(NamedTuple):
    """The near misses in an aligned range of units."""

    start: int
    stop: int
    near_misses: int


def block_size(units: int) -> int:
    """With fewer units than blocks, a block has one unit or none."""
    return max(1, units // BLOCKS)


def block_of(unit: int, units: int) -> int:
    return ((unit + 1) * BLOCKS - 1) // units


def aligned_ranges(start: int, stop: int, largest: int) -> Iterator[tuple[int, int]]:
    """Cut a range into the fewest aligned ones of at most `largest` units, a power of two."""
    while start < stop:
        size = largest
        while start % size or start + size > stop:
            size //= 2
        yield start, start + size
        start += size


def counts_of(by_unit: NDArray[np.int64], start: int, units: int) -> list[Count]:
    """From the near misses of each unit, beginning with `start`."""
    ranges = aligned_ranges(start, start + len(by_unit), block_size(units))
    return [Count(a, b, int(by_unit[a - start : b - start].sum())) for a, b in ranges]


def joined(counts: Iterable[Count], units: int) -> tuple[Count, ...]:
    """The fewest counts that cover the same units, each once, and none across a block's edge."""
    largest = block_size(units)
    kept: list[Count] = []
    for count, parts in _outermost(counts):
        if parts:
            _check_agreement(count, joined(parts, units))
        while kept and count.stop - count.start < largest and _are_halves(kept[-1], count):
            first = kept.pop()
            count = Count(first.start, count.stop, first.near_misses + count.near_misses)
        kept.append(count)
    return tuple(kept)


def _outermost(counts: Iterable[Count]) -> list[tuple[Count, list[Count]]]:
    """Each count that no other holds, with those that it holds."""
    groups: list[tuple[Count, list[Count]]] = []
    for count in sorted(set(counts), key=lambda count: (count.start, -count.stop)):
        if groups and count.stop <= groups[-1][0].stop:
            groups[-1][1].append(count)
        else:
            groups.append((count, []))
    return groups


def _are_halves(first: Count, second: Count) -> bool:
    size = second.stop - second.start
    return first.start + size == first.stop == second.start and first.start % (2 * size) == 0


def _check_agreement(whole: Count, parts: tuple[Count, ...]) -> None:
    """The parts are joined, so if they cover the whole there is only one."""
    total, same_units = sum(part.near_misses for part in parts), whole[:2] == parts[0][:2]
    if total > whole.near_misses or (same_units and total != whole.near_misses):
        raise SearchError(
            f"two runs disagree on the near misses of work units {whole.start}-{whole.stop - 1}, "
            "so one of them is faulty: `obzcp audit` tells which"
        )
