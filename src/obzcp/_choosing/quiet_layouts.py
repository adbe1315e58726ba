"""Layouts of chains with a given zone and low sidelobes: one long, quiet link, and short ones.

The sidelobes then grow with the root of the short links' length, and not of the whole length.
"""

import functools
import itertools
import math
from collections.abc import Iterator

from obzcp._choosing.draws import Draw
from obzcp._choosing.known import Known
from obzcp._choosing.layouts import Layouts, Links
from obzcp._choosing.links import ready_lengths
from obzcp._choosing.objectives import Choose, Lowest
from obzcp._choosing.plans import plan_for
from obzcp._choosing.pools import Arrangement, Pool, arranged, pool_of
from obzcp._choosing.quiet_seeds import quiet_seed
from obzcp._pair.pair import measure_all
from obzcp._pair.zones import TYPE_I
from obzcp._rules.golay import golay_lengths
from obzcp._rules.link import Link
from obzcp._rules.recipe import Recipe

_LONG_LINKS, _NEAR = 4, 1.5  # So many lengths are tried, within this factor of the best outlook.
_SPREAD = 2.6  # Short links of k chips give a peak of about this many times sqrt(2k).
_ANY_SEEDS = 12  # The longest, which are tried whatever they are made of.
_SPLITS = 24  # Ways to share the rest between two short links.
_VARIANTS, _CHIPS = 32, 1 << 19  # For each link: at most so many, with so many chips in all.


class QuietLayouts:
    def __init__(self, n: int, zone: int, known: Known, choose: Choose) -> None:
        self._n, self._zone, self._known, self._choose = n, zone, known, choose
        self._draw = Draw(n, known)
        self._links = Links(n, known, choose, self._draw)
        self._variants = min(_VARIANTS, max(1, _CHIPS // n))
        self._short = functools.cache(self._short_pool)

    def drawn(self, count: int) -> list[Arrangement]:
        """A fifth have no long link, which counts where the zone is too wide for one."""
        even = Layouts(self._n, TYPE_I, self._known, self._choose).with_zone(
            self._zone, 1 + count // 5
        )
        found = [[self._pool([link]) for link in links] for links in dict.fromkeys(even)]
        longs = self._long_links()
        for i in range(count - len(found) if longs else 0):
            long, rests = longs[self._draw.turn(i, len(longs))]
            pools = [long]
            for length in self._draw.pick(rests):
                pools.insert(self._draw.pick([0, len(pools)]), self._short(length))
            found.append(pools)
        return [arranged(self._n, pools, self._known) for pools in dict.fromkeys(map(tuple, found))]

    def _pool(self, links: list[Recipe]) -> Pool:
        return pool_of(links, self._variants, self._draw)

    def _short_pool(self, length: int) -> Pool:
        return self._pool([self._links.any(length, self._zone) for _ in range(self._variants)])

    def _long_links(self) -> list[tuple[Pool, list[tuple[int, ...]]]]:
        """The best few lengths: for each its quietest links, and the ways to make up the rest."""
        found: list[tuple[float, list[Recipe], list[tuple[int, ...]]]] = []
        for links in self._of_each_length():
            rest = self._n - self._n % 2 - links[0].length
            noise = _SPREAD * math.sqrt(2 * rest)
            if found and noise > _NEAR * found[0][0]:
                break
            if rests := self._rests(rest):
                measure_all(link.pair for link in links)
                own = min(link.pair.peak for link in links)
                quiet = [link for link in links if link.pair.peak <= max(own, noise / 4)]
                found.append((max(own, noise) + min(own, noise) / 2, quiet, rests))
                found.sort(key=lambda each: each[0])
        near = [each for each in found[:_LONG_LINKS] if each[0] <= _NEAR * found[0][0]]
        return [(self._pool(links), rests) for _, links, rests in near]

    def _of_each_length(self) -> Iterator[list[Recipe]]:
        """The links that may be quiet, from the longest down to a third of the length."""
        golays = golay_lengths(self._n // 2)
        seeds = {*self._known.zones(TYPE_I), *golays, *(2 * g + 1 for g in golays)}
        planned = plan_for(self._n // 2, self._known).zones  # A wide seed is often a quiet one.
        seeds |= {m for m in range(self._n // 2, 0, -1)[:_ANY_SEEDS] if 4 * planned[m] > m}
        lengths = ready_lengths(self._n, self._known) | {2 * m for m in seeds}
        for length in sorted((m for m in lengths if m <= self._n <= 3 * m), reverse=True):
            links = self._links.ready(length, self._zone)
            if length // 2 in seeds:
                doubled = Link(
                    quiet_seed(length // 2, Lowest(zone=self._zone), self._known, self._choose)
                )
                links += [doubled] * bool(doubled.shape.link_width >= self._zone)
            if links:
                yield links[: 1 + _CHIPS // length]

    def _rests(self, rest: int) -> list[tuple[int, ...]]:
        """The lengths of the short links. At an even length, ends may take what they leave."""
        fits = functools.partial(self._links.exist, zone=self._zone)
        ends = (0,) if self._n % 2 else (0, *golay_lengths(rest // 2))
        ways = [
            (rest - 2 * g,) * (rest > 2 * g) for g in ends if rest == 2 * g or fits(rest - 2 * g)
        ]
        firsts = sorted((m for m in ready_lengths(rest, self._known) if m < rest), reverse=True)
        splits = ((m, rest - m) for m in firsts if fits(m) and fits(rest - m))
        return [*ways, *itertools.islice(splits, _SPLITS)]
