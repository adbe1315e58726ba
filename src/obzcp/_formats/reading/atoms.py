"""The smallest pieces of data in a text: chips, and strings that hold a whole sequence."""

import functools
import re

from obzcp._errors import InputError
from obzcp._formats.reading.model import Group, quoted

SEPARATORS = r"\s,;|&\"'`"
END = rf"(?![^{SEPARATORS}()\[\]{{}}])"
_DECORATION = r"\.0*+(?:[eE][-+]?0++)?[fFL]?|[eE][-+]0++"
CHIP = rf"(?:[-+]?[01](?:{_DECORATION})?|[-+]){END}"
_DIGITS = r"0[xX][0-9a-fA-F]++[uUlL]{0,3}|[0-9a-fA-F]{2,}+|[0-9]"
_NUMBER = r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?[fF]?"
ATOM = rf"(?:{CHIP}|(?:{_DIGITS}|[-+]++|{_NUMBER}){END})"

# The commonest chips, which patterns can cross several times as fast as by CHIP.
PLAIN_CHIPS = r"(?:-?[01][, \n]++(?=-?[01][, \n]))*+"

ALL_CHIPS = re.compile(rf"[{SEPARATORS}]*+{PLAIN_CHIPS}(?:{CHIP}[{SEPARATORS}]*+)++")
ATOMS = re.compile(rf"[^{SEPARATORS}]+")
SIGNS = re.compile(r"[-+]+")
DIGITS = re.compile(rf"{_DIGITS}|[a-fA-F]")
_DECORATIONS = re.compile(_DECORATION)
_MANGLED = re.compile(r"[0-9]+([.,][0-9]+)?[eE]\+[0-9]+|[0-9]+[.,][0-9]+[eE][0-9]+")
_SEPARATOR_RUNS = re.compile(rf"[{SEPARATORS}]+")
_MISSING = re.compile(r"[-+01m][,;\t]{2,}[-+01m]")
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2212\ufe63\uff0d", "-")
    | dict.fromkeys("\u00a0\u2002\u2003\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u2018\u2019\u201c\u201d", '"')
    | dict.fromkeys("\ufeff\u200b\x1a", "")
    | {"\uff0b": "+", "\uff0c": ",", "\u2026": "..."}
)


def plain(text: str) -> str:
    """Typeset minus signs, spaces and quotes as their ASCII forms."""
    return text.rstrip("\x1a") if text.isascii() else text.translate(_LOOKALIKES)


def compact(chips: str) -> str:
    """Text that matches ALL_CHIPS, with one character to a chip and the separators kept."""
    if "." in chips or "e" in chips or "E" in chips:
        chips = _DECORATIONS.sub("", chips)
    return chips.replace("-1", "m").replace("+1", "1").replace("-0", "0").replace("+0", "0")


def chip_row(compacted: str, place: str) -> str:
    row = compacted.replace(" ", "")
    if _MISSING.search(row):
        raise InputError(f"{place}: an empty cell among the chips")
    return _SEPARATOR_RUNS.sub("", row.replace(",", ""))


def not_a_sequence(text: str, place: str) -> InputError:
    if _MANGLED.fullmatch(text):
        return InputError(
            f"{place}: {text} is a number: a spreadsheet has changed the hex, "
            "which is safe with 0x in front"
        )
    return InputError(f"{place}: {quoted(text)} is not hex, bits, signs or a list of chips")


def one_sequence(text: str, place: str, name: str = "", length: int | None = None) -> Group:
    """A cell, argument or string that must be exactly one sequence."""
    if text == "(1)":
        raise InputError(f"{place}: (1) may be a spreadsheet's -1: write it with a sign")
    text = text.strip(" \t\n\"'`[](){}")
    if DIGITS.fullmatch(text):
        return Group([text], place, (True,), name, length, "rows")
    if not SIGNS.fullmatch(text):
        if not ALL_CHIPS.fullmatch(text):
            raise not_a_sequence(text, place)
        text = chip_row(compact(text), place)
    return Group([text], place, (False,), name, length, "rows")


def two_sequences(a: str, b: str, place: str, length: int | None) -> Group:
    """Two cells or words that must be a pair."""
    if DIGITS.fullmatch(a) and DIGITS.fullmatch(b):
        return Group([a, b], place, (True, True), "", length, "rows")
    first, second = one_sequence(a, place), one_sequence(b, place)
    return Group(first.rows + second.rows, place, first.digits + second.digits, "", length, "rows")


@functools.lru_cache(maxsize=256)
def looks_like_data(word: str) -> bool:
    """Whether passing over this word in silence might lose a sequence."""
    signs = word.count("+") + word.count("-")
    if signs >= 2 and 2 * signs >= len(word):
        return True
    digits = re.findall(r"[0-9a-fA-F]", word)
    return len(word) >= 3 and 3 * len(digits) >= 2 * len(word) and not "".join(digits).isalpha()
