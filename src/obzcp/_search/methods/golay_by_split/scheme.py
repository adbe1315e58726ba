"""`spaces` says what the units are."""

from obzcp._search.gf2.limits import SLICED_ROWS, SLICED_UNKNOWNS, UNKNOWNS_IN_A_WORD
from obzcp._search.limits import Limit
from obzcp._search.methods.golay_by_split import checker, spaces
from obzcp._search.questions import Golay, Question
from obzcp._search.scheme import Evidence, KnownAnswer, Scheme
from obzcp._search.units import unit_with

POINT_BITS = Limit("bits in a point", 50)

# Most colourings have R equal to P, moved or reversed, so their signs' equations have a rank of
# only N/4. A first test takes this many more shifts than that. Each adds to the cost of every
# elimination, and spares the second test some colourings. No result depends on it.
SPARE_SHIFTS = 7


def shifts_to_test(length: int) -> tuple[int, int]:
    """In the first test of the signs, and in the second."""
    return min(length - 1, length // 4 + SPARE_SHIFTS), min(length - 1, SLICED_ROWS.most)


def _units(question: Question) -> int:
    return 1 << spaces.share_bits(question.length) + spaces.part_bits(question.length)


SPLIT = Scheme(
    name="split-1",
    package=__package__,
    method="split",
    answers=lambda q: isinstance(q, Golay) and q.length % 4 == 0,
    scope="Golay pairs of a length that 4 divides",
    preference=lambda _: 2,
    longest=196,
    limit="a system of its signs must fit the kernel's buffers",
    needs=lambda q: {
        SLICED_UNKNOWNS: q.length // 2,
        SLICED_ROWS: max(q.length // 2, *shifts_to_test(q.length)),
        UNKNOWNS_IN_A_WORD: spaces.most_unknowns(q.length),
        POINT_BITS: q.length // 4 + 1,
    },
    units=_units,
    unit_of=lambda q, code: unit_with(spaces.label_of(code, q.length), _units(q)),
    rough_seconds=lambda q: 6 * 2 ** (0.26 * (q.length - 100)),
    known=(
        KnownAnswer({"length": 20, "zone": 20}, 34),
        KnownAnswer({"length": 52, "zone": 52}, 16),
    ),
    samples=({"length": 40, "zone": 40},),
    evidence=Evidence(
        near_misses="colourings that meet every parity equation",
        class_size=1,
        checker=checker,
        count=lambda q, unit: checker.near_misses(q.length, unit),
    ),
)
