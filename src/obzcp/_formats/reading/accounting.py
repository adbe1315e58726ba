"""All that was found is in a pair, or in the list of what was left out. Only settings are exempt.

The steps before this one choose, and need not remember what they did not choose.
"""

from collections.abc import Iterator

from obzcp._formats.reading.model import (
    Candidate,
    Couple,
    Omission,
    Reading,
    Standing,
    Written,
    is_digits,
)
from obzcp._formats.reading.names import is_side, stem
from obzcp._formats.reading.sureness import may_pair

_MOST_NAMES = 12


def account(
    couples: list[Couple], candidates: list[Candidate], omissions: list[Omission], reading: Reading
) -> None:
    read = {id(sequence.origin): sequence.origin for couple in couples for sequence in couple}
    for candidate in read.values():
        if choice := candidate.guess or candidate.note:
            reading.note(candidate.place(), choice, guess=bool(candidate.guess))
    left = [candidate for candidate in candidates if id(candidate) not in read]
    lost = _not_settings(left, [*read.values()], omissions) if left else []
    lost += _that_count(omissions, [*read.values()]) if omissions else ()
    said = {(o.place(), o.name): o.reason for o in reversed(lost)}  # Each once.
    for (place, name), reason in reversed(said.items()):
        reading.note(place, choice := f"passed over {name or 'a sequence'}: {reason}")
        reading.losses.append(f"{place}: {choice}")


def _not_settings(
    left: list[Candidate], read: list[Candidate], omissions: list[Omission]
) -> list[Omission]:
    stems = {stem(name) for name in _names(read)} - {""}
    sizes = {candidate.size for candidate in read}
    lost, spoilt = [], {(o.where, o.line) for o in omissions if o.made_from is None}
    for i, own in enumerate(left):
        near = (other for other in left[max(0, i - 1) : i + 2] if other is not own)
        paired = len(own.rows) > 1 or (own.where, own.line) in spoilt
        paired = paired or any(may_pair(own, other) for other in near)
        if stem(own.name) in stems or not _is_setting(own, paired, sizes):
            fits = paired or own.size in sizes
            reason = "it is less sure than the rest" if fits else "it has no mate of its length"
            lost.append(Omission(own.line, own.name, reason, where=own.where))
    return lost


def _that_count(omissions: list[Omission], read: list[Candidate]) -> Iterator[Omission]:
    names = _names(read)
    sources = names | {own.holders[-1] for own in read if own.holders}
    stems = set(map(stem, sources)) - {""}
    held = {name: own.line for own in reversed(read) for name in own.holders if name}
    for own in omissions:
        built = not sources.isdisjoint(own.made_from or ())
        kin = own.made_from is None and stem(own.name) in stems
        replaces = own.replaces and own.line > held.get(own.name, own.line)
        if own.likely or kin or replaces or built or own.name in names:
            yield own


def _names(candidates: list[Candidate]) -> set[str]:
    return {name for own in candidates for name in (own.name, *own.labels)} - {""}


def _is_setting(candidate: Candidate, paired: bool, sizes_read: set[int]) -> bool:
    """Such as a mask, a shape or two limits. `paired` says that it could be in a pair."""
    chips, signs = candidate.size, candidate.has_minus
    if candidate.standing == Standing.ALONE or is_side(candidate.name):
        return False
    if is_digits(candidate.rows[0]):
        paired = paired or (candidate.pasted and bool(candidate.name))
        mask = chips <= 8 and chips not in sizes_read and bool(candidate.rows[0].strip("01"))
        return not paired or chips < 4 or mask
    if candidate.standing == Standing.ASIDE:
        telling = paired or (signs and (chips >= 8 or bool(candidate.name)))
        return chips < 4 or candidate.is_constant or not telling
    long = chips >= 3 if signs else chips >= 8 or (chips >= 4 and chips in sizes_read)
    return chips < 2 or not (paired or (long and not candidate.is_constant))


def nothing_read(lone: list[Written], reading: Reading) -> str:
    """The likeliest cause."""
    names = {sequence.name for sequence in lone}
    omissions = sorted(reading.omissions, key=lambda omission: omission.line)
    telling = [o for o in omissions if o.likely or not names.isdisjoint(o.made_from or ())]
    if telling := telling or [o for o in omissions if o.made_from is None and len(lone) < 2]:
        return unreadable(telling[0])
    lengths = [len(sequence.row) for sequence in lone if not is_digits(sequence.row)]
    if len(lone) == len({*lengths}) == 2:
        return f"{lone[0].place()}: the sequences have lengths {lengths[0]} and {lengths[1]}"
    return no_mate(lone[0]) if lone else "no sequences were found"


def unreadable(omission: Omission) -> str:
    name = f"{omission.name} cannot be read: " if omission.name else ""
    return f"{omission.place()}: {name}{omission.reason}"


def no_mate(sequence: Written) -> str:
    return f"{sequence.place()}: {sequence.name or 'this sequence'} has no mate: a pair takes two"


def names_seen(candidates: list[Candidate], reading: Reading) -> str:
    written = (name for c in candidates for name in (c.name, *c.labels))
    omitted = (omission.name for omission in reading.omissions if omission.likely)
    names = [name[:40] for name in dict.fromkeys([*written, *omitted]) if name]
    more = f" and {len(names) - _MOST_NAMES} more" if names[_MOST_NAMES:] else ""
    return f"; names seen, for --names: {', '.join(names[:_MOST_NAMES])}{more}" if names else ""
