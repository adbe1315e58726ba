"""The ways in which languages declare a name, each turned into `name = value`; and functions."""

import re
from typing import NamedTuple

from obzcp._formats.reading import chips
from obzcp._formats.reading.text.tokens import Token, Tokens, names_in, spelt, split, tight

CONTROL = re.compile(
    r"\b(?:if|elseif|else|then|do|begin|while|until|unless|default|otherwise|try|catch)\b"
)
DECLARERS = {"const", "let", "static", "var", "val", "constant", "signal", "variable", "mut"}

_LEAD_A_CALL = {"return", "yield", "for", "assert", "raise", "print", "new", "await", "call"}
_TYPE = re.compile(
    r"&?\[.*|[\w.]*(?:array|list|tuple|sequence|int\d*|number|str|bytes|final|constant)\b.*", re.I
)
_ATTRIBUTE = re.compile(r"[A-Z_]{4,}|__\w+")
_CHIPS_AHEAD = re.compile(r"[\s{]*[-+]?[01.]+\s*,")
_REPEATED = re.compile(r"(?<![\w.])(1?\d) ?\* ?([-+]?[01][.0]*+)")  # Short, so as to stay small.


class Function(NamedTuple):
    name: str
    parameters: set[str]


def function_defined(statement: Tokens) -> Function | None:
    """By such as `def f(x)`, `int f(int x)` or `function(x)`."""
    calls = (at for at, own in enumerate(statement[:6]) if own.tail and own.tail[0].text == "(")
    head = statement[: next(calls, -1) + 1]
    texts = [token.text for token in head]
    typed = head[1:] and all(token.kind == "word" for token in head)
    called = CONTROL.search(" ".join(texts)) or _LEAD_A_CALL.intersection(texts)
    if "function" not in texts and (called or not typed):
        return None
    # One whose default is a list may be a sequence that is read.
    parameters = [own for own in split(head[-1].tail[0].inside, ",") if "," not in spelt(own)]
    return Function(texts[-1], {name for own in parameters for name in names_in(own)})


def place_of_name(declarator: Tokens) -> int:
    """The last token, but for `var a [8]int`, `Dim a() As Integer` and `int a[8] PROGMEM`."""
    texts, last = [token.text for token in declarator], len(declarator) - 1
    if "As" in texts[1:]:
        return texts.index("As", 1) - 1
    if texts[:1] == ["var"] and all(token.kind in ("word", "group") for token in declarator):
        return min(1, last)
    sized = last > 1 and tight(declarator[-2].tail)[:1] == "["
    return last - 1 if sized and _ATTRIBUTE.fullmatch(texts[-1]) else last


def as_assignment(tokens: Tokens) -> Tokens:
    """`#define a`, `data a /.../` and `int a{...}` get a sign, and `a: int =` loses its type."""
    signs = [at for at, token in enumerate(tokens) if token.kind == "assign"]
    equals, first = Token("assign", "=", tokens[0].line), tokens[0].text.lower()
    if first in ("#define", "`define"):
        return [*tokens[:2], equals, *tokens[2:]]
    if first in ("data", "integer", "real") and not signs:
        return _data(tokens)
    if signs and (name := place_of_name(tokens[: signs[0]])) < signs[0] - 1:
        return [*tokens[: name + 1], *tokens[signs[0] :]]
    *head, last = tokens
    if not signs and tokens[0].kind == tokens[1].kind == "word" and head[-1].text != "(":
        body = last.parts[-1]
        if body.text == "{" and _CHIPS_AHEAD.match(spelt(body.inside[:3])):
            return [*head, *last.parts[:-1], equals, body]
    if signs[1:] and tokens[colon := signs[0]].text == ":" and tokens[signs[1]].text[-1] == "=":
        declared = colon > 1 and tokens[colon - 2].text.lower() in DECLARERS
        typed = _TYPE.fullmatch(spelt(tokens[colon + 1 : signs[1]]))
        if declared or (colon == 1 and typed and not CONTROL.match(first)):
            return [*tokens[:colon], *tokens[signs[1] :]]
    return tokens


def _data(tokens: Tokens) -> Tokens:
    """In Fortran's `data a, b /3*1, -1, .../`, a star repeats, and the names share the values."""
    parts, line, found = split(tokens, "/"), tokens[0].line, list[Token]()
    if sum(token.text == "/" for token in tokens) != len(parts) // 2 * 2:
        return tokens
    equals, comma = Token("assign", "=", line), Token("mark", ",", line)
    for left, values in zip(parts[::2], parts[1::2], strict=False):
        names = split(left, ",") if tokens[0].text.lower() == "data" else [left]
        written_out = _REPEATED.sub(lambda own: ",".join([own[2]] * int(own[1])), spelt(values))
        items = written_out.split(",")
        size, spare = divmod(len(items), len(names) or 1)
        if spare or not names or not all(map(chips.is_chip, map(str.strip, items))):
            found += [*left, equals, *values, comma]
            continue
        for at, name in enumerate(names):
            share = ",".join(items[at * size : (at + 1) * size])
            found += [*name, equals, Token("chips", share, values[0].line), comma]
    return [*found, *parts[-1]] if len(parts) % 2 else found
