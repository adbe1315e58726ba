"""Cut code and prose into assignments, and give each name the literal that follows it."""

import re

from obzcp._formats.reading.model import Reading
from obzcp._formats.reading.names import FIGURES, LENGTH_NAME
from obzcp._formats.reading.text import targets
from obzcp._formats.reading.text.changes import Changes
from obzcp._formats.reading.text.targets import Target
from obzcp._formats.reading.text.tokens import Token, Tokens, split
from obzcp._formats.reading.text.values import Scope, Values

_KEYS = (":", "=>")  # They name a value, and assign to nothing.
_PLAIN_SIGNS = ("=", ":=", "<-", "<<-", "<=", *_KEYS)  # Any other updates, as += does.


class Statements:
    def __init__(self, reading: Reading) -> None:
        self.values, self._changes = Values(reading, self.read), Changes(reading)
        self.lengths: list[tuple[int, int]] = []  # Each N that is set, after its line.
        self._numbers: dict[str, int] = {}
        self._label = ""  # The last `name: ...`, for the `value: ...` that follows.

    def read(self, tokens: Tokens, scope: Scope) -> None:
        statement: list[Token] = []
        for at, token in enumerate(tokens):
            ends = token.text == ";" and not _parts_rows(tokens[max(0, at - 1) : at + 2])
            if ends or (token.kind == "end" and scope.bracket == "{"):
                self._statement(statement, scope)
                statement = []
            elif token.kind != "end":
                statement.append(token)
        self._statement(statement, scope)

    def _statement(self, tokens: list[Token], scope: Scope) -> None:
        """Each sign has a target before it, and a value up to the next sign's target."""
        signs = targets.assignment_signs(tokens)
        floors = [0, *(at + 1 for at in signs)]
        found = [targets.target_before(tokens, at, floors[i]) for i, at in enumerate(signs)]
        stops = [*(target.start for target in found), len(tokens)]
        only_calls = not scope.callee and all(tokens[at].text in _KEYS for at in signs)
        self._changes.in_place(tokens, only_calls)
        self.values.unnamed(tokens[: stops[0]], scope)
        for i, (at, target) in enumerate(zip(signs, found, strict=True)):
            sign, value, left = tokens[at], tokens[at + 1 : stops[i + 1]], tokens[floors[i] : at]
            first = i == 0 or tokens[signs[i - 1]].text == ":"
            unpacks = first and sign.text in ("=", ":=") and scope.bracket != "("
            if unpacks and (several := targets.several_targets(left)):
                self._unpack(several, sign, value, scope)
                continue
            if not target.names and sign.text not in _KEYS:  # As in *(b + 3) = 1.
                self._changes.change(targets.names_in(left[-2:]), sign.line)
            if self._is_figure(target.name, value, scope):
                self._changes.change(target.names if sign.text not in _KEYS else (), sign.line)
            else:
                self._assign(target, sign, value, scope, left)

    def _unpack(self, found: list[Target], sign: Token, value: Tokens, scope: Scope) -> None:
        """For `a, b = ...`, whose value may also be one matrix with a row for each name."""
        names = [target.name for target in found]
        if len(values := split(value, ",")) == len(found):
            for target, own in zip(found, values, strict=True):
                self._assign(target, sign, own, scope, ())
            return
        numbers = value and value[0].kind == "chips" and not re.match(r"[-+]{2}", value[0].text)
        inner = scope._replace(holder=names[0])
        given = [] if numbers else self.values.named(value, inner, names[0])
        if len(given) == 1 and len(given[0].rows) == len(names):
            given[0].labels = names
        else:
            self._changes.change(names[bool(given) :], sign.line)

    def _is_figure(self, name: str, value: Tokens, scope: Scope) -> bool:
        """Pass over a length, or a figure such as we write beside a pair, and read what follows."""
        first, second = [*(token.text for token in value[:2]), "", ""][:2]
        self._label = first if name == "name" else self._label
        if number := first.isdecimal() and len(first) < 10 and second not in (*"+-*/^",):
            self._numbers[name] = int(first)
        if number and LENGTH_NAME.fullmatch(name):
            self.lengths.append((value[0].line, int(first)))
        elif name.lower() not in (*FIGURES, "sums") or first == "{":
            return False
        self.values.unnamed(value[1 + (second == "(" and value[1].glued) :], scope)
        return True

    def _assign(
        self, target: Target, sign: Token, value: Tokens, scope: Scope, left: Tokens
    ) -> None:
        name = self._label if target.name == "value" and self._label else target.name
        updates, known = sign.text not in _PLAIN_SIGNS, len(self.values.found)
        computed = scope.computed or updates or target.is_slice
        inner = Scope(scope.bracket, scope.callee, name or scope.holder, computed)
        is_name = bool(value) and value[0].text in self._changes.sources  # Even if it spells hex.
        given = self.values.named(value, inner, name, sign.text != ":", not (computed or is_name))
        keyword = scope.bracket == "(" and sign.text in ("<=", "=" * (not target.subscripts))
        assigns = not (keyword or sign.text in _KEYS or targets.is_formula(target, left))
        for candidate in given:
            candidate.assigned = assigns
            if reason := targets.misfit(candidate, left, value, self._numbers):
                self.values.withdraw(candidate, reason)
        if keyword and name == "out":
            self._changes.change(targets.names_in(value), sign.line)
        elif assigns and value and not given:
            holds_literals = len(self.values.found) > known
            self._changes.assignment(target, value, sign.line, updates, holds_literals)
        self._changes.sources.setdefault(name, "")


def _parts_rows(around: Tokens) -> bool:
    """Whether this is the semicolon of `p = 1 1; 1 -1`."""
    return [token.kind for token in around] == ["chips", "mark", "chips"]
