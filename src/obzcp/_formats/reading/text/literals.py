"""A literal, and how it grows: by the brackets around it, and by the name that one is glued to."""

import re
from dataclasses import dataclass

from obzcp._formats.reading import sureness
from obzcp._formats.reading.model import Candidate
from obzcp._formats.reading.text import context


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
    alike = (
        len(c.rows) == 1
        and not c.name
        and (c.width, bool(c.digits)) == (first.width, bool(first.digits))
        for c in candidates
    )
    if candidates[1:] and all(alike):
        rows, lines = [c.rows[0] for c in candidates], [c.line for c in candidates]
        digits = tuple(flag for c in candidates for flag in c.digits)
        if (
            digits
            and re.fullmatch(r"""\(\s*["']""", text[start : literals[0].start + 1])
            and "," not in text[start:end]
        ):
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
    if context.is_constructor(callee.removeprefix("new ").lstrip("[]")):
        return literal
    size = sureness.size(first)
    if (size < 4 and direct) or (size <= context.SETTINGS and context.takes_a_shape(callee)):
        return None
    if kind == "{":  # As in int a[4]{1, 1, 1, -1}.
        first.name = callee.partition("[")[0]
    else:
        literal.callee = callee
        literal.computed |= context.is_transform(callee)
    return literal
