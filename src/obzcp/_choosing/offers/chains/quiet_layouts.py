"""Layouts of chains with a given zone and low sidelobes: one long, quiet link, and short ones.

The sidelobes then grow with the root of the short links' length, and not of the whole length.
"""

import functools
import itertools
import math

from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.draws import Draw
from obzcp._choosing.offers import doubled, wide
from obzcp._choosing.offers.chains.layouts import Layouts, Links
from obzcp._choosing.offers.chains.links import lone_links, ready_lengths
from obzcp._choosing.offers.chains.pools import Arrangement, Pool, arranged
from obzcp._pair.zones import CROSS, ZoneKind
from obzcp._rules.forms import LINK_FORMS
from obzcp._rules.golay import golay_lengths, is_golay_length
from obzcp._rules.members import run_length
from obzcp._rules.recipe import Recipe
from obzcp._rules.seeded import SeededLink

_NEAR, _ALIKE = 1.5, 1.1  # A length of long link, and a link, must promise this near to the best.
_KINDS_OF_SHORT_LINK = 4

_Rests = list[tuple[int, ...]]


def _spread(count: float) -> float:
    """The largest of so many random sums, in standard deviations, in the best of some trials.

    It is fitted to searches. Just a few sums can all be made negative, and so lower a rare peak.
    """
    return 0.55 * math.log1p(count / 10) - 2.5 / max(1, count)


def _outlook(link: Offer, length: int, rest: int) -> float:
    """About the peak that a long link will have with short ones of `rest` chips.

    Those add noise at every shift. It matters less on top of the link's own peak if that is rare.
    """
    energy = max(0, link.psc - 1) * length**2
    on_top = math.sqrt(2 * rest) * _spread(energy / max(1, link.peak) ** 2)
    return max(link.peak + on_top, math.sqrt(2 * rest + energy / length) * _spread(length + rest))


def _has_ends(link: Recipe, zone: int) -> bool:
    """A pool sets a form of its own, so it is the plain pair that counts."""
    alike = link.plain_pair.a == link.plain_pair.b
    return min(run_length(alike), run_length(~alike[::-1])) >= zone - 1


def _has_golay_seed(link: Recipe) -> bool:
    return not isinstance(link, SeededLink) or link.seed.zone == link.seed.length


