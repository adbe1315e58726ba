"""Lists of chips in text: +1 and -1, 0 and 1, or signs, however the numbers are dressed."""

import functools
import re
from typing import NamedTuple

from obzcp._formats.limits import MAX_LENGTH, check_length
from obzcp._formats.reading.model import quoted

SEPARATORS = " \t\n,;|&"
ERROR = r"#(?:\w\w?/\w\b|N[VBD]\b|[^\s,;a-z]+[!?]|\w+(?=[,;\t]#))"  # Of spreadsheets.
MISSING = re.compile(rf"{ERROR}|##+|(?i:<?n/?a>?|[-+]?(?:nan|inf)|none|null|err:\d+)|\?+")

_PLAIN = re.compile(r"[-+01 \t\n,;|&]*+")
_DRESSED = re.compile(r"[-+01 \t\n,;|&.dDeEfFL'\"ij_82346]*+|(?:[\s,;]++|true|false)++\Z", re.I)
_DRESS = re.compile(
    r"(?<=[01.]) ?[-+] ?0\.?0*+[ij]\b"  # No imaginary part.
    r"|(?<=[01])(?:\.0*+)?(?:[eE][-+]0++|(?<=\..)[eE]0++)?(?:L|_?[if](?:8|16|32|64))?(?![\w.])"
    r"|(?<=[01])\.0*+(?:[dDeE][-+]?0++)?[fF]?(?![\w.])"
)
_QUOTED = re.compile(r"""(["'])([-+]?[01]|[-+]|)\1""")
_LOOSE_SIGN = re.compile(r"(^|,)(\s*+[-+]) ++(?=1\s*+(?:,|$))", re.M)
LETTERS = str.maketrans("01", "oi")
_CLASSES = str.maketrans("iom+", "ddd-")
_NO_SEPARATORS = str.maketrans("", "", SEPARATORS)
_EMPTY_CELL = re.compile(r"[-+iom] *+[,;\t](?: *+[,;\t])++ *+[-+iom]")
_CHIP = re.compile(r"[-+]?[01](?:\.0*)?|[-+]")
_IMAGINARY = re.compile(r"(?:[-+]?[01.]+(?=[-+]))?[-+]?(?:1\.?0*\*?)?1?[ijIJ]")


class Fault(NamedTuple):
    reason: str
    likely: bool = True  # That it was meant as a sequence.


def compact(text: str) -> str | None:
    """The text with a letter to each chip and its separators kept, if it holds only chips."""
    if not _PLAIN.fullmatch(text):
        if not _DRESSED.fullmatch(text):
            return None
        if text.lstrip()[:2].lower() in ("tr", "fa"):
            text = text.lower().replace("true", "1").replace("false", "0")
        if not _PLAIN.fullmatch(text := _QUOTED.sub(r"\2", _DRESS.sub("", text))):
            return None
    check_size(text)
    if "," in text and ("- " in text or "+ " in text):
        text = _LOOSE_SIGN.sub(r"\1\2", text)
    text = text.replace("-1", "m").replace("+1", "1").replace("-0", "0").replace("+0", "0")
    classes = (text := text.translate(LETTERS)).translate(_CLASSES)
    return None if "dd" in classes or "d-" in classes or "-d" in classes else text


def check_size(text: str) -> None:
    """Refuse a text that is too long for a pair to a line, before any copy of it is made."""
    if len(text) > 2 * MAX_LENGTH:
        chips = max(text.count("1"), text.count("+") + text.count("-") >> 1, text.count(","))
        check_length(chips // 2 // (1 + text.count("\n") + text.count(";")), "the input")


def split(compacted: str, between: str) -> list[str]:
    """The rows that these separators part. There are none if a cell among the chips is empty."""
    parts = compacted.split(between)
    if ",," in compacted or ", ," in compacted or ";;" in compacted or "\t\t" in compacted:
        parts = [] if any(map(_EMPTY_CELL.search, parts)) else parts
    return [row for part in parts if (row := part.translate(_NO_SEPARATORS))]


def rows(text: str) -> list[str]:
    """Those of a bare line. Where chips are parted in two ways, the stronger parts the rows."""
    compacted = (compact(text) or "").strip(SEPARATORS)
    for strong in ";|&\t,":
        if strong in compacted and compacted[1] != strong:
            parts = split(compacted, strong)
            if parts and min(map(len, parts)) > 1:
                return parts
    return split(compacted, "\0")


@functools.lru_cache(maxsize=64)
def is_chip(cell: str) -> bool:
    return compact(cell) in (*"+-iom",)


def has_sign_word(text: str) -> bool:
    return "++" in text or "--" in text or "+-" in text or "-+" in text


def not_a_chip(text: str) -> str:
    if MISSING.fullmatch(text):
        return f"{quoted(text)} is a spreadsheet's error or a missing value"
    return f"{quoted(text)} is not a chip: +1 and -1, or 0 and 1"


def fault(text: str) -> Fault | None:
    """Why what is mostly chips is no list of them."""
    items = re.findall(r"[^\s,;|&]+", text[:100_000])
    others = [item for item in items if not _CHIP.fullmatch(item)]
    chips, bare_signs = len(items) - len(others), items.count("+") + items.count("-")
    signed = any(item in ("-1", "-1.", "-1.0", "+1") for item in items)
    if not others:
        empty = _EMPTY_CELL.search(compact(text) or "")
        return Fault("an empty cell among the chips", signed or chips > 7) if empty else None
    if chips and all(map(_IMAGINARY.fullmatch, others)) and not bare_signs:
        return Fault("it is complex, not binary") if signed or re.search("1[ij]", text) else None
    if 2 * chips < len(items) or 2 * bare_signs >= chips:  # Words, or a formula.
        return None
    if any("..." in item for item in others):
        return Fault("it is cut short with an ellipsis", signed)
    return Fault(not_a_chip(others[0]), 4 * chips >= 3 * len(items) and (signed or chips >= 12))
