"""What the rules prove at every length, by arithmetic alone, and which chains prove the most.

A chain is as wide as its narrowest link, so links are added to a knapsack from the widest down: a
length gets the width at which it is first reached. The tables are indexed by half a length.
"""

import functools
import random
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from obzcp._choosing.draws import pick
from obzcp._choosing.known import Known
from obzcp._choosing.links import padded, ready_lengths, ready_links
from obzcp._constructions.golay import GOLAY_FACTORS, golay_lengths
from obzcp._recipes.long import Link, Product
from obzcp._recipes.shape import Shape

Widths = NDArray[np.int32]

# Every length to 2^22 reaches a zone of N / 14, and a table serves lengths down to 4/5 of its own.
# So it can leave out the zones below this part of its length.
USELESS = 20


def _raise(table: Widths, places: NDArray[np.int64], widths: NDArray[np.int64]) -> None:
    """The places are distinct, and those past the table are left out."""
    within = places < len(table)
    table[places[within]] = np.maximum(table[places[within]], widths[within])


def _set_bits(number: int, size: int) -> NDArray[np.int64]:
    words = np.frombuffer(number.to_bytes(8 * (size // 64 + 1), "little"), np.uint64)
    marked = np.flatnonzero(words != 0)
    bits = np.flatnonzero(np.unpackbits(words[marked].view(np.uint8), bitorder="little").view(bool))
    return np.asarray(64 * marked[bits >> 6] + (bits & 63))


def _knapsack(links: Widths, least: int) -> Widths:
    chains, size = np.zeros_like(links), len(links)
    reached, everything = 1, (1 << size) - 1
    usable = np.flatnonzero(links >= least)
    usable = usable[np.argsort(-links[usable], kind="stable")]
    for group in np.split(usable, np.flatnonzero(np.diff(links[usable])) + 1):
        before = reached
        for shift in group[chains[group] == 0].tolist():
            while shift < size:
                reached |= (reached & everything >> shift) << shift
                shift *= 2
        if reached != before:
            chains[_set_bits(reached ^ before, size)] = links[group[0]]
    return chains


class Table:
    """The widest link and the widest chain of each length."""

    def __init__(self, links: Widths, golays: NDArray[np.int64], least: int) -> None:
        self._links, self._golays, self.chains = links, golays, _knapsack(links, least)

    def _ends(self, length: int, cross: bool) -> NDArray[np.int64]:
        if length % 2 or cross:
            return np.array([length % 2])
        return np.append(0, 2 * self._golays[2 * self._golays < length])

    def zone(self, length: int, cross: bool) -> int:
        """Of the widest chain. With `cross` it must be a link itself."""
        return int(self.chains[(length - self._ends(length, cross)) // 2].max())

    def layout(self, length: int, cross: bool, zone: int, draw: random.Random) -> list[int]:
        """The lengths of the links of any chain that has this zone. The rest is a chip, or ends."""
        ends = self._ends(length, cross)
        added = int(pick(ends[self.chains[(length - ends) // 2] >= zone], draw))
        left, links = (length - added) // 2, []
        while left:
            rests = self.chains[:left] >= zone
            rests[0] = True
            rest = int(pick(np.flatnonzero(rests & (self._links[left:0:-1] >= zone)), draw))
            links.append(2 * (left - rest))
            left = rest
        return links


class Plans:
    """The lengths up to `longest`."""

    def __init__(self, longest: int, known: Known) -> None:
        self._longest, self._known = longest, known
        self._golays = np.array(golay_lengths(longest // 2))
        shorter = plans_for(longest // 2, known).zones if longest > 3 else np.arange(2, dtype="i4")
        self._seeds: Widths = shorter[: longest // 2 + 1]
        self._least = max(1, longest // USELESS)
        self._links = self._seeded(np.flatnonzero(self._seeds >= self._least))
        self._of_golay_blocks = self._seeded(self._golays)
        for n in ready_lengths(longest, known):
            widest = max(link.shape.link_width for link in ready_links(n, known))
            self._links[n // 2] = max(self._links[n // 2], widest)
        self.table = functools.cache(self._table)

    def _seeded(self, lengths: NDArray[np.int64]) -> Widths:
        """The widest `Link` of each length whose seed has one of these."""
        links = np.zeros(self._longest // 2 + 1, np.int32)
        for filler in self._fillers():
            own = lengths[lengths <= Link.seed_length(self._longest, filler)]
            shapes = Link.proves(Shape(own, self._seeds[own]), filler)
            _raise(links, shapes.length // 2, shapes.link_width)
        return links

    def _table(self, gain: int) -> Table:
        """What is proved; or what would be, if each link of Golay blocks were wider by `gain`."""
        blocks = self._of_golay_blocks + gain * (self._of_golay_blocks > 0)
        return Table(np.maximum(self._links, blocks, dtype=np.int32), self._golays, self._least)

    def _fillers(self) -> list[int]:
        return [0, 1, *(2 * self._golays).tolist()]

    @functools.cached_property
    def zones(self) -> Widths:
        """For each length, a Type-I zone that `choose` reaches."""
        chains = self.table(0).chains
        zones = np.repeat(chains, 2)[: self._longest + 1]  # A chip in front makes it odd.
        for g in self._golays:
            np.maximum(zones[2 * g :: 2], chains[:-g], out=zones[2 * g :: 2])
        seeds = Shape(np.arange(len(self._seeds)), self._seeds)
        for g in (1, *GOLAY_FACTORS):
            products = Product.proves(seeds, Shape(g))
            _raise(zones, products.length, products.zone)
        with_chips = [padded(g, 1) for g in self._golays.tolist()]
        for others in (
            self._known.zones(1),
            {g: g for g in golay_lengths(self._longest)},
            {recipe.length: recipe.zone for recipe in with_chips},
        ):
            _raise(zones, np.array([*others]), np.array([*others.values()]))
        return zones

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
