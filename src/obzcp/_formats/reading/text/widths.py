"""Whether a literal fills its declaration. C, Go, Fortran and Verilog would pad it or cut it."""

import ast
import operator
import re

from obzcp._formats.reading.model import Candidate, is_digits, width_of
from obzcp._formats.reading.text.clauses import Clause
from obzcp._formats.reading.text.tokens import Tokens, flat, names_in, spelt

_DECLARES = re.compile(r"reg|logic|wire|bit|output|integer|real|dimension|typedef", re.I)
# In these, NAME stands for the name that is declared.
_BIT_RANGE = re.compile(r"\[([^\[\]:]+):([^\[\]:]+)\] ?(?:\w+(?: = [\w']+)?, ?)*NAME\b")
_SIZE = re.compile(
    r"(?:(?<!else)[ *]|,)\w++ ?(?:\[[^\[\]]*\] ?)*\[([^\[\]]+)\](?: [A-Z_]+)?=\{$"  # int a[2][8]
    r"|, ?(\w+) ?> ?(?:\w+=)?\{$"  # array<int, 8> a
    r"|\[(\w+)\](?:\w+=?|\)| ?)\{$"  # [8]int, (int[8]) or new int[8]
    r"|^(?i:integer|real|dimension).*\bNAME ?\((\w+)\)"
)
_ARITHMETIC = re.compile(r"(?:[-+*<() ]|(?:\d++|0x[\da-fA-F]++|[^\W\d]\w*+)\b){1,40}")
_OPERATIONS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}


class Widths:
    def __init__(self) -> None:
        self._constants: dict[str, Tokens] = {}  # The last value of each name.
        self._earlier: dict[str, str] = {}  # The declaration of each name or type that had none.

    def declare(self, statement: Tokens) -> None:
        if statement and _DECLARES.fullmatch(statement[0].text):
            names = names_in(statement[-1:] if statement[0].text == "typedef" else statement)
            self._earlier |= dict.fromkeys(map(str.lower, names), spelt(statement[:99]))

    def note_value(self, clause: Clause) -> None:
        value = clause.value[:-1] if clause.value and clause.value[-1].text == "," else clause.value
        self._constants[clause.targets[0].name] = value[:20]

    def misfits(self, given: list[Candidate], clause: Clause) -> list[Candidate]:
        parts = [*flat(clause.value[:3])][:9]
        braced = next((at for at, part in enumerate(parts) if part.text == "{"), None)
        kind = "" if braced is None else spelt(own.parts[0] for own in parts[:braced]) + "{"
        names = [clause.targets[0].name, *names_in(clause.left[-2:-1])]  # And its type.
        texts = [spelt(clause.left[-8:]), *(self._earlier.get(name.lower(), "") for name in names)]
        texts = [f"{text}={kind}" for text in texts if re.search(r"[\[(<]", text + kind)]
        return [own for own in given if not all(self._fit(own, text) for text in texts)]

    def _fit(self, candidate: Candidate, declaration: str) -> bool:
        row, name = candidate.rows[0], candidate.name.lower()
        text = re.sub(
            r"\w+", lambda word: "NAME" if word[0].lower() == name else word[0], declaration
        )
        if bits := _BIT_RANGE.search(text):
            span = self._value(f"({bits[1]}) - ({bits[2]})")
            return "/" not in row or span is None or abs(span) + 1 == width_of(row)
        size = _SIZE.search(text)
        if not (size and (declared := self._value(size[size.lastindex or 0]))):
            return True
        if is_digits(row):  # Of these, only an array of bytes is one sequence.
            return bool(candidate.rows[1:]) or (width_of(row) or 8 * declared) >= 8 * declared
        return set(map(len, candidate.rows)) == {declared} or candidate.layout == "rows"

    def _value(self, text: str, depth: int = 0) -> int | None:
        """Of a size such as 2*N + 1, if all its parts are known."""
        text = re.sub(r"(?<=\d)[uUlL]+\b", "", text.strip())
        if depth > 3 or not _ARITHMETIC.fullmatch(text):
            return None
        try:
            return self._folded(ast.parse(text, mode="eval").body, depth)
        except SyntaxError:
            return None

    def _folded(self, node: ast.expr, depth: int) -> int | None:
        match node:
            case ast.Constant(int(number)):
                return number
            case ast.Name(name) if name in self._constants:
                return self._value(spelt(self._constants[name]), depth + 1)
            case ast.BinOp(left, sign, right):
                x, y = self._folded(left, depth), self._folded(right, depth)
                if x is not None and y is not None and type(sign) in _OPERATIONS:
                    return int(_OPERATIONS[type(sign)](x, y))
                return x << y if x and y and isinstance(sign, ast.LShift) and 0 < y < 32 else None
        return None
