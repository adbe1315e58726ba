"""The label of a unit is the low half of a."""

from obzcp._search.limits import BITS_IN_A_WORD
from obzcp._search.questions import CrossZone, Question
from obzcp._search.scheme import KnownAnswer, Scheme
from obzcp._search.units import unit_with

FIELD = 5  # Bits that hold a count of up to 24. A key has one such field to each shift.


def _units(question: Question) -> int:
    return 1 << (question.length - 1) // 2


BRUTE = Scheme(
    name="brute-1",
    package=__package__,
    method="brute",
    answers=lambda q: not isinstance(q, CrossZone),
    scope="Type-I and Type-II pairs",
    preference=lambda _: 0,
    longest=25,
    limit="it holds every sequence in memory",
    needs=lambda q: {BITS_IN_A_WORD: FIELD * (q.length // 2) + 1},
    units=_units,
    unit_of=lambda q, code: unit_with(~code[0], _units(q)),  # A canonical a starts with -1.
    rough_seconds=lambda q: 2.0 ** (q.length - 22),
    known=(
        KnownAnswer({"length": 11}, 32),
        KnownAnswer({"length": 9, "type": 2}, 56),
        KnownAnswer({"length": 12}, 4),
        KnownAnswer({"length": 10, "zone": 10}, 4),
    ),
    samples=({"length": 17},),
)
