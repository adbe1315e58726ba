"""The chains of a given zone with the lowest sidelobes that can be found.

The classes and forms of the links matter a good deal. So the search goes in rounds: each keeps the
best layouts of the last, and gives them more variants of each link, and more trials.
"""

import itertools
import math

import numpy as np

from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.draws import indices
from obzcp._choosing.objectives import Lowest
from obzcp._choosing.offers import wide
from obzcp._choosing.offers.chains.links import lone_links
from obzcp._choosing.offers.chains.pools import arranged, lone_pool, quiet_pool
from obzcp._choosing.offers.chains.quiet_layouts import Layout, QuietLayouts
from obzcp._local_search.chains.arrangements import Arrangement
from obzcp._pair.zones import CROSS, TYPE_I, ZoneKind
from obzcp._rules.recipe import Recipe


def _by_transform(arrangement: Arrangement, objective: Lowest, count: int) -> Recipe:
    trials = [indices(i % 8, max(1, count), pool.size) for i, pool in enumerate(arrangement.pools)]
    return arrangement.transformed(np.transpose(trials), objective.zone, objective.by == "peak")


class QuietChains:
    def __init__(self, n: int, known: Known, effort: budgets.Effort) -> None:
        self._n, self._known, self._effort = n, known, effort
        self._layouts = QuietLayouts(n, known, effort)

    def with_zone(self, objective: Lowest, kind: ZoneKind = TYPE_I) -> list[Offer]:
        """The best of each layout in each round."""
        layouts, found = self._layouts.drawn(objective, kind, self._effort.rounds[0][0]), []
        for count, variants in self._effort.rounds:
            layouts = layouts[:count]
            offers = measured(self._best(own, objective, variants, len(layouts)) for own in layouts)
            ranks = [(objective.rank(offer)[:2], offer.psc) for offer in offers]
            layouts = [layouts[i] for i in sorted(range(len(ranks)), key=ranks.__getitem__)]
            found += offers
        return found

    def of_one_link(self, zone: int) -> list[Offer]:
        """With one link, S may stay 0 far past its width: what the two ends add often cancels."""
        n, known, (count, variants) = self._n, self._known, self._effort.lone
        links = [*itertools.islice(lone_links(n, zone), count)]
        links += [] if n % 2 else [wide.widest(n - 2, CROSS, known)]
        lone = (arranged(n, [lone_pool(link, variants, known)], known) for link in links)
        trials = 2 * self._effort.trials // min(4, len(links) or 1)
        return measured(_by_transform(each, Lowest(zone=n), trials) for each in lone)

    def at_each_zone(self, by: str, rivals: list[Offer]) -> list[Offer]:
        """It climbs from 2 to the rivals' widest zone, past that of the quietest so far."""
        widest, zone, found = max(rival.zone for rival in rivals), 2, list[Offer]()
        growth = widest ** (1 / self._effort.zones[by])
        while True:
            reached = min(rivals + found, key=Lowest(by, zone).rank).zone
            zone = max(min(reached, budgets.LONGEST_STEP * zone) + 1, math.floor(zone * growth))
            if zone > widest:
                return found
            found += self.with_zone(Lowest(by, zone))

    def _best(self, layout: Layout, objective: Lowest, variants: int, share: int) -> Recipe:
        pools = [quiet_pool(place, variants, objective, self._known) for place in layout]
        arrangement = arranged(self._n, pools, self._known)
        if objective.by == "peak" and self._effort.sieve_work:
            return arrangement.sifted(self._effort.sieve_work // share)
        return _by_transform(arrangement, objective, self._effort.trials // share)
