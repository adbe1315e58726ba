"""Find the literals in an expression or a sentence, and keep each with its name and standing."""

import re
from collections.abc import Callable
from typing import NamedTuple

from obzcp._formats.reading.model import COMPUTED, Candidate, Reading, Standing
from obzcp._formats.reading.names import is_side, is_transform, joins
from obzcp._formats.reading.sureness import has_signs, size
from obzcp._formats.reading.text import literals, operands, runs
from obzcp._formats.reading.text.literals import Literal
from obzcp._formats.reading.text.screening import screened
from obzcp._formats.reading.text.tokens import Tokens, is_applied, spelt, split

_BODIES = ("group", "string")
_PUNCTUATION = re.compile(r"[-,;&|.*`]+|\d+\.")


class Scope(NamedTuple):
    bracket: str = ""  # The one that the tokens are in.
    callee: str = ""  # If they are the arguments of a call.
    holder: str = ""  # The name that the value around them is given to.
    computed: bool = False
    alone: bool = False  # Their line holds nothing but literals.


class Values:
    """`read_statements` is for the inside of brackets that are no literal."""

    def __init__(self, reading: Reading, read_statements: Callable[[Tokens, Scope], None]) -> None:
        self.reading, self.read_statements = reading, read_statements
        self.found: list[Candidate] = []  # In brackets or quotes.
        self.bare: list[Candidate] = []

    def named(
        self, tokens: Tokens, scope: Scope, name: str, assigned: bool = True, bare: bool = True
    ) -> list[Candidate]:
        """What the name is given, if that is written out. A colon's value is not `assigned`."""
        found, used = runs.bare_value(tokens, name, self.reading) if bare and tokens else (None, 0)
        if used:
            self.bare += [found] if found else []
            self.unnamed(tokens[used:], scope)
            return [found] if found else []
        self.bare += runs.among(tokens, bool(scope.bracket), self.reading)
        first, *others = split(tokens, ",") or [[]]
        given = self._item(first, scope, name, assigned)
        for other in others:
            self._item(other, scope)
        return given

    def unnamed(self, tokens: Tokens, scope: Scope) -> None:
        self.bare += runs.among(tokens, bool(scope.bracket), self.reading)
        plain = all(token.kind in _BODIES or _PUNCTUATION.fullmatch(token.text) for token in tokens)
        scope = scope._replace(alone=plain and not scope.bracket)
        items, name = split(tokens, ","), ""
        record = scope.bracket and len(items) == 2 and items[0][0].text.isdecimal()
        for item in items:
            kept = self._item(item, scope, name)
            if record and len(kept) == 1 == len(kept[0].rows):
                kept[0].standing = Standing.ASIDE  # As in [7, [1, -1, 1, 1]].
            field = len(item) == 1 and re.fullmatch(r"""["']([^\W\d]\w*)["']""", item[0].text)
            name = field[1] if field and scope.bracket else ""  # As in struct('a', [...]).

    def withdraw(self, candidate: Candidate, reason: str) -> None:
        for own in (self.found, self.bare):
            own[-1:] = [last for last in own[-1:] if last is not candidate]
        likely = is_side(candidate.name) or (has_signs(candidate) and size(candidate) >= 4)
        self.reading.omit(candidate.line, candidate.name, reason, likely)

    def _item(
        self, tokens: Tokens, scope: Scope, name: str = "", assigned: bool = False
    ) -> list[Candidate]:
        """Keep the literals between two commas. Returns the one that leads, which gets the name."""
        given, done = list[Candidate](), 0
        if assigned and tokens[1:] and tokens[0].kind == "word" and tokens[1].text == "(":
            tokens[1].glued = True  # A call, as in fliplr ([1 1 -1]).
        for at, token in enumerate(tokens):
            if at < done or token.kind not in _BODIES:
                continue
            if not (literal := literals.literal_at(tokens, at, "" if done else name, scope.alone)):
                self._look_inside(tokens, at, scope, assigned and at == 0)
                continue
            before, after = tokens[done : literal.start], tokens[literal.stop : literal.stop + 9]
            mapped = not done and operands.map_to_signs(literal, before, after)
            leads = mapped or (not done and operands.only_dress(before, token))
            in_code = assigned or bool(scope.bracket)
            operand = not mapped and operands.is_operand(
                before, after, assigned and not done, in_code
            )
            computed = scope.computed or operand or is_transform(literal.callee)
            own = name if leads else scope.holder if computed else ""
            kept = self._keep(literal, token.line, own, scope._replace(computed=computed))
            given, done = kept if leads else given, literal.stop
        return given

    def _look_inside(self, tokens: Tokens, at: int, scope: Scope, is_value: bool) -> None:
        """For a group that is no literal, but may hold some."""
        token, inside = tokens[at], tokens[at].inside
        defined = at > 1 and tokens[at - 2].text in ("def", "function", "fn", "fun")
        callee = "" if defined or token.text == "{" else literals.callee_of(tokens, at)[1]
        keyed = any(own.kind == "assign" for own in inside)
        listed = token.text == "[" and not (keyed or is_applied(tokens, at))
        pieces = listed and operands.are_pieces(inside, is_value)
        if pieces and all(own.text != "for" for own in inside):
            likely = is_side(scope.holder) or re.search("-|ones.*ones", spelt(inside), re.S)
            self.reading.omit(token.line, scope.holder, COMPUTED, bool(likely))
        computed = scope.computed or pieces or is_transform(callee) or (joins(callee) and not keyed)
        if inside:
            self.read_statements(inside, Scope(token.text, callee, scope.holder, computed))

    def _keep(self, literal: Literal, line: int, name: str, scope: Scope) -> list[Candidate]:
        if fault := literal.fault:
            setting = bool(scope.callee) and fault.items <= literals.SETTINGS  # axis([-1 1 0 32])
            self.reading.omit(line, name, fault.reason, fault.likely and not setting)
        kept = []
        for candidate in literal.candidates:
            signs = bool(name and candidate.digits) and not any(candidate.digits)  # parse("++-+")
            aside = (literal.callee and not signs) or (scope.callee and not name)
            standing = Standing.ALONE if scope.alone else Standing.STATED
            candidate.standing = Standing.ASIDE if aside else standing
            candidate.name, candidate.holder = name, "" if name else scope.holder
            kept += screened(candidate, scope.computed, self.reading)
        self.found += kept
        return kept
