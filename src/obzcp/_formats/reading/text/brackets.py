"""Literals in brackets and quotes. A literal grows outwards for as long as it stays one.

Brackets around nothing but literals, and calls such as np.array(...), leave it a literal. Where it
stops growing, its context names it, or shows that it is computed or an argument.
"""

import re
from collections import deque
from dataclasses import dataclass, field

from obzcp._formats.reading import chips, sureness
from obzcp._formats.reading.limits import check_depth, check_sequences
from obzcp._formats.reading.model import COMPUTED, Candidate, Reading, Standing
from obzcp._formats.reading.names import FIGURES, is_side
from obzcp._formats.reading.text import context, lists
from obzcp._formats.reading.text.context import NEAR

TAKEN = "\0"  # Stands where a literal was.

_MARK = re.compile(r"""[\[\](){}"']""")
_INSIDE = re.compile(r"[^\[\](){}]*+[\])}]")
_STRINGS = {'"': re.compile(r'[^"\n]*+"'), "'": re.compile(r"[^'\n]*+'")}
_CALLEE = re.compile(r"(?:new +)?(?:\[\w*\])*[a-zA-Z_][\w.:]*+(?:<[\w:, ]*>|\[\w*\])*+[!']?\Z")
_BETWEEN = re.compile(r"[\s,;]*+")
_ONLY_PUNCTUATION = re.compile(r"(?:[\s,;&|.*\0-]|\d+\.\s)*+")
_NEIGHBOURS = re.compile(
    r"""^[^\[("]*[\])]|[\[(][^\[\]()]*(?:[\])]|$)|"[-+\w, ]*(?:"|$)|'[-+\w]*'"""
)
_PIECES = re.compile(r"\bones ?\(|(?<![^\s,;])[-+]1(?![^\s,;])")


@dataclass(slots=True)
class _Literal:
    start: int
    end: int
    candidates: list[Candidate]
    computed: bool = False
    callee: str = ""  # Of the call that it is all the arguments of, unless that is a constructor.


@dataclass(slots=True)
class _Bracket:
    start: int
    line: int
    literals: list[_Literal] = field(default_factory=list)


def take_literals(text: str, reading: Reading) -> tuple[str, list[Candidate]]:
    """The text with TAKEN for each literal, and the candidates among those."""
    if not any(mark in text for mark in "[({\"'"):
        return text, []
    return _Scanner(text, reading).run()


