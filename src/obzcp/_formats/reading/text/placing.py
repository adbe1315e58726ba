"""Where a literal stops growing, its context names it, or shows it computed or an argument."""

import re
from collections import deque

from obzcp._formats.reading import chips, sureness
from obzcp._formats.reading.model import COMPUTED, Candidate, Reading, Standing
from obzcp._formats.reading.names import FIGURES, is_side
from obzcp._formats.reading.text import context
from obzcp._formats.reading.text.context import NEAR, TAKEN
from obzcp._formats.reading.text.literals import Literal

_ITEM = re.compile(r"\s*\d+,\s*")  # Before the one list of a record, as in [7, [1, -1, 1, 1]].


def _mapped(literal: Literal, before: str, after: str) -> tuple[str, str]:
    """Turn bits into signs if the text does, or pass over its map of strings. Returns the rest."""
    if all(candidate.digits for candidate in literal.candidates):
        return before, re.sub(r"^\.map\(\w+\)", "", after)
    outside, rest, signs = context.around_mapping(before, after)
    if not signs or any(c.digits or "".join(c.rows).strip("01") for c in literal.candidates):
        return before, after
    for candidate in literal.candidates:
        candidate.rows = [row.translate(str.maketrans("01", signs)) for row in candidate.rows]
    return outside, rest


class Placing:
    def __init__(self, text: str, reading: Reading) -> None:
        self.text, self.reading = text, reading
        self._found: list[tuple[int, Candidate]] = []
        self._taken: list[tuple[int, int]] = []
        self._spare_names: deque[str] = deque()  # Of a, b = ...

    def take(self, start: int, end: int) -> None:
        """Keep this part of the text from the steps that follow."""
        self._taken.append((start, end))

    def omit(self, start: int, end: int, line: int, reason: str, likely: bool = True) -> None:
        self.reading.omit(line, context.name_at(self.text, start), reason, likely)
        self.take(start, end)

    def settle(self, literals: list[Literal], floor: int, call: str | None = None) -> None:
        """For the literals in the bracket that opens at `floor`, or in none if that is 0.

        If the bracket is a call's, `call` is the name that its result is given.
        """
        text = self.text
        wraps = floor and text[floor - 1] == "("  # An expression goes on past the end of a line.
        last = floor
        for literal in literals:
            before = text[max(floor, literal.start - NEAR) : literal.start]
            after = text[literal.end : literal.end + NEAR]
            after = after if wraps else after.partition("\n")[0]
            before, after = _mapped(literal, before, after)
            names = context.targets(before)
            if names or not re.fullmatch(r" *,\s*", text[last : literal.start]):
                self._spare_names = deque(names)
            name, last = self._spare_names.popleft() if self._spare_names else "", literal.end
            computed = literal.computed or context.is_computed(before, after)
            if computed and not name:
                name = call or "".join(context.targets(re.sub(r"(?<==)[^=\n]*\Z", "", before))[:1])
            alone = not (name or floor) and context.is_alone(text, literal.start, literal.end)
            standing = Standing.ALONE if alone and not literal.callee else Standing.STATED
            single = len(literals) == 1 == len(literal.candidates[0].rows)
            among_others = not name and (call is not None or (single and _ITEM.fullmatch(before)))
            for candidate in literal.candidates:
                spelt = bool(name and candidate.digits) and not any(candidate.digits)
                aside = among_others or (literal.callee and not spelt)
                candidate.standing = Standing.ASIDE if aside else standing
                candidate.name = candidate.name or name
                self._keep(candidate, literal.start, computed)
            floor = floor and literal.end
            declaration = before.rpartition("\n")[2]
            whole = len(names) == 1 == declaration.count("=") and len(declaration) < NEAR
            whole = whole and text.endswith(before, 0, literal.start)
            whole = whole and not re.search(r"[-+*/^|&]= *\Z", declaration[-9:])
            self.take(literal.start - len(declaration) * whole, literal.end)

    def _keep(self, candidate: Candidate, position: int, computed: bool) -> None:
        name, letters = candidate.name, "".join(candidate.rows)
        if name in FIGURES or name == "sums":
            return
        ternary = not any(candidate.digits) and "0" in letters and bool(letters.strip("01"))
        if not (computed or ternary):
            self._found.append((position, candidate))
            return
        size, signs = sureness.size(candidate), sureness.has_signs(candidate)
        mostly_signs = signs and 2 * letters.count("0") < len(letters)
        least = 4 if is_side(name) or (name and computed) else 8
        reason = "both 0 and -1 occur, so it is not binary" if ternary else COMPUTED
        if size >= 8 and ternary and all(row[1:] == "0" for row in candidate.rows):
            self.reading.omit(candidate.line, name, "it is written as real and imaginary parts")
        elif size > 1 or signs:
            likely = size >= least and (mostly_signs or is_side(name))
            self.reading.omit(candidate.line, name, reason, likely)

    def result(self) -> tuple[str, list[Candidate]]:
        """The text with TAKEN for each part that was taken, and the candidates in their order."""
        text, pieces, done = self.text, [], 0
        for start, end in sorted(self._taken):
            if end > done:
                start = max(start, done)
                pieces += [text[done:start], TAKEN + "\n" * chips.line_breaks(text, start, end)]
                done = end
        self._found.sort(key=lambda entry: entry[0])
        return "".join([*pieces, text[done:]]), [candidate for _, candidate in self._found]
