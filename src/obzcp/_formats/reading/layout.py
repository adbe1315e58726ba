"""Split a candidate into sequences: by rows, by columns, or as one that was wrapped."""

from collections import Counter
from itertools import repeat

from obzcp._errors import InputError
from obzcp._formats.limits import check_length, check_sequences
from obzcp._formats.reading.decoding import cancel
from obzcp._formats.reading.model import Candidate, Reading, Standing, Wrap, Written
from obzcp._formats.reading.names import is_side, names_one, number_in

_READ_BY = "the sequences were read by {} (--layout sets that)"


def unwrap(candidates: list[Candidate], mated: set[int], reading: Reading) -> None:
    """Join the lines of each candidate that is one sequence. `mated` has the places of some."""
    wrapped = {i: c for i, c in enumerate(candidates) if c.wrap != Wrap.ROWS and c.rows[1:]}
    shapes = Counter((len(c.rows), len(c.rows[0])) for c in wrapped.values())
    for i, candidate in wrapped.items():
        rows = candidate.rows
        widths, total = set(map(len, rows)), sum(map(len, rows))
        if reading.length in widths or reading.layout or widths == {1}:
            continue
        has_twin = i in mated or shapes[len(rows), len(rows[0])] > 1
        filled = len(set(map(len, rows[:-1]))) == 1 and len(rows[-1]) < len(rows[0])
        ragged = len(widths) > 1 and len(candidates) > 1 and (filled or names_one(candidate.name))
        single = has_twin and (names_one(candidate.name) or len(rows) % 2)
        under_name = candidate.wrap == Wrap.UNDER_NAME and (i in mated or single)
        if reading.length == total or ragged or under_name:
            candidate.rows, candidate.lines = ["".join(rows)], ()
        elif has_twin and not ("pair" in candidate.name.lower() or widths == {2}):
            doubt = f"these lines may be sequences of {min(widths)} chips or one of {total}"
            if candidate.wrap == Wrap.IN_BRACKETS:
                raise InputError(f"{candidate.place()}: {doubt}: say which with --length")
            candidate.guess = f"{doubt}, and were read as the first (--length sets that)"


def is_ragged(candidate: Candidate) -> bool:
    """Whether it is a list of lists, in a program, whose rows do not make pairs."""
    sizes = list(map(len, candidate.rows))
    if candidate.standing == Standing.ALONE or candidate.digits or is_side(candidate.name):
        return False
    return len(set(sizes)) > 1 and (sizes[::2] != sizes[1::2] or min(sizes) < 2)


def orient(first: Candidate, mate: Candidate | None, reading: Reading) -> None:
    """Guess that a tall matrix has a sequence to each column, if its first two cancel so."""
    both = [first, mate or first]
    if reading.layout or reading.length or any(c.layout or c.length or c.digits for c in both):
        return
    height, width = len(first.rows), len(first.rows[0])
    if height > width > 1 + (not mate) and number_in(first.name) != height:
        x, y = ("".join(c.rows)[at::width] for c, at in zip(both, (0, not mate), strict=True))
        for own in both if cancel(x, y) else ():
            own.layout, own.guess = "columns", _READ_BY.format("columns")


def sequences(candidate: Candidate, reading: Reading, one_side: bool = False) -> list[Written]:
    """`one_side` says that the mates of these sequences are in another candidate."""
    rows, name, line = candidate.rows, candidate.name, candidate.line
    if len(rows) == 1:
        return [Written(rows[0], any(candidate.digits), name, line, candidate)]
    lines, count = candidate.lines, len(rows)
    if count == 2 == len(candidate.digits) and not lines:  # The commonest: a pair of words.
        (x, y), (p, q), (a, b) = rows, candidate.digits, candidate.labels or (name, name)
        candidate.count = 2
        return [Written(x, p, a, line, candidate), Written(y, q, b, line, candidate)]
    if not candidate.digits and _layout(candidate, reading, one_side) == "columns":
        check_length(len(rows), candidate.place())
        check_sequences(width := len(rows[0]))
        text, lines = "".join(rows), ()
        rows = [text[j::width] for j in range(width)]
    check_sequences(count := len(rows))
    candidate.count = count
    labels = candidate.labels if len(candidate.labels) == count else repeat(name)
    parts = rows, candidate.digits or repeat(False), labels, lines or repeat(line)
    return list(map(Written, *parts, repeat(candidate)))


def _layout(candidate: Candidate, reading: Reading, one_side: bool) -> str:
    rows = candidate.rows
    height, width = len(rows), len(rows[0])
    if candidate.layout == "rows":
        return "rows"
    if set(map(len, rows)) != {width}:
        if reading.layout == "columns" or (width <= 2 and height > 2 and not reading.layout):
            at = next(i for i, row in enumerate(rows) if len(row) != width)
            raise InputError(f"{candidate.place(at)}: the columns do not all have a chip here")
        return "rows"
    if reading.layout:
        return reading.layout
    length = reading.length or candidate.length or (height > 4 and number_in(candidate.name))
    if length in (width, height) and width != height:
        return "rows" if length == width else "columns"
    if width == 1 or (width == 2 and height > 2 and not one_side):
        return "columns"
    if candidate.length if one_side else width != height and (height == 2 or width % 2):
        return "rows"
    tall = height > width
    layout = candidate.layout or ("columns" if height % 2 and tall and not one_side else "rows")
    if (layout == "columns" or height % 2 == 0 or one_side) and not candidate.guess:
        # Two by two is a Golay pair both ways or neither.
        say = reading.guess if height >= max(3, width) and not candidate.layout else reading.note
        say(candidate.place(), _READ_BY.format(layout))
    return layout
