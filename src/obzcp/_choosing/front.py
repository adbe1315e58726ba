"""The *front* at a length: the known pairs that no other known pair beats.

Every answer is picked from one list of offers, so no two answers can contradict each other. The
catalogue keeps what the searches offer at the shorter lengths. At a longer one they must run, and
`widest` waits only for those that aim at its own zone. So a pair from the others is left out if it
would, by luck, beat a widest pair.
"""

import functools

from obzcp._catalogue import fronts
from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.objectives import FIGURES, Lowest, Rank, Widest, full_zone, staircase
from obzcp._choosing.offers import doubled, exhaustive, wide
from obzcp._choosing.offers.chains.quiet import QuietChains
from obzcp._choosing.offers.walks import rounds
from obzcp._choosing.remembering import remembered
from obzcp._errors import InputError, whole_number
from obzcp._formats.limits import MAX_LENGTH
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind
from obzcp._rules.golay import is_golay_length


def checked_length(length: int) -> int:
    n = whole_number(length, "the length")
    if not 1 <= n <= MAX_LENGTH:
        raise InputError(f"the length must be from 1 to {MAX_LENGTH:,}, not {n:,}")
    return n


class Front:
    """Of offers that rank the same, the first is picked."""

    def __init__(self, n: int, known: Known, *, afresh: bool = False) -> None:
        """With `afresh` it does not use the catalogue's front of this length, but searches."""
        self._n, self._known, self._afresh = n, known, afresh
        self._kinds = [kind for kind in ZoneKind if kind.lengths(n, n)]
        self._kept = [] if afresh else known.front(n)
        self._ruled = functools.cache(lambda kind: measured([wide.widest(n, kind, known)])[0])
        self.widest = functools.cache(self._widest)

    def lowest(self, objective: Lowest) -> Offer | None:
        """None, if no pair has the zone."""
        if objective.zone > self.widest(TYPE_I).zone:
            return None
        return min(self.pairs, key=objective.rank)

    @functools.cached_property
    def pairs(self) -> list[Offer]:
        """Each that is the answer to some question, the widest of each kind first."""
        widest = {kind: self.widest(kind) for kind in self._kinds}
        others = [*self._listed, *self._kept, *self._wide_searches, *self._other_searches]
        offers = [*widest.values()] + [
            offer
            for offer in sorted(others, key=lambda offer: offer.psc)
            if all(self._rank(offer, kind) >= self._rank(widest[kind], kind) for kind in widest)
        ]
        stairs = (offer for by in FIGURES for offer in staircase(offers, by))
        return list(dict.fromkeys([*widest.values(), *stairs]))

    def _widest(self, kind: ZoneKind) -> Offer:
        offers = [self._ruled(kind)]
        if not (self._known.is_searched(self._n, kind) or is_golay_length(self._n)):
            offers += [*self._listed, *self._kept]
            if kind is not TYPE_II or self._afresh:
                offers += self._wide_searches + (self._other_searches if self._afresh else [])
        return min(offers, key=lambda offer: self._rank(offer, kind))

    def _rank(self, offer: Offer, kind: ZoneKind) -> Rank:
        """A lower PSC alone does not displace a Z-optimal pair, so that `best` keeps its chips."""
        rank = Widest(kind).rank(offer)
        return rank[:2] if -rank[0] == full_zone(self._n) else rank

    @functools.cached_property
    def _listed(self) -> list[Offer]:
        """The catalogues' classes, but for those that the stored front already stands for."""
        return measured(self._known.every_class(self._n, shipped=not self._kept))

    @functools.cached_property
    def _wide_searches(self) -> list[Offer]:
        """A chain may be the widest both of Type I and as a cross pair, so they share these."""
        n, known = self._n, self._known
        ruled = {kind: self._ruled(kind) for kind in self._kinds if kind is not TYPE_II}
        if self._kept or n <= budgets.LONGEST_EXHAUSTED or is_golay_length(n):
            return [*ruled.values()]
        zones = {TYPE_I: ruled[TYPE_I].zone}
        zones |= {CROSS: ruled[CROSS].zone_cross + 1} if CROSS in ruled else {}
        chains = self._chains()
        found = [
            *doubled.offers(n, known, min(zones.values())),
            *chains.of_one_link(zones[TYPE_I]),
        ]
        found += [chain for kind, zone in zones.items() for chain in chains.with_zone(zone, kind)]
        return [*ruled.values(), *measured(found)]

    @functools.cached_property
    def _other_searches(self) -> list[Offer]:
        n, known = self._n, self._known
        if self._kept or is_golay_length(n):
            return []
        if n <= budgets.LONGEST_EXHAUSTED:
            return measured(exhaustive.offers(n, self._ruled(TYPE_I).zone))
        ruled = measured([*doubled.offers(n, known, 1), *wide.padded(n)])
        chained = self._chains().at_each_zone([*self._wide_searches, *ruled])
        return [*ruled, *chained, *measured(rounds.offers(n, known))]

    def _chains(self) -> QuietChains:
        effort = budgets.STORED_EFFORT if self._n <= fronts.LONGEST else 1
        return QuietChains(self._n, self._known, effort)


@remembered(lambda n, _: 64 * n, most=1 << 24)
def front(n: int, known: Known) -> Front:
    return Front(n, known)
