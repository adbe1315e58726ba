"""System (3) for every candidate in a group.

Whether a couple is active is affine in the parameters, so each matrix entry is one form and each
right-hand side is quadratic. A *plane* holds one coefficient of those, for each row and piece.

Row t - 1 belongs to the shift t. At that shift, chip i has an *inward* partner at t - i and an
*outward* one at t + i. A negative place is on the same side of the centre, a positive one across.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, Vector, equal, less, load, store, words, words_from
from obzcp._jit.views import VECTOR, WORD, View, array
from obzcp._jit.words import keep_rolled
from obzcp._search.gf2.scalar import MAX_ROWS
from obzcp._search.lifting.parameters import MAX_COLUMNS, PARAMETERS
from obzcp._search.lifting.setup.group import Slices, axis_bit
from obzcp._search.lifting.setup.products import multiply

_FORM = array(WORD, PARAMETERS, MAX_ROWS + 8)  # An odd number of cache lines to a plane.
_PLACES = range(-MAX_ROWS, 2 * MAX_ROWS + 8)


class Planes(View):
    columns = array(_FORM, MAX_COLUMNS)  # columns[j, k, row]. Column 0 is z_(M/2), the last z_1.
    sides = array(_FORM, PARAMETERS)  # sides[k, j, row] has x_k x_j for j < k; sides[0, 0] has 1.
    counts = _FORM  # K_t mod 2.


class _Chips(View):
    """By place. A couple of equal c is active when its two values sum to 1."""

    c = inside = array(WORD, _PLACES)  # `inside` says whether there is a chip.
    value = z = array(WORD, PARAMETERS, _PLACES)  # z solves (1), with its free unknowns 0.


class _Products(View):
    active = array(VECTOR, PARAMETERS, MAX_ROWS + 1)
    factors = array(VECTOR, MAX_ROWS, PARAMETERS + 1)
    even = array(VECTOR, PARAMETERS)
    sums = array(VECTOR, PARAMETERS, PARAMETERS)


@inlined
def _column(half: int, i: int) -> int:
    """Where z_i goes. By (1), z_(M-i) goes there too."""
    return half // 2 - min(i, half - i)


@inlined
def _alike(chips: _Chips, partner: int, own: int) -> Vector:
    return ~(load(chips.c, partner) ^ chips.c[own]) & load(chips.inside, partner)


@inlined
def _place_chips(half: int, staggered: bool, top: int, slices: Slices, chips: _Chips) -> None:
    for place in range(-half & -WORDS, 2 * half + WORDS, WORDS):
        store(chips.c, place, words(0))
        store(chips.inside, place, words(0))
        for k in range(top + 1):
            keep_rolled()
            store(chips.value[k], place, words(0))
            store(chips.z[k], place, words(0))
    for i in range(1, half):
        chips.inside[i] = chips.inside[-i] = -1
        # In the staggered family the unknowns are c, and no couple is active at the sum i + j.
        chips.c[i] = slices.c[i, 0]
        chips.c[-i] = -1 if staggered else chips.c[i]
        for k in range(top + 1):
            keep_rolled()
            chips.value[k, i] = chips.value[k, -i] = axis_bit(slices, k, i)
        chips.value[0, -i] ^= -1


@inlined
def _add_couples(half: int, top: int, row: int, chips: _Chips, planes: Planes) -> None:
    """For one vector of rows: the active couples that hold each chip, and K_t, all mod 2."""
    counts = planes.counts
    for k in range(top + 1):
        keep_rolled()
        store(counts[k], row, words(0))
    for i in range(1, half):
        inward = _alike(chips, row + 1 - i, -i) & ~equal(words_from(row + 1), 2 * i)
        outward = _alike(chips, row + 1 + i, i)
        column = planes.columns[_column(half, i)]
        for k in range(top + 1):
            keep_rolled()
            value, own = chips.value[k], chips.value[k, i]
            degree = (load(value, row + 1 - i) ^ own) & inward
            degree ^= (load(value, row + 1 + i) ^ own) & outward
            store(column[k], row, degree ^ load(column[k], row) if 2 * i > half else degree)
            store(counts[k], row, load(counts[k], row) ^ (inward ^ outward) & own)
        store(column[0], row, load(column[0], row) ^ outward)
        store(counts[0], row, load(counts[0], row) ^ outward)


@inlined
def _solve_for_z(
    half: int, staggered: bool, k: int, slices: Slices, planes: Planes, chips: _Chips
) -> None:
    """The coefficients of x_k in the solution of (1). z_M stands for e_0."""
    even_ends = slices.c[0, 0]
    by_ends = -1 if staggered else even_ends
    e_0, e_1 = axis_bit(slices, k, half), axis_bit(slices, k, half + 1)
    for i in range(half // 2 + 1, half):
        keep_rolled()
        c = slices.c[i, 0]
        h = (e_1 & c | e_0 & ~c) & by_ends | axis_bit(slices, k, i) & ~by_ends
        chips.z[k, i] = chips.z[k, -i] = h ^ planes.counts[k, half - i - 1] ^ -(k == 0)
    chips.z[k, half] = e_0 & even_ends


@inlined
def _add_sides(half: int, top: int, row: int, chips: _Chips, planes: Planes) -> None:
    """One vector of right-hand sides, as a sum of products of two forms.

    ceil(K / 2) mod 2 gains 1 whenever an active couple finds the count so far even. So there is one
    product for each chip, as the outer one of its couple, and the product K_t z_t.
    """
    products, size = _Products(), 1
    active, factors, even, sums = products.active, products.factors, products.even, products.sums
    for k in range(top + 1):
        keep_rolled()
        active[k, 0], factors[0, k] = load(planes.counts[k], row), load(chips.z[k], row + 1)
        even[k] = words(-(k == 0))
    for i in range((row + 3) // 2, half):
        partner = row + 1 - i
        outer = _alike(chips, partner, -i) & less(words_from(row + 1), 2 * i)
        for k in range(top + 1):
            keep_rolled()
            couple, before = (load(chips.value[k], partner) ^ chips.value[k, i]) & outer, even[k]
            factors[size, k] = before ^ load(chips.z[k], partner) ^ chips.z[k, i]
            active[k, size], even[k] = couple, before ^ couple
        size += 1
    multiply(sums, active, factors, top + 1, top + 1, size)
    store(planes.sides[0, 0], row, sums[0, 0])
    for k in range(1, top + 1):
        square = sums[k, k]  # x_k x_k is x_k x_0.
        for j in range(k):
            keep_rolled()
            store(planes.sides[k, j], row, sums[k, j] ^ sums[j, k] ^ square)
            square = words(0)


@inlined
def build(half: int, staggered: bool, top: int, slices: Slices, planes: Planes) -> None:
    chips = _Chips()
    _place_chips(half, staggered, top, slices, chips)
    for row in range(0, half, WORDS):
        _add_couples(half, top, row, chips, planes)
    for k in range(top + 1):
        for t in range(1, half):  # The term K_t z_t.
            keep_rolled()
            planes.columns[_column(half, t), k, t - 1] ^= planes.counts[k, t - 1]
        _solve_for_z(half, staggered, k, slices, planes, chips)
    for row in range(0, half, WORDS):
        _add_sides(half, top, row, chips, planes)
