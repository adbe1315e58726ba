"""What all work units of a fold share: the periodic equations as tables, and the prefixes."""

import functools
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._pair.notation import backwards
from obzcp._search.colourings.equations import parities
from obzcp._search.methods.golay_by_fold.sizes import VARIABLES, prefix_levels

Words = NDArray[np.int64]


class Plan(NamedTuple):
    length: int
    free: int  # The shifts 1..free are not constrained.
    target: int  # What F must be. It is 0, except in tests that plant a solution.
    tables: Words  # See `lines.Tables`.
    prefixes: Words


def origin(folded: int, levels: int) -> int:
    """The left half that has these sums of levels p and L-1-p, and is 0 up to its middle."""
    return backwards(folded, levels)


def _periodic(f: int, levels: int, free: int) -> tuple[int, int]:
    """The left sides of steps 1 and 2, given F. Bit t - 1 is the equation of shifts t and L - t."""
    n = 2 * levels
    k = backwards(f, n - 1) << 1  # Bit t is K_t.
    sums = (k ^ backwards(k, n + 1)) >> 1 & (1 << levels - 1) - 1  # Bit t - 1 is K_t + K_(N-t).
    far, used = backwards(sums, levels - 1), (1 << levels // 2) - 1
    return (sums ^ far) & used & -1 << free, far & used


def _tables(levels: int, free: int, target: int) -> Words:
    """The equations are affine in W and in U, so their values on axes give every coefficient."""
    count = levels // 2
    origins = [0, *(origin(1 << i, levels) for i in range(count))]
    mirrors = [1 << p | 1 << levels - 1 - p for p in range(count + 1)]
    halves = origins + mirrors
    values = np.array(
        [[_periodic(parities(w, u, levels), levels, free) for u in halves] for w in origins]
    )
    values[1:] ^= values[:1]
    values[:, 1:] ^= values[:, :1]
    values[0, 0] ^= _periodic(target, levels, free)
    tables = np.zeros((count + 1, 3, VARIABLES.most), np.int64)
    tables[:, :2, : count + 1] = values[:, : count + 1].swapaxes(1, 2)
    tables[:, 2, : count + 1] = values[:, count + 1 :, 1]
    return tables


def _prefixes(levels: int, target: int) -> Words:
    """The first levels of all colourings that meet their outer equations, in ascending order.

    A prefix is the bits W_0, W_1, U_1, W_2, U_2, ..., from the top. R must start on the left.
    The list ends with -1.
    """
    prefixes, w = np.ones(1, np.int64), np.ones(1, np.int64)
    u, reversed_u = np.zeros(1, np.int64), np.zeros(1, np.int64)
    for level in range(1, levels):
        choices = np.arange(4, dtype=np.int8)
        new_w, new_u = choices >> 1, choices & 1
        known = np.bitwise_count(w & reversed_u << 1 ^ w & u) + (target >> level & 1)
        met = known[:, None] & 1 == new_u & ~new_w  # F gains W_0 U_n + W_n U_n.
        met[:, 0] &= w & u != 0
        rows, choice = np.nonzero(met)
        prefixes = prefixes[rows] << 2 | choice
        if level < levels - 1:
            w, u = w[rows] | (choice >> 1) << level, u[rows] | (choice & 1) << level
            reversed_u = reversed_u[rows] << 1 | choice & 1
    return np.append(prefixes, -1)


@functools.lru_cache(maxsize=2)
def plan_for(length: int, free: int, target: int = 0) -> Plan:
    levels = length // 2
    tables = _tables(levels, free, target)
    return Plan(length, free, target, tables, _prefixes(prefix_levels(levels), target))
