"""What each part of the zone costs in sidelobes."""

import itertools
import math
from collections.abc import Iterable

from obzcp._choosing.chooser import checked_length, choose
from obzcp._choosing.known import Folder, known
from obzcp._choosing.lowest import lowest_among
from obzcp._choosing.objectives import Lowest, Widest
from obzcp._choosing.results import LowestPair
from obzcp._pair.zones import TYPE_I

_ROWS = 10
_TRIES, _LONG, _TRIES_IF_LONG = 20, 2048, 12


def _unbeaten(pairs: Iterable[LowestPair]) -> list[LowestPair]:
    """From the widest zone down, each with a lower peak than all before it."""
    kept: list[LowestPair] = []
    for pair in sorted(pairs, key=lambda pair: (-pair.zone, pair.peak)):
        kept += [pair] * (not kept or pair.peak < kept[-1].peak)
    return kept


def _next_zone(tried: dict[int, LowestPair]) -> int | None:
    """The middle of the gap that is widest, in both zone and peak."""
    gaps = []
    for narrow, wide in itertools.pairwise(sorted(tried)):
        first, rise = tried[narrow].zone + 1, tried[wide].peak - tried[narrow].peak
        if first < wide and rise > 2:
            gaps.append((rise * (1 - math.sqrt(first / wide)), math.isqrt(first * wide)))
    return max(gaps)[1] if gaps else None


def tradeoff(length: int, *, catalogue: Folder = None) -> list[LowestPair]:
    """About ten pairs, from the widest Type-I zone down to the lowest peak.

    Each has a lower peak than all before it, and its `command` gives it again. Where one pair is
    best in both, as at a Golay length, there is just that. `catalogue` is as for `widest`.
    """
    n, stored = checked_length(length), known(catalogue)
    tried: dict[int, LowestPair] = {}

    def attempt(zone: int) -> None:
        pair = lowest_among(stored, n, Lowest(zone=zone))
        assert pair is not None
        tried[zone] = pair

    attempt(1)
    attempt(choose(n, Widest(TYPE_I), stored).pair.zone)
    while len(tried) < (_TRIES if n <= _LONG else _TRIES_IF_LONG):
        if len(_unbeaten(tried.values())) >= _ROWS or (zone := _next_zone(tried)) is None:
            break
        attempt(zone)
    return _unbeaten(tried.values())
