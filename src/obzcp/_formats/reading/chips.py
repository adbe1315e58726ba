"""Lists of chips in text: +1 and -1, 0 and 1, or signs, however the numbers are dressed."""

import functools
import re
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from obzcp._errors import InputError
from obzcp._formats.limits import MAX_LENGTH, check_length
from obzcp._formats.reading.model import quoted

SEPARATORS = " \t\n,;|&"

_T = TypeVar("_T")

_PLAIN = re.compile(r"[-+01 \t\n,;|&]*+")
_DRESSED = re.compile(r"[-+01 \t\n,;|&.eEfFL'\"ij_82346]*+|(?:[\s,;]++|true|false)++\Z", re.I)
_DRESS = re.compile(
    r"(?<=[01.]) ?[-+] ?0\.?0*+[ij]\b"  # No imaginary part.
    r"|(?<=[01])(?:\.0*+(?:[eE][-+]?0++)?[fFL]?|[eE][-+]0++|L|_?i(?:8|16|32|64))(?![\w.])"
)
_QUOTED = re.compile(r"""(["'])([-+]?[01]|[-+]|)\1""")
_LOOSE_SIGN = re.compile(r"(^|,)(\s*+[-+]) ++(?=1\s*+(?:,|$))", re.M)
_CLASSES = str.maketrans("01m+", "ddd-")
_NO_SEPARATORS = str.maketrans("", "", SEPARATORS)
_MISSING = re.compile(r"[-+01m][,;\t]{2,}+[-+01m]")
_ITEMS = re.compile(r"[^\s,;|&]+")
_CHIP = re.compile(r"[-+]?[01](?:\.0*)?|[-+]")
_IMAGINARY = re.compile(r"(?:[-+]?[01.]+(?=[-+]))?[-+]?(?:1\.?0*\*?)?1?[ijIJ]")


class Fault(NamedTuple):
    reason: str
    likely: bool  # That it was meant as a sequence.
    items: int = 8


def compact(text: str) -> str | None:
    """The text with a character to each chip and its separators kept, if it holds only chips."""
    if not _PLAIN.fullmatch(text):
        if not _DRESSED.fullmatch(text):
            return None
        if "ru" in text[:200].lower() or "als" in text[:200].lower():
            text = text.lower().replace("true", "1").replace("false", "0")
        text = _DRESS.sub("", text)
        if '"' in text or "'" in text:
            text = _QUOTED.sub(r"\2", text)
        if not _PLAIN.fullmatch(text):
            return None
    if "," in text and ("- " in text or "+ " in text):
        text = _LOOSE_SIGN.sub(r"\1\2", text)
    text = text.replace("-1", "m").replace("+1", "1").replace("-0", "0").replace("+0", "0")
    classes = text.translate(_CLASSES)
    return None if "dd" in classes or "d-" in classes or "-d" in classes else text


def check_size(text: str, place: str) -> None:
    """Refuse a line that is too long for a pair, before any copy of it is made."""
    if len(text) > 2 * MAX_LENGTH:
        chips = max(text.count("1"), text.count("+") + text.count("-") >> 1, text.count(","))
        check_length(chips // 2 // (1 + text.count("\n") + text.count(";")), place)


def row(compacted: str, place: str) -> str:
    gaps = ",," in compacted or ", ," in compacted or ";;" in compacted or "\t\t" in compacted
    if gaps and _MISSING.search(compacted.replace(" ", "")):
        raise InputError(f"{place}: an empty cell among the chips")
    return compacted.translate(_NO_SEPARATORS)


def rows(compacted: str, place: str) -> list[str]:
    """Of one line. Where chips are parted in two ways, the stronger parts the rows."""
    text = compacted.strip(SEPARATORS)
    for strong in ";|&\t,":
        if strong in text and len(row(text[: text.index(strong)], place)) > 1:
            parts = [own for part in text.split(strong) if (own := row(part, place))]
            if all(len(part) > 1 for part in parts):
                return parts
    return [row(text, place)] if text else []


@functools.lru_cache(maxsize=64)
def is_chip(cell: str) -> bool:
    return len(compact(cell) or "") == 1


def has_sign_word(text: str) -> bool:
    return "++" in text or "--" in text or "+-" in text or "-+" in text


def number_undresser(text: str) -> Callable[[str], str]:
    """What takes a spreadsheet's decimal commas and quotes off the numbers in a line of `text`."""
    commas = "-1,0" in text or ",00" in text

    @functools.lru_cache(maxsize=64)
    def undressed(line: str) -> str:
        """Commas are decimal only if no others are left outside quotes. A lone 1,0 is two cells."""
        pointed = re.sub(r"(?<![\d,.])(\d+),(\d+)(?![\d,.])", r"\1.\2", line)
        parted = '"' in line or not re.fullmatch(r"\s*[-+]?\d+,\d\s*", line)
        if commas and parted and not re.search(r'[^"], *[^ "]', pointed):
            line = pointed
        return re.sub(r'"([-+]?[01]\.[\deE+]+)"', r"\1", line)

    return undressed if commas or ("1.0" in text and '"' in text) else str


def unless_faulty(read: Callable[[str], _T], text: str) -> _T | None:
    """In a program, what does not read is no literal. Only a limit refuses it."""
    try:
        return read(text)
    except InputError as error:
        if "limit" in str(error):
            raise
        return None


def not_a_chip(text: str) -> str:
    return f"{quoted(text)} is not a chip: +1 and -1, or 0 and 1"


def fault(text: str) -> Fault | None:
    """Why what is mostly chips is no list of them."""
    items = _ITEMS.findall(text[:100_000])
    others = [item for item in items if not _CHIP.fullmatch(item)]
    chips = len(items) - len(others)
    signed = any(item in ("-1", "-1.", "-1.0", "+1") for item in items)
    if len(items) < 2 or not others or not any(item[-1] in "01" for item in items if len(item) < 5):
        return None
    imaginary = all(map(_IMAGINARY.fullmatch, others)) and not {"+", "-"} & {*items}
    if imaginary and (signed or "1i" in text or "1j" in text):
        return Fault("it is complex, not binary", True, len(items))
    if 2 * chips < len(items) or 2 * (items.count("+") + items.count("-")) >= chips:  # A formula.
        return None
    likely = 4 * chips >= 3 * len(items) and (signed or chips >= 12)
    if any("..." in item for item in others):
        return Fault("it is cut short with an ellipsis", signed)
    return Fault(not_a_chip(others[0]), likely, len(items))
