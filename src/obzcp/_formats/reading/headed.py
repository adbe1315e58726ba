"""Tables whose heading names the columns a and b: CSV, TSV, Markdown, LaTeX and aligned text."""

import functools
import re
from typing import NamedTuple

from obzcp._errors import InputError
from obzcp._formats.reading import atoms
from obzcp._formats.reading.markup import CONTINUED
from obzcp._formats.reading.model import (
    FIGURES,
    LENGTH_NAME,
    MAX_PAIRS,
    Group,
    Reading,
    quoted,
    side_of,
    stated_length,
    too_many_pairs,
)

_LINES_SEARCHED = 100
_LONGEST_HEADING = 2000
_KNOWN = {*FIGURES, "", "#", "i", "index", "chip"}


class _Heading(NamedTuple):
    delimiter: str | None  # None is white space.
    names: list[str]
    a: int
    b: int
    length: int | None


def _cells(line: str, delimiter: str | None) -> list[str]:
    if '"' in line and delimiter is not None:
        # Not the csv module: its limit on a field is global, and below our longest hex.
        pattern = rf'(?:^|[{delimiter}])((?:"[^"]*+"|[^{delimiter}])*+)'
        return [cell.strip(' "\v') for cell in re.findall(pattern, f" {line}")]
    return [cell.strip() for cell in line.split(delimiter)]


def _heading(line: str) -> _Heading | None:
    if len(line) > _LONGEST_HEADING:
        return None
    for delimiter in ("\t", ";", ",", "|", "&", None):
        names = [name.strip("*`").lower() for name in _cells(line, delimiter)]
        sides = [side_of(name) for name in names]
        lengths = [i for i, name in enumerate(names) if LENGTH_NAME.fullmatch(name)]
        others = {n for i, n in enumerate(names) if not sides[i] and i not in lengths} - _KNOWN
        prose = others and delimiter is None
        data = any(name[0] in "+-0123456789" for name in others)
        if prose or data:
            continue
        if lengths and len("".join(sides)) == 1:
            raise InputError(f"the heading {quoted(line.strip())} does not have both a and b")
        if sorted(filter(None, sides)) == ["a", "b"]:
            length = lengths[0] if lengths else None
            return _Heading(delimiter, names, sides.index("a"), sides.index("b"), length)
    return None


def split_off_table(text: str, reading: Reading) -> tuple[str, list[Group]]:
    """The text before the first heading, and the sequences from there on."""
    start = 0
    for _ in range(_LINES_SEARCHED):
        stop = text.find("\n", start)
        if stop < 0:
            break
        if heading := _heading(text[start:stop]):
            return text[:start], _read(text, stop + 1, heading, reading)
        start = stop + 1
    return text, []


def _read(text: str, start: int, heading: _Heading, reading: Reading) -> list[Group]:
    number = text.count("\n", 0, start) + text.count(CONTINUED, 0, start) + 1
    groups: list[Group] = []
    rows: list[list[str]] = []
    numbers: list[int] = []
    a, b, width = heading.a, heading.b, len(heading.names)
    # Columns of chips repeat a few lines a million times.
    split = functools.lru_cache(maxsize=16)(lambda line: _cells(line, heading.delimiter))
    for line in text[start:].split("\n"):
        cells = split(line)
        has_both = len(cells) > a and len(cells) > b and cells[a] and cells[b]
        if has_both and cells[a].lower() == heading.names[a] and _heading(line) == heading:
            groups += _groups(heading, rows, numbers, reading)
            rows, numbers = [], []
        elif has_both and not any(cells[width:]):
            rows.append(cells if len(cells) >= width else cells + [""] * width)
            numbers.append(number)
        elif has_both:
            raise InputError(f"line {number}: more cells than the heading has")
        elif any(cells):
            words = atoms.ATOMS.findall(line)
            sides = [cells[i] for i in (heading.a, heading.b) if 0 < i < len(cells)]
            if any(sides) or re.fullmatch(atoms.ATOM, words[0] if words else ""):
                raise InputError(f"line {number}: the row does not have both a and b")
            reading.note(f"line {number}", f"passed over {quoted(line.strip())}")
        number += 1 + line.count(CONTINUED)
    return groups + _groups(heading, rows, numbers, reading)


def _groups(
    heading: _Heading, rows: list[list[str]], numbers: list[int], reading: Reading
) -> list[Group]:
    if not numbers:
        return []
    first = f"line {numbers[0]}"
    columns = [[row[i] for row in rows] for i in range(len(heading.names))]
    a, b = columns[heading.a], columns[heading.b]
    lengths = None if heading.length is None else columns[heading.length]
    extras = [
        i
        for i, name in enumerate(heading.names)
        if i not in (heading.a, heading.b, heading.length) and name not in _KNOWN
    ]
    # A column "n" that counts the rows up is an index, not a length.
    counted = lengths is None or lengths[:3] in (["0", "1", "2"], ["1", "2", "3"])
    if counted and all(map(atoms.ALL_CHIPS.fullmatch, a[:8] + b[:8])) and _is_chip(a[0]):
        extras = [i for i in extras if all(map(_is_chip, set(columns[i])))]
        sequences = [_down(columns[i], numbers) for i in (heading.a, heading.b, *extras)]
        return [Group(sequences, first, layout="rows")]

    if len(numbers) > MAX_PAIRS:
        raise too_many_pairs()
    for i in extras:
        if any("." not in cell and atoms.looks_like_data(cell) for cell in columns[i][:100]):
            reading.note(first, f"passed over the column {quoted(heading.names[i])}")
    groups = []
    for row, number in enumerate(numbers):
        place = f"line {number}"
        length = stated_length(lengths[row], place) if lengths and lengths[row] else None
        groups.append(atoms.two_sequences(a[row], b[row], place, length))
    return groups


def _is_chip(cell: str) -> bool:
    return bool(re.fullmatch(atoms.CHIP, cell))


def _down(cells: list[str], numbers: list[int]) -> str:
    if wrong := [cells.index(cell) for cell in set(cells) if not _is_chip(cell)]:
        raise InputError(f"line {numbers[min(wrong)]}: {quoted(cells[min(wrong)])} is not a chip")
    return atoms.compact(" ".join(cells)).replace(" ", "")
