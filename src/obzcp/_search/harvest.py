"""What an engine returns."""

from collections.abc import Collection
from typing import NamedTuple

from obzcp._pair.notation import Code
from obzcp._pair.pair import from_code, measure_all
from obzcp._search.colourings.equations import Colouring
from obzcp._search.near_misses import Count
from obzcp._search.questions import Question


class Merit(NamedTuple):
    """What lets some pairs displace others: of all that a search finds, only the highest count.

    A search for every pair of a fixed zone leaves both fields at 0.
    """

    zone: int = 0  # If the widest is wanted.
    units_spared: int = 0  # If the first pair is wanted: the units from its own to the end.


NO_MERIT = Merit()


class Harvest(NamedTuple):
    """The pairs of the highest merit in a range of units. They may repeat, in any form."""

    codes: Collection[Code]
    merit: Merit = NO_MERIT
    counts: tuple[Count, ...] = ()  # Of near misses, if the method keeps evidence.
    colourings: tuple[Colouring, ...] = ()  # If they are part of that evidence.


def widest_of(codes: Collection[Code], question: Question, reached: int = 0) -> Harvest:
    """Those pairs that have the widest zone. None of them is narrower than `reached`."""
    pairs = [from_code(code, question.length) for code in codes]
    measure_all(pairs)
    zones = [question.kind.width(pair) for pair in pairs]
    widest = max(zones, default=reached)
    return Harvest(
        [c for c, zone in zip(codes, zones, strict=True) if zone == widest], Merit(widest)
    )
