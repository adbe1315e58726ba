"""Sequences written as one word: signs, bits, hex, and the literals of Verilog and VHDL."""

import re

from obzcp._errors import InputError
from obzcp._formats.limits import check_length
from obzcp._formats.reading import chips
from obzcp._formats.reading.model import is_digits, quoted

_HEX = r"[0-9a-fA-F]"
SIZED = (
    rf"\d{{1,9}} ?'[sS]?[bBoOdDhH] ?{_HEX}[0-9a-fA-F_]*+"
    rf"""|\d{{0,9}}[uU]?[bBoOxX]"{_HEX}[0-9a-fA-F_]*+"|(?:2|16)#[0-9a-fA-F_]++#"""
)
PREFIXED = rf"(?:0[xX]{_HEX}[0-9a-fA-F_']*+|0[bB][01][01_']*+)(?:[uUlL]{{1,3}}|[ui]\d+)?"

split = re.compile(rf"""{SIZED}|(?:[^\s,;|&"'`]|(?<=\w)'(?=\w))++""").findall

_SPELLINGS = re.compile(
    rf"(?P<plain>(?:0x)?{_HEX}++|[-+]++)|(?P<dressed>{PREFIXED}|[01]++(?:_[01]++)++)"
    rf"|(?P<sized>{SIZED})|(?P<bytes>(?:\\x{_HEX}{{2}})++)|(?P<ones>(?=.*1)(?=.*-)[-1]{{4,}}+)"
)
_SIZED_PARTS = re.compile(r"(\d*) ?'?[su]?([bodhx#]) ?\"?(\w+)")
_BASES = {"b": 2, "o": 8, "d": 10, "h": 16, "x": 16}
_NUMBER_OR_NAME = re.compile(r"\d++|[a-fA-F]++|\d++[eE]\d++|\d++[fd]|[a-fA-F]\d++|[a-f]++\d++|..")
_MANGLED = re.compile(r"[0-9]+([.,][0-9]+)?[eE]\+[0-9]+|[0-9]+[.,][0-9]+[eE][0-9]+")
_WHOLE_NUMBER = re.compile(r"\+?[0-9]{1,18}([.,][0-9]*)?([eE]\+?[0-9]{1,2})?")


def word(text: str) -> str | None:
    """The row that this word spells, if any."""
    match (spelling := _SPELLINGS.fullmatch(text)) and spelling.lastgroup:
        case "plain":
            return text
        case "dressed":
            return text[:2].lower().strip("_") + re.sub(r"[ui]\d+$|[uUlL]+$|[_']", "", text[2:])
        case "sized":
            return _sized(text)
        case "bytes":
            return "0x" + text.replace("\\x", "") + f"/{2 * len(text)}"
        case "ones":
            return text.replace("1", "+")
    return None


def _sized(text: str) -> str | None:
    size, letter, digits = _SIZED_PARTS.findall(text.lower().replace("_", ""))[0]
    base, size = (int(size), "") if letter == "#" else (_BASES[letter], size)
    width = int(size) if size else len(digits) * (base.bit_length() - 1)
    check_length(width, quoted(text))
    try:
        return f"0x{int(digits, base):X}/{width}" if width else None
    except ValueError:
        return None


def cell(text: str) -> str | None:
    """The row of a cell, argument or string that holds one sequence in any notation."""
    if row := word(text) or word(text := text.strip(" \t\n\"'`[](){}*")):
        return row
    in_groups = re.fullmatch(r"[01]++( [01]++)++", text)
    compacted = chips.compact(" ".join(text) if in_groups else text) or ""
    return "".join(chips.split(compacted, "\0")) or None


def required_cell(text: str, place: str) -> str:
    if text == "(1)":
        raise InputError(f"{place}: (1) may be a spreadsheet's -1: write it with a sign")
    if (row := cell(text)) is None:
        raise InputError(f"{place}: {not_a_sequence(text)}")
    return row


def is_evident(row: str) -> bool:
    """Whether no number or name is spelt so. Only then does a word count in code or prose."""
    if not is_digits(row) or row[:2] in ("0x", "0b"):
        return True
    if not row.strip("01"):
        return len(row) >= 5 and (row.count("01") + row.count("10") > 2 or row[0] == "0")
    return not _NUMBER_OR_NAME.fullmatch(row)


def looks_like_data(text: str) -> bool:
    """Whether this might be a sequence with a slip in it."""
    signs, digits = re.findall(r"[-+]", text := text[:200]), re.findall(_HEX, text)
    if len(signs) >= 2 and 2 * len(signs) >= len(text):
        return True
    return len(text) >= 3 and 3 * len(digits) >= 2 * len(text) and not "".join(digits).isalpha()


def is_spoilt(text: str) -> bool:
    """Whether this word is nearly hex, bits or signs, and is no date or figure."""
    starts_so = re.match(r"(?![-+]?\d*\.\d+\w*$|\d+([-/.]\d+)+\.?$)[-+\dA-F]", text)
    return bool(
        (starts_so and looks_like_data(text) and not word(text)) or _MANGLED.fullmatch(text)
    )


def not_a_sequence(text: str) -> str:
    if chips.MISSING.fullmatch(text):
        return chips.not_a_chip(text)
    if _MANGLED.fullmatch(text):
        return f"{text} is a number: a spreadsheet has changed the hex, which 0x in front prevents"
    return f"{quoted(text)} is not hex, bits, signs or a list of chips"


def stated_length(text: str, place: str) -> int:
    """A length as a table gives it, which a spreadsheet may have written as 13,0 or 1.3E+01."""
    value = float(text.replace(",", ".")) if _WHOLE_NUMBER.fullmatch(text) else 0.0
    if value < 1 or not value.is_integer():
        raise InputError(f"{place}: {quoted(text)} is not a length")
    return int(value)