class QuietLayouts:
    def __init__(self, n: int, known: Known, effort: float) -> None:
        self._n, self._known, self._draw = n, known, Draw(n, known)
        self._effort = math.ceil(effort)
        self._links = Links(n, known, wide.widest, self._draw)
        most = min(budgets.QUIET_VARIANTS, budgets.QUIET_VARIANT_CHIPS // n)
        self._count = math.ceil(effort * max(1, most))
        self._variants = functools.cache(self._varied)
        self._exist = functools.cache(self._links.exist)

    def drawn(self, zone: int, kind: ZoneKind, count: int) -> list[Arrangement]:
        """Some have no long link, which counts where the zone is too wide for one."""
        longs = self._long_links(zone, kind)
        even = Layouts(self._n, kind, self._known, wide.widest)
        layouts = even.with_zone(zone, 1 + count // (5 if longs else 2))
        if 2 * zone > even.proved:  # Narrower zones allow quieter layouts than these.
            lone = (link for link in even.alone(zone) if _has_golay_seed(link))
            layouts += [(link,) for link in itertools.islice(lone, count // 4)]
        found = [[self._pool([link], zone) for link in links] for links in dict.fromkeys(layouts)]

        @functools.cache
        def short(length: int) -> Pool:
            kinds = range(min(self._count, self._effort * _KINDS_OF_SHORT_LINK))
            return self._pool(list({self._links.any(length, zone): 0 for _ in kinds}), zone)

        for i in range(count - len(found) if longs else 0):
            long, rests = longs[self._draw.turn(i, len(longs))]
            pools = [long]
            for length in self._draw.pick(rests):
                pools.insert(self._draw.pick([0, len(pools)]), short(length))
            found.append(pools)
        return [arranged(self._n, pools, self._known) for pools in dict.fromkeys(map(tuple, found))]

    def lone(self, zone: int) -> list[Arrangement]:
        """With one link, S may stay 0 far past its width: what the two ends add often cancels."""
        count = min(budgets.LONE_VARIANTS * self._effort, 1 + budgets.LONE_CHIPS // self._n)
        links = [
            *itertools.islice(lone_links(self._n, zone), self._effort * budgets.QUIET_VARIANTS)
        ]
        if self._n % 2 == 0:
            links.append(wide.widest(self._n - 2, CROSS, self._known))
        return [arranged(self._n, [self._pool([link], 2, count)], self._known) for link in links]

    def _pool(self, links: list[Recipe], zone: int, count: int | None = None) -> Pool:
        each = max(1, (count or self._count) // len(links))
        variants = (own for link in links for own in self._variants(link, each))
        return Pool([*links, *(own for own in variants if _has_ends(own, zone))], LINK_FORMS)

    def _varied(self, link: Recipe, count: int) -> list[Recipe]:
        """Every other one has any classes of Golay pair, so its ends may be too short."""
        variants = [link if link.measured else link.varied(self._draw) for _ in range(count - 1)]
        variants[::2] = map(self._draw.with_any_golay_pairs, variants[::2])
        return list(dict.fromkeys(variants))

    def _long_links(self, zone: int, kind: ZoneKind) -> list[tuple[Pool, _Rests]]:
        """The best few lengths: for each its quietest links, and the ways to make up the rest."""
        found: list[tuple[float, list[Offer], _Rests]] = []
        limit = math.inf
        for length in self._long_lengths:
            rest = self._n - self._n % 2 - length
            if math.sqrt(2 * rest) * _spread(self._n) > limit:
                break
            if 0 < rest < 2 * zone - 2 and (self._n % 2 or not is_golay_length(rest // 2)):
                continue  # Neither a link nor ends can make it up.
            outlooks = {own: _outlook(own, length, rest) for own in self._quiet_links(length, zone)}
            best = min(outlooks.values(), default=math.inf)
            if best < limit and (rests := self._rests(rest, zone, kind)):
                quiet = [link for link in outlooks if outlooks[link] <= _ALIKE * best]
                found = sorted([*found, (best, quiet, rests)], key=lambda each: each[0])
                last = found[budgets.LONG_LINKS - 1 :]
                limit = min([_NEAR * found[0][0] + 2, *(each[0] for each in last)])
        return [
            (self._pool([link.recipe() for link in links[: self._count]], zone), rests)
            for outlook, links, rests in found[: budgets.LONG_LINKS]
            if outlook <= limit
        ]

    @functools.cached_property
    def _long_lengths(self) -> list[int]:
        """Where a link may be quiet, from the longest down to a third of the length."""
        half, golays = self._n // 2, golay_lengths(self._n // 2)
        longest = range(half, 0, -1)[: min(budgets.ANY_SEEDS, budgets.SEED_CHIPS // self._n)]
        seeds = {*longest, *golays, *(2 * g + 1 for g in golays)}
        lengths = ready_lengths(self._n, self._known) | {2 * m for m in seeds}
        return sorted((m for m in lengths if m <= self._n <= 3 * m), reverse=True)

    def _quiet_links(self, length: int, zone: int) -> list[Offer]:
        """Those that need no seed, and those that double one."""
        return measured(self._links.ready(length, zone)) + doubled.links(length, self._known, zone)

    def _rests(self, rest: int, zone: int, kind: ZoneKind) -> _Rests:
        """The lengths of the short links. At an even length, ends may take what they leave."""
        fits = functools.partial(self._exist, zone=zone)
        ends = (0,) if self._n % 2 or kind is CROSS else (0, *golay_lengths(rest // 2))
        ways = [
            (rest - 2 * g,) * (rest > 2 * g) for g in ends if rest == 2 * g or fits(rest - 2 * g)
        ]
        firsts = sorted((m for m in ready_lengths(rest, self._known) if m < rest), reverse=True)
        splits = ((m, rest - m) for m in firsts if fits(m) and fits(rest - m))
        return [*ways, *itertools.islice(splits, budgets.SPLITS)]
