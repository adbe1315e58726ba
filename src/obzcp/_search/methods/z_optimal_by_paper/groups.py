"""Grouping, and the Gray-code walk through a group.

Bit i of an integer is the paper's a_i. Bit k of g and of c is their element k + 1.
"""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.words import Pointer, lowest_bit, popcount, scratch
from obzcp._search.methods.z_optimal_by_paper.scheme import GRAY_BITS

_MOST = GRAY_BITS.most + 1
_SQUARE = _MOST * _MOST


@compiled
def member(n: int, lsb: int, g: int, mid: int, c: int) -> int:
    """The sequence (lsb, g, mid, rvr(g xor c), 1) of the set C(c)."""
    sequence = lsb | g << 1 | mid << n // 2 | 1 << n - 1
    for k in range(n // 2 - 1):
        sequence |= ((g ^ c) >> k & 1) << n - 2 - k
    return sequence


@inlined
def rho(n: int, sequence: int, tau: int) -> int:
    return n - tau - 2 * popcount((sequence ^ sequence >> tau) & ((1 << n - tau) - 1))


@compiled
def _key(n: int, sequence: int, multipliers: Pointer) -> int:
    key = 0
    for tau in range(1, n // 2 + 1):
        key += multipliers[tau] * rho(n, sequence, tau)
    return key


@compiled
def gray_walk(n: int, first: int, multipliers: Pointer, keys: Pointer, weights: Pointer) -> None:
    """The key and the weight of each member of a set, at step i for g = i xor i >> 1.

    `first` is the member with g = 0. A key is the sum of multipliers[tau] * rho(tau), so it is
    quadratic in the bits of g. Between two flips of one bit only one other bit has changed, which
    makes each update a constant amount of work.
    """
    bits = n // 2 - 1
    flips = scratch(np.int64, _MOST)
    weight_steps = scratch(np.int64, _MOST)
    slopes = scratch(np.int64, _MOST)  # What setting bit k adds to the key, at its next flip.
    couplings = scratch(np.int64, _SQUARE)  # What setting bit j adds to slopes[k].
    key, weight = _key(n, first, multipliers), popcount(first)
    for k in range(bits):
        flips[k] = 2 << k | 1 << n - 2 - k
        weight_steps[k] = popcount(first ^ flips[k]) - weight
        slopes[k] = _key(n, first ^ flips[k], multipliers) - key
    for k in range(bits):
        couplings[k * _MOST + bits] = 0
        for j in range(k + 1, bits):
            both = _key(n, first ^ flips[k] ^ flips[j], multipliers)
            couplings[k * _MOST + j] = both - key - slopes[k] - slopes[j]
    for k in range(1, bits):
        slopes[k] += couplings[(k - 1) * _MOST + k]

    keys[0], weights[0] = key, weight
    if bits == 0:
        return
    # Every second step flips bit 0, whose figures stay in registers.
    slope, weight_step, sign = slopes[0], weight_steps[0], 1
    key, weight = key + slope, weight + weight_step
    keys[1], weights[1] = key, weight
    for step in range(2, 1 << bits, 2):
        g = step ^ step >> 1
        k, j = lowest_bit(step), lowest_bit(step & step - 1 | 1 << bits)
        slopes[k] += couplings[k * _MOST + j] * (2 * (g >> j & 1) - 1)
        direction = 2 * (g >> k & 1) - 1
        key += direction * slopes[k]
        weight += direction * weight_steps[k]
        keys[step], weights[step] = key, weight

        slope, sign = slope + direction * couplings[k], -sign
        key, weight = key + sign * slope, weight + sign * weight_step
        keys[step + 1], weights[step + 1] = key, weight
