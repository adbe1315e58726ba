"""Each way to search, described once. Nothing here loads Numba.

Changing what a scheme's units cover means changing its name, which makes old files be refused.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from obzcp._search.questions import EvenZone, OptimalTypeII, Question, ZOptimal
from obzcp._search.witness import order


class KnownAnswer(NamedTuple):
    """A search that each process must get right before it does real work."""

    search: Mapping[str, Any]  # The arguments of a Task, but for those that the scheme gives.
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
    units: Callable[[int], int]  # Of the length.
    rough_seconds: Callable[[int], float]  # On one core, to warn before anything is measured.
    method: str = "lift"
    family: str = "all"
    goal: str = "all"  # Or "one": stop at the first unit that has a pair.
    prunes_by_peak: bool = False  # Whether it is faster when high peaks are not wanted.


LONG_LIFT = 55  # From here on a search repays compiling `lifting.sliced_survivors`.
_BEYOND = "which is already far beyond any computer"

SCHEMES = (
    Scheme(  # The label is c_2..c_m.
        name="lift-1",
        answers=(ZOptimal,),
        engine="lifting.engine",
        # The alternating c at 53 is large enough to be cut into pieces, and steered.
        known=(KnownAnswer({"length": 15}, 132), KnownAnswer({"length": 53}, 14, unit=12855741)),
        known_if_as_long=(KnownAnswer({"length": LONG_LIFT}, 2, unit=32172813),),
        longest=99,
        limit=_BEYOND,
        units=lambda n: 1 << max(0, (n - 5) // 2),
        rough_seconds=lambda n: 12 * 2 ** (0.74 * (n - 49)),
    ),
    Scheme(  # The label is c_2, c_3, ...; about 2^12 candidates are left.
        name="staggered-1",
        family="staggered",
        answers=(ZOptimal,),
        engine="lifting.engine",
        known=(KnownAnswer({"length": 49}, 16),),
        longest=125,
        limit="half a sequence must fit a machine word",
        units=lambda n: 1 << max(0, (n - 1) // 4 - 12),
        rough_seconds=lambda n: 2 ** (0.27 * (n - 100)),
    ),
    Scheme(  # See `witness.order`.
        name="find-1",
        goal="one",
        answers=(ZOptimal,),
        engine="witness.engine",
        known=(KnownAnswer({"length": 53}, 14), KnownAnswer({"length": 39}, 2)),
        longest=99,
        limit=_BEYOND,
        units=order.units,
        rough_seconds=lambda n: 10 * 2 ** (n - 63),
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
        units=lambda n: 1 << (n // 2 - 1),
        rough_seconds=lambda n: 60 * 2 ** (0.57 * (n - (57 if n % 2 else 63))),
    ),
    Scheme(  # The label is the paper's c, and covers all eight cases.
        name="paper-1",
        method="paper",
        answers=(ZOptimal,),
        engine="algorithm1.engine",
        known=(KnownAnswer({"length": 15}, 132),),
        longest=49,
        limit="its map doubles in size with each step",
        units=lambda n: 1 << (n - 3) // 2,
        rough_seconds=lambda n: 40 * 2.0 ** (n - 33),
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
        units=lambda n: 1 << (n - 1) // 2,
        rough_seconds=lambda n: 2.0 ** (n - 22),
    ),
)

METHODS = tuple(dict.fromkeys(scheme.method for scheme in SCHEMES))
FAMILIES = tuple(dict.fromkeys(scheme.family for scheme in SCHEMES))
