"""It is preferred to every search, wherever it applies."""

from obzcp._pair import existence
from obzcp._pair.existence import excluding_prime
from obzcp._search.questions import Golay, Question
from obzcp._search.scheme import KnownAnswer, Scheme

_LONGEST = 1 << 22


def _answers(question: Question) -> bool:
    quick = question.length < _LONGEST**2  # Past that, looking for a factor would itself take long.
    return isinstance(question, Golay) and quick and bool(excluding_prime(question.length))


THEOREM = Scheme(
    name="theorem-1",
    package=__package__,
    method="theorem",
    answers=_answers,
    scope="lengths with a prime factor that is 3 mod 4",
    preference=lambda _: 3,
    longest=_LONGEST,
    limit="as every other command does",
    needs=lambda _: {},
    units=lambda _: 1,
    unit_of=lambda _question, _code: 0,
    rough_seconds=lambda _: 0,
    known=(KnownAnswer({"length": 18, "zone": 18}, 0),),
    samples=(),
    theorem=lambda q: (
        f"{existence.THEOREM}: the prime factor {excluding_prime(q.length)} is 3 mod 4"
    ),
)
