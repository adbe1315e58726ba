"""The grammar of literals. One is read whole or not at all.

literal = [callee] (string | group) {a method that changes no chip}
group   = brackets around chips, or around words, or around literals
"""

import itertools
import re
from dataclasses import dataclass, field

from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import COMPUTED, Candidate, Wrap
from obzcp._formats.reading.names import is_constructor, is_side, is_transform, joins
from obzcp._formats.reading.sureness import size
from obzcp._formats.reading.text import phrases
from obzcp._formats.reading.text.tokens import Lexer, Token, Tokens, is_applied, spelt, split

SETTINGS = 7  # Up to this many numbers in a call may be its settings, such as a shape.
_TAKES_A_SHAPE = re.compile(r".*\.(?:reshape|view|expand|repeat|resize|permute)")
_HARMLESS = re.compile(
    r"\.?'|\.(?:T|freeze|values|to(?!Rev|Sort)\w+)"
    r"|\[(?:None|:,(?:None|np\.newaxis))\]|\.(?:reshape|view)\(+(?:1,)*-1(?:,1)*,?\)+"
    r"|(?:\.T)?\.(?:astype|to(?!Rev|Sort)\w*|copy|clone|into\w*|as_\w+|split|transpose|(?:un)?squeeze"
    r"|flatten|ravel|float|double|int|long|cuda|cpu)\(.*\)",
    re.S,
)
# What stands before and after bits to turn them into signs, and the signs of 0 and 1.
_TO_SIGNS = {("1-2*", ""): "1m", ("-1+2*", ""): "m1", ("2*", "-1"): "m1", ("", "*2-1"): "m1"}
_HEX_BYTES = re.compile(r"""["']((?: *+[0-9a-fA-F]{2})++) *+["']""")
_BETWEEN = (",", ";", "\n", "new", "&", "@", "'")
_SIGN_WORDS = re.compile(r"""[\s"']*[-+]{2,}+[\s"']*[,;][\s"']*[-+]{2}""")


@dataclass(slots=True)
class Literal:
    candidates: list[Candidate] = field(default_factory=list)
    fault: chips.Fault | None = None  # If it is nearly a sequence.
    callee: str = ""  # Of the call that it is all the arguments of, unless that is a constructor.
    start: int = 0
    stop: int = 0


def literal_at(tokens: Tokens, at: int, name: str = "", alone: bool = False) -> Literal | None:
    """The literal whose string or group is at this place. `alone`: it has a line to itself."""
    token = tokens[at]
    if token.kind not in ("string", "group") or _is_subscript(tokens, at):
        return None
    start, callee = callee_of(tokens, at)
    if token.kind == "group":
        found = _group(token, callee, name, alone)
    else:
        found = _string(token.text.lstrip("bur")[1:-1], token.line, name)
    if found and callee and not is_constructor(callee):
        found = _as_argument(found, token, callee)
    if found:
        found.start, found.stop = start, after_methods(tokens, at + 1)
    return found


def callee_of(tokens: Tokens, at: int) -> tuple[int, str]:
    """Where the call or the type before a group starts, and its name: `f(`, `int[] {`, `[]int{`."""
    start = at - 1
    while start > 0 and tokens[at].text == "{" and _is_size(tokens[start]):
        start -= 1
    if start < 0 or tokens[at].kind != "group" or tokens[start].kind != "word":
        return at, ""
    callee, first = tokens[start].text, start
    while first and tokens[first].glued and _is_size(tokens[first - 1]):
        first -= 1
    return (first, callee) if tokens[start + 1].glued or is_constructor(callee) else (at, "")


def _is_size(token: Token) -> bool:
    short = len(token.inside) < (2 if token.text == "[" else 1)
    return token.kind == "group" and short and "," not in spelt(token.inside)[:9]


