"""The one line that says why no pair was read."""

from obzcp._errors import InputError
from obzcp._formats.reading.model import Candidate, Omission, Reading, Written

_MOST_NAMES = 12


def names_seen(candidates: list[Candidate], reading: Reading) -> str:
    written = (name for c in candidates for name in (c.name, *c.labels))
    omitted = (omission.name for omission in reading.omissions if omission.likely)
    names = [name[:40] for name in dict.fromkeys([*written, *omitted]) if name]
    more = f" and {len(names) - _MOST_NAMES} more" * (len(names) > _MOST_NAMES)
    return f"; names seen, for --names: {', '.join(names[:_MOST_NAMES])}{more}" if names else ""


def no_mate(sequence: Written) -> str:
    return f"{sequence.place}: {sequence.name or 'this sequence'} has no mate: a pair takes two"


def described(omission: Omission) -> str:
    name = f"{omission.name} cannot be read: " * bool(omission.name)
    return f"{omission.place()}: {name}{omission.reason}"


def nothing_read(lone: list[Written], candidates: list[Candidate], reading: Reading) -> InputError:
    names = {sequence.name for sequence in lone}
    omissions = sorted(reading.omissions, key=lambda omission: omission.line)
    telling = [o for o in omissions if o.likely or not names.isdisjoint(o.made_from or ())]
    telling = telling or [o for o in omissions if o.made_from is None and len(lone) < 2]
    if telling:
        cause = described(telling[0])
    elif len(lone) == 2 and not (lone[0].digits or lone[1].digits):
        a, b = lone
        cause = f"{a.place}: the sequences have lengths {len(a.text)} and {len(b.text)}"
    else:
        cause = no_mate(lone[0]) if lone else "no sequences were found"
    return InputError(cause + names_seen(candidates, reading))
