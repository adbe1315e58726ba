"""What the rules prove at every length, by arithmetic alone, and which chains prove the most.

A chain is as wide as its narrowest link, so links are added to a knapsack from the widest down: a
length gets the width at which it is first reached. The tables are indexed by half a length.
"""

import functools
import random
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._choosing.draws import pick
from obzcp._choosing.known import Known
from obzcp._choosing.links import ready_lengths, ready_links
from obzcp._constructions.golay import GOLAY_FACTORS, golay_lengths
from obzcp._recipes.long import Link, Padded, Product, headed_golay
from obzcp._recipes.shape import Shape

Widths = NDArray[np.int32]

# Every length to 2^22 reaches a zone of N / 14, and a table serves lengths down to 4/5 of its own.
# So it can leave out the zones below this part of its length.
_USELESS = 20


class Layout(NamedTuple):
    links: tuple[int, ...]  # Their lengths.
    ends: int  # The chips that are added to them: none, one, or twice a Golay length.


def _raise(table: Widths, places: NDArray[np.int64], widths: NDArray[np.int64]) -> None:
    """The places are distinct, and those past the table are left out."""
    within = places < len(table)
    table[places[within]] = np.maximum(table[places[within]], widths[within])


def _knapsack(links: Widths, least: int) -> Widths:
    chains, size = np.zeros_like(links), len(links)
    reached, everything = 1, (1 << size) - 1
    usable = np.flatnonzero(links >= least)
    usable = usable[np.argsort(-links[usable], kind="stable")]
    for group in np.split(usable, np.flatnonzero(np.diff(links[usable])) + 1):
        before = reached
        for shift in group[chains[group] == 0].tolist():
            while shift < size:
                reached |= reached << shift & everything
                shift *= 2
        if reached != before:
            new = np.frombuffer((reached ^ before).to_bytes(size // 8 + 1, "little"), np.uint8)
            marked = np.flatnonzero(new)
            byte, bit = np.nonzero(np.unpackbits(new[marked, None], axis=1, bitorder="little"))
            chains[8 * marked[byte] + bit] = links[group[0]]
    return chains


class Plans:
    """The lengths up to `longest`."""

    def __init__(self, longest: int, known: Known) -> None:
        self._longest, self._known = longest, known
        self._golays = np.array(golay_lengths(longest // 2))
        shorter = plans_for(longest // 2, known).zones if longest > 3 else np.arange(2, dtype="i4")
        self._seeds: Widths = shorter[: longest // 2 + 1]
        least = max(1, longest // _USELESS)
        self._links = np.zeros(longest // 2 + 1, np.int32)
        is_golay = self._seeds == np.arange(len(self._seeds))
        lengths = 1 + np.flatnonzero(((self._seeds >= least) | is_golay)[1:])
        for filler in self._fillers():
            own = lengths[lengths <= Link.seed_length(longest, filler)]
            shapes = Link.proves(Shape(own, self._seeds[own]), filler)
            _raise(self._links, shapes.length // 2, shapes.link_width)
        for n in ready_lengths(longest, known):
            widest = max(link.shape.link_width for link in ready_links(n, known))
            self._links[n // 2] = max(self._links[n // 2], widest)
        self._chains = _knapsack(self._links, least)

    def _fillers(self) -> list[int]:
        return [0, 1, *(2 * self._golays).tolist()]

    @functools.cached_property
    def zones(self) -> Widths:
        """For each length, a Type-I zone that `choose` reaches."""
        zones = np.repeat(self._chains, 2)[: self._longest + 1]  # A chip in front makes it odd.
        for g in self._golays:
            np.maximum(zones[2 * g :: 2], self._chains[:-g], out=zones[2 * g :: 2])
        seeds = Shape(np.arange(len(self._seeds)), self._seeds)
        for g in (1, *GOLAY_FACTORS):
            products = Product.proves(seeds, Shape(g))
            _raise(zones, products.length, products.zone)
        padded = [Padded(headed_golay(g)) for g in self._golays.tolist()]
        for others in (
            self._known.zones(1),
            {g: g for g in golay_lengths(self._longest)},
            {recipe.length: recipe.zone for recipe in padded},
        ):
            _raise(zones, np.array([*others]), np.array([*others.values()]))
        return zones

    def _ends(self, length: int, cross: bool) -> NDArray[np.int64]:
        if length % 2 or cross:
            return np.array([length % 2])
        return np.append(0, 2 * self._golays[2 * self._golays < length])

    def chain_zone(self, length: int, cross: bool) -> int:
        """The most that a chain of this length proves. With `cross` it must be a link itself."""
        return int(self._chains[(length - self._ends(length, cross)) // 2].max())

    def layout(self, length: int, cross: bool, zone: int, draw: random.Random) -> Layout:
        """Any one of the chains that prove this zone."""
        ends = self._ends(length, cross)
        added = int(pick(ends[self._chains[(length - ends) // 2] >= zone], draw))
        left, links = (length - added) // 2, []
        while left:
            rests = self._chains[:left] >= zone
            rests[0] = True
            rest = int(pick(np.flatnonzero(rests & (self._links[left:0:-1] >= zone)), draw))
            links.append(2 * (left - rest))
            left = rest
        return Layout(tuple(links), added)

    def seeded_links(self, length: int, zone: int) -> Iterator[tuple[int, int]]:
        """The seed's length and the filler of each `Link` this long and at least this wide."""
        for filler in self._fillers():
            n = Link.seed_length(length, filler)
            if n > 0 and self._seeds[n] >= min(n, zone):
                shape = Link.proves(Shape(n, self._seeds[n]), filler)
                if shape.length == length and shape.link_width >= zone:
                    yield n, filler


def plans_for(length: int, known: Known) -> Plans:
    """To this length rounded up to three binary digits, so that tables are shared."""
    step = 1 << max(0, length.bit_length() - 3)
    return _plans(-(-length // step) * step, known)


_plans = functools.lru_cache(maxsize=128)(Plans)