def _is_subscript(tokens: Tokens, at: int) -> bool:
    """As in `a[3]` and `f(x)[1, 1]`, but not in `int8(1)` or `a[4]{1, 1, 1, -1}`."""
    if not is_applied(tokens, at):
        return False
    token, before = tokens[at], tokens[at - 1]
    if before.kind == "group":
        return token.text != "{"
    typed = token.text == "(" and is_constructor(before.text)
    return not typed and len(token.inside) < 2 and all(t.text.isalnum() for t in token.inside)


def signs_of_bits(before: Tokens, after: Tokens) -> str:
    """The chips that 0 and 1 become between these tokens, if those map bits to signs."""
    left, right = (re.sub(r"\s|\.0?(?!\d)", "", spelt(side[:9])) for side in (before, after))
    return _TO_SIGNS.get((left, right), "")


def after_methods(tokens: Tokens, at: int) -> int:
    """Past those that change a type or a shape, but no chip and no order."""
    while at < len(tokens) and tokens[at].text[0] in ".'[":
        stop = at + 1 + (tokens[at].kind == "word" and spelt(tokens[at + 1 : at + 2])[:1] == "(")
        if not _HARMLESS.fullmatch(spelt(tokens[at:stop]).replace(" ", "")):
            break
        at = stop
    return at


def _string(inside: str, line: int, name: str) -> Literal | None:
    if inside.startswith(("[[", "((", "([", "[(")):
        tokens, _ = Lexer(inside, line).line()
        return literal_at(tokens, 0) if len(tokens) == 1 else None
    word = chips.unless_faulty(words.cell, inside)
    if word is None or len(word.text) < (4 if " " in inside else 2):
        return None
    counts = is_side(name) or words.announces_itself(word)
    return Literal([words.candidate_of([word], line)]) if counts else None


def _group(group: Token, callee: str, name: str, alone: bool) -> Literal | None:
    inside, line = group.inside, group.line
    if callee.endswith(("fromhex", "unhexlify")) and (
        digits := _HEX_BYTES.fullmatch(spelt(inside))
    ):
        return _string(re.sub(r" *(\w\w)", r"\\x\1", digits[1]), line, name)
    if any(token.kind == "assign" for token in inside) and not is_constructor(callee):
        return None
    if any(token.kind == "group" for token in inside):
        return _of_literals(group, callee, name) or _two_levels(inside)
    text = spelt(inside)
    if found := _of_chips(text, line, group.text == "[") or _of_words(group, text, name, alone):
        return Literal([found])
    if found_literals := _of_literals(group, callee, name):
        return found_literals
    listed = not callee or group.text == "{" or is_constructor(callee)
    fault = chips.fault(text) if listed and "=" not in text else None
    return Literal(fault=fault) if fault else _two_levels(inside)


def _of_chips(text: str, line: int, lines_are_rows: bool) -> Candidate | None:
    """MATLAB's square brackets part rows at new lines too; all brackets do at a semicolon."""
    chips.check_size(text, f"line {line}")
    text = re.sub(r"(?<=[01.])_?f(?:32|64)\b", "", text) if "f" in text else text  # Rust.
    compacted = chips.compact(text[1:-1] if text[:1] == text[-1:] == "/" else text)  # Fortran.
    if compacted is None or _SIGN_WORDS.match(compacted):
        return None
    by_line = re.sub(r",\s*\n|\n\s*,", ",", compacted) if lines_are_rows else ""
    parts = (by_line.replace("\n", ";") or compacted).split(";")
    rows = [chips.unless_faulty(lambda part: chips.row(part, ""), part) for part in parts]
    if None in rows or not (filled := list(filter(None, rows))):
        return None
    wrapped = len(filled) > 1 and ";" not in text
    return Candidate(filled, line, wrap=Wrap.IN_BRACKETS if wrapped else Wrap.ROWS)


