"""Read code and prose, statement by statement, and give each name the literal that follows it."""

import re

from obzcp._formats.reading.model import Reading, is_digits
from obzcp._formats.reading.names import FIGURES, is_length, is_side
from obzcp._formats.reading.text.clauses import KEYS, Clause, clauses_of, statements_of
from obzcp._formats.reading.text.phrases import is_doubtful
from obzcp._formats.reading.text.programs.program import Program
from obzcp._formats.reading.text.tokens import Tokens, names_in, spelt, split
from obzcp._formats.reading.text.values import Scope, Values
from obzcp._formats.reading.text.widths import Widths

_PUNCTUATION = re.compile(r"[-,;&|.*`]+|\d+\.?")
_NUMBERS = re.compile(r"(?:[-+]?[\d.]++ *+(?:, *+|$))++")
_OTHER_WIDTH = "it is declared with another width, to which it would be padded or cut"


class Statements:
    def __init__(self, reading: Reading) -> None:
        self.reading, self.program, self.widths = reading, Program(reading), Widths()
        self.values = Values(reading, self.read)
        self.lengths: list[tuple[int, int]] = []  # Each N that is set, after its line.
        self._label = ""  # The last `name: ...`, for the `value: ...` that follows.

    def read(self, tokens: Tokens, scope: Scope) -> None:
        for statement in statements_of(tokens, scope.bracket):
            lead, clauses = clauses_of(statement, scope.bracket)
            returns = any(token.text == "return" for token in statement[:99])
            unused = not (scope.callee or returns) and all(own.sign.text in KEYS for own in clauses)
            self.program.statement(statement, unused, scope.bracket in ("(", "["))
            if returns and not scope.holders[-1]:
                scope = scope._replace(holders=(*scope.holders, self.program.function.name))
            self.widths.declare(statement)
            plain = all(
                t.kind in ("group", "string") or _PUNCTUATION.fullmatch(t.text) for t in lead
            )
            self.values.read(lead, scope._replace(alone=plain and not scope.bracket))
            for clause in clauses:
                if clause.targets[1:]:
                    self._unpack(clause, scope)
                    continue
                self.widths.note_value(clause)
                if not self._is_figure(clause, scope):
                    self._assign(clause, scope)

    def _unpack(self, clause: Clause, scope: Scope) -> None:
        """For `a, b = ...`, whose value may also be one matrix with a row for each name."""
        names, value = [target.name for target in clause.targets], clause.value
        if len(values := split(value, ",")) == len(names):
            for target, own in zip(clause.targets, values, strict=True):
                self._assign(Clause((), [target], clause.sign, own), scope)
            return
        inner = scope._replace(holders=(*scope.holders, *names[::-1]), assigned=True, is_value=True)
        given = [] if _NUMBERS.fullmatch(spelt(value[:9])) else self.values.read(value, inner)
        for candidate in given:
            candidate.name = names[0]
        if len(given) == 1 and len(given[0].rows) == len(names):
            given[0].labels = names
        else:
            self.program.unpacking(names[bool(given) :], value, clause.sign.line)

    def _is_figure(self, clause: Clause, scope: Scope) -> bool:
        """Pass over a length, or a figure such as we write beside a pair, and read what follows."""
        _, (target,), sign, value = clause
        first, second = [*(token.text for token in value[:2]), "", ""][:2]
        self._label = first if target.name == "name" else self._label
        number = first.isdecimal() and len(first) < 10 and second not in (*"+-*/^%",)
        if target.subscripts and sign.text not in KEYS:
            return False
        if number and is_length(target.name):
            self.lengths.append((value[0].line, int(first)))
        elif target.name.lower() not in FIGURES or (value and (value[0].inside or value[0].tail)):
            return False
        if sign.text not in KEYS:
            self.program.change(target.names, sign.line)
        self.values.read(value[1:], scope)
        return True

    def _assign(self, clause: Clause, scope: Scope) -> None:
        _, (target,), sign, value = clause
        name = (self._label or target.name) if target.name == "value" else target.name
        known, updates = len(self.values.found), clause.updates(scope.bracket)
        inner = scope._replace(
            holders=(*scope.holders, *target.names, name or scope.holders[-1]),
            computed=scope.computed or updates,
            name=name,
            assigned=sign.text != ":",
            is_value=not (value and self.program.is_set(value[0].text)),  # Even if it spells hex.
        )
        given = self.values.read(value, inner)
        if given and self.widths.misfit(given, clause):
            likely = is_side(name) or any(own.has_minus and own.size >= 4 for own in given)
            self.reading.omit(given[0].line, name, _OTHER_WIDTH, likely)
            if is_digits(given[0].rows[0]):  # Padding would come first, and move every chip.
                del self.values.found[known:]
        if given and re.fullmatch(r"else (?!None$)[\w.]+", spelt(value[-2:])):
            self.program.change(target.names, sign.line)
        if name == "out" and scope.callee:
            self.program.change_each(names_in(value), sign.line)
        elif value and clause.assigns(scope.bracket) and all(map(is_doubtful, given)):
            omissions, listed = self.reading.omissions, len(self.reading.omissions)
            self.program.assignment(clause, updates, len(self.values.found) > known + len(given))
            for own in given:
                own.otherwise, omissions[listed:] = omissions[listed:], []
        self.program.note_set([name, *target.names])
