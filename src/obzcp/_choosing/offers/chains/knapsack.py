"""Which chains prove the most, given the widest link of each length.

A chain is as wide as its narrowest link. Each chain starts as its longest link, and the others are
added as to a knapsack, from the shortest up. The tables are indexed by half a length.
"""

import numpy as np
from numpy.typing import NDArray

from obzcp._choosing.draws import Draw
from obzcp._pair.zones import CROSS, ZoneKind

Widths = NDArray[np.int32]


def _knapsack(links: Widths, least: int) -> Widths:
    chains, size = links * (links >= least), len(links)
    for link in np.flatnonzero(chains[: (size + 1) // 2]).tolist():
        if chains[link] > (width := links[link]):
            continue  # Some shorter links do better in its place.
        added = link
        while link + added < size:  # One copy of the link, then two, four, ...
            longer = chains[link + added :]
            np.maximum(longer, np.minimum(chains[link:-added], width), out=longer)
            added *= 2
    return chains


class ChainTable:
    """The widest link and the widest chain of each length."""

    def __init__(self, links: Widths, golays: NDArray[np.int64], least: int) -> None:
        """Chains narrower than `least` are left out."""
        self._links, self._golays = links, golays
        self.least, self.chains = least, _knapsack(links, least)

    def _ends(self, length: int, kind: ZoneKind) -> NDArray[np.int64]:
        if length % 2 or kind is CROSS:
            return np.array([length % 2])
        return np.append(0, 2 * self._golays[2 * self._golays < length])

    def zone(self, length: int, kind: ZoneKind) -> int:
        """Of the widest chain. A cross pair must be a link itself."""
        return int(self.chains[(length - self._ends(length, kind)) // 2].max())

    def single_links(self, length: int, kind: ZoneKind, zone: int) -> list[int]:
        """The lengths of the links that have this zone, and leave only a chip or ends."""
        lengths = length - self._ends(length, kind)
        return [int(n) for n in lengths[self._links[lengths // 2] >= zone]]

    def layout(self, length: int, kind: ZoneKind, zone: int, draw: Draw) -> list[int]:
        """The lengths of the links of any chain that has this zone. The rest is a chip, or ends."""
        ends = self._ends(length, kind)
        added = int(draw.pick(ends[self.chains[(length - ends) // 2] >= zone]))
        left, links = (length - added) // 2, []
        while left:
            rests = self.chains[:left] >= zone
            rests[0] = True
            rest = int(draw.pick(np.flatnonzero(rests & (self._links[left:0:-1] >= zone))))
            links.append(2 * (left - rest))
            left = rest
        return links
