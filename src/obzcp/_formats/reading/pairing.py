"""Decide which sequences go together: by name where names match, or else in order."""

from collections import defaultdict, deque
from collections.abc import Iterator

from obzcp._errors import InputError
from obzcp._formats.reading.decoding import Written, decode_pairs
from obzcp._formats.reading.model import MAX_PAIRS, Group, Reading, side_of, too_many_pairs
from obzcp._pair import Pair


def pair_up(groups: list[Group], reading: Reading) -> list[Pair]:
    couples: list[tuple[Written, Written]] = []
    waiting: Written | None = None
    for first, second in _matched_by_name(groups):
        if second is None:
            sequences = _sequences(first, reading)
            if waiting is not None and len(sequences) == 2 and first.layout:
                break
        else:
            a, b = (_sequences(group, reading, one_side=True) for group in (first, second))
            if len(a) != len(b):
                raise InputError(
                    f"{first.place()}: {first.name} has {len(a)} rows and {second.name} {len(b)}"
                )
            if len(a) % 2 == 0 and not side_of(first.name):
                reading.note(
                    first.place(), f"{first.name} was paired row by row with {second.name}"
                )
            couples += zip(a, b, strict=True)
            continue
        for sequence in sequences:
            if waiting is None:
                waiting = sequence
            else:
                couples.append((waiting, sequence))
                waiting = None
    if len(couples) > MAX_PAIRS:
        raise too_many_pairs()
    pairs = decode_pairs(couples, reading)
    if waiting is not None:
        number = 2 * len(couples) + 1
        raise InputError(f"{waiting.place}: sequence {number} has no mate: a pair takes two")
    return pairs


def _matched_by_name(groups: list[Group]) -> Iterator[tuple[Group, Group | None]]:
    """Each group with its mate, if another's name has a b where its own has an a."""
    named: dict[str, deque[int]] = defaultdict(deque)
    for i, group in enumerate(groups):
        if group.name:
            named[group.name.lower()].append(i)
    mates = {}
    taken = set()
    for i, group in enumerate(groups):
        name = group.name.lower()
        if not name or i in taken or len(name) > 100:
            continue
        for at in (at for at, letter in enumerate(name) if letter == "a"):
            others = named.get(f"{name[:at]}b{name[at + 1 :]}")
            if others and others[0] not in mates:
                mates[i] = others.popleft()
                taken.add(mates[i])
                break
    for i, group in enumerate(groups):
        if i not in taken:
            yield group, groups[mates[i]] if i in mates else None


def _sequences(group: Group, reading: Reading, one_side: bool = False) -> list[Written]:
    rows = group.rows
    if _layout(group, reading, one_side) == "columns":
        width, text = len(rows[0]), "".join(rows)
        return [Written(text[j::width], False, group.length, group.place()) for j in range(width)]
    if len(rows) > 2 * MAX_PAIRS:
        raise too_many_pairs()
    digits = group.digits or (False,) * len(rows)
    return [Written(row, digits[i], group.length, group.place(i)) for i, row in enumerate(rows)]


def _layout(group: Group, reading: Reading, one_side: bool) -> str:
    height, width = len(group.rows), len(group.rows[0])
    if group.layout == "rows" or height == 1:
        return "rows"
    if set(map(len, group.rows)) != {width}:
        if reading.layout == "columns" or (width <= 2 and height > 2 and not reading.layout):
            at = next(i for i, row in enumerate(group.rows) if len(row) != width)
            raise InputError(f"{group.place(at)}: the columns do not all have a chip here")
        return "rows"
    length = reading.length or group.length
    if reading.layout:
        return reading.layout
    if length in (width, height) and width != height:
        return "rows" if length == width else "columns"
    if width == 1 or (width == 2 and height > 2 and not one_side):
        return "columns"
    if width != height and (height == 2 or width % 2) and not one_side:
        return "rows"
    if one_side and group.length:
        return "rows"
    layout = group.layout or (
        "columns" if height % 2 and height > width and not one_side else "rows"
    )
    if layout == "columns" or height % 2 == 0 or one_side:
        reading.note(group.place(), f"the sequences were read by {layout} (--layout sets that)")
    return layout
