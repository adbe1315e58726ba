"""Pair just the candidates whose names the user gave."""

from dataclasses import replace

from obzcp._errors import InputError
from obzcp._formats.reading.accounting import account, names_seen, no_mate, unreadable
from obzcp._formats.reading.layout import sequences, unwrap
from obzcp._formats.reading.model import ROW, Candidate, Couple, Omission, Reading, Written
from obzcp._formats.reading.names import is_side


def pick(candidates: list[Candidate], reading: Reading) -> list[Couple]:
    """The names go two by two, unless each holds whole pairs that do not fit the other's."""
    names, unread = reading.asked, list[Omission]()
    couples: list[Couple] = []
    for at in range(0, len(names), 2):
        sides = [_named(n, candidates, len(names) > 1, unread, reading) for n in names[at : at + 2]]
        a, b = sides[0], sides[-1]
        if len(sides) == 1 or _hold_whole_pairs(a, b):
            for own in [a] if a[0].origin is b[0].origin else sides:
                if len(own) % 2:
                    raise InputError(no_mate(own[-1]))
                couples += zip(own[::2], own[1::2], strict=True)
        elif len(a) != len(b):
            counts = f"{a[0].name} has {len(a)} sequences and {b[0].name} {len(b)}"
            raise InputError(f"{a[0].place()}: {counts}")
        else:
            couples += zip(a, b, strict=True)
    replacing = [replace(own, made_from=()) for own in reading.omissions if own.replaces]
    account(couples, [], unread + replacing, reading)
    return couples


def _hold_whole_pairs(a: list[Written], b: list[Written]) -> bool:
    """Whether these are matrices whose rows cannot go with one another's, or are the same rows."""
    x, y = a[0], b[0]
    if len(a) % 2 or len(b) % 2 or x.origin.labels or len(x.origin.rows) < 2:
        return False
    unlike = len(a) != len(b) or (len(x.row) != len(y.row) and not x.origin.layout)
    return x.origin is y.origin or (unlike and not is_side(x.name))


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
            raise InputError(unreadable(omission))
        if is_it(omission.name) or omission.name == ROW:
            unread.append(replace(omission, likely=True))
    unwrap(own, range(len(own)) if one_side else (), reading)
    found = (s for c in own for s in sequences(c, reading, one_side and not c.labels))
    if not (named := [s for s in found if is_it(s.name) or is_it(s.origin.name)]):
        raise InputError(f"no sequence is named {name}{names_seen(candidates, reading)}")
    return named
