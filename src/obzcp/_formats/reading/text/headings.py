"""The heading of a table that has columns a and b, and how its lines are cut into cells."""

import functools
import itertools
import re
from collections.abc import Callable
from typing import NamedTuple

from obzcp._errors import InputError
from obzcp._formats.reading import words
from obzcp._formats.reading.model import Reading, quoted
from obzcp._formats.reading.names import FIGURES, is_length

_SIDE = re.compile(r"(?:(?:seq(?:uence)?|code|hex|g)[ _]?)?([ab])(?:[ _]?\(?hex\)?)?")
_NUMBERED_SIDE = re.compile(r"(?:seq(?:uence)?|g)[ _]?([12])")
_ROW_LABEL = re.compile(r'"\d+"| *\d+(?= )|[01](?=[,;\t])')
_KNOWN = {*FIGURES, "", "#", "i", "index", "chip"}


class Heading(NamedTuple):
    delimiter: str | None  # None is white space.
    names: list[str]
    a: int
    b: int
    length: int | None
    others: list[int]  # The columns that we do not know, which may hold further sequences.


def heading_of(line: str, following: str, reading: Reading) -> Heading | None:
    """A line is a heading only if data stands under it."""
    wanted = [name.lower() for name in reading.asked[:2]]
    for delimiter in ("\t", ";", ",", "|", "&", None):
        names, row = cells(line, delimiter), cells(following, delimiter)
        # pandas and R write no heading over the numbers of the rows.
        if (label := _ROW_LABEL.match(following)) and len(row) == len(names) + 1:
            blank = delimiter or '"' in label[0] or line[: label.end()].isspace()
            names = ["", *names] if blank else names
        lowered = [name.lower() for name in names]
        sides = list(map(_side, lowered))
        if len(wanted) == 2 and set(wanted) <= set(lowered):
            sides = ["ab"[wanted.index(name)] if name in wanted else "" for name in lowered]
        length = next((i for i, name in enumerate(names) if is_length(name)), None)
        others = [
            i for i, own in enumerate(lowered) if not (sides[i] or i == length or own in _KNOWN)
        ]
        aligned = "\t" not in line and (length is not None or FIGURES.intersection(lowered))
        prose = (others and not (delimiter or aligned)) or any(
            re.match(r"[-+\d]", names[i]) for i in others
        )
        below = itertools.compress(row, sides)
        if prose or not any(words.cell(cell) or re.match(r"[-+]?\d", cell) for cell in below):
            continue
        if length is not None and len("".join(sides)) == 1 and len(row) == len(names):
            raise InputError(f"the heading {quoted(line.strip())} does not have both a and b")
        if sorted("".join(sides)) == ["a", "b"] and not re.search(r"[a-z]\w*[()]", following):
            return Heading(delimiter, names, sides.index("a"), sides.index("b"), length, others)
    return None


def _side(name: str) -> str:
    match = _SIDE.fullmatch(name) or _NUMBERED_SIDE.fullmatch(name)
    return match[1].replace("1", "a").replace("2", "b") if match else ""


def cells(line: str, delimiter: str | None) -> list[str]:
    if '"' not in line:
        parts = line.split(delimiter)
        return list(map(str.strip, parts)) if delimiter and (" " in line or "\t" in line) else parts
    # Not the csv module: its limit on a field is global, and below our longest hex.
    between = rf'(?:^|[{delimiter}])((?:"[^"]*+"|[^{delimiter}])*+)'
    parts = re.findall(between if delimiter else r'"[^"]*+"|\S++', f" {line}")
    return [cell.strip(' "') for cell in parts]


def number_undresser(text: str) -> Callable[[str], str]:
    """What takes a spreadsheet's decimal commas and quotes off the numbers in a line of `text`."""
    commas = "-1,0" in text or re.search(r"1,00(?<!\d1,00)", text)

    @functools.lru_cache(maxsize=64)
    def undressed(line: str) -> str:
        """Commas are decimal only if no others are left outside quotes. A lone 1,0 is two cells."""
        pointed = re.sub(r"(?<![\d,.])(\d+),(\d+)(?![\d,.])", r"\1.\2", line)
        parted = '"' in line or not re.fullmatch(r"\s*[-+]?\d+,\d\s*", line)
        if commas and parted and not re.search(r'[^"], *[^ "]', pointed):
            line = pointed
        return re.sub(r'"([-+]?[01]\.[\deE+]+)"', r"\1", line)

    return undressed if commas or ('"' in text and "1.0" in text) else str
