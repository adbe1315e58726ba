"""Sequences written as one word: signs, bits, hex, and the literals of Verilog and VHDL."""

import re
from typing import NamedTuple

from obzcp._errors import InputError
from obzcp._formats.limits import MAX_LENGTH, check_length
from obzcp._formats.reading import chips
from obzcp._formats.reading.model import Candidate, quoted

_HEX = r"[0-9a-fA-F]"
SIZED = (
    rf"\d{{1,9}} ?'[sS]?[bBoOdDhH] ?{_HEX}[0-9a-fA-F_]*+"
    rf"""|\d{{0,9}}[uU]?[bBoOxX]"{_HEX}[0-9a-fA-F_]*+"|(?:2|16)#[0-9a-fA-F_]++#"""
)
PREFIXED = rf"(?:0[xX]{_HEX}[0-9a-fA-F_']*+|0[bB][01][01_']*+)(?:[uUlL]{{1,3}}|[ui]\d+)?"
ERROR = r"#(?:\w\w?/\w\b|N[VBD]\b|[^\s,;a-z]+[!?]|\w+(?=[,;\t]#))"  # Of spreadsheets.
MISSING = re.compile(rf"{ERROR}|##+|(?i:<?n/?a>?|[-+]?(?:nan|inf)|none|null|err:\d+)|\?+")

_WORDS = re.compile(rf"""{SIZED}|(?:[^\s,;|&"'`]|(?<=\w)'(?=\w))++""")
_SIZED = re.compile(SIZED)
_SIZED_PARTS = re.compile(r"(\d*) ?'?[sSuU]?([bodhxBODHX#]) ?\"?(\w+)")
_PREFIXED = re.compile(PREFIXED)
_PLAIN = re.compile(rf"(?:0[xX])?{_HEX}++")
_GROUPED_BITS = re.compile(r"[01]++(?:_[01]++)++")
_SIGNS = re.compile(r"[-+]++")
_ONES_AND_MINUSES = re.compile(r"(?=.*1)(?=.*-)[-1]{4,}+")
_BYTES = re.compile(rf"(?:\\x{_HEX}{{2}})++")
_NUMBER_OR_NAME = re.compile(r"\d++|[a-fA-F]++|\d++[eE]\d++|\d++[fd]|[a-fA-F]\d++|[a-f]++\d++|..")
_MANGLED = re.compile(r"[0-9]+([.,][0-9]+)?[eE]\+[0-9]+|[0-9]+[.,][0-9]+[eE][0-9]+")
_WHOLE_NUMBER = re.compile(r"\+?[0-9]{1,18}([.,][0-9]*)?([eE]\+?[0-9]{1,2})?")
_BASES = {"b": 2, "o": 8, "d": 10, "h": 16, "x": 16}


class Word(NamedTuple):
    text: str
    digits: bool
    width: int | None = None


def split(text: str) -> list[str]:
    return _WORDS.findall(text)


def word(text: str) -> Word | None:
    if _PLAIN.fullmatch(text):
        if len(text) > MAX_LENGTH + 2:
            check_length(len(text), quoted(text))
        return Word(text, True)
    if _SIGNS.fullmatch(text):
        return Word(text, False)
    if _PREFIXED.fullmatch(text) or _GROUPED_BITS.fullmatch(text):
        return Word(re.sub(r"[ui]\d+$|[uUlL]+$|[_']", "", text).replace("0B", "0b"), True)
    if _SIZED.fullmatch(text):
        return _sized(text)
    if _BYTES.fullmatch(text):
        return Word("0x" + text.replace("\\x", ""), True, 2 * len(text))
    if _ONES_AND_MINUSES.fullmatch(text):
        return Word(text.replace("1", "+"), False)
    return None


