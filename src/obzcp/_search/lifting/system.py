"""System (3) for a whole affine space of candidates at once, in terms of forms.

Whether a couple is active is affine in the parameters, so each matrix entry is one form and each
right-hand side is quadratic. A vector of shorts holds 32 shifts t. This runs once per space, and
is limited by the multiplications in `_sum_products`.

Arrays by position are centred on CENTRE, so that for chip i one load at t - i finds its partners
at every shift: i - t on the left of the centre, and t - i on the right.
"""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import SHORTS, equal, less, load, shorts, shorts_from, store
from obzcp._jit.words import Pointer, keep_rolled, scratch
from obzcp._search.lifting.forms import MAX_PARAMETERS, ONE
from obzcp._search.lifting.gf2 import MAX_ROWS

CENTRE = 64
_POSITIONS = 192
_TABLE = 64 * SHORTS
_TERMS = (MAX_PARAMETERS + 1) * SHORTS


@inlined
def _sum_products(
    left: Pointer, right: Pointer, first: int, last: int, top: int, terms: Pointer
) -> None:
    """Write the sum of left[i] * right[i], i = first..last, as that of x_k * terms[k], k <= top."""
    for k in range(0, top + 1, 4):
        a, b, c, d = shorts(0), shorts(0), shorts(0), shorts(0)
        for i in range(first, last + 1):
            x, y = load(left, i * SHORTS), load(right, i * SHORTS)
            a ^= y & ~equal(x & (1 << k), 0)
            b ^= y & ~equal(x & (2 << k), 0)
            c ^= y & ~equal(x & (4 << k), 0)
            d ^= y & ~equal(x & (8 << k), 0)
        store(terms, k * SHORTS, a)
        store(terms, (k + 1) * SHORTS, b)
        store(terms, (k + 2) * SHORTS, c)
        store(terms, (k + 3) * SHORTS, d)


@compiled
def build(
    half: int,
    staggered: bool,
    even_ends: bool,
    c: int,
    forms: Pointer,
    parameters: int,
    columns: Pointer,
    sides: Pointer,
) -> None:
    """Fill `columns` and `sides`, MAX_ROWS forms to each, for the shifts 1..M.

    `forms` holds the unknowns of (2). The right-hand side is the sum of x_k * sides[k], where x_0
    is 1 and sides[k] has no parameter above k. Column 0 belongs to z_(M/2), rounded down, and the
    last one to z_1.
    """
    group = scratch(np.uint16, _POSITIONS)  # Equal where a couple can be active; 0 off the ends.
    value = scratch(np.uint16, _POSITIONS)  # A couple is active when its two values sum to 1.
    z = scratch(np.uint16, _POSITIONS)  # The solution of (1) with all its free unknowns 0.
    for at in range(0, _POSITIONS, SHORTS):
        store(group, at, shorts(0))
        store(value, at, shorts(0))
        store(z, at, shorts(0))
    for i in range(1, half):
        # In the staggered family the unknowns are c, and no couple is active at the sum i + j.
        group[CENTRE - i] = 2 if staggered else 1 + (c >> i & 1)
        group[CENTRE + i] = 1 + (c >> i & 1)
        value[CENTRE - i] = forms[i] ^ ONE
        value[CENTRE + i] = forms[i]

    degree = scratch(np.uint16, _TABLE)  # The active couples that hold chip i, mod 2.
    active = scratch(np.uint16, _TABLE)  # The couple in which chip i is the outer one.
    factor = scratch(np.uint16, _TABLE)
    terms = scratch(np.uint16, _TERMS)
    for block in range(0, half, SHORTS):
        t = shorts_from(block + 1)
        origin = CENTRE + block + 1
        count = shorts(0)
        for i in range(1, half):
            own = shorts(value[CENTRE + i])
            inward = load(value, origin - i) ^ own
            inward &= equal(load(group, origin - i), group[CENTRE - i])
            outward = load(value, origin + i) ^ own ^ ONE
            outward &= equal(load(group, origin + i), group[CENTRE + i])
            store(degree, i * SHORTS, inward ^ outward)
            inward &= less(t, 2 * i)
            store(active, i * SHORTS, inward)
            count ^= inward
        store(active, half * SHORTS, count)

        if block == 0:
            for i in range(half // 2 + 1, half):
                h = forms[half + (c >> i & 1)] if even_ends or staggered else forms[i]
                z[CENTRE - i] = z[CENTRE + i] = ONE ^ h ^ active[half * SHORTS + half - i - 1]
            z[CENTRE + half] = forms[half] if even_ends else 0

        for i in range(1, half // 2 + 1):
            column = load(degree, i * SHORTS) ^ (count & (equal(t, i) | equal(t, half - i)))
            if 2 * i < half:
                column ^= load(degree, (half - i) * SHORTS)
            store(columns, (half // 2 - i) * MAX_ROWS + block, column)

        # ceil(K / 2) mod 2 gains 1 whenever an active couple finds the count so far even.
        # Up to M/2 no couple has a term in z, so two, a and b, need only one product:
        # a even + b (even + a) = (a + even)(b + even) + even.
        even, rest, twos = shorts(ONE), shorts(0), half // 4
        for i in range(twos, 0, -1):
            keep_rolled()
            a, b = load(active, 2 * i * SHORTS), load(active, (2 * i - 1) * SHORTS)
            store(active, (twos + i) * SHORTS, a ^ even)
            store(factor, (twos + i) * SHORTS, b ^ even)
            even, rest = even ^ a ^ b, rest ^ even
        for i in range(2 * twos + 1, half):
            store(factor, i * SHORTS, even ^ load(z, origin - i) ^ z[CENTRE + i])
            even ^= load(active, i * SHORTS)
        store(factor, half * SHORTS, load(z, origin))
        _sum_products(active, factor, twos + 1, half, parameters, terms)
        store(terms, 0, load(terms, 0) ^ rest)

        for k in range(parameters + 1):
            side = load(terms, k * SHORTS) & ((2 << k) - 1)
            bit = shorts(1)
            for j in range(k):
                keep_rolled()
                side ^= ~equal(load(terms, j * SHORTS) & (1 << k), 0) & bit
                bit = bit << 1
            store(sides, k * MAX_ROWS + block, side)
