"""Whether a literal fills its declaration. C, Go, Fortran and Verilog would pad it or cut it."""

import ast
import itertools
import operator
import re
from collections.abc import Callable

from obzcp._formats.reading.model import Candidate, is_digits, width_of
from obzcp._formats.reading.text.clauses import Clause
from obzcp._formats.reading.text.declarations import CONTROL, place_of_name
from obzcp._formats.reading.text.tokens import Tokens, flat, spelt, split, tight

_TYPES = re.compile(
    r"reg|logic|wire|bit|output|integer|real|double|dimension|typedef|extern|const|(?:un)?signed"
    r"|char|short|long|float|u?int\w*|localparam|parameter|var|using",
    re.I,
)
_ARITHMETIC = re.compile(r"(?:[-+*/<() ]|(?:\d++|0x[\da-fA-F]++|[^\W\d]\w*+)\b){1,40}")
_OPERATIONS: dict[type, Callable[[int, int], int | None]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: lambda x, y: x // y if y else None,
    ast.LShift: lambda x, y: x << y if 0 <= y < 32 else None,
}


class Widths:
    def __init__(self) -> None:
        self._constants: dict[str, Tokens] = {}  # The last value of each name.
        self._sizes: dict[str, list[str]] = {}  # Those of each name or type, the outermost first.

    def note_value(self, clause: Clause) -> None:
        value = clause.value[:-1] if clause.value and clause.value[-1].text == "," else clause.value
        self._constants[clause.targets[0].name] = value[:20]

    def declare(self, statement: Tokens) -> None:
        """Note the sizes in such as `int a[8], b[8]`, `reg [7:0] a, b` or `real a(8)`."""
        first, braced = statement[0], any(part.text == "{" for part in flat(statement[:12]))
        if first.kind != "word" or CONTROL.match(first.text):
            return
        typed, shared = bool(_TYPES.fullmatch(first.text)), list[str]()
        for part in split(statement, ",") if typed or braced else ():
            sign = next((at for at, own in enumerate(part) if own.kind == "assign"), len(part))
            at = place_of_name(part[:sign]) if sign else 0
            while at and part[at].kind == "group":  # As in `int a [8]`.
                at -= 1
            if typed := typed or at > 0:
                shared += self._of_type(part[sign:] if first.text == "using" else part[:at])
                own = _sizes_in([*part[at].tail, *part[at + 1 : sign]])
                self._sizes[part[at].text.lower()] = own + shared

    def _of_type(self, kind: Tokens) -> list[str]:
        """The sizes in `int[8]`, `array<int, 8>` or `dimension(8)`, or those of its name."""
        words = [part.text for part in flat(kind) if part.kind == "word"]
        squares = [part.parts[0] for part in flat(kind) if part.text == "["]
        dimensions = [own.tail[0] for own in kind if own.text.lower() == "dimension" and own.tail]
        angled = re.findall(r",\s*([^,<>]+)>", " ".join(words))[::-1]
        named = self._sizes.get("".join(words[-1:]).lower(), [])
        return _sizes_in(squares + dimensions) + angled + named

    def misfit(self, given: list[Candidate], clause: Clause) -> bool:
        """`given` are the literals that are the value of the clause."""
        parts = [part.parts[0] for part in flat(clause.value[:3])][:9]
        brace = next((at for at, part in enumerate(parts) if part.text == "{"), 0)
        sizes = self._of_type(parts[0].inside if brace and parts[0].text == "(" else parts[:brace])
        name, _, subscripts = clause.targets[0]
        if not sizes and (clause.left[1:] or not subscripts):  # Not so a part, as in `k[0] =`.
            sizes = self._sizes.get(name.lower(), [])
        return bool(sizes) and not all(self._fits(own, sizes, len(given)) for own in given)

    def _fits(self, candidate: Candidate, sizes: list[str], count: int) -> bool:
        """It is one of `count` matrices in a stack. Sizes that are not known fit anything."""
        rows, declared = candidate.rows, list(map(self._size, sizes))
        if is_digits(rows[0]) and (width := width_of(rows[0])) and (last := declared[-1]):
            # It has a range of bits, or else is an array of bytes.
            return width == last if ":" in sizes[-1] else bool(rows[1:]) or width >= 8 * last
        if candidate.layout == "rows":
            return True
        depth = max(len(sizes), 3 if count > 1 else 2 if rows[1:] else 1)
        shape = [{count}, {len(rows)}, set(map(len, rows))][-depth:]
        return all(own == {size} for size, own in zip(declared, shape, strict=False) if size)

    def _size(self, text: str) -> int | None:
        """Of such as `2*N + 1` or the range `7:0`, if all its parts are known."""
        high, ranged, low = text.partition(":")
        span = self._value(f"({high}) - ({low})" if ranged else text)
        return abs(span) + 1 if ranged and span is not None else span or None

    def _value(self, text: str, depth: int = 0) -> int | None:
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
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATIONS:
                x, y = self._folded(left, depth), self._folded(right, depth)
                return None if x is None or y is None else _OPERATIONS[type(sign)](x, y)
        return None


def _sizes_in(tokens: Tokens) -> list[str]:
    """Those in the brackets that lead. `[2][8]` and Fortran's `(8, 2)` are both 2 by 8."""
    sizes: list[str] = []
    for group in itertools.takewhile(lambda part: part.text in ("(", "["), flat(tokens)):
        own = [tight(size[:20]) for size in split(group.inside, ",")] or [""]
        sizes += own[::-1] if group.text == "(" else own
    return sizes
