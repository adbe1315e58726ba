"""Cut a statement at its assignment signs, and say what each assigns to."""

import itertools
import re
from collections.abc import Iterable
from typing import NamedTuple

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
_CONTROL = re.compile(r"\b(?:if|elseif|else|then|do|begin|while|unless|default|try)\b")
_NAME = re.compile(NAME)
_DECLARERS = {"const", "let", "static", "var", "val", "constant", "signal", "variable", "mut"}
_TYPE = re.compile(
    r"&?\[.*|[\w.]*(?:array|list|tuple|sequence|int\d*|number|str|bytes|final|constant)\b.*", re.I
)
_CHIPS_AHEAD = re.compile(r"[\s{]*[-+]?[01.]+\s*,")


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
        in_sentence = re.fullmatch(r"\([a-z]", subscripts) and left[1:] and left[-2].kind == "word"
        formula = in_sentence and not _CONTROL.search(spelt(left))
        return not (sign in KEYS or keyword or formula)


def statements_of(tokens: Tokens, bracket: str) -> list[Tokens]:
    """They end at semicolons, but for that of `p = 1 1; 1 -1`, and inside braces at line ends."""
    found: list[list[Token]] = [[]]
    for at, token in enumerate(tokens):
        if token.kind == "end":
            found += [[]] if bracket == "{" else []
        elif token.text == ";" and [t.kind for t in tokens[at - 1 : at + 2 : 2]] != ["chips"] * 2:
            found.append([])
        else:
            found[-1].append(token)
    return [statement for statement in found if statement]


def clauses_of(tokens: Tokens, bracket: str) -> tuple[Tokens, list[Clause]]:
    """What stands before the first target, and then each sign with the value up to the next."""
    tokens = _with_signs(tokens) if tokens[1:] else tokens
    signs = [at for at, token in enumerate(tokens) if token.kind == "assign"]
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


def _with_signs(tokens: Tokens) -> Tokens:
    """`#define a`, `data a /.../` and `int a{...}` get a sign, and `a: int =` loses its type."""
    signs = [at for at, token in enumerate(tokens) if token.kind == "assign"]
    equals, first = Token("assign", "=", tokens[0].line), tokens[0].text.lower()
    if first in ("#define", "`define"):
        return [*tokens[:2], equals, *tokens[2:]]
    slashes = sum(token.text == "/" for token in tokens)
    if first in ("data", "integer", "real") and slashes and not (slashes % 2 or signs):
        marks = itertools.cycle([equals, Token("mark", ",", equals.line)])
        return [next(marks) if token.text == "/" else token for token in tokens]
    *head, last = tokens
    if not signs and tokens[0].kind == tokens[1].kind == "word" and head[-1].text != "(":
        body = last.parts[-1]
        if body.text == "{" and _CHIPS_AHEAD.match(spelt(body.inside[:3])):
            return [*head, *last.parts[:-1], equals, body]
    if signs[1:] and tokens[colon := signs[0]].text == ":" and tokens[signs[1]].text[-1] == "=":
        declared = colon > 1 and tokens[colon - 2].text.lower() in _DECLARERS
        typed = _TYPE.fullmatch(spelt(tokens[colon + 1 : signs[1]]))
        if declared or (colon == 1 and typed and not _CONTROL.match(first)):
            return [*tokens[:colon], *tokens[signs[1] :]]
    return tokens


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
    declared = len(left) == 1 or spelt(left[-2:-1]).lower() in _DECLARERS
    if declared and left[-1].kind == "group" and not left[-1].tail:
        inside = left[-1].inside
        spaced = not re.search("[,;]", spelt(inside))  # As in MATLAB's [a b] =.
        parts = [[token] for token in inside] if spaced else split(inside, ",", ";")
    if not (parts[1:] or spelt(left[-1:]) == ",") or any(map(_start_of_target, parts[1:])):
        return []
    targets = [target_of(flat(part[_start_of_target(part) :])) for part in parts]
    return targets if any(target.names for target in targets) else []
