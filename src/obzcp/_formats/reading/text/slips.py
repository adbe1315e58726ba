"""Lines that would be data but for a slip of the pen, or of a spreadsheet."""

import re

from obzcp._errors import InputError
from obzcp._formats.reading import chips, words

_NUMBERED_NAME = re.compile(r"[^\W\d]{2,} \d+\b(?![.,]\d)")  # Such as "Pair 1".
_PROSE = re.compile(r"\b([^\W\d]{2,}) +(?!\1\b)[^\W\d]{2,}|1,[-+]?1 +[^\W\d]{2}")


def is_half_a_row(text: str) -> bool:
    """Whether a line that is no chips has one, and few enough cells to belong to two columns."""
    cells = words.split(_NUMBERED_NAME.sub("name", text))
    return (
        "=" not in text
        and ":" not in text
        and 2 <= len(cells) <= 3
        and any(map(chips.is_chip, cells))
    )


def in_row(text: str, cells: list[str]) -> chips.Fault | None:
    """Why a line is no row of chips, though nearly one."""
    wrong = [cell for cell in cells[:100] if not words.word(cell) and not chips.compact(cell)]
    if wrong and all(map(words.MISSING.fullmatch, wrong)) and not re.fullmatch(r"\s*#+\s*", text):
        return chips.Fault(words.not_a_sequence(wrong[0]), True)
    if len(cells) < 3 or _PROSE.search(text):
        return None
    others = [cell for cell in cells[1:200] if not chips.is_chip(cell)]
    recurs = len(set(others)) == 1 and (len(others) > 1 or cells[0] == others[0])
    if recurs and len(cells) > len(others) + 1:  # Another spelling of -1, such as (1) or 1-.
        return chips.Fault(chips.not_a_chip(others[0]), True)
    return chips.fault(text)


def spoilt_word(texts: list[str], line: int) -> str | None:
    """The first word that is nearly a sequence, on a line that holds nothing but such and data.

    Beside a sequence it is refused, since half a pair must not be read.
    """
    good = [word for text in texts[:4] if (word := words.word(text))]
    spoilt = [text for text in texts[:4] if words.is_spoilt(text)]
    if not spoilt or len(good) + len(spoilt) < len(texts):
        return None
    if any(map(words.announces_itself, good)):
        raise InputError(f"line {line}: {words.not_a_sequence(spoilt[0])}")
    return spoilt[0]
