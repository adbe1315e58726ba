"""Whether a pair is better than all that is known, and in what."""

from typing import NamedTuple

from obzcp._catalogue import index
from obzcp._catalogue.fronts import Offer
from obzcp._catalogue.known import Known
from obzcp._choosing.front import front
from obzcp._choosing.objectives import Lowest
from obzcp._choosing.offers.chains.plans import THINNEST
from obzcp._pair.pair import Pair
from obzcp._pair.zones import ZoneKind


class Gain(NamedTuple):
    family: str  # Under which a catalogue folder keeps it.
    words: str


def widest_rival(pair: Pair, kind: ZoneKind, known: Known) -> Pair | None:
    """None, if the pair is so narrow that a long rival need not be built."""
    if kind.width(pair) + 1 < pair.length // THINNEST:
        return None
    return front(pair.length, known).widest(kind).recipe().pair


def lowest_rival(pair: Pair, known: Known) -> Offer | None:
    """None, if the peak is above 3 sqrt(N), which `lowest` is always under."""
    return None if pair.peak**2 > 9 * pair.length else front(pair.length, known).lowest(Lowest())


def gains(pair: Pair, kind: ZoneKind, known: Known) -> list[Gain]:
    n, zone, found = pair.length, kind.width(pair), []
    if rival := widest_rival(pair, kind, known):
        if zone > (before := kind.width(rival)):
            words = f"a {kind.words} zone of {zone} at length {n}, where {before} was known"
            found.append(Gain(index.RECORD, words))
        elif zone == before and pair.peak < rival.peak:
            words = f"a peak of {pair.peak} with the widest {kind.words} zone known at length {n}"
            found.append(Gain(index.RECORD, f"{words}, where {rival.peak} was known"))
    if pair.peak and (lowest := lowest_rival(pair, known)) and pair.peak < lowest.peak:
        words = f"a peak of {pair.peak} at length {n}, where the lowest known was {lowest.peak}"
        found.append(Gain(index.LOWEST, words))
    return found
