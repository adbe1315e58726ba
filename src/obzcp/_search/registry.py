"""The search methods, and the choice among them. Their order here decides nothing but messages."""

from typing import Literal

from obzcp._errors import InputError, SearchError
from obzcp._search.methods.any_by_brute_force.scheme import BRUTE
from obzcp._search.methods.cross_pairs.scheme import CROSS_PAIRS
from obzcp._search.methods.golay_by_fold.scheme import FOLD
from obzcp._search.methods.golay_by_split.scheme import SPLIT
from obzcp._search.methods.no_golay_by_theorem.scheme import THEOREM
from obzcp._search.methods.one_pair.scheme import FIND, FIND_ZONE
from obzcp._search.methods.staggered.scheme import STAGGERED
from obzcp._search.methods.type_ii_and_even.scheme import QUADS
from obzcp._search.methods.z_optimal.scheme import LIFT
from obzcp._search.methods.z_optimal_by_paper.scheme import PAPER
from obzcp._search.questions import Question
from obzcp._search.scheme import Scheme

SCHEMES = [
    LIFT,
    STAGGERED,
    FIND,
    FIND_ZONE,
    QUADS,
    CROSS_PAIRS,
    PAPER,
    BRUTE,
    SPLIT,
    FOLD,
    THEOREM,
]
METHODS = tuple(dict.fromkeys(scheme.method for scheme in SCHEMES))
FAMILIES = tuple(dict.fromkeys(scheme.family for scheme in SCHEMES))

# The same for type checkers, in the signatures of the public functions.
Method = Literal["lift", "paper", "brute", "split", "fold", "theorem"]
Family = Literal["all", "staggered"]


def by_name(name: str) -> Scheme:
    for scheme in SCHEMES:
        if scheme.name == name:
            return scheme
    raise InputError(f"there is no scheme named {name!r}")


def default_for(question: Question, method: str | None, family: str, goal: str) -> Scheme:
    """The scheme that is preferred for a question: among those of one method, if that is given."""
    if method is not None:
        _check_choice("method", method, [scheme.method for scheme in SCHEMES])
    _check_choice("family", family, [scheme.family for scheme in SCHEMES])
    kindred = [scheme for scheme in SCHEMES if (scheme.family, scheme.goal) == (family, goal)]
    named = [scheme for scheme in kindred if method in (None, scheme.method)]
    if not named:
        who = " or ".join(dict.fromkeys(scheme.method for scheme in kindred))
        raise InputError(f"only the {who} method can search the {family} family")
    able = [s for s in named if s.answers(question) and (method or s.preference(question))]
    if not able:
        who = f"the {named[0].method} method" if family == "all" else f"the {family} family"
        who = "find" if goal == "one" else who
        raise InputError(f"{who} is for {named[0].scope}, not for {question.subject}")
    first, *others = sorted(able, key=lambda scheme: -scheme.preference(question))
    if others and others[0].preference(question) == first.preference(question):
        raise SearchError(f"the schemes {first.name} and {others[0].name} have equal preference")
    return first


def _check_choice(name: str, value: object, choices: list[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        listed = ", ".join(dict.fromkeys(choices))
        raise InputError(f"the {name} must be one of {listed}, not {value!r}")