def _sized(text: str) -> Word | None:
    match = _SIZED_PARTS.match(text)
    assert match is not None
    size, letter, digits = match[1], match[2].lower(), match[3].replace("_", "")
    base, size = (int(size), "") if letter == "#" else (_BASES[letter], size)
    width = int(size) if size else len(digits) * (base.bit_length() - 1)
    check_length(width, quoted(text))
    try:
        return Word(f"0x{int(digits, base):X}", True, width) if width else None
    except ValueError:
        return None


def announces_itself(found: Word) -> bool:
    """Whether no number or name is spelt so. Only then does it count in code or prose."""
    text = found.text
    if not found.digits or text[:2] in ("0x", "0X"):
        return True
    if not text.removeprefix("0b").strip("01"):
        changes = text.count("01") + text.count("10")
        return text[:2] == "0b" or (len(text) >= 5 and (changes > 2 or text[0] == "0"))
    return not _NUMBER_OR_NAME.fullmatch(text)


def looks_like_data(text: str) -> bool:
    """Whether this might be a sequence with a slip in it."""
    text = text[:200]
    signs = text.count("+") + text.count("-")
    if signs >= 2 and 2 * signs >= len(text):
        return True
    digits = re.findall(r"[0-9a-fA-F]", text)
    return len(text) >= 3 and 3 * len(digits) >= 2 * len(text) and not "".join(digits).isalpha()


def is_mangled(text: str) -> bool:
    return bool(_MANGLED.fullmatch(text))


def is_spoilt(text: str) -> bool:
    """Whether this word is nearly hex, bits or signs, and is no date or figure."""
    starts_so = re.match(r"(?![-+]?\d*\.\d+\w*$|\d+([-/.]\d+)+\.?$)[-+\dA-F]", text)
    return bool(starts_so and looks_like_data(text) and word(text) is None) or is_mangled(text)


def not_a_sequence(text: str) -> str:
    if MISSING.fullmatch(text):
        return f"{quoted(text)} is a spreadsheet's error or a missing value"
    if is_mangled(text):
        return f"{text} is a number: a spreadsheet has changed the hex, which 0x in front prevents"
    return f"{quoted(text)} is not hex, bits, signs or a list of chips"


def cell(text: str) -> Word | None:
    """A cell, argument or string that holds one sequence in any notation."""
    if found := word(text) or word(text := text.strip(" \t\n\"'`[](){}*")):
        return found
    chips.check_size(text, quoted(text))
    if (compacted := chips.compact(text)) and (row := chips.row(compacted, quoted(text))):
        return Word(row, False)
    return Word(text.replace(" ", ""), False) if re.fullmatch(r"[01]++( [01]++)++", text) else None


def required_cell(text: str, place: str) -> Word:
    if text == "(1)":
        raise InputError(f"{place}: (1) may be a spreadsheet's -1: write it with a sign")
    if (found := cell(text)) is None:
        raise InputError(f"{place}: {not_a_sequence(text)}")
    return found


def candidate_of(found: list[Word], line: int, name: str = "") -> Candidate:
    """A sequence to each word."""
    if len(found) == 1:
        return Candidate(
            [found[0].text], line, name, digits=found[0][1:2], layout="rows", width=found[0].width
        )
    rows, digits, widths = zip(*found, strict=True)
    if len(set(widths)) > 1 and None not in widths:
        rows = tuple(f"{int(w.text, 16):0{w.width}b}" for w in found)
        digits, widths = (False,) * len(rows), (None,)
    return Candidate(list(rows), line, name, digits=digits, layout="rows", width=widths[0])


def stated_length(text: str, place: str) -> int:
    """A length as a table gives it, which a spreadsheet may have written as 13,0 or 1.3E+01."""
    if text.isascii() and text.isdecimal() and text[0] != "0" and len(text) < 18:
        return int(text)
    value = float(text.replace(",", ".")) if _WHOLE_NUMBER.fullmatch(text) else 0.0
    if value < 1 or not value.is_integer():
        raise InputError(f"{place}: {quoted(text)} is not a length")
    return int(value)
