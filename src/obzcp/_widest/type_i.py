"""The widest Type-I zone of a length, from seeds, padding, products and chains."""

import functools

import numpy as np

from obzcp._catalogue import index, store
from obzcp._constructions.golay import (
    golay_lengths,
    golay_pair,
    head_of,
    headed_golay_pair,
    is_golay_length,
    turyn_product,
)
from obzcp._constructions.products import padded
from obzcp._widest.chains import Chains, Widths
from obzcp._widest.polish import LUCK, best_chain
from obzcp._widest.recipe import Made, golay_words

_FACTORS = (2, 10, 26)
# Lengths to 2^22 reach a zone of about N / 14 at worst, and the seed of a link is at most half as
# long as its chain. So a table of seeds can ignore zones below this part of its length.
_USELESS = 10


@functools.cache
def _seeds() -> dict[int, tuple[int, str]]:
    """For each catalogued length, its widest zone and the family that holds it."""
    return {
        n: (entry.get("zone") or n // 2 + 1, family)
        for family in (index.FOUND, "all")
        for n, entry in store.entries(family).items()
        if entry["classes"]
    }


def _padded_zone(g: int) -> int:
    return g + head_of(g) + 1


@functools.lru_cache(maxsize=128)
def _zones(longest: int) -> Widths:
    """A zone that `make` reaches at each length, and its proved one wherever that is of use."""
    if longest == 1:
        return np.array([0, 1], np.int32)
    shorter = _seed_zones(longest)
    zones = Chains(shorter, longest).zones(longest // _USELESS)
    for g in (1, *_FACTORS):
        places = zones[::g][: len(shorter)]
        np.maximum(places, g * shorter[: len(places)], out=places)
    known = [(n, zone) for n, (zone, _) in _seeds().items()]
    known += [(g, g) for g in golay_lengths(longest)]
    known += [(2 * g + 2, _padded_zone(g)) for g in golay_lengths(longest)[1:]]
    for n, zone in known:
        if n <= longest:
            zones[n] = max(zones[n], zone)
    return zones


def _seed_zones(length: int) -> Widths:
    """To half of `length`, rounded up to three binary digits so that tables are shared."""
    half = length // 2
    step = 1 << max(0, half.bit_length() - 3)
    return _zones(-(-half // step) * step)


@functools.lru_cache(maxsize=64)
def make(n: int) -> Made:
    if is_golay_length(n):
        return Made(golay_pair(n), n, golay_words(n))
    if n in _seeds():
        return _catalogued(n)
    best, times = None, 1
    for g in reversed(golay_lengths(n)):
        least = times * best.zone // g + 1 if best else 0
        if n % g == 0 and (seed := _primitive(n // g, least)) and seed.zone >= least:
            best, times = seed, g
    assert best is not None
    if times == 1:
        return best
    words = f"the product of [{best.words}] and {golay_words(times)}"
    return Made(turyn_product(best.pair, golay_pair(times)), times * best.zone, words)


def _catalogued(n: int) -> Made:
    zone, family = _seeds()[n]
    words = f"the catalogue's pair of length {n} and zone {zone}"
    return Made(store.load(n, family, most=1)[0], zone, words)


def _primitive(n: int, least: int) -> Made | None:
    """The widest pair that is no product, unless it has no hope of a zone of `least`."""
    if n in _seeds():
        return _catalogued(n)
    if n % 2 == 0 and is_golay_length(g := n // 2 - 1):  # Then no chain comes near.
        words = f"{golay_words(g)}, doubled and padded with a chip at each end"
        return Made(padded(headed_golay_pair(g)), _padded_zone(g), words)
    if least > n // 2 + LUCK:
        return None
    return best_chain(_seed_zones(n), n, least, make)
