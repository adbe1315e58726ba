"""Turyn's product of any pair (a, b) with a Golay pair (c, d) of length G.

With u = (c + d)/2 and v = (c - d)/2, it is (a x u + rev b x v, b x u - rev a x v). The cross terms
cancel, so its S is that of (a, b) times that of (u, v), which is G at shift 0 and else 0.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from obzcp._errors import InputError
from obzcp._pair.pair import Pair, from_arrays
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind, kind_of
from obzcp._rules import sources
from obzcp._rules.forms import LINK_FORMS
from obzcp._rules.given import given
from obzcp._rules.members import members
from obzcp._rules.recipe import Recipe, Variety, part_words, require_golay
from obzcp._rules.shape import Shape
from obzcp._rules.sources import Credit

TURYNS_PRODUCT = Credit("Golay's pairs and Turyn's product", sources.TURYN)


@dataclass(frozen=True)
class Product(Recipe):
    """Of Type I, each chip of the seed becomes a block. Of Type II, each of the Golay pair does."""

    rule = "product"
    seed: Recipe
    golay: Recipe
    type: ZoneKind = TYPE_I

    @property
    def length(self) -> int:
        return self.seed.length * self.golay.length

    def _check(self) -> None:
        if self.type is CROSS:
            raise InputError("the type of a product must be 1 or 2, not 3")
        require_golay(self.golay)

    @staticmethod
    def proves(seed: Shape, golay: Shape) -> Shape:
        """Of Type I."""
        g = golay.length
        # After the blocks that are all alike, a seed with a longer head has one that starts alike.
        ends = np.minimum(seed.head, seed.tail) * g + (seed.head > seed.tail) * golay.tail
        return Shape(seed.length * g, seed.zone * g, head=ends, tail=ends)

    def _proved(self) -> Shape:
        seed = self.seed.shape
        if self.type is TYPE_I:
            return self.proves(seed, self.golay.shape)
        return Shape(self.length, zone_ii=self.length - (seed.length - seed.zone_ii))

    def _built(self) -> Pair:
        (a, b), (c, d) = np.asarray(self.seed.pair), np.asarray(self.golay.pair)
        u, v = (c + d) // 2, (c - d) // 2

        def times(x: NDArray[np.int8], y: NDArray[np.int8]) -> NDArray[np.int8]:
            return (np.outer(x, y) if self.type is TYPE_I else np.outer(y, x)).ravel()

        return from_arrays(times(a, u) + times(b[::-1], v), times(b, u) - times(a[::-1], v))

    @property
    def words(self) -> str:
        name = "product" if self.type is TYPE_I else "Type-II product"
        return f"the {name} of {part_words(self.seed)} and {part_words(self.golay)}"

    @property
    def sources(self) -> tuple[Credit, ...]:
        type_ii = [Credit("the Type-II product", sources.GU_ET_AL)] * (self.type is TYPE_II)
        return TURYNS_PRODUCT, *type_ii

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        """Type I has S only at the multiples of G, and Type II only below the seed's length."""
        n = pair.length
        spacing = int(np.gcd.reduce(np.flatnonzero(pair.sums), initial=n)) if pair.zone > 1 else 1
        options = [(TYPE_I, g) for g in _divisors(spacing)]
        options += [(TYPE_II, g) for g in _divisors(n) if n // g > n - pair.zone_ii]
        for kind, g in options:
            for member in members(pair, [(), ("reverse b",)]):
                chips = np.asarray(member)
                if kind is TYPE_I:
                    seed, golay = _factors(chips.reshape(2, -1, g).swapaxes(1, 2))
                else:
                    seed, golay = _factors(chips.reshape(2, g, -1))
                recipe = cls(given(seed), given(golay), kind)
                if recipe.pair == member and golay.kind == "golay":
                    return recipe
        return None

    def varied(self, variety: Variety) -> Recipe:
        return replace(self, golay=self.golay.in_form(variety.pick(LINK_FORMS)))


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


def product(pair: Pair, golay: Pair, *, type: int = 1) -> Pair:
    """A pair G times as long, for a Golay pair of length G.

    Of Type I, its zone is G times as wide. Of Type II, it leaves as many shifts outside its zone.

    >>> from obzcp.constructions import golay_pair
    >>> longer = product(Pair.from_hex("1D", "11"), golay_pair(10))
    >>> longer.length, longer.zone
    (50, 30)
    """
    return Product(given(pair), given(golay), kind_of(type)).checked().pair
