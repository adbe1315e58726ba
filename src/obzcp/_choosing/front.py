"""The *front* at a length: the known pairs that no other known pair beats.

Every answer is picked from one list of offers, so no two answers can contradict each other. The
catalogue keeps what the searches offer at the shorter lengths. At a longer one they must run, in
three stages: those for the widest zones, those for the lowest peak, and the rest. A question waits
only for its own stage. So a pair from a later one is left out if, by luck, it would beat an answer.
"""

import functools

from obzcp._catalogue import fronts
from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.objectives import Lowest, Rank, Widest, full_zone, unbeaten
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
        """With `afresh` it does not use the catalogue's front, but runs all stages as one."""
        self._n, self._known, self._afresh = n, known, afresh
        self._kinds = [kind for kind in ZoneKind if kind.lengths(n, n)]
        self._kept = [] if afresh else known.front(n)
        self._searches = not (self._kept or n <= budgets.LONGEST_EXHAUSTED or is_golay_length(n))
        self._ruled = functools.cache(lambda kind: measured([wide.widest(n, kind, known)])[0])
        self._walked = functools.cache(lambda by: measured(rounds.walked(n, by, known)))
        self.widest = functools.cache(self._widest)

    def lowest(self, objective: Lowest) -> Offer | None:
        """None, if no pair has the zone."""
        if objective.zone > self.widest(TYPE_I).zone:
            return None
        return min(self._two_stages if objective == Lowest() else self.pairs, key=objective.rank)

    @functools.cached_property
    def pairs(self) -> list[Offer]:
        """Each that is the answer to some question, the widest of each kind first."""
        peak = min(offer.peak for offer in self._two_stages)
        rest = [offer for offer in self._for_the_rest if offer.peak >= peak]
        return self._unbeaten(self._two_stages, rest)

    def _widest(self, kind: ZoneKind) -> Offer:
        offers = [self._ruled(kind)]
        if not (self._known.is_searched(self._n, kind) or is_golay_length(self._n)):
            offers += self._stored
            offers += self._for_widest if kind is not TYPE_II or self._afresh else []
            offers += self._for_the_rest if self._afresh else []
        return min(offers, key=lambda offer: self._rank(offer, kind))

    def _rank(self, offer: Offer, kind: ZoneKind) -> Rank:
        """A lower PSC alone does not displace a Z-optimal pair, so that `best` keeps its chips."""
        rank = Widest(kind).rank(offer)
        return rank[:2] if -rank[0] == full_zone(self._n) else rank

    @functools.cached_property
    def _two_stages(self) -> list[Offer]:
        second = self._for_the_rest if self._afresh else self._for_lowest_peak
        return self._unbeaten([], [*self._stored, *self._for_widest, *second])

    def _unbeaten(self, settled: list[Offer], new: list[Offer]) -> list[Offer]:
        widest = {kind: self.widest(kind) for kind in self._kinds}
        admitted = (
            offer
            for offer in sorted(new, key=lambda offer: offer.psc)
            if all(self._rank(offer, kind) >= self._rank(widest[kind], kind) for kind in widest)
        )
        stairs = unbeaten([*widest.values(), *settled, *admitted])
        return list(dict.fromkeys([*widest.values(), *stairs]))

    @functools.cached_property
    def _stored(self) -> list[Offer]:
        """A stored front stands for the classes of the shipped catalogue."""
        return measured(self._known.every_class(self._n, shipped=not self._kept)) + self._kept

    @functools.cached_property
    def _for_widest(self) -> list[Offer]:
        """A chain may be the widest both of Type I and as a cross pair, so they share these."""
        ruled = {kind: self._ruled(kind) for kind in self._kinds if kind is not TYPE_II}
        if not self._searches or self._n > budgets.LONGEST_POLISHED:
            return [*ruled.values()]
        zones = {TYPE_I: ruled[TYPE_I].zone}
        zones |= {CROSS: ruled[CROSS].zone_cross + 1} if CROSS in ruled else {}
        chains = self._chains(budgets.HASTY_EFFORT)
        found = doubled.offers(self._n, self._known, min(zones.values()))
        found += chains.of_one_link(zones[TYPE_I])
        found += [chain for kind, zone in zones.items() for chain in chains.with_zone(zone, kind)]
        return [*ruled.values(), *measured(found)]

    @functools.cached_property
    def _for_lowest_peak(self) -> list[Offer]:
        if not self._searches:
            return []
        chains = measured(self._chains(budgets.HASTY_EFFORT).with_zone(2))
        return [*self._from_shorter_pairs, *chains, *self._walked("peak")]

    @functools.cached_property
    def _for_the_rest(self) -> list[Offer]:
        if not self._searches:
            is_due = not self._kept and not is_golay_length(self._n)
            return measured(exhaustive.offers(self._n, self._ruled(TYPE_I).zone) if is_due else [])
        chains = self._chains(1).at_each_zone([*self._for_widest, *self._from_shorter_pairs])
        return [*self._from_shorter_pairs, *chains, *self._walked("peak"), *self._walked("psc")]

    @functools.cached_property
    def _from_shorter_pairs(self) -> list[Offer]:
        return measured([*doubled.offers(self._n, self._known, 1), *wide.padded(self._n)])

    def _chains(self, effort: float) -> QuietChains:
        is_stored = self._n <= fronts.LONGEST
        return QuietChains(self._n, self._known, budgets.STORED_EFFORT if is_stored else effort)


@remembered(lambda n, _: 64 * n, most=1 << 24)
def front(n: int, known: Known) -> Front:
    return Front(n, known)
