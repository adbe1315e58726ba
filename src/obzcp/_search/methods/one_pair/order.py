"""The order in which `find` tries the values of c. docs/algorithm.md explains the score.

State files store unit numbers and the catalogue promises the same pair again, so this is a format.
The units are the parts of the alternating c, and then for each band of scores every *prefix*:
all the bits of c but the last DEPTH. Scores are integers, so that every machine agrees.
"""

import functools
import itertools
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

STEP = 4  # Bits of c between one gate and the next.
GATES = 5
DEPTH = STEP * (GATES - 1)
COUPLES = 64  # More than a shift can have.

_SCALE = 256  # Units of score to a bit.
# The least score of each band, in bits above the mean. One more band takes all that is left.
_FLOORS = (8, 7, 6, 5.5, 5, *(k / 4 for k in range(18, 7, -1)), 1.5, 1, 0)
BANDS = len(_FLOORS) + 1
_PART_BITS = 18  # A part of the alternating c has about 2^18 candidates, or fewer.


class Order(NamedTuple):
    half: int
    last: int  # S must be 0 up to this shift.
    parts: int  # Of the alternating c: a power of two, or 0 if it takes its turn by its score.

    @property
    def prefix_bits(self) -> int:
        return max(0, self.half - 2 - DEPTH)

    @property
    def units(self) -> int:
        return self.parts + (BANDS << self.prefix_bits)

    @property
    def alternating_label(self) -> int:
        """c_2, c_3, ... = 1, 0, 1, ..."""
        return 0x5555555555555555 & ((1 << max(0, self.half - 2)) - 1)

    def position(self, done: int) -> str:
        """Where the search is after this many units, in words."""
        if done < self.parts:
            return f"{100 * done // self.parts}% through the alternating unit"
        size, done = 1 << self.prefix_bits, done - self.parts
        band = min(done // size, BANDS - 1)
        return f"{100 * (done - band * size) // size}% through band {band + 1} of {BANDS}"


def order_for(length: int, zone: int | None) -> Order:
    """Without a `zone`, the order for a Z-optimal pair."""
    half = length // 2
    if zone is None:  # Then for odd M the alternating c is nothing special.
        return Order(half, half, 0 if half % 2 else 1 << max(0, 3 * half // 4 - 2 - _PART_BITS))
    last = max(zone - 1, half // 2, 1)  # The kernel uses (1) up to M/2, whatever the zone.
    equations = last - half // 2 if half % 2 else (last - half // 2) // 2
    # The narrower the zone, the more solutions a candidate has, so the fewer make a part.
    part_bits = min(_PART_BITS, max(0, 2 * last - half - 6))
    return Order(half, last, 1 << max(0, half - 2 - equations - part_bits))


def _halved(values: list[float]) -> list[float]:
    """From g(p), the mean of g(p) and g(p + 1): one more couple that counts half the time."""
    return [(x + y) / 2 for x, y in itertools.pairwise(values)]


@functools.cache
def _means() -> list[list[float]]:
    """At [u][p], the mean of f(p + x) for x binomial(u, 1/2)."""
    hits = [math.comb(k, k // 2) / 2**k for k in range(2 * COUPLES)]
    f = []
    while hits:
        f.append(math.log2(hits[0]))
        hits = _halved(hits)
    means = [f]
    for _ in range(COUPLES):
        means.append(_halved(means[-1]))
    return means


def _couples(levels: int, t: int) -> int:
    """How many i < j up to `levels` have j - i = t or i + j = t."""
    return max(0, levels - t) + sum(t - i <= levels for i in range(1, (t + 1) // 2))


@functools.cache
def scores(half: int, last: int) -> NDArray[np.int64]:
    """At [g, t, p], what a shift t up to `last` is expected to add to the score, above its mean.

    That is while the last g STEP bits of c are open, and p couples of the others match.
    """
    table = np.zeros((GATES, half + 1, COUPLES), np.int64)
    for gate, t in np.ndindex(GATES, last + 1):
        total = _couples(half - 1, t)
        row = _means()[total - _couples(half - 1 - gate * STEP, t)][:COUPLES]
        table[gate, t] = [round(_SCALE * (value - _means()[total][0])) for value in row]
    return table


@functools.cache
def gates(half: int) -> NDArray[np.int64]:
    """At [k + 1, g], the score that c needs at gate g to be in band k or an earlier one.

    A c that ends high is usually high on the way, so the gates spare scoring all the others.
    """
    never = 1 << 40
    table = np.full((BANDS + 1, GATES), -never)
    table[0] = never
    for band, gate in np.ndindex(BANDS - 1, GATES):
        known = max(0, half - 1 - gate * STEP) / max(1, half - 1)
        table[band + 1, gate] = round(_SCALE * (_FLOORS[band] * known**3 - bool(gate)))
    return table
