"""Lines that would be data but for a slip of the pen, or of a spreadsheet."""

import re

from obzcp._errors import InputError
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.text.context import TAKEN

_DATE_OR_FIGURE = re.compile(r"[-+]?\d*\.\d+\w*|\d+([-/.]\d+)+\.?")
_NUMBERED_NAME = re.compile(r"[^\W\d]{2,} \d+\b(?![.,]\d)")  # Such as "Pair 1".
_CELL = re.compile(r'(?:[^\s,;|"]|(?<=\d),(?=0++(?!\.)))+')
_CHIP = re.compile(rf"[-+]?[01](?:[.,]0+(?:[eE][-+]0+)?)?|{TAKEN}")


def is_half_a_row(text: str) -> bool:
    """Whether a line that is no chips has one, and few enough cells to belong to two columns."""
    cells = _CELL.findall(_NUMBERED_NAME.sub("name", text[:200]))
    return "=" not in text and 2 <= len(cells) <= 3 and any(map(_CHIP.fullmatch, cells))


def is_respelt(cells: list[str]) -> bool:
    """Whether these are chips, but for one other spelling that recurs, such as (1) or 1-."""
    others = [cell for cell in cells[1:] if cell == TAKEN or not _CHIP.fullmatch(cell)]
    recurs = len(others) > 1 or cells[:1] == others or TAKEN in (*cells[:1], *others)
    return len(cells) > max(2, len(others) + 1) and len(set(others)) < 2 and recurs


def is_spoilt(text: str) -> bool:
    """Whether this word is nearly hex, bits or signs."""
    starts_so = bool(re.match(r"[-+\dA-F]", text)) and not _DATE_OR_FIGURE.fullmatch(text)
    nearly = starts_so and words.looks_like_data(text) and words.word(text) is None
    return nearly or words.is_mangled(text)


def in_row(text: str, cells: list[str]) -> tuple[str, bool] | None:
    """Why a line is no row of chips, though nearly one, and whether it was likely meant so."""
    if len(cells) > 2 and (fault := chips.fault(text)):
        return fault[0], fault[1] or is_respelt(cells[:200])
    wrong = [cell for cell in cells[:100] if not words.word(cell) and not chips.compact(cell)]
    if wrong and all(map(words.MISSING.fullmatch, wrong)) and not re.fullmatch(r"#+\s*", text):
        return words.not_a_sequence(wrong[0]), True
    return None


def spoilt_word(texts: list[str], line: int) -> str | None:
    """The first such word on a line that holds nothing but them and data.

    Beside a sequence it is refused, since half a pair must not be read.
    """
    good = [word for text in texts[:4] if (word := words.word(text))]
    spoilt = [text for text in texts[:4] if is_spoilt(text)]
    if not spoilt or len(good) + len(spoilt) < len(texts):
        return None
    if any(map(words.announces_itself, good)):
        raise InputError(f"line {line}: {words.not_a_sequence(spoilt[0])}")
    return spoilt[0]
