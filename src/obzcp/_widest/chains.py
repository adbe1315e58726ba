"""Which chains have the widest zone, by lengths and widths alone.

A chain is as wide as its narrowest link, so links are added to a knapsack from the widest down:
a length gets the width at which it is first reached. Lengths are even, and are indexed by half.
"""

import random
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._constructions.golay import golay_lengths, head_of, is_golay_length
from obzcp._widest.luck import pick

Widths = NDArray[np.int32]


class Link(NamedTuple):
    """The Golay pair of length `seed` itself, or the arguments of `link`, by their lengths."""

    seed: int
    itself: bool = False
    chip: bool = False
    golay: int = 0


class Layout(NamedTuple):
    links: tuple[Link, ...]
    ends: int  # The chips that they add: none, one, or twice a Golay length.


class Chains:
    """The chains of up to `longest` chips. `zones` has the widest zone of each length to half.

    `hope` is added to the width of each link that only the length of its blocks limits.
    """

    def __init__(self, zones: Widths, longest: int, hope: int = 0) -> None:
        self._longest, self._hope = longest, hope
        self._golays = golays = np.array(golay_lengths(longest // 2), int)
        self._seeds = seeds = zones[: longest // 2 + 1].copy()
        seeds[golays] += 1 + hope
        self._links = links = seeds.copy()
        for extra in (1, *(2 * golays)):
            np.maximum(links[extra::2], seeds[: len(links[extra::2])], out=links[extra::2])
        sums = np.add.outer(golays, golays)  # A Golay seed is limited only by its blocks' length.
        sums = sums[2 * sums < len(links)]
        links[2 * sums] = np.maximum(links[2 * sums], sums + 1 + hope)
        for g in golay_lengths(longest)[1:]:
            links[g // 2] = max(links[g // 2], head_of(g) + 1 + hope)
        self._chains = np.zeros_like(links)

    def _sweep(self, least: int) -> Iterator[int]:
        """Fill in the widest chain of each length, and pause after each width down to `least`."""
        links, size = self._links, len(self._links)
        reached, everything = 1, (1 << size) - 1
        usable = np.flatnonzero(links >= max(1, least))
        usable = usable[np.argsort(-links[usable], kind="stable")]
        for group in np.split(usable, np.flatnonzero(np.diff(links[usable])) + 1):
            before = reached
            for shift in group[self._chains[group] == 0].tolist():
                while shift < size:
                    reached |= reached << shift & everything
                    shift *= 2
            if reached != before:
                new = np.frombuffer((reached ^ before).to_bytes(size // 8 + 1, "little"), np.uint8)
                marked = np.flatnonzero(new)
                byte, bit = np.nonzero(np.unpackbits(new[marked, None], axis=1, bitorder="little"))
                self._chains[8 * marked[byte] + bit] = width = int(links[group[0]])
                yield width

    def zones(self, least: int) -> Widths:
        """The zone of the widest chain of each length, where that is at least `least`."""
        for _ in self._sweep(least):
            pass
        found = np.repeat(self._chains, 2)[: self._longest + 1]
        for g in self._golays:
            np.maximum(found[2 * g :: 2], self._chains[:-g], out=found[2 * g :: 2])
        return found

    def widest(self, least: int, slack: int) -> int:
        """The zone of the widest chain of `longest` chips, or 0 if that is below `least`.

        After this, `layout` takes any zone to `slack` below that.
        """
        widest = 0
        for zone in self._sweep(least - slack):
            if zone <= widest - slack:
                break
            widest = widest or zone * bool(self._fitting_ends(zone))
        return widest if widest >= least else 0

    def _fitting_ends(self, zone: int) -> list[int]:
        ends = np.array([1]) if self._longest % 2 else np.r_[0, 2 * self._golays]
        fitting: list[int] = ends[self._chains[(self._longest - ends) // 2] >= zone].tolist()
        return fitting

    def layout(self, zone: int, draw: random.Random) -> Layout:
        """One of the chains of `longest` chips with at least this zone."""
        ends = pick(self._fitting_ends(zone), draw)
        left, parts = (self._longest - ends) // 2, []
        while left:
            rests = self._chains[:left] >= zone
            rests[0] = True
            fitting = np.flatnonzero(rests & (self._links[left:0:-1] >= zone))
            rest = int(fitting[int(draw.random() * len(fitting))])
            parts.append(pick(list(self._links_for(left - rest, zone)), draw))
            left = rest
        return Layout(tuple(sorted(parts)), ends)

    def _links_for(self, half: int, zone: int) -> Iterator[Link]:
        if self._seeds[half] >= zone:
            yield Link(half)
        if half % 2 and self._seeds[half // 2] >= zone:
            yield Link(half // 2, chip=True)
        for g in self._golays[2 * self._golays < half].tolist() if half % 2 == 0 else []:
            seed = half // 2 - g
            if (half // 2 + 1 + self._hope if is_golay_length(seed) else self._seeds[seed]) >= zone:
                yield Link(seed, golay=g)
        if is_golay_length(2 * half) and head_of(2 * half) + 1 + self._hope >= zone:
            yield Link(2 * half, itself=True)