def _of_words(group: Token, text: str, name: str, alone: bool) -> Candidate | None:
    """Bare words count only if one of them is evidently hex, or if nothing else is on the line."""
    strings = [token.text for token in group.inside if token.kind == "string"]
    if strings[1:] and "," not in text and group.text == "(":  # One string, in pieces.
        text = re.sub(r"""["']\s+["']""", "", text)
    if not re.fullmatch(r"""[-+\w\s,;'"#]++""", text) or any(" " in own for own in strings):
        return None
    found = chips.unless_faulty(lambda text: phrases.phrase(text, group.line, name), text)
    if found is None:
        return None
    pasted = alone and len(found.rows) == 2 and min(map(len, found.rows)) > 1
    return phrases.mark_if_pasted(found, text) if pasted or phrases.is_evident(found) else None


def _of_literals(group: Token, callee: str, name: str) -> Literal | None:
    inside, held, done = group.inside, list[Literal](), 0
    if is_constructor(callee) and not joins(callee):  # As in array("b", [...], dtype=int).
        items = [i for i in split(inside, ",") if not re.fullmatch(r"""['"]\w['"]""", i[0].text)]
        comma = Token("mark", ",", group.line)
        inside = [t for item in itertools.takewhile(_has_literal, items) for t in (*item, comma)]
    for at in range(len(inside)):
        if at >= done and (found := literal_at(inside, at, name if group.text == "(" else "")):
            if any(t.text not in _BETWEEN for t in inside[done : found.start]) or found.fault:
                return None
            held.append(found)
            done = found.stop
    if not held or any(token.text not in _BETWEEN for token in inside[done:]):
        return None
    side_by_side = group.text == "[" and bool(name) and not split(inside, *_BETWEEN)[1:]
    if held[1:] and (joins(callee) or side_by_side):
        return Literal(fault=chips.Fault(COMPUTED, True))
    return _merged(held, inside[0].kind == "word")


def _merged(held: list[Literal], called: bool) -> Literal:
    """As the rows of a matrix, if each is one sequence."""
    candidates = [candidate for literal in held for candidate in literal.candidates]
    first = candidates[0]
    shapes = {(len(c.rows), c.width, bool(c.digits)) for c in candidates}
    if candidates[1:] and shapes == {(1, first.width, bool(first.digits))}:
        first.rows, first.lines = [c.rows[0] for c in candidates], [c.line for c in candidates]
        first.digits, candidates = tuple(d for c in candidates for d in c.digits), [first]
        if called and set(map(len, first.rows)) == {1}:  # np.int8(1), ...
            first.rows, first.lines = ["".join(first.rows)], ()
    return Literal(candidates, callee=max(literal.callee for literal in held))


def _has_literal(item: Tokens) -> bool:
    named = len(item) > 1 and item[1].kind == "assign"
    listed = any(token.kind == "group" for token in item)
    return not named and (listed or (item[0].kind == "string" and not item[0].text[1:2].islower()))


def _two_levels(inside: Tokens) -> Literal | None:
    """Eight or more items that are alike but for their signs, as in 0.7, -0.7 or f(1), f(-1)."""
    if len(inside) < 8 or not (signs := (text := spelt(inside[:1000])).count("-")):
        return None
    items = re.sub(r"[\s,;]+", ",", re.sub("[-+]", "", text)).strip(",")
    period = items.find(items[: len(items) // 2], 1)
    count = (len(items) + 1) // period if period > 1 and items.startswith(items[period:]) else 0
    reason = "its two levels are not written as plain +1 and -1"
    return Literal(fault=chips.Fault(reason, True)) if count >= 8 and signs < count else None


def _as_argument(found: Literal, group: Token, callee: str) -> Literal | None:
    """None for a few numbers, which are settings."""
    if found.fault:
        return found
    first = found.candidates[0]
    direct = first.digits != (False,) and all(token.kind != "group" for token in group.inside)
    if (direct and size(first) < 4) or (size(first) <= SETTINGS and _TAKES_A_SHAPE.match(callee)):
        return None
    if group.text != "{" and (is_transform(callee) or not is_transform(found.callee)):
        found.callee = callee
    return found
