"""The label of a unit is c_2, c_3, ..., so far that about 2^12 candidates are left."""

from obzcp._search.lifting.units import label_of, needs
from obzcp._search.questions import Question, ZOptimal
from obzcp._search.scheme import KnownAnswer, Scheme
from obzcp._search.units import unit_with


def _units(question: Question) -> int:
    return 1 << max(0, (question.length - 1) // 4 - 12)


STAGGERED = Scheme(
    name="staggered-1",
    package=__package__,
    method="lift",
    family="staggered",
    answers=lambda q: type(q) is ZOptimal,
    scope=ZOptimal.subject,
    longest=125,
    limit="half a sequence must fit a machine word",
    needs=lambda q: needs(q.length, end_chips=2),
    units=_units,
    unit_of=lambda q, code: unit_with(label_of(code, q.length), _units(q)),
    rough_seconds=lambda q: 2 ** (0.27 * (q.length - 100)),
    known=(KnownAnswer({"length": 49}, 16),),
    samples=({"length": 57},),
)
