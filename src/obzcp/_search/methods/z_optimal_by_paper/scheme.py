"""The label of a unit is the paper's c, and covers all eight cases."""

from obzcp._pair.notation import Code
from obzcp._search.limits import Limit
from obzcp._search.questions import Question, ZOptimal
from obzcp._search.scheme import KnownAnswer, Scheme
from obzcp._search.units import unit_with

GRAY_BITS = Limit("bits in a Gray code", 23)


def _bits(question: Question) -> int:
    return (question.length - 3) // 2


def _unit_of(question: Question, code: Code) -> int:
    n, a, bits = question.length, code[0], _bits(question)
    return unit_with(sum(((a >> 1 + k ^ a >> n - 2 - k) & 1) << k for k in range(bits)), 1 << bits)


PAPER = Scheme(
    name="paper-1",
    package=__package__,
    method="paper",
    answers=lambda q: type(q) is ZOptimal,
    scope=ZOptimal.subject,
    preference=lambda _: 0,
    longest=49,
    limit="its map doubles in size with each step",
    needs=lambda q: {GRAY_BITS: _bits(q)},
    units=lambda q: 1 << _bits(q),
    unit_of=_unit_of,
    rough_seconds=lambda q: 40 * 2.0 ** (q.length - 33),
    known=(KnownAnswer({"length": 15}, 132),),
    samples=({"length": 17},),
    prunes_by_peak=True,
)
