"""Undo what spreadsheets, pandas and R do to columns: decimal commas, quotes and row numbers."""

import functools
import re

from obzcp._errors import InputError

_DRESSED_LINE = re.compile(r"^[^\n\[({=]*?\d[,.]\d[^\n\])}=]*$", re.M)
_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(\d+),(\d+)(?![\d,.])")
_GAP = r'"?[ \t]*+[,;|\t ]?+[ \t]*+(?<![\d"])"?(?:[-+]?[01]|[-+])(?![\d+-])'
_SPOILT = r'"?(?:[ \t]*+[,;|\t]| ++[^\sA-Za-z])'  # A row still counts if its first cell is no chip.
_NUMBERED = re.compile(rf'^([ |]*+"?(\d{{1,9}}+)"?)(?=({_GAP})|{_SPOILT})', re.M)
_COUNTING = re.compile(
    rf'^[ |]*"?([01]){_GAP}.*\n[\s|]*+"?(?!\1)[12]{_GAP}.*\n[\s|]*+"?[23](?:{_GAP}|{_SPOILT})', re.M
)


def with_plain_numbers(text: str) -> str:
    commas = "-1,0" in text or ",00" in text
    if not (commas or ("1.0" in text and '"' in text)):
        return text
    return _DRESSED_LINE.sub(lambda match: _plain_line(match[0], commas), text)


@functools.lru_cache(maxsize=64)
def _plain_line(line: str, commas: bool) -> str:
    """Commas are decimal only if no others are left outside quotes. A lone 1,0 is two cells."""
    pointed = _DECIMAL_COMMA.sub(r"\1.\2", line)
    parted = '"' in line or not re.fullmatch(r" *[-+]?\d+,\d *", line)
    if commas and parted and not re.search(r'[^"], *[^ "]', pointed):
        line = pointed
    return re.sub(r'"([-+]?[01]\.[\deE+]+)"', r"\1", line)


def without_row_numbers(text: str) -> str:
    """From where three rows of chips count up from 0 or 1. A row that is missing is refused."""
    if not (first := _COUNTING.search(text)):
        return text
    expected = 0

    def blank(match: re.Match[str]) -> str:
        nonlocal expected
        if (number := int(match[2])) != expected and not match[3]:
            return match[0]
        if number > 1 and number != expected:
            line = text.count("\n", 0, first.start() + match.start()) + 1
            raise InputError(f"line {line}: row {number} stands where row {expected} should")
        expected = number + 1
        return ""

    return text[: first.start()] + _NUMBERED.sub(blank, text[first.start() :])
