"""The one rule for programs.

A statement that gives no literal is listed with the names that it assigns to, changes, or builds a
new sequence from. It counts as left out if one of those names is read.
"""

import re
from collections.abc import Iterable, Sequence

from obzcp._formats.reading.model import COMPUTED, Omission, Reading
from obzcp._formats.reading.names import are_mates
from obzcp._formats.reading.text.clauses import Clause
from obzcp._formats.reading.text.declarations import Function, function_defined
from obzcp._formats.reading.text.programs import mutations
from obzcp._formats.reading.text.programs.derivations import Derivation, Role, Uses, built_in, named
from obzcp._formats.reading.text.programs.links import Links
from obzcp._formats.reading.text.tokens import Tokens, names_in, spelt, tight

_CHANGED = "it is changed here, and that is not evaluated"
_EMPTY = re.compile(r"\[\]|\{\}|None|null|(?:\w+\.)?(?:zeros|empty|cell)\(.*\)")
_VERILOG = ("assign", "localparam", "parameter", "wire", "reg", "logic")
_CASELESS = re.compile(r"integer|real|data|signal|constant|dim|procedure", re.I)  # Fortran, VHDL...


class Program:
    """All that the rest of the reader may call in this folder."""

    def __init__(self, reading: Reading) -> None:
        self.omissions, self._links = reading.omissions, Links()
        self.function = Function("", set())  # The last one. A `return` gives its name a value.

    def note_set(self, names: Iterable[str]) -> None:
        self._links.note_set(names)

    def is_set(self, name: str) -> bool:
        return self._links.is_set(name)

    def assignment(self, clause: Clause, updates: bool, holds_literals: bool) -> None:
        left, (target,), sign, value = clause
        in_verilog = sign.text == "<=" or spelt(left[:1]) in _VERILOG
        name, line = target.name, sign.line
        to = Derivation(name, of_pair=in_verilog and value[0].text == "{")  # Its braces join.
        uses = to.uses(value)
        self._links.ignore_case |= sign.text == ":=" and bool(target.subscripts)  # Pascal.
        if updates or target.subscripts or not name or spelt(left[:-1]) == "*":
            hidden = not name or (sign.text == "<-" and target.subscripts[:1] == "(")
            if updates or not holds_literals:  # Hidden: `*(b + 3) = 1`, `length(b) <- 3`.
                self.change(names_in(left[-3:])[::-1] if hidden else target.names, line)
            self._build(name, named(uses, Role.VIEW, Role.COPY, Role.BUILT), line)
            self._build(name, () if updates else named(uses, Role.ITEM), line)  # Not `sum += a[i]`.
            return
        cleared = not self._links.is_set(name) and _EMPTY.fullmatch(tight(value[:3]))
        if not (cleared or (Role.COPY, name) in uses):
            self._give(to, uses, line)
            self._list(self._links.spellings(target.names), [] if holds_literals else [name], line)

    def unpacking(self, names: Sequence[str], value: Tokens, line: int) -> None:
        """For `a, b = f(x)`."""
        uses = Derivation(of_pair=len(names) == 2 and are_mates(*names), nested=True).uses(value)
        for name in names:
            self._give(Derivation(name, of_pair=True), uses, line)
        self._list(self._links.spellings(names), names, line)

    def statement(self, tokens: Tokens, unused: bool, in_list: bool) -> None:
        """For what it does besides its assignments. `unused`: nothing takes its result."""
        line, texts = tokens[0].line, [token.text for token in tokens[:99]]
        if tokens[1:] and tokens[1].kind != "assign" and _CASELESS.fullmatch(texts[0]):
            self._links.ignore_case |= bool(re.search("[:/(]", spelt(tokens[1:4])))
        variables, sources, references = mutations.loop(tokens)
        self._list(self._links.spellings(variables), variables, line)
        for name in variables:
            self._links.link(name, sources, ())
        self.change_each(sources if references else (), line)
        calls = mutations.by_calls(tokens, unused, in_list)
        for path in *mutations.by_operators(tokens, unused), *calls:
            self.change(path, line)
        self.function = (defined := function_defined(tokens)) or self.function
        if at := next((at for at, text in enumerate(texts, 1) if text in ("return", "yield")), 0):
            to = Derivation(self.function.name, nested=True)
            uses = to.uses([*tokens[at - 1].tail, *tokens[at:]])
            self._give(to, [use for use in uses if use[1] not in self.function.parameters], line)
        elif unused and not (in_list or defined):
            for call in (
                own for own in tokens if own.tail and "word" in (own.kind, own.tail[0].kind)
            ):
                self._build(call.text.rpartition(".")[0], built_in(call), line)

    def change(self, names: Sequence[str], line: int) -> None:
        """In place, to the last of these names, which is a field or a key of the others."""
        self._list(self._links.with_copies(names), self._links.with_copies(names[-1:]), line)
        self._build("".join(names[-1:]), self._links.sources(names[-1:]), line)

    def change_each(self, names: Iterable[str], line: int) -> None:
        for name in names:
            self.change([name], line)

    def _give(self, to: Derivation, uses: Uses, line: int) -> None:
        self._build(to.name, named(uses, Role.BUILT), line)
        rows = named(uses, Role.ITEM) if to.may_be_side else []  # Else they are likely chips.
        self._links.link(to.name, named(uses, Role.COPY), named(uses, Role.VIEW, Role.STACK) + rows)

    def _list(self, names: Sequence[str], replaced: Sequence[str], line: int) -> None:
        """All that a name in `replaced` held is changed too."""
        for name in names:
            omission = Omission(line, name, _CHANGED, made_from=(), replaces=name in replaced)
            self.omissions.append(omission)

    def _build(self, name: str, used: Iterable[str], line: int) -> None:
        if made_from := self._links.with_sources(used):
            self.omissions.append(Omission(line, name, COMPUTED, made_from=made_from))
