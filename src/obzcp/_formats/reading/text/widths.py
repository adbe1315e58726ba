"""Whether a literal fills its declaration. C, Go, Fortran and Verilog would pad it or cut it."""

import math
import re

from obzcp._formats.reading.model import Candidate, is_digits, width_of
from obzcp._formats.reading.text.clauses import Clause
from obzcp._formats.reading.text.tokens import Tokens, names_in, spelt

_DECLARES = re.compile(r"reg|logic|wire|bit|output|integer|real|dimension", re.I)
# In these, NAME stands for the name that is declared.
_BIT_RANGE = re.compile(r"\[ ?(\d{1,9}) ?: ?(\d{1,9}) ?\] ?(?:\w+, ?)*NAME\b")
_SIZE = re.compile(
    r"(?:(?<!else)[ *]|,)\w++ ?(?:\[[^\[\]]*\] ?)*\[([^\[\]]+)\](?: [A-Z_]+)?=\{$"  # int a[2][8]
    r"|, ?(\w+) ?> ?(?:\w+=)?\{$"  # array<int, 8> a
    r"|\[(\d+)\]\w+=?\{$"  # [8]int
    r"|^(?i:integer|real|dimension).*\bNAME\((\w+)\)"
)


class Widths:
    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}  # The constants that the program sets.
        self._earlier: dict[str, str] = {}  # The declaration of each name that had no value.

    def declare(self, statement: Tokens) -> None:
        if statement and _DECLARES.fullmatch(statement[0].text):
            self._earlier |= dict.fromkeys(
                map(str.lower, names_in(statement)), spelt(statement[:99])
            )

    def fit(self, candidate: Candidate, clause: Clause) -> bool:
        kind, brace, _ = spelt(clause.value[:3])[:99].partition("{")
        own = spelt(clause.left[-8:]) + "=" + (kind + brace if brace else "")
        earlier = self._earlier.get(candidate.name.lower(), "")
        return all(
            self._fit(candidate, text) for text in (own, earlier) if re.search(r"[\[(<]", text)
        )

    def _fit(self, candidate: Candidate, declaration: str) -> bool:
        row, name = candidate.rows[0], candidate.name.lower()
        declaration = re.sub(
            r"\w+", lambda m: "NAME" if m[0].lower() == name else m[0], declaration
        )
        if bits := _BIT_RANGE.search(declaration):
            return "/" not in row or abs(int(bits[1]) - int(bits[2])) + 1 == width_of(row)
        size = _SIZE.search(declaration)
        if not (size and (declared := self._value(size[size.lastindex or 0]))):
            return True
        if is_digits(row):  # Of these, only an array of bytes is one sequence.
            return bool(candidate.rows[1:]) or (width_of(row) or 8 * declared) >= 8 * declared
        return set(map(len, candidate.rows)) == {declared} or candidate.layout == "rows"

    def _value(self, text: str) -> int:
        """Of a sum of products, such as 2*N + 1, or 0 if any part of it is not known."""
        terms = [math.prod(map(self._factor, term.split("*"))) for term in text.split("+")]
        return sum(terms) if all(terms) else 0

    def _factor(self, word: str) -> int:
        written = re.fullmatch(r"[1-9][0-9]{0,8}|0x[0-9a-fA-F]{1,8}", word := word.strip("() uU"))
        return int(word, 0) if written else self.numbers.get(word, 0)
