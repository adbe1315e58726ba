"""What a name says about the thing it names."""

import functools
import re

from obzcp._formats.records import COLUMNS, DETAILS, ORIGINS

# What we write beside a pair, and work out afresh on reading.
FIGURES = {*COLUMNS[3:], *DETAILS, *ORIGINS, "source", "proved", "recipe", "format_version"}
OF_SEQUENCES = re.compile(r"seq|golay|zcp|gcp|code|chip|pair|preamble", re.I)

_SIDE = re.compile(r"[ab](?:_?\d++)*+(?:_hex)?$", re.I)
_SINGLE = re.compile(r"(?:[a-z]|seq|sequence|first|second)(?:_?\d+)?", re.I)


@functools.lru_cache(maxsize=256)
def is_length(name: str) -> bool:
    return bool(re.fullmatch(r"n|l|(\w+[ _])?len(gth)?( \(?n\)?)?", name, re.I))


@functools.lru_cache(maxsize=256)
def is_side(name: str) -> bool:
    """Whether it names one sequence of a pair: a, B2, Ga128, seq_b."""
    start = name[: side.start()].lower() if (side := _SIDE.search(name)) else "?"
    return not start or bool(OF_SEQUENCES.search(start) or re.search(r"(?:^|_)g_?$", start))


def names_one(name: str) -> bool:
    """Whether it is the kind of name that one sequence has, and several do not: Ga, p, seq2."""
    return is_side(name) or bool(_SINGLE.fullmatch(name))


def names_several(name: str) -> bool:
    return bool(re.search(r"pair|codes|seqs|sequences|[gz]cp$", name, re.I)) and not is_side(name)


def stem(name: str) -> str:
    """What k2 and k4 have in common."""
    return re.sub(r"[\d_]+", "", name.lower())


def number_in(name: str) -> int | None:
    """The 32 of Ga32, which may be its length."""
    digits = name[len(name.rstrip("0123456789")) :][-9:]
    return int(digits) if digits else None


def are_alike(first: str, second: str) -> bool:
    """Whether they differ in one character at most, as p and q do, or u and u2."""
    near = len(first) == len(second) and sum(map(str.__ne__, first, second)) <= 1
    return near or (second[:-1] == first != "" and second[-1].isdecimal())


def are_mates(first: str, second: str) -> bool:
    """Whether one character of the first is stepped on by one: p and q, Ga and Gb, s1 and s2."""
    steps = [ord(y) - ord(x) for x, y in zip(first, second, strict=False) if x != y]
    return len(first) == len(second) and steps == [1]


def are_kin(first: str, second: str) -> bool:
    """Whether they are two of a series: Gb and Gc, or Ga8 and Ga16."""
    return (
        len(first) > 1
        and first != second
        and (first[:-1] == second[:-1] or stem(first) == stem(second))
    )


def mate_names(name: str) -> list[str]:
    """The name in lower case with a b for an a, at each place in turn from the last."""
    name, mates, at = name.lower(), list[str](), len(name)
    while (at := name.rfind("a", 0, at)) >= 0 and len(mates) < 100:
        mates.append(f"{name[:at]}b{name[at + 1 :]}")
    return mates
