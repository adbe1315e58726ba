"""What makes one pair better than another, and how good a pair can be."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

from obzcp._catalogue.fronts import Offer
from obzcp._catalogue.known import Known
from obzcp._pair.existence import excluding_prime
from obzcp._pair.pair import Pair
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind
from obzcp._rules.golay import is_golay_length

Figure = Literal["peak", "psc"]
FIGURES = get_args(Figure)
Rank = tuple[float, ...]  # The lower is the better.


@dataclass(frozen=True)
class Widest:
    """The widest zone of a kind, then the lowest peak, then the lowest PSC, as the paper ranks."""

    kind: ZoneKind

    def rank(self, pair: Pair | Offer) -> Rank:
        return -getattr(pair, self.kind.field), pair.peak, pair.psc

    def bound(self, n: int, known: Known) -> int:
        """No pair has a wider zone. docs/constructions.md has the sources."""
        if n % 2:
            return n // 2 + 1
        if self.kind is CROSS:
            return n // 2 - (not golay_may_exist(n, known))
        return n if golay_may_exist(n, known) else n - 2 if self.kind is TYPE_I else n - 1


@dataclass(frozen=True)
class Lowest:
    """Of the pairs with at least a given Type-I zone, the lowest peak or the lowest PSC."""

    by: str = "peak"
    zone: int = 1

    def rank(self, pair: Pair | Offer) -> Rank:
        return max(0, self.zone - pair.zone), getattr(pair, self.by), pair.peak, -pair.zone

    def bound(self, n: int, known: Known) -> float:
        """S is even, and is 0 throughout only for a Golay pair. Just that has a PSC of 1."""
        if self.by == "psc":
            return 1.0
        return 0 if golay_may_exist(n, known) else 2


def staircase(offers: Iterable[Offer], by: str) -> list[Offer]:
    """What `Lowest` picks at any zone: from the widest down, each lower than all before it."""
    kept: list[Offer] = []
    for offer in sorted(offers, key=lambda offer: (-offer.zone, getattr(offer, by), offer.peak)):
        if not kept or Lowest(by).rank(offer) < Lowest(by).rank(kept[-1]):
            kept.append(offer)
    return kept


def unbeaten(offers: list[Offer]) -> list[Offer]:
    """What `Lowest` picks at any zone, by either figure."""
    return list(dict.fromkeys(offer for by in FIGURES for offer in staircase(offers, by)))


def full_zone(n: int) -> int:
    """That of a Z-optimal pair, or of a Golay pair."""
    return n // 2 + 1 if n % 2 else n


def golay_may_exist(n: int, known: Known) -> bool:
    """None does where a search found none, or where N has a prime factor that is 3 mod 4."""
    if is_golay_length(n) or known.zones(TYPE_I).get(n) == n:
        return True
    searched = known.is_searched(n, TYPE_I) or known.is_searched(n, TYPE_II)
    return not (n % 2 or searched or n in known.without_golay_pairs or excluding_prime(n))