class _Scanner:
    def __init__(self, text: str, reading: Reading) -> None:
        self.text, self.reading = text, reading
        self.stack = [_Bracket(-1, 1)]
        self.found: list[tuple[int, Candidate]] = []
        self.taken: list[tuple[int, int]] = []
        self.line, self.counted = 1, 0
        self.spare_names: deque[str] = deque()  # Of a, b = ...

    def run(self) -> tuple[str, list[Candidate]]:
        text, at, count = self.text, 0, 0
        while match := _MARK.search(text, at):
            start, at = match.span()
            if match[0] in ")]}":
                self._close(at)
                continue
            literal, at = self._string(start) if match[0] in "\"'" else self._open(start)
            if literal:
                self.stack[-1].literals.append(literal)
                count += len(literal.candidates[0].rows[0]) > 2
                check_sequences(count)
        for bracket in self.stack[1:]:
            rest = text[bracket.start + 1 : bracket.start + NEAR].partition("\n")[0]
            if len(chips.row(chips.compact(rest) or "", "")) > 2:
                self.reading.omit(
                    bracket.line, self._name(bracket.start), "a bracket is never closed"
                )
                self.taken.append((bracket.start, bracket.start + 1 + len(rest)))
        self._settle(sorted((x for b in self.stack for x in b.literals), key=lambda x: x.start), 0)
        self.found.sort(key=lambda entry: entry[0])
        return self._blanked(), [candidate for _, candidate in self.found]

    def _line_at(self, position: int) -> int:
        self.line += chips.line_breaks(self.text, self.counted, position)
        self.counted = position
        return self.line

    def _before(self, position: int) -> str:
        return self.text[max(0, position - NEAR) : position]

    def _name(self, position: int) -> str:
        before = self._before(position)
        while callee := _CALLEE.search(before.removesuffix("(")[-60:]):
            before = before.removesuffix("(")[: -len(callee[0])]
        return "".join(context.targets(before)[:1])

    def _string(self, start: int) -> tuple[_Literal | None, int]:
        text = self.text
        glued = start and (text[start - 1].isalnum() or text[start - 1] in ")]}.'_")
        match = _STRINGS[text[start]].match(text, start + 1)
        prefixed = (
            bool(re.search(r"(?<!\w)[bur]\Z", text[max(0, start - 2) : start])) if glued else False
        )
        if not match or (glued and not prefixed and text[start] == "'"):
            return None, start + 1
        inside, end = text[start + 1 : match.end() - 1], match.end()
        if (glued and not prefixed) or len(inside.lstrip("+-")) == 1 == len(inside.strip("+-")):
            return None, end  # VHDL's x"1F", or one chip of a row.
        found = lists.string(inside, self._line_at(start), self._name(start - prefixed))
        if found is None and len(inside) > 8 and not text.startswith(":", end):
            if not re.search(r"[\[(][-+01]", inside):
                self.taken.append((start, end))  # Words in a string are not the file's.
            elif chips.compact(re.sub(r"[\[\]()]", " ", inside)):
                return None, start + 1
        return None if found is None else _Literal(start - prefixed, end, [found]), end

    def _open(self, start: int) -> tuple[_Literal | None, int]:
        text, kind = self.text, self.text[start]
        match = _INSIDE.match(text, start + 1)
        glued = start > 0 and (text[start - 1].isalnum() or text[start - 1] in "_)]}!>")
        if (
            match
            and glued
            and match.end() - start < 10
            and text[start + 1 : match.end() - 1].isalnum()
        ):
            return None, match.end()  # An index or a size.
        line = self._line_at(start)
        if match:
            inside, end = text[start + 1 : match.end() - 1], match.end()
            nested = self.stack[1:] and text[self.stack[-1].start] in "[("
            found = lists.list_of_chips(inside, line, kind == "[" and not nested)
            if found is None and inside.strip():
                alone = not glued and self._is_alone(start, end)
                found = lists.list_of_words(inside, line, self._name(start), alone, self.reading)
            if found is not None:
                return self._called(_Literal(start, end, [found]), direct=True), end
            if not glued and self._is_faulty(inside, start, end, line):
                return None, end
        self.stack.append(_Bracket(start, line))
        check_depth(len(self.stack), f"line {line}")
        return None, start + 1

    def _is_faulty(self, inside: str, start: int, end: int, line: int) -> bool:
        if "=" in inside or not (fault := chips.fault(inside)):
            return False
        self.reading.omit(line, self._name(start), *fault)
        self.taken.append((start, end))
        return True

    def _is_alone(self, start: int, end: int) -> bool:
        before = self._before(start).rpartition("\n")[2]
        around = before + self.text[end : end + NEAR].partition("\n")[0]
        return bool(_ONLY_PUNCTUATION.fullmatch(_NEIGHBOURS.sub("", around)))

    def _called(self, literal: _Literal, direct: bool) -> _Literal | None:
        """Take in the name that the bracket is glued to. A `direct` one holds the chips itself."""
        start, kind = literal.start, self.text[literal.start]
        if not start or self.text[start - 1] in " \t\n=,([{":
            return literal
        callee = _CALLEE.search(self.text[max(0, start - 60) : start])
        if callee is None:
            return None if kind != "{" and self.text[start - 1] in ")]}" else literal
        literal.start -= len(callee[0])
        first = literal.candidates[0]
        if context.is_constructor(callee[0].removeprefix("new ").lstrip("[]")):
            return literal
        if kind == "{" and sureness.size(first) >= 4:  # As in int a[4]{1, 1, 1, -1}.
            first.name = callee[0].partition("[")[0]
        elif direct and (kind != "(" or sureness.size(first) < 4):
            return None
        else:
            literal.callee = callee[0]
            literal.computed |= context.is_transform(callee[0])
        return literal

    def _close(self, end: int) -> None:
        if len(self.stack) == 1:
            return
        text, bracket = self.text, self.stack.pop()
        start, literals = bracket.start, bracket.literals
        edges = [start + 1, *(edge for x in literals for edge in (x.start, x.end)), end - 1]
        gaps = [text[i:j] for i, j in zip(edges[::2], edges[1::2], strict=True)]
        callee = _CALLEE.search(text[max(0, start - 60) : start]) if text[start] == "(" else None
        if callee and literals and context.is_constructor(callee[0]):
            gaps[0] = re.sub(r"""['"]\w['"]""", "", gaps[0])
            gaps[-1] = "" if gaps[-1].lstrip().startswith(",") else gaps[-1]  # dtype=...
        if literals and all(map(_BETWEEN.fullmatch, gaps)):
            if grown := self._called(_merged(literals, start, end), direct=False):
                self.stack[-1].literals.append(grown)
            return
        rest = " ".join(gaps)
        is_list = "=" not in rest and ":" not in rest
        index = start > 0 and (text[start - 1].isalnum() or text[start - 1] in "_)]")
        if text[start] == "[" and is_list and not index and _PIECES.search(rest):
            name = self._name(start)
            self.reading.omit(
                bracket.line, name, COMPUTED, "-" in rest or is_side(name) or rest.count("ones") > 1
            )
            self.taken.append((start, end))
            return
        for literal in literals if callee else ():
            literal.computed |= context.is_transform(callee[0] if callee else "")
        self._settle(literals, start + 1, self._name(start) if callee else None)
        if is_list and "\n" in rest:
            self.taken.append((start, end))  # Its lines are not lines of data.

    def _settle(self, literals: list[_Literal], floor: int, call: str | None = None) -> None:
        """`call` is the name that the enclosing call's result is given, if they are in one."""
        text = self.text
        for literal in literals:
            before = text[max(floor, literal.start - NEAR) : literal.start]
            after = text[literal.end : literal.end + 60].partition("\n")[0]
            names = context.targets(before)
            if names or "\n" in before:
                self.spare_names = deque(names)
            name = self.spare_names.popleft() if self.spare_names else ""
            computed = literal.computed or context.is_computed(before, after)
            if computed and not name:
                name = call or "".join(context.targets(re.sub(r"(?<==)[^=\n]*\Z", "", before))[:1])
            alone = not (name or floor) and self._is_alone(literal.start, literal.end)
            standing = Standing.ALONE if alone and not literal.callee else Standing.STATED
            for candidate in literal.candidates:
                spelt = bool(name and candidate.digits) and not any(candidate.digits)
                aside = (call is not None and not name) or (literal.callee and not spelt)
                candidate.standing = Standing.ASIDE if aside else standing
                candidate.name = candidate.name or name
                self._keep(candidate, literal.start, computed)
            floor = floor and literal.end
            declaration = before.rpartition("\n")[2]
            whole = len(names) == 1 and declaration.count("=") == 1 and len(declaration) < NEAR
            self.taken.append((literal.start - len(declaration) * whole, literal.end))

    def _keep(self, candidate: Candidate, position: int, computed: bool) -> None:
        name, first = candidate.name, candidate.rows[0]
        mixed = not any(candidate.digits) and _why_not_binary(candidate.rows)
        if name in FIGURES or name == "sums":
            return
        if not (computed or mixed):
            self.found.append((position, candidate))
            return
        size, signs = sureness.size(candidate), sureness.has_signs(candidate)
        likely = context.is_likely(name, signs and 2 * first.count("0") < size, size)
        likely = likely and (computed or is_side(name) or size >= 8)
        if size > 1 or signs:
            self.reading.omit(candidate.line, name, mixed or COMPUTED, likely)

    def _blanked(self) -> str:
        text, pieces, done = self.text, [], 0
        for start, end in sorted(self.taken):
            if end > done:
                start = max(start, done)
                pieces += [text[done:start], TAKEN + "\n" * chips.line_breaks(text, start, end)]
                done = end
        return "".join([*pieces, text[done:]])


def _why_not_binary(rows: list[str]) -> str:
    text = "".join(rows)
    if "0" in text and ("m" in text or "-" in text or "+" in text):
        return "both 0 and -1 occur, so it is not binary"
    return ""


def _merged(literals: list[_Literal], start: int, end: int) -> _Literal:
    candidates = [candidate for literal in literals for candidate in literal.candidates]
    if candidates[1:] and all(len(c.rows) == 1 and not c.name for c in candidates):
        first, rows = candidates[0], [c.rows[0] for c in candidates]
        if all(c.width == first.width and bool(c.digits) == bool(first.digits) for c in candidates):
            digits = tuple(flag for c in candidates for flag in c.digits)
            lines = [c.line for c in candidates]
            matrix = Candidate(rows, first.line, digits=digits, width=first.width, lines=lines)
            matrix.layout, candidates = first.layout, [matrix]
    callee = next((literal.callee for literal in literals if literal.callee), "")
    return _Literal(start, end, candidates, any(literal.computed for literal in literals), callee)
