"""The *front* at a length: the known pairs that no other known pair beats.

Every answer is picked from one list of offers, so no two answers can contradict each other. The
catalogue keeps what the searches offer at the shorter lengths. At a longer one they must run, and a
question waits only for its own stage. So a later pair is left out if, by luck, it beats an answer.
"""

import functools

from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known, shipped
from obzcp._choosing import stages
from obzcp._choosing.objectives import FIGURES, Lowest, Rank, Widest, full_zone, unbeaten
from obzcp._choosing.offers import doubled, wide
from obzcp._pair.zones import TYPE_I, TYPE_II, ZoneKind
from obzcp._remembering import remembered
from obzcp._rules.golay import is_golay_length

_LAST_STAGE = len(FIGURES)  # Before it comes a stage for each figure, with no zone.


class Front:
    """Of offers that rank the same, the first is picked. `kept` is what all stages offer, or []."""

    def __init__(self, n: int, known: Known, kept: list[Offer]) -> None:
        self._n, self._known, self._kept = n, known, kept
        self._must_search = not (kept or is_golay_length(n))
        self.widest, self._after = functools.cache(self._widest), functools.cache(self._unbeaten)

    def lowest(self, objective: Lowest) -> Offer | None:
        """None, if no pair has the zone."""
        if objective.zone > self.widest(TYPE_I).zone:
            return None
        stage = FIGURES.index(objective.by) if objective.zone == 1 else _LAST_STAGE
        return min(self._after(stage), key=objective.rank)

    @property
    def pairs(self) -> list[Offer]:
        """Each that is the answer to some question, the widest of each kind first."""
        return self._after(_LAST_STAGE)

    def _widest(self, kind: ZoneKind) -> Offer:
        n, known = self._n, self._known
        if known.is_searched(n, kind) or is_golay_length(n):
            return measured([wide.widest(n, kind, known)])[0]
        is_kept = self._kept and known is shipped()  # A user's pairs may seed a wider one.
        offers = [*measured([] if is_kept else [wide.widest(n, kind, known)]), *self._listed]
        offers += [] if kind is TYPE_II else self._for_widest
        return min(offers, key=lambda offer: self._rank(offer, kind))

    def _rank(self, offer: Offer, kind: ZoneKind) -> Rank:
        """A lower PSC alone does not displace a Z-optimal pair, so that `best` keeps its chips."""
        rank = Widest(kind).rank(offer)
        return rank[:2] if -rank[0] == full_zone(self._n) else rank

    @functools.cached_property
    def _listed(self) -> list[Offer]:
        """A kept front stands for the shipped classes, and for what they seed."""
        n, known = self._n, self._known
        own = known.every_class(n, shipped=not self._kept)
        seeded = doubled.offers(n, known, 1) if self._kept and known is not shipped() else []
        return [*measured(own), *self._kept, *measured(seeded)]

    @functools.cached_property
    def _for_widest(self) -> list[Offer]:
        return stages.for_widest(self._n, self._known) if self._must_search else []

    def _unbeaten(self, stage: int) -> list[Offer]:
        """Once this stage has run, and those before it."""
        n, known = self._n, self._known
        widest = {kind: self.widest(kind) for kind in ZoneKind if kind.lengths(n, n)}
        settled = [*widest.values(), *(self._after(stage - 1) if stage else [])]
        new = [] if stage else [*self._listed, *self._for_widest]
        if self._must_search and stage < _LAST_STAGE:
            new += stages.for_lowest(n, FIGURES[stage], known)
        elif self._must_search:
            new += stages.for_the_rest(n, settled, known)
        floors = {by: min(getattr(offer, by) for offer in settled) for by in FIGURES[:stage]}
        admitted = (
            offer
            for offer in sorted(new, key=lambda offer: offer.psc)
            if all(self._rank(offer, kind) >= self._rank(widest[kind], kind) for kind in widest)
            and all(getattr(offer, by) >= floors[by] for by in floors)
        )
        return list(dict.fromkeys([*widest.values(), *unbeaten([*settled, *admitted])]))


@remembered(lambda n, _: 64 * n, most=1 << 24)
def front(n: int, known: Known) -> Front:
    return Front(n, known, known.front(n))
