"""Quiet pairs of nearly the right length, for the search for low sidelobes to start from.

A base is a Golay pair, or the product of one with a short, quiet seed. The product multiplies the
seed's peak by the Golay pair's length, and keeps its energy over N^2.
"""

import functools
import math
from collections.abc import Callable
from typing import NamedTuple

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.draws import Draw
from obzcp._choosing.offers.walks.neighbours import neighbours
from obzcp._pair.pair import Pair
from obzcp._pair.zones import TYPE_I, TYPE_II, ZoneKind
from obzcp._rules.forms import FORMS
from obzcp._rules.golay import golay_lengths, is_golay_length
from obzcp._rules.product import Product
from obzcp._rules.recipe import Recipe

_NEAR = 1.3  # A base, or a seed, is tried if it promises to be within this factor of the best.
_LONGEST_MENDED_CUT = 64


def energy(pair: Pair) -> float:
    """The sum of S(t)^2 for t > 0, over N^2. That is a little more than the PSC less 1."""
    return (pair.adf_a + pair.adf_b) / 2 + pair.cdf - 1


def _noise(pair: Pair, by: str) -> float:
    return pair.peak if by == "peak" else energy(pair)


class Base(NamedTuple):
    seeds: tuple[Recipe, ...]  # Of one length, the best first. There are none for a Golay pair.
    factor: int  # The length of the Golay pair.

    @property
    def length(self) -> int:
        return self.factor * (self.seeds[0].length if self.seeds else 1)

    def outlook(self, n: int, by: str) -> float:
        """About the peak, or the PSC less 1, that it will have at length n."""
        k, own = abs(n - self.length), _noise(self.seeds[0].pair, by) if self.seeds else 0
        if by == "psc":
            return own + 2 * k / n
        # Chips that are added can be chosen well. A cut leaves a sum of 2k, which flips can lower.
        spread = 1.7 if n > self.length else 4.2 if k <= _LONGEST_MENDED_CUT else math.inf
        change = min(2 * k, spread * math.sqrt(2 * k))
        return max(own * self.factor, change) + min(own * self.factor, change) / 2

    def drawn(self, draw: Draw) -> Recipe:
        golay = draw.golay(self.factor)
        if not self.seeds:
            return golay
        seed = draw.pick(self.seeds).in_form(draw.pick(FORMS))
        return Product(seed, golay, draw.pick([TYPE_I, TYPE_II])) if self.factor > 1 else seed


def _best_of(seeds: list[Recipe], by: str) -> list[Recipe]:
    seeds = sorted(seeds, key=lambda seed: (_noise(seed.pair, by), energy(seed.pair)))[
        : budgets.SEEDS
    ]
    return [seed for seed in seeds if _noise(seed.pair, by) <= _NEAR * _noise(seeds[0].pair, by)]


@functools.lru_cache(maxsize=512)
def _stored(length: int, by: str, known: Known) -> list[Recipe]:
    return _best_of(
        [s for kind in ZoneKind for s in known.classes(length, kind, budgets.CLASSES)], by
    )


def _nearest_factors(m: int, n: int) -> list[int]:
    """Those that bring a length m nearest to n, from below and from above."""
    factors = golay_lengths(2 * n // m)
    return [g for g in factors if g * m <= n][-1:] + [g for g in factors if g * m > n][:1]


def _may_reach(base: Base, n: int, best: float) -> bool:
    """Whether it would, if its seed had half the energy."""
    return bool(base.seeds) and base.outlook(n, "psc") - energy(base.seeds[0].pair) / 2 <= best


def _with_less_energy(base: Base, known: Known) -> Base:
    """The seed of lowest peak is not always that of least energy, which takes a while to find."""
    seeds = [*base.seeds, *neighbours(base.seeds[0].length, known)]
    return Base(tuple(_best_of(seeds, "psc")), base.factor)


def promising_bases(n: int, by: str, known: Known, quietest: Callable[[int], Recipe]) -> list[Base]:
    """The best first. `quietest` gives a seed of a shorter length."""
    found = [Base((), g) for g in _nearest_factors(1, n)]
    for m in (m for m in range(3, budgets.LONGEST_SEED + 1) if not is_golay_length(m)):
        for g in (g for g in _nearest_factors(m, n) if abs(n - g * m) <= n // 8 + 2):
            seeds = _stored(m, by, known)
            if g > 1 and m % 2 == 0 and m < n:  # The censuses of even length are of wide zones.
                seeds = _best_of([*seeds, quietest(m)], by)
            found += [Base(tuple(seeds), g)] * bool(seeds)
    if by == "psc":
        best = min(base.outlook(n, by) for base in found)
        found = [
            _with_less_energy(base, known) if _may_reach(base, n, best) else base for base in found
        ]
    found.sort(key=lambda base: base.outlook(n, by))
    limit = _NEAR * found[0].outlook(n, by) + 2 * (by == "peak")
    return [base for base in found if base.outlook(n, by) <= limit]
