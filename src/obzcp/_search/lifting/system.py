"""System (3) for every candidate in a group of pieces, as planes.

Whether a couple is active is affine in the parameters, so each matrix entry is one form and each
right-hand side is quadratic. Row t - 1 belongs to the shift t. At that shift, chip i has an
*inward* partner at t - i and an *outward* one at t + i, where a negative place stands for the same
side of the centre, and a positive one for the other side.
"""

from typing import TypeAlias

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, Vector, equal, less, load, store, words, words_from
from obzcp._jit.words import Pointer, advance, keep_rolled, scratch
from obzcp._search.lifting.forms import MAX_COLUMNS
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.group import AXES, CASE, PLANE, PLANES, bit
from obzcp._search.lifting.products import HEIGHT, multiply

COLUMN = PLANES * PLANE
SIDES = MAX_COLUMNS * COLUMN
SYSTEM_WORDS = SIDES + (1 + PLANES * (PLANES - 1) // 2 + HEIGHT) * PLANE

# Arrays by place, with place 0 at _CENTRE: c; whether there is a chip; and forms, the chip's value.
# A couple of equal c is active when its two values sum to 1.
_Chips: TypeAlias = tuple[Pointer, Pointer, Pointer]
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
def _column(half: int, i: int) -> int:
    """Where z_i goes. By (1), z_(M-i) goes there too."""
    return (half // 2 - min(i, half - i)) * COLUMN


@inlined
def _alike(chips: _Chips, partner: int, own: int) -> Vector:
    c, inside, _ = chips
    return ~(load(c, partner) ^ c[own]) & load(inside, partner)


@compiled
def _cleared(half: int, planes: int, array: Pointer) -> Pointer:
    """Zero the places that are read, and return place 0."""
    for k in range(planes):
        for at in range((_CENTRE - half) & -WORDS, _CENTRE + 2 * half + WORDS, WORDS):
            keep_rolled()
            store(array, k * _PLACES + at, words(0))
    return advance(array, _CENTRE)


@inlined
def _place_chips(half: int, staggered: bool, slices: Pointer, planes: int, chips: _Chips) -> None:
    c, inside, value = chips
    for i in range(1, half):
        inside[i] = inside[-i] = -1
        # In the staggered family the unknowns are c, and no couple is active at the sum i + j.
        c[i] = bit(slices, CASE, i)
        c[-i] = -1 if staggered else c[i]
        for k in range(planes):
            keep_rolled()
            value[k * _PLACES + i] = value[k * _PLACES - i] = bit(slices, AXES + k, i)
        value[-i] ^= -1


@inlined
def _add_couples(
    half: int, planes: int, row: int, chips: _Chips, system: Pointer, counts: Pointer
) -> None:
    """For one vector of rows: the active couples that hold each chip, and K_t, all mod 2."""
    for k in range(planes):
        keep_rolled()
        store(counts, k * PLANE, words(0))
    for i in range(1, half):
        inward = _alike(chips, row + 1 - i, -i) & ~equal(words_from(row + 1), 2 * i)
        outward = _alike(chips, row + 1 + i, i)
        column, value = advance(system, _column(half, i)), chips[2]
        for at in range(0, planes * PLANE, PLANE):
            keep_rolled()
            own = value[i]
            degree = (load(value, row + 1 - i) ^ own) & inward
            degree ^= (load(value, row + 1 + i) ^ own) & outward
            store(column, at, degree ^ load(column, at) if 2 * i > half else degree)
            store(counts, at, load(counts, at) ^ (inward ^ outward) & own)
            value = advance(value, _PLACES)
        store(column, 0, load(column, 0) ^ outward)
        store(counts, 0, load(counts, 0) ^ outward)


@inlined
def _solve_for_z(
    half: int, staggered: bool, slices: Pointer, k: int, counts: Pointer, z: Pointer
) -> None:
    """Plane k of the solution of (1) that has all its free unknowns 0. z_M stands for e_0."""
    even_ends = bit(slices, CASE, 0)
    by_ends = -1 if staggered else even_ends
    e_0, e_1 = bit(slices, AXES + k, half), bit(slices, AXES + k, half + 1)
    for i in range(half // 2 + 1, half):
        keep_rolled()
        c = bit(slices, CASE, i)
        h = (e_1 & c | e_0 & ~c) & by_ends | bit(slices, AXES + k, i) & ~by_ends
        z[i] = z[-i] = h ^ counts[half - i - 1] ^ -(k == 0)
    z[half] = e_0 & even_ends


@inlined
def _sum_products(
    half: int, planes: int, row: int, chips: _Chips, z: Pointer, counts: Pointer, terms: Pointer
) -> None:
    """One vector of right-hand sides, as the sum of x_k x_j terms[k, j].

    ceil(K / 2) mod 2 gains 1 whenever an active couple finds the count so far even. So there is one
    product for each chip, as the outer one of its couple, and the product K_t z_t.
    """
    active, factors = scratch(np.int64, _FACTOR_WORDS), scratch(np.int64, _FACTOR_WORDS)
    even, value, size = scratch(np.int64, _FACTOR), chips[2], 1
    for k in range(planes):
        keep_rolled()
        store(active, k * WORDS, load(counts, k * PLANE))
        store(factors, k * WORDS, load(z, k * _PLACES + row + 1))
        store(even, k * WORDS, words(-(k == 0)))
    for i in range((row + 3) // 2, half):
        outer = _alike(chips, row + 1 - i, -i) & less(words_from(row + 1), 2 * i)
        for k in range(planes):
            keep_rolled()
            partner, own = k * _PLACES + row + 1 - i, k * _PLACES + i
            couple, before = (load(value, partner) ^ value[own]) & outer, load(even, k * WORDS)
            store(active, size * _FACTOR + k * WORDS, couple)
            store(factors, size * _FACTOR + k * WORDS, before ^ load(z, partner) ^ z[own])
            store(even, k * WORDS, before ^ couple)
        size += 1
    left, right = (active, WORDS, _FACTOR), (factors, WORDS, _FACTOR)
    multiply((terms, PLANES * WORDS, WORDS), left, right, planes, planes, size)


@inlined
def _collect(planes: int, terms: Pointer, side: Pointer) -> None:
    store(side, 0, load(terms, 0))
    for k in range(1, planes):
        square = load(terms, (k * PLANES + k) * WORDS)  # x_k x_k is x_k x_0.
        for j in range(k):
            keep_rolled()
            both = load(terms, (k * PLANES + j) * WORDS) ^ load(terms, (j * PLANES + k) * WORDS)
            store(side, monomial(k, j) * PLANE, both ^ square)
            square = words(0)


@inlined
def build(half: int, staggered: bool, slices: Pointer, planes: int, system: Pointer) -> None:
    """Fill `system`: a form for each column, and from SIDES on the right-hand side.

    Column 0 belongs to z_(M/2), rounded down, and the last one to z_1.
    """
    chips = (
        _cleared(half, 1, scratch(np.int64, _PLACES)),
        _cleared(half, 1, scratch(np.int64, _PLACES)),
        _cleared(half, planes, scratch(np.int64, _FORM_PLACES)),
    )
    _place_chips(half, staggered, slices, planes, chips)
    counts, terms = scratch(np.int64, COLUMN), scratch(np.int64, _TERM_WORDS)
    for row in range(0, half, WORDS):
        _add_couples(half, planes, row, chips, advance(system, row), advance(counts, row))
    z = _cleared(half, planes, scratch(np.int64, _FORM_PLACES))
    for k in range(planes):
        count = advance(counts, k * PLANE)
        for t in range(1, half):  # The term K_t z_t.
            keep_rolled()
            system[_column(half, t) + k * PLANE + t - 1] ^= count[t - 1]
        _solve_for_z(half, staggered, slices, k, count, advance(z, k * _PLACES))
    for row in range(0, half, WORDS):
        _sum_products(half, planes, row, chips, z, advance(counts, row), terms)
        _collect(planes, terms, advance(system, SIDES + row))
