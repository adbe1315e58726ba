"""The label of a unit is a, whose bit p is W_p + W_(L-1-p). This is a format."""

from obzcp._pair.notation import Code, backwards
from obzcp._pair.zones import TYPE_II
from obzcp._search.colourings.equations import colouring_of
from obzcp._search.limits import Limit
from obzcp._search.methods.golay_by_fold import checker, sizes
from obzcp._search.questions import EvenZone, Golay, Question
from obzcp._search.scheme import Evidence, KnownAnswer, Scheme
from obzcp._search.units import unit_with

# Each free shift doubles the cost. With fewer than this many equations left in step 1, the search
# for Type II and even lengths is faster.
_FEWEST_EQUATIONS = 8


def free_shifts(question: Question) -> int:
    return question.length - question.least_zone


def _answers(question: Question) -> bool:
    type_ii = isinstance(question, EvenZone) and question.kind is TYPE_II and question.zone
    wide = bool(type_ii) and free_shifts(question) <= question.length // 4
    return question.length % 4 == 2 and (isinstance(question, Golay) or wide)


def _preference(question: Question) -> int:
    free = free_shifts(question)
    return 2 if not free or question.length // 4 - free >= _FEWEST_EQUATIONS else 0


def _needs(question: Question) -> dict[Limit, int]:
    levels = question.length // 2
    return {
        sizes.VARIABLES: max(sizes.variables(levels), levels // 2 + 1),
        sizes.FOLDED_BITS: levels // 2,
        sizes.NEAR_MISS_LEVELS: sizes.near_miss_levels(levels),
    }


def _unit_of(question: Question, code: Code) -> int:
    levels = question.length // 2
    w, _ = colouring_of(code, levels)
    return unit_with(w ^ backwards(w, levels), 1 << levels // 2)


FOLD = Scheme(
    name="fold-1",
    package=__package__,
    method="fold",
    answers=_answers,
    scope="lengths N that are 2 mod 4, with a Type-II zone of at least 3N/4 asked for",
    preference=_preference,
    longest=170,
    limit="its list of prefixes doubles with every 8 more chips",
    needs=_needs,
    units=lambda q: 1 << q.length // 4,
    unit_of=_unit_of,
    rough_seconds=lambda q: (
        2 ** (q.length / 4 + free_shifts(q)) * (7e-7 + 2 ** (q.length / 7 - 34.2))
    ),
    known=(
        KnownAnswer({"length": 26, "zone": 26}, 2),
        KnownAnswer({"length": 50, "type": 2, "zone": 48}, 384),
    ),
    samples=({"length": 26, "zone": 26}, {"length": 58, "type": 2, "zone": 53}),
    evidence=Evidence(
        near_misses="colourings that meet the periodic equations and the first N/4 + 3 outer ones",
        class_size=1,
        checker=checker,
        count=lambda q, unit: checker.near_misses(q.length, free_shifts(q), unit),
        pairs_of=lambda q, colouring: checker.pairs(q.length, *colouring),
    ),
)
