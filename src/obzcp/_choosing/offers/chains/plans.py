"""What the rules prove at every length, by arithmetic alone."""

import functools
from itertools import repeat
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._catalogue.known import Known
from obzcp._choosing.offers.chains.knapsack import ChainTable, Widths
from obzcp._choosing.offers.chains.links import ready_lengths, ready_width
from obzcp._pair.zones import TYPE_I
from obzcp._remembering import remembered
from obzcp._rules.golay import GOLAY_FACTORS, golay_lengths, headed_golays
from obzcp._rules.padded import Padded
from obzcp._rules.product import Product
from obzcp._rules.registry import SEEDED_LINKS
from obzcp._rules.seeded import SeededLink
from obzcp._rules.shape import Shape

Numbers = NDArray[np.int64]

# A plan leaves out the zones below its length over this. No length to 2^22 needs them, though a
# plan serves the lengths down to 4/5 of its own.
THINNEST = 11
_CELLS = 1 << 17  # Of seeds by sizes, to work out at once.


class PlannedLink(NamedTuple):
    rule: type[SeededLink]
    seed_length: int
    size: int


def _raise(table: Widths, places: Numbers, widths: Numbers) -> None:
    """Places past the table are left out."""
    within = places < len(table)
    np.maximum.at(table, places[within], widths[within].astype(np.int32))


class Plan:
    """The lengths up to `longest`. `links` has the widest of each, by half its length."""

    def __init__(self, longest: int, known: Known) -> None:
        self._longest, self._known = longest, known
        self.least = max(1, longest // THINNEST)  # Narrower links and chains may be left out.
        self._golays = np.array(golay_lengths(longest // 2), int)
        shorter = plan_for(longest // 2, known).zones if longest > 3 else np.arange(2, dtype="i4")
        self._seeds: Widths = shorter[: longest // 2 + 1]
        self.links = self._seeded(np.flatnonzero(self._seeds))
        self._from_golay_seeds = self._seeded(self._golays)
        ready = sorted(ready_lengths(longest, known))
        widths = [ready_width(n, known) for n in ready]
        _raise(self.links, np.array(ready, int) // 2, np.array(widths, int))
        self.table = functools.cache(self._table)
        self._of_length = functools.lru_cache(32)(self._links_of)

    def _seeded(self, lengths: Numbers) -> Widths:
        """The widest link of each length whose seed has one of these."""
        links = np.zeros(self._longest // 2 + 1, np.int32)
        for rule in SEEDED_LINKS:
            is_golay, sizes = self._seeds[lengths] == lengths, rule.sizes(self._longest)
            seeds = lengths[is_golay | (self._seeds[lengths] >= self._longest // THINNEST)]
            while len(sizes) and len(
                seeds := seeds[seeds <= rule.seed_length(self._longest, sizes[0])]
            ):
                some, sizes = np.split(sizes, [1 + _CELLS // len(seeds)])
                shapes = rule.proves(Shape(seeds, self._seeds[seeds]), some[:, None])
                _raise(links, shapes.length // 2, shapes.link_width)
        return links

    def _table(self, luck: int) -> ChainTable:
        """What is proved; or what would be, if each link from a Golay seed were wider by `luck`."""
        lucky = self._from_golay_seeds + luck * (self._from_golay_seeds > 0)
        return ChainTable(np.maximum(self.links, lucky, dtype=np.int32), self._golays, self.least)

    @functools.cached_property
    def zones(self) -> Widths:
        """For each length, a Type-I zone that `widest` reaches."""
        chains = self.table(0).chains
        zones = np.repeat(chains, 2)[: self._longest + 1]  # A chip in front makes it odd.
        for g in self._golays:
            np.maximum(zones[2 * g :: 2], chains[:-g], out=zones[2 * g :: 2])
        seeds = Shape(np.arange(len(self._seeds)), self._seeds)
        golays = headed_golays(self._longest)
        ends = Shape(*(np.reshape(field, (-1, 1)) for field in golays))
        stored = self._known.zones(TYPE_I)
        for shapes in (
            *(Product.proves(seeds, Shape(g)) for g in (1, *GOLAY_FACTORS)),
            Padded.proves(golays, None, twice=False),
            *(Padded.proves(golays, ends, twice) for twice in (False, True)),
            golays,
            Shape(np.array([*stored]), np.array([*stored.values()])),
        ):
            _raise(zones, shapes.length, shapes.zone)
        return zones

    def seeded_links(self, length: int, zone: int) -> list[PlannedLink]:
        """Those that are this long, and at least this wide."""
        links: list[PlannedLink] = []
        for rule, seeds, sizes, widths in self._of_length(length):
            fits = widths >= zone
            links += map(PlannedLink, repeat(rule), seeds[fits].tolist(), sizes[fits].tolist())
        return links

    def _links_of(self, length: int) -> list[tuple[type[SeededLink], Numbers, Numbers, Numbers]]:
        """For each rule, the seeds' lengths, the sizes and the widths."""
        found = []
        for rule in SEEDED_LINKS:
            sizes = rule.sizes(length)
            if len(sizes := sizes[rule.seed_length(length, sizes) > 0]):
                seeds = rule.seed_length(length, sizes)
                shapes = rule.proves(Shape(seeds, self._seeds[seeds]), sizes)
                fits = shapes.length == length
                found.append((rule, seeds[fits], sizes[fits], shapes.link_width[fits]))
        return found


def plan_for(length: int, known: Known) -> Plan:
    """To this length rounded up to three binary digits, so that plans are shared."""
    step = 1 << max(0, length.bit_length() - 3)
    return _plan(-(-length // step) * step, known)


_plan = remembered(lambda longest, _: longest, most=1 << 24)(Plan)
