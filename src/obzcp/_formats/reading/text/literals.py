"""A literal: what a pair of brackets or quotes holds, and how it grows by what is around it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from obzcp._errors import InputError
from obzcp._formats.reading import chips, sureness, words
from obzcp._formats.reading.chips import CONTINUED
from obzcp._formats.reading.model import Candidate, Wrap
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import context, phrases

_T = TypeVar("_T")
_COMMA_AT_A_BREAK = re.compile(r", *\n|\n(?= *,)")
_SIGN_WORDS = re.compile(r"""[\s"']*[-+]{2,}+[\s"']*[,;][\s"']*[-+]{2}""")
_HEAD = 4000  # Characters that are enough to judge a list by.
_GAPS = re.compile(r"[\s,;]+")
_HEX_BYTES = re.compile(r"(?: *+[0-9a-fA-F]{2})++ *+")
_WORD_LIST = re.compile(r"""[-+\w\s,;'"#]++""")
_TAKE_A_SHAPE = (".reshape", ".view", ".expand", ".repeat", ".resize", ".permute")


def _unless_faulty(read: Callable[[], _T]) -> _T | None:
    """In a program, what does not read is no literal. Only a limit refuses it."""
    try:
        return read()
    except InputError as error:
        if "limit" in str(error):
            raise
        return None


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
    parts = (text.replace("\n", ";") if lines_are_rows else text).split(";")
    rows = _unless_faulty(lambda: [row for part in parts if (row := chips.row(part, ""))]) or []
    wrap = Wrap.IN_BRACKETS if rows[1:] and ";" not in text else Wrap.ROWS
    return Candidate(rows, line, wrap=wrap) if rows else None


def list_of_words(inside: str, line: int, name: str, alone: bool) -> Candidate | None:
    """Bare words count only if one of them is evidently hex, or if nothing else is on the line."""
    texts = phrases.split(inside) if _WORD_LIST.fullmatch(inside) else []
    if (found := _unless_faulty(lambda: phrases.phrase(texts, line, name))) is None:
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
    word = _unless_faulty(lambda: words.cell(inside))
    if word is None or len(word.text) < 2 or not (is_side(name) or words.announces_itself(word)):
        return None
    return words.candidate_of([word], line)


@dataclass(slots=True)
class Literal:
    start: int
    end: int
    candidates: list[Candidate]
    computed: bool = False
    callee: str = ""  # Of the call that it is all the arguments of, unless that is a constructor.


def merged(text: str, literals: list[Literal], start: int, end: int) -> Literal:
    """Those that fill one pair of brackets: rows of a matrix, if each is one sequence."""
    candidates = [candidate for literal in literals for candidate in literal.candidates]
    first = candidates[0]
    shapes = {(len(c.rows), c.name, c.width, bool(c.digits)) for c in candidates}
    if candidates[1:] and shapes == {(1, "", first.width, bool(first.digits))}:
        rows, lines = [c.rows[0] for c in candidates], [c.line for c in candidates]
        digits = tuple(flag for c in candidates for flag in c.digits)
        quoted = digits and re.fullmatch(r"""\(\s*["']""", text[start : literals[0].start + 1])
        if quoted and "," not in text[start:end]:
            rows, lines, digits = ["".join(rows)], [], digits[:1]  # One string, in pieces.
        matrix = Candidate(rows, first.line, digits=digits, width=first.width, lines=lines)
        matrix.layout, candidates = first.layout, [matrix]
    callee = next((literal.callee for literal in literals if literal.callee), "")
    return Literal(start, end, candidates, any(literal.computed for literal in literals), callee)


def called(text: str, literal: Literal, direct: bool) -> Literal | None:
    """None for an index or a few arguments. A `direct` bracket holds the chips itself."""
    start, kind = literal.start, text[literal.start]
    first = literal.candidates[0]
    callee = context.callee_at(text, start)
    if not callee:
        return None if start and kind != "{" and text[start - 1] in ")]}" else literal
    literal.start -= len(callee)
    if context.is_constructor(callee):
        return literal
    size = sureness.size(first)
    arguments = direct and first.digits != (False,)  # A string of signs is none.
    shape = size <= context.SETTINGS and text.endswith(_TAKE_A_SHAPE, 0, start)
    if (size < 4 and arguments) or shape:
        return None
    if kind == "{":  # As in int a[4]{1, 1, 1, -1}.
        first.name = callee.partition("[")[0]
    else:
        literal.callee = callee
        literal.computed |= context.is_transform(callee)
    return literal
