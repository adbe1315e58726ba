"""The grammar of literals. A token is read as a whole, or not at all.

literal = run | [callee or type] (string | group) {method}
run     = chips or words, with no brackets around them
group   = brackets around chips, or around words, or around literals
"""

import re
from collections import Counter
from typing import NamedTuple

from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import Candidate, Standing, Wrap, is_digits
from obzcp._formats.reading.names import is_side, names_several
from obzcp._formats.reading.text import phrases, verbs
from obzcp._formats.reading.text.lexer import Lexer
from obzcp._formats.reading.text.tokens import Token, Tokens, flat, spelt, split, tight

SETTINGS = 7  # Up to this many numbers in a call may be its settings, such as a shape.

_DRESS = re.compile(r"(?:new[\w.<>\[\]]*(?:\(\))?|\([\w*]*\[\w*\]\)|[&@'`$#])*+")
_TWO_SIGN_WORDS = re.compile(
    r"""[\s"']*[-+]{2,}+(?:[\s"']*[,;][\s"']*[-+]{2}|[ \t]+[-+]{5,}\s*$)"""
)
_OPTION = re.compile(r"""[\w.]+|["'][a-zA-Z]\w*["']|\w+=(?!.*(?:[-+]?[01],|[-+]){4}).*""")


class Literal(NamedTuple):
    candidates: list[Candidate]
    altered: bool = False  # By its callee or its methods, as in fliplr([...]) or [...][::-1].


def literal(token: Token, name: str = "", alone: bool = False) -> Literal | None:
    """What a string, a group or a call holds. `alone` says that it has a line to itself."""
    parts = token.parts
    # A type may have brackets of its own, as in []int{...}.
    at = next((i for i, part in enumerate(parts) if part.text == "{"), int(token.kind == "word"))
    if at == len(parts) or (body := parts[at]).kind not in ("string", "group"):
        return None
    callee = token.text if at and body.text != "{" else ""
    if body.kind == "string":
        found = _string(body.text, body.line, name)
    else:
        found = _group(body, callee, name, alone)
    if not found or (at and found[0].size < 2 and not verbs.constructs(callee)):
        return None  # A subscript.
    of_words = found[0].layout == "rows"
    if callee and not verbs.constructs(callee):
        signs = of_words and not is_digits(found[0].rows[0])  # As in parse("++-+").
        numbers = not signs and all(own.kind != "group" for own in flat(body.inside))
        if found[0].size <= (SETTINGS if verbs.takes_a_shape(callee) else 3 * numbers):
            return Literal([])  # Settings.
        for candidate in found:
            candidate.standing = Standing.ASIDE
    methods = tight(parts[at + 1 :])
    # A program may do what it likes to turn a string into chips, but not cut or reorder it.
    altered = not verbs.keep_chips(methods) and (not of_words or verbs.cut_a_string(methods))
    return Literal(found, bool(altered or verbs.transforms(callee) or verbs.repeats(callee)))


def is_dress(before: Tokens) -> bool:
    """Whether these only say what kind of value follows: `new int[]`, `&`, or `(int[])`."""
    text = tight(before)[:200]
    return bool(_DRESS.fullmatch(text) or verbs.constructs(text.removesuffix("[]")))


def strings_side_by_side(value: Tokens, name: str) -> list[Tokens]:
    """C and Python make one string of `"++" "+-"`, but a name such as `pair` says they are two."""
    if not value[1:] or any(token.kind != "string" or token.tail for token in value):
        return [value]
    if names_several(name):
        return [[token] for token in value]
    joined = "".join(_unquoted(token.text) for token in value)
    return [[Token("string", f'"{joined}"', value[0].line)]]


def _unquoted(string: str) -> str:
    return string.lstrip("bfru").strip(string[-1])


def _string(quoted: str, line: int, name: str) -> list[Candidate]:
    inside = _unquoted(quoted)
    if inside.startswith(("[", "(", "{")):
        tokens, _ = Lexer(inside, line).line()
        found = literal(tokens[0], name) if len(tokens) == 1 else None
        return found.candidates if found and not found.altered else []
    rows = chips.rows(inside) if "; " in inside else [words.cell(inside) or ""]
    if rows == [""] and (in_bytes := phrases.phrase(inside, line, name)) and not in_bytes.rows[1:]:
        rows = in_bytes.rows
    if not rows or len(rows[0]) < (4 if " " in inside else 2):
        return []
    own, sizes = Candidate(rows, line, layout="rows"), list(map(len, inside.split()))
    if sizes[1:] == sizes[:1] and sizes[0] % 4 and not is_side(name):
        own.guess = phrases.JOINED  # The two halves may as well be a pair.
    return [own] if is_side(name) or phrases.is_evident(own) else []


