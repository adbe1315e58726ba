"""All that was found is in a pair, or in the list of what was left out. Only settings are exempt.

The steps before this one choose, and need not remember what they did not choose.
"""

from collections import Counter

from obzcp._formats.reading.decoding import Couple
from obzcp._formats.reading.model import Candidate, Omission, Reading, Standing
from obzcp._formats.reading.names import is_side, stem
from obzcp._formats.reading.sureness import has_signs, is_constant, may_pair, size


def account(
    couples: list[Couple], candidates: list[Candidate], omissions: list[Omission], reading: Reading
) -> None:
    used = Counter(id(sequence.origin) for couple in couples for sequence in couple)
    read = [candidate for candidate in candidates if id(candidate) in used]
    left = [candidate for candidate in candidates if id(candidate) not in used]
    names = {name for candidate in read for name in (candidate.name, *candidate.labels[:2])}
    holders = {candidate.holder for candidate in read}
    stems = set(map(stem, names if left or omissions else ())) - {""}
    sizes = set(map(size, read if left else ()))
    lost, spoilt = [], {(o.where, o.line) for o in omissions if o.made_from is None}
    for candidate in read:
        if candidate.guess or candidate.note:
            say = reading.guess if candidate.guess else reading.note
            say(candidate.place(), candidate.guess or candidate.note)
        if used[id(candidate)] < candidate.count and not reading.names:
            lost.append((candidate.place(), f"a row of {candidate.name}", "it has no mate"))
    for i, candidate in enumerate(left):
        near = (other for other in left[max(0, i - 1) : i + 2] if other is not candidate)
        paired = len(candidate.rows) > 1 or any(may_pair(candidate, other) for other in near)
        paired = paired or (candidate.where, candidate.line) in spoilt
        if stem(candidate.name) in stems or not _is_setting(candidate, paired, sizes):
            sure = "it is less sure than the rest"
            reason = sure if paired or size(candidate) in sizes else "it has no mate of its length"
            lost.append((candidate.place(), candidate.name, reason))
    for omission in omissions:
        sources = {omission.name, *(omission.made_from or ())} - {""}
        kin = stem(omission.name) in stems and omission.made_from is None
        held = omission.name in holders and omission.name in (omission.made_from or ())
        if omission.likely or kin or held or not names.isdisjoint(sources):
            lost.append((omission.place(), omission.name, omission.reason))
    said = {(place, name): reason for place, name, reason in reversed(lost)}  # Each once.
    for (place, name), reason in reversed(said.items()):
        reading.note(place, choice := f"passed over {name or 'a sequence'}: {reason}")
        reading.losses.append(f"{place}: {choice}")


def _is_setting(candidate: Candidate, paired: bool, sizes_read: set[int]) -> bool:
    """Such as a mask, a shape or two limits. `paired` says that it could be in a pair."""
    chips, signs = size(candidate), has_signs(candidate)
    if candidate.standing == Standing.ALONE or candidate.pasted or is_side(candidate.name):
        return False
    if any(candidate.digits):
        return not paired or chips < 4 or (chips <= 8 and chips not in sizes_read)
    if candidate.standing == Standing.ASIDE:
        telling = paired or (signs and (chips >= 8 or bool(candidate.name)))
        return chips < 4 or is_constant(candidate) or not telling
    long = chips >= 3 if signs else chips >= 8 or (chips >= 4 and chips in sizes_read)
    return chips < 2 or not (paired or (long and not is_constant(candidate)))
