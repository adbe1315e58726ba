"""Pairs from the fronts of shorter lengths: products with a Golay pair, and doubled pairs.

Both multiply the seed's sums by a known factor, so they can be compared before any is built.
"""

import functools
from collections.abc import Callable

from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.objectives import unbeaten
from obzcp._choosing.offers import wide
from obzcp._remembering import remembered
from obzcp._rules.chain import Chain
from obzcp._rules.golay import GOLAY_FACTORS, headed_golay
from obzcp._rules.link import Link
from obzcp._rules.product import Product
from obzcp._rules.recipe import Recipe


def _from(seed: Offer, zone: int, peak: int, rule: Callable[[Recipe], Recipe]) -> Offer:
    """Its Type-I zone and its peak are right, and its PSC nearly."""
    return Offer(zone, 1, 0, peak, seed.psc, lambda: rule(_as_seed(seed.recipe())))


def _as_seed(recipe: Recipe) -> Recipe:
    """A longer pair may count on its luck, if it has any."""
    return recipe.as_measured() if recipe.pair.zone > recipe.zone else recipe


def links(n: int, known: Known) -> list[Offer]:
    """Of an even length, with their widths for zones. A link has twice its seed's sums."""
    widths = ((seed, seed.zone + (not seed.peak)) for seed in (_seeds(n // 2, known) if n else []))
    return [_from(seed, width, 2 * seed.peak, Link) for seed, width in widths]


def _expected(n: int, known: Known) -> list[Offer]:
    if n % 2:  # A chip in front adds 2 past the link's sums.
        return [
            _from(link, link.zone, max(2, link.peak), lambda own: Chain((own,), chip=True))
            for link in links(n - 1, known)
        ]
    return [
        _from(seed, g * seed.zone, g * seed.peak, functools.partial(Product, golay=headed_golay(g)))
        for g in GOLAY_FACTORS
        if n % g == 0
        for seed in _seeds(n // g, known)
    ]


@remembered(lambda n, _: n, most=1 << 25)
def _seeds(n: int, known: Known) -> list[Offer]:
    """The front, as far as it is known with no search."""
    kept = known.front(n, extras=False)
    listed = measured(known.every_class(n, shipped=not kept))
    return unbeaten([*(kept or [*measured(wide.padded(n)), *_expected(n, known)]), *listed])


def offers(n: int, known: Known, zone: int) -> list[Recipe]:
    """Those that have this zone. If there are too many, they are thinned evenly."""
    found = [offer for offer in unbeaten(_expected(n, known)) if offer.zone >= zone]
    step = 1 + len(found) * n // budgets.RULED_CHIPS
    return [offer.recipe() for offer in found[::step]]
