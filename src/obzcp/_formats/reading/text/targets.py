"""What stands to the left of an assignment."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from obzcp._formats.reading.model import Candidate
from obzcp._formats.reading.text.tokens import Token, Tokens, spelt, split

_NAME = re.compile(r"[^\W\d]\w*")
_DECLARERS = {"const", "let", "static", "var", "val", "constant", "signal", "variable", "mut"}
_CONTROL_WORDS = {"if", "elseif", "else", "then", "do", "begin", "while", "unless"}
_BIT_RANGE = re.compile(r"\[ ?(\d{1,9}) ?: ?(\d{1,9}) ?\] ?\w+$")
# The size in `int a[2][8]`, in `array<int, 8> a` and in `[8]int`.
_SIZE = re.compile(
    r"(?:(?<!else)[ *]|,)[^\W\d]\w*+ ?(?:\[[^\[\]]*\] ?)*\[([^\[\]]+)\](?: [A-Z_]+)?$"
    r"|, ?(\w+) ?> ?\w+$|\[(\d+)\]\w+$"
)
_OTHER_WIDTH = "it is declared with another width, to which it would be padded or cut"
_TYPE = re.compile(r"&?[\w.]*\[.*|[\w.]*(?:[aA]rray|[lL]ist|[tT]uple|int\d*|str|bytes|Final)")


class Target(NamedTuple):
    """Such as `a`, `int a[4]` or `bank{1}.p`: a name, with any fields and subscripts."""

    start: int
    names: list[str]  # The last is its own. The others are those of keys, and of what holds it.
    subscripts: list[str]

    @property
    def name(self) -> str:
        return self.names[-1] if self.names else ""

    @property
    def is_slice(self) -> bool:
        return any(re.fullmatch(r".\w*:\w+.", subscript) for subscript in self.subscripts)


def assignment_signs(tokens: list[Token]) -> list[int]:
    """Their places. `#define a` and `int a{...}` get a sign, and `a: int =` loses its type."""
    if len(tokens) > 2 and tokens[0].text[1:] == "define":
        tokens.insert(2, Token("assign", "=", tokens[0].line))
    signs = [at for at, token in enumerate(tokens) if token.kind == "assign"]
    if not signs and _is_braced_declaration(tokens):
        tokens.insert(-1, Token("assign", "=", tokens[-1].line))
        return [len(tokens) - 2]
    if signs[1:] and tokens[colon := signs[0]].text == ":" and tokens[signs[1]].text[-1] == "=":
        declared = colon > 1 and tokens[colon - 2].text.lower() in _DECLARERS
        typed = colon == 1 and _TYPE.fullmatch(spelt(tokens[2 : signs[1]]))
        if declared or (typed and tokens[0].text not in _CONTROL_WORDS):
            del tokens[colon : signs[1]]
            return [at for at, token in enumerate(tokens) if token.kind == "assign"]
    return signs


def _is_braced_declaration(tokens: Tokens) -> bool:
    if len(tokens) < 3 or tokens[-1].text != "{" or tokens[-2].text == "(":
        return False
    listed = re.match(r"[\s{]*[-+]?[01.]+\s*,", spelt(tokens[-1].inside[:3]))
    return bool(listed) and tokens[0].kind == tokens[1].kind == "word"


def target_before(tokens: Tokens, stop: int, floor: int = 0) -> Target:
    names, keys, subscripts = list[str](), list[str](), list[str]()
    for at in range(stop - 1, floor - 1, -1):
        token = tokens[at]
        if token.kind == "group":
            subscripts[:0] = [] if names else [spelt([token]).replace(" ", "")]
            keys += [own.text[1:-1] for own in token.inside[:1] if own.kind == "string"]
        elif token.kind in ("word", "string") and not token.text[0].isdecimal():
            names[:0] = _NAME.findall(token.text.partition("<")[0])
            if token.text[0] not in ".-":
                # Brackets before a colon are read too, as in `def f(a=[...]):`.
                keeps = subscripts and spelt(tokens[stop : stop + 1]) == ":"
                return Target(stop if keeps else at, keys + names, subscripts)
        elif at < stop - 1 or not token.text.isdecimal():  # The 1 of "Pair 1:" is passed.
            break
    key = stop > floor + 1 and tokens[stop - 1].text.isdecimal() and tokens[stop - 2].text == ","
    return Target(stop - key, [], [])


def several_targets(left: Tokens) -> list[Target]:
    """Those of `a, b =` or `[a, b] =`. There are none if there is only one."""
    if left and left[-1].kind == "group" and (len(left) == 1 or left[-2].text in _DECLARERS):
        left = left[-1].inside
        parts = split(left, ",") if "," in spelt(left) else [[token] for token in left]
    else:
        parts = split(left, ",")
    targets = [target_before(part, len(part)) for part in parts]
    plain = all(target.start == 0 for target in targets[1:]) and any(t.name for t in targets)
    return targets if plain and targets[1:] else []


def is_formula(target: Target, left: Tokens) -> bool:
    """Whether this is a function in a sentence, as in "so that A(z) = ..."."""
    called = len(target.subscripts) == 1 and re.fullmatch(r"\([a-z]\)", target.subscripts[0])
    in_sentence = len(left) > 2 and left[-3].kind == "word"
    return bool(called) and in_sentence and all(token.text not in _CONTROL_WORDS for token in left)


def misfit(candidate: Candidate, left: Tokens, value: Tokens, numbers: dict[str, int]) -> str:
    """Why the language would pad or cut a literal to fit its declaration, if it would."""
    declaration = spelt(left[-8:])
    if candidate.width and (bits := _BIT_RANGE.search(declaration)):
        fits = abs(int(bits[1]) - int(bits[2])) + 1 == candidate.width
        return "" if fits else _OTHER_WIDTH
    *prefix, body = split(value, ",")[0]
    sized = _SIZE.search(declaration + spelt(prefix)) if body.text == "{" else None
    if not (sized and (declared := _number(sized[sized.lastindex or 0], numbers))):
        return ""
    if candidate.digits:  # Of these, only an array of bytes is one sequence.
        fits = bool(candidate.rows[1:]) or (candidate.width or 8 * declared) >= 8 * declared
    else:
        fits = set(map(len, candidate.rows)) == {declared}
    return "" if fits else _OTHER_WIDTH


def _number(text: str, numbers: dict[str, int]) -> int:
    """The value of a sum of products, such as 2*N + 1, or 0 if any part of it is not known."""

    def factor(word: str) -> int:
        written = re.fullmatch(r"[1-9][0-9]{0,8}|0x[0-9a-fA-F]{1,8}", word)
        return int(word, 0) if written else numbers.get(word, 0)

    terms = [math.prod(map(factor, term.split("*"))) for term in text.replace(" ", "").split("+")]
    return sum(terms) if all(terms) else 0


def names_in(tokens: Tokens) -> Iterator[str]:
    for token in tokens:
        yield from (
            _NAME.findall(token.text)
            if token.kind in ("word", "string")
            else names_in(token.inside)
        )
