"""The chain of a given zone with the lowest sidelobes that can be found.

The classes and forms of the links matter a good deal. So each layout gets some trials at random,
and then the best layouts have one link varied at a time.
"""

import math
from typing import NamedTuple

import numpy as np

from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.draws import indices
from obzcp._choosing.objectives import FIGURES, Lowest
from obzcp._choosing.offers.chains.pools import Arrangement, Numbers
from obzcp._choosing.offers.chains.quiet_layouts import QuietLayouts
from obzcp._pair.correlation import quick_sums_of
from obzcp._pair.zones import TYPE_I, ZoneKind
from obzcp._rules.recipe import Recipe


class _Best(NamedTuple):
    """Of the trials of one layout so far."""

    score: tuple[float, ...]
    choices: Numbers
    arrangement: Arrangement


def _tried(arrangement: Arrangement, trials: Numbers, objective: Lowest) -> _Best:
    sums = quick_sums_of(arrangement.chips(trials))[:, 1:]
    lacking = np.maximum(0, objective.zone - 1 - (sums != 0).argmax(axis=1))
    peaks, energies = np.abs(sums).max(axis=1), np.einsum("ct,ct->c", sums, sums, dtype=float)
    keys = (lacking, peaks, energies) if objective.by == "peak" else (lacking, energies, peaks)
    first = np.lexsort(keys[::-1])[0]
    return _Best(tuple(key[first] for key in keys), trials[first], arrangement)


def _random(arrangement: Arrangement, count: int, round: int) -> Numbers:
    pools = enumerate(arrangement.pools)
    return np.transpose([indices(round * 8 + i % 8, count, pool.size) for i, pool in pools])


def _improved(best: _Best, count: int, round: int, objective: Lowest) -> _Best:
    places = np.arange(len(best.choices))
    varied = np.arange(count)[:, None] % len(places) == places
    trials = np.where(varied, _random(best.arrangement, count, round), best.choices)
    return min(best, _tried(best.arrangement, trials, objective), key=lambda each: each.score)


class QuietChains:
    def __init__(self, n: int, known: Known, effort: float) -> None:
        self._n, self._effort, self._layouts = n, effort, QuietLayouts(n, known, effort)
        self._trials = math.ceil(effort * max(1, min(budgets.TRIALS, budgets.TRIAL_CHIPS // n)))

    def with_zone(self, zone: int, kind: ZoneKind = TYPE_I) -> list[Recipe]:
        """One for the lowest peak, and unless in haste one for the lowest PSC, if there are any."""
        count = min(math.ceil(self._effort * budgets.QUIET_LAYOUTS), 1 + self._trials // 4)
        layouts = self._layouts.drawn(zone, kind, count)
        figures = FIGURES if self._effort >= 1 else FIGURES[:1]
        return [c for by in figures for c in self._best(layouts, Lowest(by, zone))]

    def of_one_link(self, zone: int) -> list[Recipe]:
        """The widest that has only one link, if any may reach this zone."""
        return self._best(self._layouts.lone(zone), Lowest(zone=self._n))

    def at_each_zone(self, rivals: list[Offer]) -> list[Offer]:
        """It climbs to the rivals' widest zone, and skips those that the quietest so far has."""
        widest, zone, found = max(rival.zone for rival in rivals), 2, []
        steps = max(2, min(self._effort * budgets.ZONES, budgets.ZONE_CHIPS // self._n))
        growth = widest ** (1 / steps)
        while zone < widest:
            found += measured(self.with_zone(zone))
            reached = min(rivals + found, key=Lowest(zone=zone).rank).zone
            onwards = math.ceil(zone * growth) + 2
            if growth < 2:  # A power of two is often asked for.
                onwards = min(onwards, 1 << reached.bit_length())
            zone = max(reached + 1, onwards)
        return found

    def _best(self, layouts: list[Arrangement], objective: Lowest) -> list[Recipe]:
        if not layouts:
            return []
        count = max(1, self._trials // len(layouts))
        bests = [_tried(each, _random(each, count, 0), objective) for each in layouts]
        for round, share in enumerate(budgets.LAYOUT_SHARES[objective.by][1:], 1):
            bests = sorted(bests, key=lambda best: best.score)[: max(1, len(layouts) // share)]
            count = max(1, self._trials // len(bests))
            bests = [_improved(best, count, round, objective) for best in bests]
        best = min(bests, key=lambda best: best.score)
        return [best.arrangement.chain(best.choices.tolist())]
