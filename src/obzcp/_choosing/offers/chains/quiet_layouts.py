"""Layouts of chains with a given zone and low sidelobes: one long, quiet link, and short ones.

The sidelobes then grow with the root of the short links' length, and not of the whole length.
"""

import functools
import itertools
import math
from collections.abc import Iterator

from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.draws import Draw
from obzcp._choosing.objectives import Lowest
from obzcp._choosing.offers import doubled, wide
from obzcp._choosing.offers.chains.layouts import Layouts, Links
from obzcp._choosing.offers.chains.links import ready_lengths, ready_links
from obzcp._choosing.offers.chains.pools import Place
from obzcp._pair.zones import CROSS, ZoneKind
from obzcp._remembering import remembered
from obzcp._rules.golay import golay_lengths

Layout = tuple[Place, ...]  # What it leaves of the length is a chip, or ends.
_Rests = list[tuple[int, ...]]

_OF_GOLAY = 0.92  # A Golay pair comes in so many classes that one of them does better by this.


def _spread(count: float) -> float:
    """The largest of so many random sums, in standard deviations, in the best of some trials.

    It is fitted to searches. Just a few sums can all be made negative, and so lower a rare peak.
    """
    return 0.55 * math.log1p(count / 10) - 2.5 / max(1, count)


def _outlook(peak: int, psc: float, length: int, rest: int, by: str) -> float:
    """About the peak, or the root of the energy, of a link with short ones of `rest` chips.

    Those add noise at every shift. It matters less on top of the link's own peak if that is rare.
    """
    energy = max(0, psc - 1) * length**2
    if by == "psc":
        return math.sqrt(energy + 2 * rest * length)
    on_top = math.sqrt(2 * rest) * _spread(energy / max(1, peak) ** 2)
    noise = math.sqrt(2 * rest + energy / length) * _spread(length + rest)
    return max(peak + on_top, noise) if peak else _OF_GOLAY * noise


@remembered(lambda length, _: length, most=1 << 24)
def _quiet_links(length: int, known: Known) -> list[Offer]:
    """Those that need no seed, and those that double one. They have their widths for zones."""
    ready = measured(ready_links(length, known)[: 1 + budgets.RULED_CHIPS // length])
    ready = [link._replace(zone=int(link.recipe().shape.link_width)) for link in ready]
    return ready + doubled.links(length, known)


@remembered(lambda length, *_: length, most=1 << 22)
def _short_links(length: int, objective: Lowest, kinds: int, known: Known) -> Place:
    """The quietest of this width, and by turns with them any others."""
    zone, links = objective.zone, Links(length, known, wide.widest, Draw(length, known))
    quiet = sorted((k for k in _quiet_links(length, known) if k.zone >= zone), key=objective.rank)
    count = max(kinds // 2, kinds - len(quiet))
    others = [links.any(length, zone) for _ in range(count) if links.exist(length, zone)]
    both = itertools.zip_longest((link.recipe() for link in quiet), others)
    return tuple(dict.fromkeys(itertools.islice(filter(None, itertools.chain(*both)), kinds)))


class QuietLayouts:
    def __init__(self, n: int, known: Known, effort: budgets.Effort) -> None:
        self._n, self._known, self._effort, self._draw = n, known, effort, Draw(n, known)
        self._even = functools.cache(lambda kind: Layouts(n, kind, known, wide.widest))
        self._exist = functools.cache(Links(n, known, wide.widest, self._draw).exist)

    def drawn(self, objective: Lowest, kind: ZoneKind, count: int) -> list[Layout]:
        """Some have no long link, which counts where the zone is too wide for one."""
        zone, longs = objective.zone, self._long_links(objective, kind, 1 + count // 3)
        even = self._even(kind).with_zone(zone, 1 + count // (5 if longs else 2))
        if 2 * zone > self._even(kind).proved:  # Narrower zones allow quieter layouts than these.
            even += [(link,) for link in itertools.islice(self._even(kind).alone(zone), count // 3)]
        found: list[Layout] = [tuple((link,) for link in links) for links in dict.fromkeys(even)]
        for i in range(count - len(found) if longs else 0):
            long, rests = longs[self._draw.turn(i, len(longs))]
            places: list[Place] = [(long.recipe(),)]
            for length in self._draw.pick(rests):
                short = _short_links(length, objective, self._effort.kinds, self._known)
                places.insert(self._draw.pick([0, len(places)]), short)
            found.append(tuple(places))
        return list(dict.fromkeys(found))

    def _long_links(self, aim: Lowest, kind: ZoneKind, count: int) -> list[tuple[Offer, _Rests]]:
        """The best few, each with some ways to make up the rest."""
        found: list[tuple[float, Offer, int]] = []
        limit = math.inf
        for length in self._long_lengths:
            rest = self._n - self._n % 2 - length
            if _outlook(0, 1, length, rest, aim.by) > limit:
                break
            if next(self._rests(rest, aim.zone, kind), None) is None:
                continue
            for link in (k for k in _quiet_links(length, self._known) if k.zone >= aim.zone):
                if (outlook := _outlook(link.peak, link.psc, length, rest, aim.by)) < limit:
                    found = sorted([*found, (outlook, link, rest)], key=lambda each: each[0])
                    last = (each[0] for each in found[count - 1 :])
                    limit = min([budgets.NEAR[aim.by] * found[0][0] + 2, *last])
        return [
            (link, [*itertools.islice(self._rests(rest, aim.zone, kind), budgets.SPLITS)])
            for outlook, link, rest in found[:count]
            if outlook <= limit
        ]

    @functools.cached_property
    def _long_lengths(self) -> list[int]:
        """Where a link may be quiet, from the longest down to a third of the length."""
        n, golays = self._n, golay_lengths(self._n // 2)
        seeds = {*range(n // 2, 0, -1)[: self._effort.seeds], *golays, *(2 * g + 1 for g in golays)}
        ready = ready_lengths(n, self._known) if n <= budgets.LONGEST_POLISHED else golay_lengths(n)
        lengths = {*ready, *(2 * m for m in seeds)}
        return sorted((m for m in lengths if m <= n <= 3 * m), reverse=True)

    def _rests(self, rest: int, zone: int, kind: ZoneKind) -> Iterator[tuple[int, ...]]:
        """The lengths of the short links. At an even length, ends may take what they leave."""
        for g in (0,) if self._n % 2 or kind is CROSS else (0, *golay_lengths(rest // 2)):
            if not (left := rest - 2 * g) or (left >= 2 * zone - 2 and self._exist(left, zone)):
                yield (left,) if left else ()
        firsts = ready_lengths(rest, self._known) if rest >= 4 * zone - 4 else ()
        for first in sorted(firsts, reverse=True):
            if self._exist(first, zone) and self._exist(rest - first, zone):
                yield first, rest - first
