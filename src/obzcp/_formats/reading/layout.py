"""Split a candidate into sequences: by rows, by columns, or as one that was wrapped."""

from collections import Counter
from collections.abc import Container
from itertools import cycle, repeat

from obzcp._errors import InputError
from obzcp._formats.limits import check_length, check_sequences
from obzcp._formats.reading.decoding import cancel, columns_cancel
from obzcp._formats.reading.model import (
    ROW,
    TERNARY,
    Candidate,
    Reading,
    Standing,
    Wrap,
    Written,
)
from obzcp._formats.reading.names import names_one, number_in

_READ_BY = "the sequences were read by {} (--layout sets that)"


def unwrap(candidates: list[Candidate], mated: Container[int], reading: Reading) -> None:
    """Join the lines of each candidate that is one sequence. `mated` has the places of some."""
    wrapped = {i: c for i, c in enumerate(candidates) if c.wrap != Wrap.ROWS and c.rows[1:]}
    shapes = Counter((len(c.rows), len(c.rows[0])) for c in wrapped.values())
    for i, candidate in wrapped.items():
        rows, one = candidate.rows, names_one(candidate.name)
        widths, total = set(map(len, rows)), sum(map(len, rows))
        if reading.length in widths or reading.layout or widths == {1}:
            continue
        has_twin = i in mated or shapes[len(rows), len(rows[0])] > 1
        filled = len(set(map(len, rows[:-1]))) == 1 and len(rows[-1]) < len(rows[0])
        ragged = len(widths) > 1 and len(candidates) > 1 and (filled or one)
        single = i in mated or (has_twin and (one or len(rows) % 2))
        if reading.length == total or ragged or (candidate.wrap == Wrap.UNDER_NAME and single):
            candidate.rows, candidate.lines = ["".join(rows)], ()
        elif has_twin and not ("pair" in candidate.name.lower() or widths == {2}):
            doubt = f"these lines may be sequences of {min(widths)} chips or one of {total}"
            if candidate.wrap == Wrap.IN_BRACKETS:
                raise InputError(f"{candidate.place()}: {doubt}: say which with --length")
            candidate.guess = f"{doubt}, and were read as the first (--length sets that)"


def binary_rows(candidate: Candidate) -> list[str]:
    """Of a matrix of signs in which a few rows hold a 0, the rest, if they are plainly chips."""
    rows = candidate.rows
    if len(rows) < 3 or candidate.labels or "o" not in "".join(rows) or not candidate.has_minus:
        return []
    binary = [row for row in rows if "o" not in row]
    most = 2 * len(binary) > len(rows) < len(rows[0])
    return binary if most or (binary[1:] and cancel(binary[0], binary[1])) else []


def drop_ternary_rows(own: Candidate, reading: Reading) -> None:
    if binary := binary_rows(own):
        first = [row in binary for row in own.rows].index(False)
        line = own.lines[first] if own.lines else own.line
        reading.omit(line, f"{ROW} of {own.name}" if own.name else ROW, TERNARY, where=own.where)
        if reading.names:
            reading.omit(line, own.name, TERNARY, False, own.where)
        own.rows, own.lines = binary, ()
        own.standing = Standing.ASIDE if own.standing == Standing.ASIDE else Standing.ALONE


def orient(both: list[Candidate], reading: Reading) -> None:
    """Guess that a tall matrix, with any mate, has a sequence to each column.

    It does if two columns cancel, or if its rows would make very short pairs that do not.
    """
    height, width = len(both[0].rows), len(both[0].rows[0])
    if not height > width > 3 - len(both) or number_in(both[0].name) == height:
        return
    if reading.layout or reading.length or any(c.layout or c.length for c in both):
        return
    rows = [row for own in zip(*(c.rows[:16] for c in both), strict=False) for row in own]
    short = 2 * width < min(height, 18) and width * len(both) % 2 == 0
    invented = short and not all(map(cancel, rows[::2], rows[1::2], repeat(2)))
    for candidate in both if invented or columns_cancel(*(c.rows for c in both)) else ():
        candidate.layout, candidate.guess = "columns", _READ_BY.format("columns")


def sequences(candidate: Candidate, reading: Reading, one_side: bool = False) -> list[Written]:
    """`one_side` says that the mates of these sequences are in another candidate."""
    rows, lines, labels = candidate.rows, candidate.lines, candidate.labels
    if len(rows) == 1:
        return [Written(rows[0], candidate.name, candidate.line, candidate)]
    if candidate.layout != "rows" and _layout(candidate, reading, one_side) == "columns":
        check_length(len(rows), candidate.place())
        text, width = "".join(rows), len(rows[0])
        rows, lines = [text[j::width] for j in range(width)], ()
    check_sequences(len(rows))
    names = cycle(labels if labels and len(rows) % len(labels) == 0 else [candidate.name])
    return list(map(Written, rows, names, lines or repeat(candidate.line), repeat(candidate)))


def _layout(candidate: Candidate, reading: Reading, one_side: bool) -> str:
    rows = candidate.rows
    height, width = len(rows), len(rows[0])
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
    odd_and_tall = height % 2 and height > width and not one_side
    layout = candidate.layout or ("columns" if odd_and_tall else "rows")
    if (layout == "columns" or height % 2 == 0 or one_side) and not candidate.guess:
        # Two by two is a Golay pair both ways or neither.
        guess = height >= max(3, width) and not candidate.layout
        reading.note(candidate.place(), _READ_BY.format(layout), guess)
    return layout
