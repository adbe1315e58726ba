"""System (3) for every candidate in a group of pieces, as planes.

Whether a couple is active is affine in the parameters, so each matrix entry is one form and each
right-hand side is quadratic. Row t - 1 belongs to the shift t. At that shift, chip i has an
*inward* partner at t - i and an *outward* one at t + i, where a negative place stands for the same
side of the centre, and a positive one for the other side.
"""

import numpy as np

from obzcp._jit.compiler import expanded, inlined
from obzcp._jit.vectors import WORDS, Vector, equal, less, load, store, words, words_from
from obzcp._jit.words import Pointer, advance, keep_rolled, scratch
from obzcp._search.lifting.forms import MAX_COLUMNS
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.group import AXES, CASE, PLANE, PLANES, bit
from obzcp._search.lifting.products import HEIGHT, multiply

COLUMN = PLANES * PLANE
SIDES = MAX_COLUMNS * COLUMN
SYSTEM_WORDS = SIDES + (1 + PLANES * (PLANES - 1) // 2 + HEIGHT) * PLANE

# Arrays by place. Place 0 is at _CENTRE.
_CENTRE, _PLACES = 64, 200
_FORM_PLACES = PLANES * _PLACES
_FACTOR = (PLANES + 1) * WORDS
_FACTOR_WORDS = MAX_ROWS * _FACTOR
_TERM_WORDS = PLANES * PLANES * WORDS


@inlined
def monomial(k: int, j: int) -> int:
    """Which plane of the right-hand side has x_k x_j, for j < k. x_0 is 1, and has plane 0."""
    return 1 + (k * (k - 1) >> 1) + j


@inlined
def _alike(c: Pointer, inside: Pointer, partner: int, own: int) -> Vector:
    return ~(load(c, partner) ^ c[own]) & load(inside, partner)


@expanded
def build(half: int, staggered: bool, slices: Pointer, planes: int, system: Pointer) -> None:
    """Fill `system`: a form for each column, and from SIDES on the right-hand side.

    Column 0 belongs to z_(M/2), rounded down, and the last one to z_1.
    """
    c, inside = scratch(np.int64, _PLACES), scratch(np.int64, _PLACES)
    value = scratch(np.int64, _FORM_PLACES)  # A couple is active when its two values sum to 1.
    z = scratch(np.int64, _FORM_PLACES)  # The solution of (1) with all its free unknowns 0.
    for at in range((_CENTRE - half) & -WORDS, _CENTRE + 2 * half + WORDS, WORDS):
        store(inside, at, words(0))
        store(c, at, words(0))
        for k in range(planes):
            keep_rolled()
            store(value, k * _PLACES + at, words(0))
            store(z, k * _PLACES + at, words(0))
    c, inside = advance(c, _CENTRE), advance(inside, _CENTRE)
    value, z = advance(value, _CENTRE), advance(z, _CENTRE)
    for i in range(1, half):
        inside[i] = inside[-i] = -1
        # In the staggered family the unknowns are c, and no couple is active at the sum i + j.
        c[i] = bit(slices, CASE, i)
        c[-i] = -1 if staggered else c[i]
        for k in range(planes):
            keep_rolled()
            value[k * _PLACES + i] = value[k * _PLACES - i] = bit(slices, AXES + k, i)
        value[-i] ^= -1

    counts = scratch(np.int64, COLUMN)  # K_t mod 2.
    for row in range(0, half, WORDS):
        t = words_from(row + 1)
        for k in range(planes):
            keep_rolled()
            store(counts, k * PLANE + row, words(0))
        for i in range(1, half):
            inward = _alike(c, inside, row + 1 - i, -i) & ~equal(t, 2 * i)
            outward = _alike(c, inside, row + 1 + i, i)
            column = advance(system, (half // 2 - min(i, half - i)) * COLUMN + row)
            count, chips, folded = advance(counts, row), value, 2 * i > half
            for k in range(planes):
                keep_rolled()
                own = chips[i]
                degree = (load(chips, row + 1 - i) ^ own) & inward
                degree ^= (load(chips, row + 1 + i) ^ own) & outward
                store(column, k * PLANE, degree ^ load(column, k * PLANE) if folded else degree)
                store(count, k * PLANE, load(count, k * PLANE) ^ (inward ^ outward) & own)
                chips = advance(chips, _PLACES)
            store(column, 0, load(column, 0) ^ outward)
            store(count, 0, load(count, 0) ^ outward)

    even_ends = bit(slices, CASE, 0)
    by_ends = -1 if staggered else even_ends
    for k in range(planes):
        count, own_z = advance(counts, k * PLANE - 1), advance(z, k * _PLACES)
        e_0, e_1 = bit(slices, AXES + k, half), bit(slices, AXES + k, half + 1)
        for t in range(1, half):  # The term K_t z_t.
            keep_rolled()
            system[(half // 2 - min(t, half - t)) * COLUMN + k * PLANE + t - 1] ^= count[t]
        for i in range(half // 2 + 1, half):
            keep_rolled()
            h = (e_1 & c[i] | e_0 & ~c[i]) & by_ends | value[k * _PLACES + i] & ~by_ends
            own_z[i] = own_z[-i] = h ^ count[half - i] ^ -(k == 0)
        own_z[half] = e_0 & even_ends

    # ceil(K / 2) mod 2 gains 1 whenever an active couple finds the count so far even. So the
    # right-hand side is a sum of products, one for each chip as the outer one of its couple.
    active, factors = scratch(np.int64, _FACTOR_WORDS), scratch(np.int64, _FACTOR_WORDS)
    terms = scratch(np.int64, _TERM_WORDS)
    for row in range(0, half, WORDS):
        even, size = advance(counts, row), 0
        for k in range(planes):
            keep_rolled()
            store(active, k * WORDS, load(even, k * PLANE))
            store(factors, k * WORDS, load(z, k * _PLACES + row + 1))
            store(even, k * PLANE, words(-(k == 0)))
        for i in range((row + 3) // 2, half):
            outer = _alike(c, inside, row + 1 - i, -i) & less(words_from(row + 1), 2 * i)
            size += 1
            for k in range(planes):
                keep_rolled()
                partner, own = k * _PLACES + row + 1 - i, k * _PLACES + i
                couple, before = (load(value, partner) ^ value[own]) & outer, load(even, k * PLANE)
                store(active, size * _FACTOR + k * WORDS, couple)
                store(factors, size * _FACTOR + k * WORDS, before ^ load(z, partner) ^ z[own])
                store(even, k * PLANE, before ^ couple)
        left, right = (active, WORDS, _FACTOR), (factors, WORDS, _FACTOR)
        multiply((terms, PLANES * WORDS, WORDS), left, right, planes, planes, size + 1)

        side = advance(system, SIDES + row)
        store(side, 0, load(terms, 0))
        for k in range(1, planes):
            square = load(terms, (k * PLANES + k) * WORDS)  # x_k x_k is x_k x_0.
            for j in range(k):
                keep_rolled()
                both = load(terms, (k * PLANES + j) * WORDS) ^ load(terms, (j * PLANES + k) * WORDS)
                store(side, monomial(k, j) * PLANE, both ^ square)
                square = words(0)
