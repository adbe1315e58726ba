"""What a name says about the thing it names."""

import functools
import re

from obzcp._formats.records import COLUMNS, DETAILS, ORIGINS

# What we write beside a pair, and work out afresh on reading.
FIGURES = {*COLUMNS[3:], *DETAILS, *ORIGINS, "source", "proved", "recipe", "format_version"}
LENGTH_NAME = re.compile(r"n|l|(\w+[ _])?len(gth)?( \(?n\)?)?", re.I)

_HEADING = re.compile(
    r"(?:(?:seq(?:uence)?|code|hex|g)[ _]?)?([ab])(?:[ _]?\(?hex\)?)?"
    r"|(?:seq(?:uence)?|g)[ _]?([12])",
    re.I,
)
_SEQUENCE_WORD = r"seq|golay|zcp|gcp|code|chip|pair|preamble"
_SIDE = re.compile(r"[ab](?:_?\d++)*+(?:_hex)?$", re.I)
_SINGLE = re.compile(r"(?:[a-z]|seq|sequence|first|second)(?:_?\d+)?", re.I)
_SEQUENCE = re.compile(_SEQUENCE_WORD, re.I)
# Calls that give their argument back, and calls that surely make another sequence of it.
_CONSTRUCTOR = re.compile(
    r"(?:.*[.:])?(?:\w*array|\w*tensor|\w*list(?:of)?|\w*arrayof|of|tuple|vec(?:tor)?!?|matrix|c|r_|"
    r"u?int\d*|float\d*|double|single|logical|complex|bytes|pair|from_?hex|series|constant|"
    r"std_logic_vector'?|transpose|new|from)(?:<.*>)?",
    re.I,
)
_TRANSFORM = re.compile(
    r"flip|revers|^rev$|neg|roll|shift|kron|rep(?:mat|eat|elem)?$|tile|cat$|concat|stack|append|"
    r"reshape|conv$|cum|sort|ones$|upsample|conj|not$|invert|interleave|chain",
    re.I,
)


def is_constructor(callee: str) -> bool:
    return bool(callee and _CONSTRUCTOR.fullmatch(callee))


def is_transform(callee: str) -> bool:
    return bool(callee and _TRANSFORM.search(callee.rpartition(".")[2]))


def joins(callee: str) -> bool:
    """Whether it runs its arguments together."""
    return callee in ("c", "np.r_", "numpy.r_")


def side_of(heading: str) -> str:
    """Gives "a" or "b" if this heads the column of a pair's first or second sequence."""
    match = _HEADING.fullmatch(heading)
    return "" if match is None else (match[1] or "ab"[int(match[2]) - 1]).lower()


@functools.lru_cache(maxsize=256)
def is_side(name: str) -> bool:
    """Whether it names one sequence of a pair: a, B2, Ga128, seq_b."""
    start = name[: side.start()].lower() if (side := _SIDE.search(name)) else "?"
    return not start or bool(_SEQUENCE.search(start) or re.search(r"(?:^|_)g_?$", start))


def names_one(name: str) -> bool:
    """Whether it is the kind of name that one sequence has, and several do not: Ga, p, seq2."""
    return is_side(name) or bool(_SINGLE.fullmatch(name))


def speaks_of_sequences(name: str) -> bool:
    return is_side(name) or bool(_SEQUENCE.search(name))


def stem(name: str) -> str:
    """What k2 and k4 have in common."""
    return re.sub(r"[\d_]+", "", name.lower())


def number_in(name: str) -> int | None:
    """The 32 of Ga32, which may be its length."""
    return int(match[0]) if (match := re.search(r"\d{1,9}$", name[-20:])) else None


def are_alike(first: str, second: str) -> bool:
    """Whether they differ in one character at most, as p and q do, or u and u2."""
    near = len(first) == len(second) and sum(map(str.__ne__, first, second)) <= 1
    return near or (second[:-1] == first != "" and second[-1].isdecimal())


def mate_names(name: str) -> list[str]:
    """The name in lower case with a b for an a, at each place in turn from the last."""
    name, mates = name.lower(), list[str]()
    at = len(name)
    while (at := name.rfind("a", 0, at)) >= 0 and len(mates) < 100:
        mates.append(f"{name[:at]}b{name[at + 1 :]}")
    return mates
