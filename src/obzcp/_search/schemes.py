"""Each way to search, described once. Nothing here loads Numba.

Changing what a scheme's units cover means changing its name, which makes old files be refused.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, get_args

from obzcp._search.cross import units as cross_units
from obzcp._search.questions import (
    LONGEST_SIEVE,
    CrossZone,
    EvenZone,
    OptimalTypeII,
    Question,
    WideEnough,
    ZOptimal,
)
from obzcp._search.witness.order import order_for

Method = Literal["lift", "paper", "brute"]
Family = Literal["all", "staggered"]
METHODS, FAMILIES = get_args(Method), get_args(Family)


class KnownAnswer(NamedTuple):
    """A search that each process must get right before it does real work."""

    search: Mapping[str, Any]  # For `Task.asked`, beside what the scheme gives.
    classes: int
    unit: int | None = None  # To run just this one.


@dataclass(frozen=True, kw_only=True)
class Scheme:
    name: str
    answers: tuple[type[Question], ...]
    engine: str  # The module, under this package, whose `find` runs a range of units.
    known: tuple[KnownAnswer, *tuple[KnownAnswer, ...]]
    known_if_as_long: tuple[KnownAnswer, ...] = ()  # For code that shorter searches do not use.
    longest: int
    limit: str  # Why no longer.
    units: Callable[[Question], int]
    rough_seconds: Callable[[Question], float]  # On one core, to warn before it is measured.
    method: Method = "lift"
    family: Family = "all"
    goal: str = "all"  # Or "one": stop at the first unit that has a pair.
    prunes_by_peak: bool = False  # Whether it is faster when high peaks are not wanted.
    counts_near_misses: bool = False  # See `tally`.


LONG_LIFT = 55  # From here on a search repays compiling `lifting.finish.sliced`.
_BEYOND = "which is already far beyond any computer"

SCHEMES = (
    Scheme(  # The label is c_2..c_m.
        name="lift-1",
        answers=(ZOptimal,),
        engine="lifting.engine",
        # The alternating c at 53 is large enough to be cut into pieces, and steered.
        known=(KnownAnswer({"length": 15}, 132), KnownAnswer({"length": 53}, 14, unit=12855741)),
        known_if_as_long=(KnownAnswer({"length": LONG_LIFT}, 2, unit=32172813),),
        longest=LONGEST_SIEVE,
        limit=_BEYOND,
        units=lambda q: 1 << max(0, (q.length - 5) // 2),
        rough_seconds=lambda q: 12 * 2 ** (0.74 * (q.length - 49)),
        counts_near_misses=True,
    ),
    Scheme(  # The label is c_2, c_3, ...; about 2^12 candidates are left.
        name="staggered-1",
        family="staggered",
        answers=(ZOptimal,),
        engine="lifting.engine",
        known=(KnownAnswer({"length": 49}, 16),),
        longest=125,
        limit="half a sequence must fit a machine word",
        units=lambda q: 1 << max(0, (q.length - 1) // 4 - 12),
        rough_seconds=lambda q: 2 ** (0.27 * (q.length - 100)),
    ),
    Scheme(  # See `witness.order`.
        name="find-1",
        goal="one",
        answers=(ZOptimal,),
        engine="witness.engine",
        known=(KnownAnswer({"length": 53}, 14), KnownAnswer({"length": 39}, 2)),
        longest=LONGEST_SIEVE,
        limit="with --zone it goes to 127",
        units=lambda q: order_for(q.length, None).units,
        rough_seconds=lambda q: 10 * 2 ** (q.length - 63),
    ),
    Scheme(  # Likewise.
        name="find-zone-1",
        goal="one",
        answers=(WideEnough,),
        engine="witness.engine",
        known=(
            KnownAnswer({"length": 45, "zone": 20}, 16),
            KnownAnswer({"length": 39, "zone": 19}, 4),
        ),
        longest=127,
        limit="half a sequence must fit a machine word",
        units=lambda q: order_for(q.length, q.zone).units,
        rough_seconds=lambda q: 2 ** (q.least_zone - 36),
    ),
    Scheme(  # The label is c_2..c_L.
        name="quads-1",
        answers=(OptimalTypeII, EvenZone),
        engine="quads.engine",
        known=(
            KnownAnswer({"length": 23, "type": 2}, 1078),
            KnownAnswer({"length": 22}, 8),
            KnownAnswer({"length": 22, "type": 2, "zone": 20}, 42),
        ),
        longest=100,
        limit="which would already take centuries on one core",
        units=lambda q: 1 << (q.length // 2 - 1),
        rough_seconds=lambda q: 60 * 2 ** (0.57 * (q.length - (57 if q.length % 2 else 63))),
    ),
    Scheme(  # See `cross.units`.
        name="cross-1",
        answers=(CrossZone,),
        engine="cross.engine",
        known=(
            KnownAnswer({"length": 18, "cross": True}, 20),
            KnownAnswer({"length": 30, "cross": True, "zone": 12}, 36),
        ),
        longest=64,
        limit="a sequence must fit a machine word",
        units=lambda q: cross_units.units(q.length, q.least_zone),
        rough_seconds=lambda q: 4e-10 * 3**q.length / 4.5 ** (q.zone or q.length / 2),
    ),
    Scheme(  # The label is the paper's c, and covers all eight cases.
        name="paper-1",
        method="paper",
        answers=(ZOptimal,),
        engine="algorithm1.engine",
        known=(KnownAnswer({"length": 15}, 132),),
        longest=49,
        limit="its map doubles in size with each step",
        units=lambda q: 1 << (q.length - 3) // 2,
        rough_seconds=lambda q: 40 * 2.0 ** (q.length - 33),
        prunes_by_peak=True,
    ),
    Scheme(  # The label is the low half of a.
        name="brute-1",
        method="brute",
        answers=(ZOptimal, OptimalTypeII, EvenZone),
        engine="brute",
        known=(
            KnownAnswer({"length": 11}, 32),
            KnownAnswer({"length": 9, "type": 2}, 56),
            KnownAnswer({"length": 12}, 4),
        ),
        longest=25,
        limit="it holds every sequence in memory",
        units=lambda q: 1 << (q.length - 1) // 2,
        rough_seconds=lambda q: 2.0 ** (q.length - 22),
    ),
)
