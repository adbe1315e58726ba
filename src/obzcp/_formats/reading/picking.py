"""Pair just the candidates whose names the user gave."""

from obzcp._errors import InputError
from obzcp._formats.reading.decoding import Couple
from obzcp._formats.reading.layout import sequences, unwrap
from obzcp._formats.reading.model import Candidate, Reading, Written
from obzcp._formats.reading.refusals import described, names_seen, no_mate


def pick(candidates: list[Candidate], reading: Reading) -> list[Couple]:
    """The names go two by two. One name alone must hold whole pairs."""
    names = list(reading.names or ())
    if len(names) == 1:
        own = _named(names[0], candidates, False, reading)
        if len(own) % 2:
            raise InputError(no_mate(own[-1]))
        return list(zip(own[::2], own[1::2], strict=True))
    if len(names) % 2:
        raise InputError(f"{len(names)} names were given, and {names[-1]} has no mate")
    couples: list[Couple] = []
    for first, second in zip(names[::2], names[1::2], strict=True):
        a, b = (_named(name, candidates, True, reading) for name in (first, second))
        if len(a) != len(b):
            raise InputError(f"{a[0].place}: {first} has {len(a)} sequences and {second} {len(b)}")
        couples += zip(a, b, strict=True)
    return couples


def _named(
    name: str, candidates: list[Candidate], one_side: bool, reading: Reading
) -> list[Written]:
    exact = any(name == c.name or name in c.labels for c in candidates)

    def is_it(other: str) -> bool:
        return other == name if exact else other.lower() == name.lower()

    own = [c for c in candidates if is_it(c.name) or any(map(is_it, c.labels))]
    for omission in reading.omissions:
        if is_it(omission.name) and not own:
            raise InputError(described(omission))
        if is_it(omission.name) and (omission.likely or name in omission.made_from):
            reading.note(
                omission.place(), f"{name} was read as written, but here {omission.reason}"
            )
    if not own:
        raise InputError(f"no sequence is named {name}{names_seen(candidates, reading)}")
    unwrap(own, set(range(len(own))) if one_side else set(), reading)
    for candidate in own:
        if candidate.guess:
            reading.guess(candidate.place(), candidate.guess)
    found = (s for c in own for s in sequences(c, reading, one_side and not c.labels))
    return [s for s in found if is_it(s.name) or is_it(s.origin.name)]
