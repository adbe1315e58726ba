"""Cut a statement at its assignment signs, and say what each assigns to."""

import itertools
import re
from collections.abc import Iterable
from typing import NamedTuple

from obzcp._formats.reading.text.declarations import CONTROL, DECLARERS, as_assignment
from obzcp._formats.reading.text.tokens import (
    NAME,
    Token,
    Tokens,
    flat,
    names_in,
    spelt,
    split,
    tight,
)

KEYS = (":", "=>")  # They name a value, and assign to nothing.

_PLAIN_SIGNS = ("=", ":=", "<-", "<<-", "<=", *KEYS)
_NAME = re.compile(NAME)


class Target(NamedTuple):
    """Such as `a`, `int a[4]`, `K["a"]` or `bank{1}.p`: a name, with any fields and subscripts."""

    name: str
    names: list[str]  # In order, with those of what holds it, and its keys.
    subscripts: str  # Those after its own name, without white space.


class Clause(NamedTuple):
    left: Tokens  # All since the last sign. It ends in the target.
    targets: list[Target]
    sign: Token
    value: Tokens

    def updates(self, bracket: str) -> bool:
        """Whether the value is only a part: `a += ...`, `a(1:4) = ...`, or Haskell's `1 : ...`."""
        adds = not bracket and spelt([*self.left[:2], self.sign]) in ("1 :", "-1 :")
        sliced = re.search(r"[(\[]\w*:\w", self.targets[0].subscripts)
        return bool(adds or sliced or self.sign.text not in _PLAIN_SIGNS)

    def assigns(self, bracket: str) -> bool:
        """A key does not, nor a keyword argument, nor a formula as in "so that A(z) = ..."."""
        left, sign, subscripts = self.left, self.sign.text, self.targets[0].subscripts
        keyword = bracket == "(" and (sign == "<=" or (sign == "=" and not subscripts))
        before = left[: _start_of_target(left)]
        in_sentence = re.fullmatch(r"\([a-z]", subscripts) and before and before[-1].kind == "word"
        formula = in_sentence and not CONTROL.search(spelt(left))
        return not (sign in KEYS or keyword or formula)


def statements_of(tokens: Tokens, bracket: str) -> list[Tokens]:
    """They end at semicolons, but for that of `p = 1 1; 1 -1`, and inside braces at line ends."""
    found: list[list[Token]] = [[]]
    matlab = not (bracket or any(token.text in (":=", "then", "do", "in") for token in tokens))
    for at, token in enumerate(tokens):
        if token.text == ";":
            ends = [own.kind for own in tokens[at - 1 : at + 2 : 2]] != ["chips"] * 2
        elif token.kind == "end":
            ends = bracket == "{" and not (at and tokens[at - 1].text.endswith("="))
        else:
            ends = token.text == "," and matlab and _is_a_head(found[-1])
        if ends:
            found.append([])
        elif token.kind != "end":
            found[-1].append(token)
    return [statement for statement in found if statement]


def _is_a_head(tokens: Tokens) -> bool:
    """MATLAB's `if n == 2`, `case 2` and `for k = 1:3` end at a comma. `case 2: a, b =` goes on."""
    if not tokens or tokens[0].text not in ("if", "elseif", "while", "case", "otherwise", "for"):
        return False
    signs = [token.text for token in tokens[:99] if token.kind == "assign"]
    return signs[:2] == ["=", ":"] if tokens[0].text == "for" else ":" not in signs


def clauses_of(tokens: Tokens, bracket: str) -> tuple[Tokens, list[Clause]]:
    """What stands before the first target, and then each sign with the value up to the next."""
    tokens = as_assignment(tokens) if tokens[1:] else tokens
    signs = _signs(tokens)
    found, stop = list[Clause](), len(tokens)
    for last, at in reversed(list(itertools.pairwise([-1, *signs]))):
        left, sign = tokens[last + 1 : at], tokens[at]
        start = _start_of_target(left)
        targets = [target := target_of(flat(left[start:]))]
        if sign.text in ("=", ":=") and bracket != "(" and (last < 0 or tokens[last].text == ":"):
            targets = _several(left) or targets
        found.append(Clause(left, targets, sign, tokens[at + 1 : stop]))
        # What is no target is read: `def f(a=[...]):`, `(1F35, 1709): good`, `N = 8: ...`.
        named = targets[-1].names and not (sign.text == ":" and target.subscripts)
        stop = last + 1 + start if named or spelt(left[start : start + 1]) == "," else at
    return tokens[:stop], found[::-1]


def _signs(tokens: Tokens) -> list[int]:
    """Their places. The colon of `x = c ? a : b` is none."""
    signs, choices = list[int](), 0
    for at, token in enumerate(tokens):
        if token.text == ":" and choices:
            choices -= 1
        elif token.kind == "assign":
            signs.append(at)
        choices += token.text == "?" and bool(signs) and tokens[signs[0]].text != ":"
    return signs


def _start_of_target(left: Tokens) -> int:
    match left:
        case [*_, Token("word") | Token(text=","), Token(text=number)] if number.isdecimal():
            return len(left) - 2  # As in "Pair 1:", and the second key of {1: x, 2: y}.
    at = max(0, len(left) - 1)
    while at and left[at].kind == "group" and left[at - 1].kind in ("word", "group"):
        at -= 1
    return at


def target_of(parts: Iterable[Token]) -> Target:
    """From tokens that have been taken out of their tails."""
    name, names, subscripts = "", list[str](), ""
    for part in parts:
        if part.kind == "group":
            names += names_in(own for own in part.inside[:1] if own.kind == "string")
            subscripts += part.text + tight(part.inside[:9])
        elif not part.text[0].isdecimal() and (own := _NAME.findall(part.text.partition("<")[0])):
            name, names, subscripts = own[-1], names + own, ""
    return Target(name, names, subscripts)


def _several(left: Tokens) -> list[Target]:
    """The targets of `a, b =` or `[a, b] =`. There are none if there is only one."""
    parts = split(left, ",")
    declared = len(left) == 1 or spelt(left[-2:-1]).lower() in DECLARERS
    if declared and left[-1].kind == "group" and not left[-1].tail:
        inside = left[-1].inside
        spaced = not re.search("[,;]", spelt(inside))  # As in MATLAB's [a b] =.
        parts = [[token] for token in inside] if spaced else split(inside, ",", ";")
    if not (parts[1:] or spelt(left[-1:]) == ",") or any(map(_start_of_target, parts[1:])):
        return []
    targets = [target_of(flat(part[_start_of_target(part) :])) for part in parts]
    return targets if any(target.names for target in targets) else []
