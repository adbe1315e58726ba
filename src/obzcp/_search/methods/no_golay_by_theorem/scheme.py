"""The theorem is that of Eliahou, Kervaire and Saffari."""

from obzcp._search.questions import Golay
from obzcp._search.scheme import KnownAnswer, Scheme

_LONGEST = 1 << 22


def _excluding_prime(length: int) -> int | None:
    """Its least prime factor that is 3 mod 4. Any divisor that is 3 mod 4 has such a factor."""
    return next((d for d in range(3, min(length, _LONGEST) // 2 + 1, 4) if length % d == 0), None)


THEOREM = Scheme(
    name="theorem-1",
    package=__package__,
    method="theorem",
    answers=lambda q: isinstance(q, Golay) and _excluding_prime(q.length) is not None,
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
        "the theorem of Eliahou, Kervaire and Saffari: "
        f"the prime factor {_excluding_prime(q.length)} is 3 mod 4"
    ),
)
