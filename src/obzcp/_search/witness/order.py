"""The order in which `find` tries the values of c. docs/algorithm.md explains the score.

State files store unit numbers and the catalogue promises the same pair again, so this is a format.
The units are the parts of the alternating c, and then for each band of scores every *prefix*:
all the bits of c but the last DEPTH. Scores are integers, so that every machine agrees.
"""

import functools
import itertools
import math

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
_PART_BITS = 18  # A part of the alternating c has about 2^18 candidates.


def prefix_bits(half: int) -> int:
    return max(0, half - 2 - DEPTH)


def alternating_bits(half: int) -> int:
    return max(0, 3 * half // 4 - 2 - _PART_BITS)


def alternating_parts(half: int) -> int:
    """For odd M the alternating c is nothing special, and takes its turn by its score."""
    return 0 if half % 2 else 1 << alternating_bits(half)


def alternating_label(half: int) -> int:
    """c_2, c_3, ... = 1, 0, 1, ..."""
    return 0x5555555555555555 & ((1 << max(0, half - 2)) - 1)


def units(length: int) -> int:
    return alternating_parts(length // 2) + (BANDS << prefix_bits(length // 2))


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
def scores(half: int) -> NDArray[np.int64]:
    """At [g, t, p], what shift t is expected to add to the score, above its mean.

    That is while the last g STEP bits of c are open, and p couples of the others match.
    """
    table = np.zeros((GATES, half + 1, COUPLES), np.int64)
    for gate, t in np.ndindex(GATES, half + 1):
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


def position(length: int, done: int) -> str:
    """Where the search is after this many units, in words."""
    parts, size = alternating_parts(length // 2), 1 << prefix_bits(length // 2)
    if done < parts:
        return f"{100 * done // parts}% through the alternating unit"
    band = min((done - parts) // size, BANDS - 1)
    return f"{100 * (done - parts - band * size) // size}% through band {band + 1} of {BANDS}"
