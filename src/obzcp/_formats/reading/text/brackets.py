"""Find the literals in brackets and quotes. Each grows outwards for as long as it stays one."""

import re
from dataclasses import dataclass, field

from obzcp._formats.limits import check_depth, check_sequences
from obzcp._formats.reading import chips
from obzcp._formats.reading.model import COMPUTED, Candidate, Reading
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import context, literals
from obzcp._formats.reading.text.literals import Literal, called, merged
from obzcp._formats.reading.text.placing import Placing

_MARK = re.compile(r"""[\[\](){}"']""")
_INSIDE = re.compile(r"[^\[\](){}]*+[\])}]")
_INDEX = re.compile(r"(?<=[\w)\]}])[\[({]\w{1,8}[\])}]")
_GLUED = re.compile(r"(?<=[\w)\]}!>])")
# The quote of SystemVerilog's '{8'h12, ...} opens no string.
_STRING = re.compile(
    r"""(?:(?<![\w)\]}.'])|(?<=\b[bur]))(?!'\{ *-?\d+')(?:"[^"\n]*+"|'[^'\n]*+')"""
)
_SKIPPED = re.compile(r'"[^"\n]*+"')  # Such as VHDL's x"1F", which is a word.
_BETWEEN = re.compile(r"[\s,;]*+")
_PIECES = re.compile(r"\bones ?\(|(?<![^\s,;])[-+]1(?![^\s,;])")
_OTHER_LEVELS = "its two levels are not written as plain +1 and -1"


@dataclass(slots=True)
class _Bracket:
    start: int
    line: int
    literals: list[Literal] = field(default_factory=list)


def take_literals(text: str, reading: Reading) -> tuple[str, list[Candidate]]:
    """The text with TAKEN for each literal, and the candidates among those."""
    return _Scanner(text, reading).run()


class _Scanner:
    def __init__(self, text: str, reading: Reading) -> None:
        self.text, self.reading, self.placing = text, reading, Placing(text, reading)
        self.stack = [_Bracket(-1, 1)]
        self.line, self.counted = 1, 0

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
                check_sequences(count := count + (len(literal.candidates[0].rows[0]) > 2))
        for bracket in self.stack[1:]:
            rest = text[bracket.start + 1 : bracket.start + context.NEAR].partition("\n")[0]
            if len(chips.row(chips.compact(rest) or "", "")) > 2:
                end = bracket.start + 1 + len(rest)
                self.placing.omit(bracket.start, end, bracket.line, "a bracket is never closed")
        self.placing.settle([literal for bracket in self.stack for literal in bracket.literals], 0)
        return self.placing.result()

    def _line_at(self, position: int) -> int:
        self.line += chips.line_breaks(self.text, self.counted, position)
        self.counted = position
        return self.line

    def _string(self, quote: int) -> tuple[Literal | None, int]:
        text = self.text
        if not (match := _STRING.match(text, quote)):
            skipped = _SKIPPED.match(text, quote)
            return None, skipped.end() if skipped else quote + 1
        start, end = quote - text[max(0, quote - 1) : quote].isalpha(), match.end()
        inside = text[quote + 1 : end - 1]
        if len(inside.lstrip("+-")) == 1 == len(inside.strip("+-")):
            return None, end  # One chip of a row.
        callee = context.callee_at(text, start - 1) if text.endswith("(", 0, start) else ""
        name = context.name_at(text, start)
        if found := literals.string(inside, self._line_at(quote), name, callee):
            return Literal(start, end, [found]), end
        if len(inside) > 8 and not text.startswith(":", end):
            if not re.search(r"[\[(][-+01]", inside):
                self.placing.take(start, end)  # Words in a string are not the file's.
            elif chips.compact(re.sub(r"[\[\]()]", " ", inside)):
                return None, quote + 1
        return None, end

    def _open(self, start: int) -> tuple[Literal | None, int]:
        text = self.text
        if index := _INDEX.match(text, start):
            return None, index.end()
        line, glued = self._line_at(start), _GLUED.match(text, start)
        if match := _INSIDE.match(text, start + 1):
            inside, end = text[start + 1 : match.end() - 1], match.end()
            nested = self.stack[1:] and text[self.stack[-1].start] in "[("
            found = literals.list_of_chips(inside, line, text[start] == "[" and not nested)
            if found is None and inside.strip():
                name, alone = context.name_at(text, start), context.is_alone(text, start, end)
                found = literals.list_of_words(inside, line, name, alone)
            if found is not None:
                return called(text, Literal(start, end, [found]), direct=True), end
            made = text[start] == "{" or context.is_constructor(context.callee_at(text, start))
            if (made or not glued) and "=" not in inside and (fault := chips.fault(inside)):
                likely = fault[1] and not self._is_short_argument(inside)
                self.placing.omit(start, end, line, fault[0], likely)
                return None, end
        self.stack.append(_Bracket(start, line))
        check_depth(len(self.stack), f"line {line}")
        return None, start + 1

    def _is_short_argument(self, inside: str) -> bool:
        """As in axis([-1 1 0 32])."""
        start = self.stack[-1].start
        callee = context.callee_at(self.text, start) if start > 0 else ""
        short = len(inside.replace(",", " ").split(maxsplit=context.SETTINGS)) <= context.SETTINGS
        return bool(callee) and short and not context.is_constructor(callee)

    def _close(self, end: int) -> None:
        if len(self.stack) == 1:
            return
        text, bracket = self.text, self.stack.pop()
        start, held = bracket.start, bracket.literals
        edges = [start + 1, *(edge for x in held for edge in (x.start, x.end)), end - 1]
        gaps = [text[i:j] for i, j in zip(edges[::2], edges[1::2], strict=True)]
        callee = context.callee_at(text, start) if held and text[start] == "(" else ""
        joined = bool(held) and context.is_joined(text, start)
        if context.is_constructor(callee) and not joined:
            # As in array("b", [...]) and array([...], dtype=int).
            gaps[0] = re.sub(r"""['"]\w['"]""", "", gaps[0])
            gaps[-1] = "" if gaps[-1].lstrip().startswith(",") else gaps[-1]
        if held and all(map(_BETWEEN.fullmatch, gaps)):
            if grown := called(text, merged(text, held, start, end), direct=False):
                self.stack[-1].literals.append(grown)
            return
        if literals.has_two_levels(text, start + 1, end - 1):
            self.placing.omit(start, end, bracket.line, _OTHER_LEVELS)
            return
        rest = " ".join(gaps)
        is_list = "=" not in rest and ":" not in rest
        square = text[start] == "[" and not _GLUED.match(text, start)
        if square and is_list and _PIECES.search(rest):
            likely = "-" in rest or rest.count("ones") > 1 or is_side(context.name_at(text, start))
            self.placing.omit(start, end, bracket.line, COMPUTED, likely)
            return
        for literal in held:
            literal.computed |= context.is_transform(callee) or (joined and is_list)
        call = context.name_at(text, start) if callee or joined else None
        self.placing.settle(held, start + 1, call)
        if is_list and "\n" in rest and "\n\n" not in rest:
            self.placing.take(start, end)  # Its lines are not lines of data.