def _group(group: Token, callee: str, name: str, alone: bool) -> list[Candidate]:
    inside, line = group.inside, group.line
    if callee.endswith(("fromhex", "unhexlify")) and [own.kind for own in inside] == ["string"]:
        return _string(re.sub(r" *(\w\w) *", r"\\x\1", inside[0].text), line, name)
    if not any(own.kind in ("group", "assign") or own.tail for own in inside):
        text = spelt(inside)
        if found := _of_chips(text, line, group.text == "[") or _of_words(group, text, name, alone):
            return [found]
    items = split(inside, ",", ";", "\n" if group.text == "[" else "")
    if verbs.joins(callee) or (group.text == "[" and name and not items[1:]):
        items = [] if items[1:] or inside[1:] else items  # They would run together.
    elif verbs.constructs(callee):  # As in array("b", [...], dtype=int).
        items = [item for item in items if not _OPTION.fullmatch(tight(item))]
    tokens = [token for item in items for token in item]
    return _of_literals(tokens, name if group.text == "(" else "")


def _of_chips(text: str, line: int, lines_are_rows: bool) -> Candidate | None:
    """MATLAB's square brackets part rows at new lines too; all brackets do at a semicolon."""
    compacted = chips.compact(text[1:-1] if text[:1] == text[-1:] == "/" else text)  # Fortran.
    if compacted is None or _TWO_SIGN_WORDS.match(compacted):
        return None
    if lines_are_rows and "\n" in compacted:
        compacted = re.sub(r",\s*\n|\n\s*,", ",", compacted).replace("\n", ";")
    rows = chips.split(compacted, ";")
    wrap = Wrap.IN_BRACKETS if rows[1:] and ";" not in text else Wrap.ROWS
    return Candidate(rows, line, wrap=wrap) if rows else None


def _of_words(group: Token, text: str, name: str, alone: bool) -> Candidate | None:
    """Bare words count only if one of them is evidently hex, or if nothing else is on the line."""
    if (group.text == "(" or (is_side(name) and "\n" not in text)) and "," not in text:
        text = re.sub(r"""["']\s+["']""", "", text)  # One string, in pieces.
    if "|" in text or "&" in text or not (found := phrases.phrase(text, group.line, name)):
        return None
    pasted = alone and len(found.rows) == 2 and min(map(len, found.rows)) > 1
    return found if pasted or phrases.is_evident(found) else None


def _of_literals(tokens: Tokens, name: str) -> list[Candidate]:
    """As the rows of a matrix, if each is one sequence."""
    found: list[Candidate] = []
    for token in tokens:
        if (held := literal(token, name)) and held.candidates and not held.altered:
            found += held.candidates
        elif held or not is_dress([token]):
            return []
    if found[1:] and all(len(own.rows) == 1 and own.layout == found[0].layout for own in found):
        rows, lines = [own.rows[0] for own in found], [own.line for own in found]
        if tokens[0].kind == "word" and set(map(len, rows)) == {1}:  # np.int8(1), ...
            rows, lines = ["".join(rows)], []
        found[0].rows, found[0].lines = rows, lines
        if len(rows[0]) >= 16 and not found[0].layout:  # Brackets show where its groups end.
            found[0].guess = ""
        return found[:1]
    return found


def fault(inside: Tokens, name: str) -> chips.Fault | None:
    """Why a list that is nearly one of chips is none."""
    if _has_other_levels(inside[:999], name):
        return chips.Fault("its two levels are not written as plain +1 and -1")
    nested = any(own.kind in ("group", "assign") for own in flat(inside))
    return None if nested else chips.fault(spelt(inside))


def _has_other_levels(inside: Tokens, name: str) -> bool:
    levels = Counter(re.findall(r"[^\s,]+", spelt(inside)) if is_side(name) else ())
    numbers = all(level.isdecimal() and level not in "01" for level in levels)
    if len(levels) == 2 and levels.total() >= 4 and not numbers:  # As in P, M or 0, 180.
        return True
    items = [own for own in inside if own.kind in ("word", "number", "group")]
    if len(items) < 8 or len({re.sub("[-+]", "", tight([item])[:99]) for item in items}) > 1:
        return False
    return 0 < spelt(inside).count("-") < len(items)  # As in 0.7, -0.7 or f(1), f(-1).
