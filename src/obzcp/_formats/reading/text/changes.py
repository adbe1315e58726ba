"""The one rule for programs.

A statement that gives no literal is listed with the names that it assigns to, changes, or builds a
new sequence from. It counts as left out if one of those names is read.
"""

import re
from collections.abc import Iterable, Sequence

from obzcp._formats.reading.model import COMPUTED, Omission, Reading
from obzcp._formats.reading.text import derivations, mutations
from obzcp._formats.reading.text.clauses import Clause
from obzcp._formats.reading.text.tokens import Tokens, names_in, spelt, tight

_CHANGED = "it is changed here, and that is not evaluated"
_EMPTY = re.compile(r"\[\]|\{\}|None|null|(?:\w+\.)?(?:zeros|empty|cell)\(.*\)")
_CASELESS = re.compile(r"integer|real|data|signal|constant|dim|procedure", re.I)  # Fortran, VHDL...


class Changes:
    def __init__(self, reading: Reading) -> None:
        self.omissions = reading.omissions
        self.copies: dict[str, list[str]] = {}  # Each name that is set, and what it is a copy of.
        self._caseless = False

    def _meant_by(self, names: Iterable[str]) -> list[str]:
        """In Python, a change to a copy of a name changes both. Some languages ignore case."""
        cases = (str, str.lower, str.upper, str.title) if self._caseless else (str,)
        spellings = {case(name) for name in names for case in cases}
        return sorted(spellings.union(*(self.copies.get(name, ()) for name in spellings)) - {""})

    def change(self, names: Sequence[str], line: int) -> None:
        """To the last of these names, which is a field or a key of the others."""
        last = self._meant_by(names[-1:])
        for name in self._meant_by(names):
            omission = Omission(line, name, _CHANGED, made_from=(), replaces=name in last)
            self.omissions.append(omission)

    def change_each(self, names: Iterable[str], line: int) -> None:
        for name in names:
            self.change([name], line)

    def note_set(self, names: Iterable[str]) -> None:
        for name in names:
            self.copies.setdefault(name, [])

    def is_set(self, name: str) -> bool:
        return any(own in self.copies for own in self._meant_by([name]))

    def _build(self, name: str, used: Iterable[str], line: int) -> None:
        self.omissions.append(Omission(line, name, COMPUTED, made_from=self._meant_by(used)))

    def _replace(self, names: Sequence[str], sources: Iterable[str], line: int) -> None:
        """The last name is given another value, which leaves what it was a copy of alone."""
        sources = [own for name in sources for own in (name, *self.copies.get(name, [])[-3:])]
        self.copies[names[-1]] = []
        self.change(names, line)
        self.copies[names[-1]] = sources

    def assignment(self, clause: Clause, updates: bool, holds_literals: bool) -> None:
        left, (target,), sign, value = clause
        name, line, source = target.name, sign.line, derivations.copy(value)
        self._caseless |= sign.text == ":=" and bool(target.subscripts)  # Pascal.
        if updates or target.subscripts or not name or spelt(left[:-1]) == "*":
            hidden = not name or (sign.text == "<-" and target.subscripts[:1] == "(")
            if updates or not holds_literals:  # Hidden: `*(b + 3) = 1`, `length(b) <- 3`.
                self.change(names_in(left[-3:])[::-1] if hidden else target.names, line)
            self._build(name, derivations.new_sequence(value, name, bool(target.subscripts)), line)
        elif source != name and (name in self.copies or not _EMPTY.fullmatch(tight(value[:3]))):
            self._build(name, () if source else derivations.new_sequence(value, name), line)
            if not holds_literals:
                self._replace(target.names, [source], line)

    def statement(self, tokens: Tokens, unused: bool, in_list: bool) -> None:
        """For what it does besides its assignments. `unused`: nothing takes its result."""
        line, first = tokens[0].line, tokens[0].text
        if tokens[1:] and tokens[1].kind != "assign" and _CASELESS.fullmatch(first):
            self._caseless |= bool(re.search("[:/(]", spelt(tokens[1:4])))
        variables, sources, references = mutations.loop(tokens)
        for name in variables:
            self._replace([name], sources, line)
        self.change_each(sources if references else (), line)
        calls = mutations.by_calls(tokens, unused, in_list)
        for path in *mutations.by_operators(tokens, unused), *calls:
            self.change(path, line)
        if extended := re.search(r"(\w+)\.extend\w*$", first):
            self._build(extended[1], names_in(tokens[0].tail), line)
