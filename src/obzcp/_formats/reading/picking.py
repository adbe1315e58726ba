"""Pair just the candidates whose names the user gave."""

from dataclasses import replace

from obzcp._errors import InputError
from obzcp._formats.reading.accounting import account
from obzcp._formats.reading.decoding import Couple
from obzcp._formats.reading.layout import sequences, unwrap
from obzcp._formats.reading.model import ROW, Candidate, Omission, Reading, Written
from obzcp._formats.reading.refusals import described, names_seen, no_mate


def pick(candidates: list[Candidate], reading: Reading) -> list[Couple]:
    """The names go two by two. One name alone must hold whole pairs."""
    names, unread = list(reading.names or ()), list[Omission]()
    if len(names) % 2 and names[1:]:
        raise InputError(f"{len(names)} names were given, and {names[-1]} has no mate")
    found = [_named(name, candidates, len(names) > 1, unread, reading) for name in names]
    if len(names) == 1:
        if len(found[0]) % 2:
            raise InputError(no_mate(found[0][-1]))
        found = [found[0][::2], found[0][1::2]]
    couples: list[Couple] = []
    for a, b in zip(found[::2], found[1::2], strict=True):
        if len(a) != len(b):
            counts = f"{a[0].name} has {len(a)} sequences and {b[0].name} {len(b)}"
            raise InputError(f"{a[0].place}: {counts}")
        couples += zip(a, b, strict=True)
    named = {id(sequence.origin): sequence.origin for own in found for sequence in own}
    account(couples, list(named.values()), unread, reading)
    return couples


def _named(
    name: str, candidates: list[Candidate], one_side: bool, unread: list[Omission], reading: Reading
) -> list[Written]:
    """Those of this name that cannot be read are added to `unread`."""
    exact = any(name == c.name or name in c.labels for c in candidates)

    def is_it(other: str) -> bool:
        return other == name if exact else other.lower() == name.lower()

    own = [c for c in candidates if is_it(c.name) or any(map(is_it, c.labels))]
    for omission in reading.omissions:
        if is_it(omission.name) and not own:
            raise InputError(described(omission))
        if is_it(omission.name) and omission.name in (omission.made_from or ()):
            reading.note(omission.place(), f"{name} was read as written, but {omission.reason}")
        elif is_it(omission.name) or omission.name == ROW:
            unread.append(replace(omission, likely=True))
    if not own:
        raise InputError(f"no sequence is named {name}{names_seen(candidates, reading)}")
    unwrap(own, set(range(len(own))) if one_side else set(), reading)
    found = (s for c in own for s in sequences(c, reading, one_side and not c.labels))
    return [s for s in found if is_it(s.name) or is_it(s.origin.name)]
