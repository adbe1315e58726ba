"""The rules whose parts lie at fixed places: read the parts off, and see if they give the pair."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from obzcp._constructions.golay import turyn_product
from obzcp._constructions.products import padded_unchecked
from obzcp._explaining.members import UNSWAPPED_FORMS, Part, members
from obzcp._pair.notation import to_signs
from obzcp._pair.pair import Pair, from_arrays
from obzcp._recipes.forms import CLASS_FORMS
from obzcp._recipes.long import Padded, Product
from obzcp._recipes.odd import Staggered
from obzcp._recipes.recipe import Recipe


def staggered(pair: Pair, part: Part) -> Iterator[Recipe]:
    """In an optimal pair (x|Q|P, x|-Q|P), the halves cannot but cancel."""
    if pair.kind != "optimal":
        return
    half = pair.length // 2
    signs = np.repeat([1, -1, 1], [1, half - 1, half + 1])
    for member in members(pair, UNSWAPPED_FORMS):
        a = member.a
        if a[0] == -a[-1] and np.array_equal(a * member.b, signs):
            yield Staggered(to_signs(a[half:]), to_signs(a[1:half]))


def padded(pair: Pair, part: Part) -> Iterator[Recipe]:
    g = pair.length // 2 - 1
    if pair.length % 2 or not 0 < g < pair.zone:
        return
    for member in members(pair, CLASS_FORMS):
        golay = from_arrays(member.a[g:0:-1], member.a[g + 1 : -1])
        if golay.a[0] == golay.b[0] and padded_unchecked(golay) == member and golay.kind == "golay":
            yield Padded(part(golay))


def _divisors(n: int) -> list[int]:
    """From n down to 2."""
    low = [d for d in range(1, math.isqrt(n) + 1) if n % d == 0]
    return sorted({*low, *(n // d for d in low)} - {1}, reverse=True)


def _factors(copies: NDArray[np.int8]) -> tuple[Pair, Pair]:
    """The seed and the Golay pair, if these are the copies of a product: by sequence, copy, chip.

    A copy is u times (a, b), or v times (rev b, -rev a). The first can be taken for the seed.
    """
    first = copies[:, :1]
    u = (copies == first).all((0, 2)).astype(np.int8) - (copies == -first).all((0, 2))
    v = np.where(u, 0, copies[0, :, 0] * first[1, 0, -1]).astype(np.int8)
    return from_arrays(*first[:, 0]), from_arrays(u + v, u - v)


def products(pair: Pair, part: Part) -> Iterator[Recipe]:
    """Type I has S only at the multiples of G, and Type II only below the seed's length."""
    n = pair.length
    spacing = int(np.gcd.reduce(np.flatnonzero(pair.sums), initial=n)) if pair.zone > 1 else 1
    options = [(1, g) for g in _divisors(spacing)]
    options += [(2, g) for g in _divisors(n) if n // g > n - pair.zone_ii]
    for type, g in options:
        for member in members(pair, [(), ("reverse b",)]):
            chips = np.asarray(member)
            copies = (
                chips.reshape(2, -1, g).swapaxes(1, 2) if type == 1 else chips.reshape(2, g, -1)
            )
            seed, golay = _factors(copies)
            if turyn_product(seed, golay, type == 1) == member and golay.kind == "golay":
                yield Product(part(seed), part(golay), type)
