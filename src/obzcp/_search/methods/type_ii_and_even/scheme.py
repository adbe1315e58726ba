"""The label of a unit is c_2..c_L."""

from obzcp._pair.notation import Code
from obzcp._search.gf2.limits import SLICED_ROWS, UNKNOWNS_IN_A_WORD
from obzcp._search.methods.type_ii_and_even import checker
from obzcp._search.questions import CrossZone, EvenZone, OptimalTypeII, Question
from obzcp._search.scheme import Evidence, KnownAnswer, Scheme
from obzcp._search.units import unit_with

# Equations to solve beyond the number of levels. Each halves what the next stage gets, and adds to
# the cost of every elimination. The exact test covers the rest, so no pair depends on these. But
# the checker's near misses at odd lengths do depend on the second.
SPARE_ROWS_FOR_W = 4
SPARE_ROWS_FOR_Z = 2


def _units(question: Question) -> int:
    return 1 << (question.length // 2 - 1)


def _unit_of(question: Question, code: Code) -> int:
    n, a = question.length, code[0]
    c = [(a >> p ^ a >> n - 1 - p) & 1 for p in reversed(range(n // 2))]
    return unit_with(sum((bit ^ c[0]) << k for k, bit in enumerate(c[1:])), _units(question))


def _count_by_kernel(question: Question, units: range) -> int:
    from obzcp._search.methods.type_ii_and_even.engine import near_misses  # Slow to load.

    return near_misses(question, units)


QUADS = Scheme(
    name="quads-1",
    package=__package__,
    method="lift",
    answers=lambda q: isinstance(q, OptimalTypeII | EvenZone) and not isinstance(q, CrossZone),
    scope="Type-II pairs and pairs of even length",
    longest=100,
    limit="which would already take a year on one core",
    needs=lambda q: {
        UNKNOWNS_IN_A_WORD: q.length // 2 - 1,
        SLICED_ROWS: q.length // 2 + max(SPARE_ROWS_FOR_W, SPARE_ROWS_FOR_Z) + 1,
    },
    units=_units,
    unit_of=_unit_of,
    rough_seconds=lambda q: 60 * 2 ** (0.57 * (q.length - (57 if q.length % 2 else 63))),
    known=(
        KnownAnswer({"length": 23, "type": 2}, 1078),
        KnownAnswer({"length": 22}, 8),
        KnownAnswer({"length": 20, "zone": 20}, 34),
        KnownAnswer({"length": 22, "type": 2, "zone": 20}, 42),
    ),
    samples=({"length": 41, "type": 2}, {"length": 42}),
    evidence=Evidence(
        near_misses="pairs that are right mod 16 at half of the shifts",
        class_size=1,
        checker=checker,
        count=lambda q, unit: checker.near_misses(q.length, q.kind.value, unit),
        count_by_kernel=_count_by_kernel,
    ),
)
