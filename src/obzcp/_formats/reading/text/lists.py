"""What one pair of brackets or quotes holds, if it is a literal."""

import re

from obzcp._errors import InputError
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.chips import CONTINUED
from obzcp._formats.reading.model import Candidate, Wrap
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import phrases

_COMMA_AT_A_BREAK = re.compile(r", *\n|\n(?= *,)")
_SIGN_WORDS = re.compile(r"""[\s"']*[-+]{2,}+[\s"']*[,;][\s"']*[-+]{2}""")
_HEAD = 4000  # Characters that are enough to judge a list by.
_GAPS = re.compile(r"[\s,;]+")
_HEX_BYTES = re.compile(r"(?: *+[0-9a-fA-F]{2})++ *+")
_WORD_LIST = re.compile(r"""[-+\w\s,;'"#]++""")


def list_of_chips(inside: str, line: int, lines_are_rows: bool) -> Candidate | None:
    """MATLAB's square brackets part rows at new lines too; all brackets do at a semicolon."""
    if inside[:1] == inside[-1:] == "/":  # Fortran.
        inside = inside[1:-1]
    if "f32" in inside or "f64" in inside:  # Rust. Outside brackets, 1f32 is hex.
        inside = re.sub(r"(?<=[01.])_?f(?:32|64)\b", "", inside)
    if len(inside) > 1 << 20:
        chips.check_size(inside, f"line {line}")
    if (text := chips.compact(inside)) is None or _SIGN_WORDS.match(text):
        return None
    if lines_are_rows and "\n" in text:
        text = _COMMA_AT_A_BREAK.sub("," + CONTINUED, text).replace(f",{CONTINUED} ,", ",")
    parts = (
        re.split(r"[;\n]" if lines_are_rows else ";", text)
        if lines_are_rows or ";" in text
        else [text]
    )
    try:
        rows = [row for part in parts if (row := chips.row(part, ""))]
    except InputError:
        return None
    wrap = Wrap.IN_BRACKETS if rows[1:] and ";" not in text else Wrap.ROWS
    return Candidate(rows, line, wrap=wrap) if rows else None


def list_of_words(inside: str, line: int, name: str, alone: bool) -> Candidate | None:
    """Bare words count only if one of them is evidently hex, or if nothing else is on the line."""
    if not _WORD_LIST.fullmatch(inside):
        return None
    try:
        found = phrases.phrase(phrases.split(inside), line, name)
    except InputError as error:
        if "limit" in str(error):
            raise
        return None
    if found is None:
        return None
    pasted = alone and len(found.rows) == 2 and min(map(len, found.rows)) > 1
    return phrases.mark_if_pasted(found, inside) if pasted or phrases.is_evident(found) else None


def has_two_levels(text: str, start: int, end: int) -> bool:
    """Whether eight or more items are alike but for their signs, as in 0.7, -0.7 or f(1), f(-1)."""
    head = text[start : min(end, start + _HEAD)]
    if not (signs := head.count("-")):
        return False
    items = _GAPS.sub(",", head.replace("-", "").replace("+", "")).strip(",")
    period = items.find(items[: len(items) // 2], 1)
    if period < 2 or not items.startswith(items[period:]):
        return False
    count = (len(items) + 1) // period
    return count >= 8 and signs < count


def string(inside: str, line: int, name: str, callee: str) -> Candidate | None:
    if callee.endswith(("fromhex", "unhexlify")) and _HEX_BYTES.fullmatch(inside):
        inside = re.sub(r" *(\w\w) *", r"\\x\1", inside)
    try:
        word = words.cell(inside)
    except InputError as error:
        if "limit" in str(error):
            raise
        return None
    if word is None or len(word.text) < 2 or not (is_side(name) or words.announces_itself(word)):
        return None
    return words.candidate_of([word], line)
