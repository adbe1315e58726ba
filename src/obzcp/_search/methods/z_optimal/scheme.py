"""The label of a unit is c_2..c_m."""

from obzcp._search.lifting.units import label_of, needs
from obzcp._search.methods.z_optimal import checker
from obzcp._search.questions import LONGEST_SIEVE, Question, ZOptimal
from obzcp._search.scheme import FAR_BEYOND, Evidence, KnownAnswer, Scheme
from obzcp._search.units import unit_with

LONG_LIFT = 55  # From here on a search repays compiling `lifting.finish.sliced`.


def _units(question: Question) -> int:
    return 1 << max(0, (question.length - 5) // 2)


LIFT = Scheme(
    name="lift-1",
    package=__package__,
    method="lift",
    answers=lambda q: type(q) is ZOptimal,
    scope=ZOptimal.subject,
    longest=LONGEST_SIEVE,
    limit=FAR_BEYOND,
    needs=lambda q: needs(q.length, end_chips=2),
    units=_units,
    unit_of=lambda q, code: unit_with(label_of(code, q.length), _units(q)),
    rough_seconds=lambda q: 12 * 2 ** (0.74 * (q.length - 49)),
    # The alternating c at 53 is large enough to be cut into pieces, and steered.
    known=(KnownAnswer({"length": 15}, 132), KnownAnswer({"length": 53}, 14, unit=12855741)),
    known_if_as_long=(KnownAnswer({"length": LONG_LIFT}, 2, unit=32172813),),
    samples=({"length": 41},),
    evidence=Evidence(
        near_misses="pairs whose autocorrelations sum to 0 mod 16 throughout the zone",
        class_size=8,  # Reversals and alternation.
        checker=checker,
        count=lambda q, unit: checker.near_misses(q.length, unit),
    ),
)
