"""Account for the tokens of an expression or a sentence: each literal is kept, or is left out."""

import itertools
import re
from collections.abc import Callable
from typing import NamedTuple

from obzcp._formats.reading import chips
from obzcp._formats.reading.model import COMPUTED, Candidate, Reading, Standing, is_digits
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import literals, operands, runs, screening, verbs
from obzcp._formats.reading.text.literals import Literal
from obzcp._formats.reading.text.tokens import Token, Tokens, names_in, spelt, split


class Scope(NamedTuple):
    """Where some tokens stand."""

    bracket: str = ""  # The one that they are in.
    callee: str = ""  # If they are the arguments of a call.
    holders: tuple[str, ...] = ("",)  # The names that the values around them are given to.
    computed: bool = False
    name: str = ""  # Of the literal that leads them.
    assigned: bool = False  # They follow an equals sign, and not a key or nothing.
    is_value: bool = False  # They follow any sign, so a bare word that leads them may be hex.
    alone: bool = False  # Their line holds nothing but literals.

    def after(self, before: Tokens) -> "Scope":
        """For a token that does not lead. The last word may be its name, as in `set a {...}`."""
        holders = (*names_in(before[-2:])[-1:], *self.holders)
        return self._replace(holders=holders, name="", is_value=False)


class Values:
    """`read_statements` is for the inside of brackets that are no literal."""

    def __init__(self, reading: Reading, read_statements: Callable[[Tokens, Scope], None]) -> None:
        self.reading, self.read_statements = reading, read_statements
        self.found: list[Candidate] = []

    def read(self, tokens: Tokens, scope: Scope) -> list[Candidate]:
        """Returns the literal that leads the tokens, which gets the scope's name."""
        items = split(runs.gathered(tokens, scope.is_value and len(tokens) < 3), ",")
        if scope.assigned and len(items) == 1:
            items = literals.strings_side_by_side(items[0], scope.name)
        given = self._item(items[0], scope) if items else []
        for last, item in itertools.pairwise(items):
            # A string may name what follows, as in struct('a', [...]).
            field = last[0].text[1:-1] if scope.bracket and last[0].kind == "string" else ""
            name = field if field.isidentifier() and len(last) == 1 else ""
            kept = self._item(item, scope._replace(name=name, assigned=False, is_value=False))
            record = scope.bracket and len(items) == 2 and last[0].text.isdecimal()
            if record and len(kept) == 1 == len(kept[0].rows):  # As in [7, [1, -1, 1, 1]].
                kept[0].standing = Standing.ASIDE
        return given

    def _item(self, tokens: Tokens, scope: Scope) -> list[Candidate]:
        """Keep the literals between two commas. Returns those that lead."""
        given, in_code = [], bool(scope.bracket) or any(token.tail for token in tokens)
        for at, token in enumerate(tokens):
            if token.kind in ("word", "mark") and not token.tail:
                continue
            before, after = tokens[max(0, at - 9) : at], tokens[at + 1 : at + 9]
            if token.kind == "open" and len(chips.compact(spelt(after[:2])) or "") > 4:
                self.reading.omit(token.line, "", "a bracket is never closed")
            leads, bare = literals.is_dress(before), token.kind == "run"
            own = scope if leads else scope.after(before)
            if not (found := self._run(token, own, in_code) if bare else self._literal(token, own)):
                continue
            if spelt(before[-1:]) == "in" and all(c.size < 4 for c in found.candidates):
                continue  # As in `x in (0, 1)`.
            if operands.map_to_signs(found.candidates, before, after):
                leads, own, operand = True, scope, False
            else:
                assigned = scope.assigned and (leads or not bare)
                before = () if leads else before
                operand = operands.is_operand(before, token, after, assigned, bool(scope.bracket))
            kept = self._keep(found.candidates, own, scope.computed or found.altered or operand)
            given += kept if leads else []
        return given

    def _run(self, run: Token, scope: Scope, in_code: bool) -> Literal | None:
        combined = scope.assigned and bool(re.search(r"[&|] ?(?:0x|\d+')", run.text))
        is_value = scope.is_value and not (scope.computed or combined)
        if candidate := runs.literal(run, scope.name, is_value, in_code):
            return Literal([candidate], combined)
        if fault := runs.fault(run, scope.name):
            self.reading.omit(run.line, scope.name, *fault)
        return None

    def _literal(self, token: Token, scope: Scope) -> Literal | None:
        """Brackets that are no part of a literal may be nearly one, or hold some."""
        found, parts = literals.literal(token, scope.name, scope.alone), token.parts
        for at in range(0 if not found else 2 if found.altered else len(parts), len(parts)):
            if parts[at].inside:
                called = at > 0 and parts[at].text != "{"
                self._look_inside(parts[at], parts[at - 1].text if called else "", scope)
        return found

    def _look_inside(self, group: Token, callee: str, scope: Scope) -> None:
        inside, holder = group.inside, scope.holders[-1]
        if (not callee or verbs.constructs(callee)) and (
            fault := literals.fault(inside, scope.name)
        ):
            setting = scope.callee and len(spelt(inside[:99]).split()) <= literals.SETTINGS
            self.reading.omit(group.line, holder, fault.reason, fault.likely and not setting)
            return
        keyed = any(own.kind == "assign" for own in inside)
        name = scope.name if scope.assigned else ""
        pieces = not (keyed or callee) and operands.are_pieces(group, name)
        if pieces and all(own.text != "for" for own in inside):
            likely = is_side(holder) or re.search("-|ones.*ones", spelt(inside), re.S)
            self.reading.omit(group.line, holder, COMPUTED, bool(likely))
        computes = verbs.transforms(callee) or verbs.repeats(callee) or verbs.joins(callee)
        computed = scope.computed or pieces or bool(computes and not keyed)
        callee = "" if keyed and verbs.constructs(callee) else callee  # As in Dict(4 => ...).
        self.read_statements(inside, Scope(group.text, callee, scope.holders, computed))

    def _keep(self, found: list[Candidate], scope: Scope, computed: bool) -> list[Candidate]:
        for candidate in found:
            candidate.name = scope.name or (scope.holders[-1] if computed else "")
            candidate.holders = scope.holders
            if scope.callee and not scope.name:
                candidate.standing = Standing.ASIDE
            elif scope.name and candidate.layout == "rows" and not is_digits(candidate.rows[0]):
                candidate.standing = Standing.STATED  # As in a = parse("++-+").
            elif candidate.bare or not scope.alone:
                candidate.standing = min(candidate.standing, Standing.STATED)
        kept = [own for own in found if screening.passes(own, computed, self.reading)]
        self.found += kept
        return kept
