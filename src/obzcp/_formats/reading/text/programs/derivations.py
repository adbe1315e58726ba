"""What a value that is no literal does with each name in it.

`a(1:4)` may be a part of a, or a call of a. Both are taken, since only names that were read count.
"""

import enum
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from obzcp._formats.reading.names import are_kin, are_mates, is_side, names_several
from obzcp._formats.reading.text import verbs
from obzcp._formats.reading.text.operands import signs_of_bits
from obzcp._formats.reading.text.programs import effects
from obzcp._formats.reading.text.tokens import Token, Tokens, flat, names_in, spelt, split, tight


class Role(enum.Enum):
    """What a value is to a name. If it is only a figure of it, such as `fft(a)`, it has no role."""

    COPY = enum.auto()  # The same chips: `a`, `np.array(a)`, `1 - 2*a`.
    ITEM = enum.auto()  # A chip of it, or a row if it is a table: `a[i]`.
    VIEW = enum.auto()  # A slice or a repetition of it: `a[:4]`, `repmat(a, 1, 16)`.
    STACK = enum.auto()  # It holds or chooses from several: `(a, b)`, `[a; b]`, `x ? a : b`.
    BUILT = enum.auto()  # A new sequence.


Uses = list[tuple[Role, str]]

_COMPARISONS = {"==", "!=", "~=", "==="}
_SIGILS = {"&", "$", "@", "new", "mut"}
_LIKE_A_SIDE = re.compile(r"\w\w?[ab]")  # Ta may be a sequence, or a figure of a.


@dataclass(frozen=True)
class Derivation:
    name: str = ""  # That the value is given to.
    of_pair: bool = False  # The statement shows it to be a sequence, as `c, d = ...` does.
    nested: bool = False  # The value is returned, or is an argument, so `[a, b]` is a stack.

    @property
    def may_be_side(self) -> bool:
        return self.of_pair or is_side(self.name) or bool(_LIKE_A_SIDE.fullmatch(self.name))

    def uses(self, value: Tokens) -> Uses:
        """Of a comprehension, or of expressions between commas, each with or without a key."""
        if _is_comprehension(value):
            return self._comprehension(value)
        parts = [own for part in split(value, ",", ";") for own in _choices(part)]
        hidden = _parameters(value)
        uses = [use for part in parts for use in self._expression(part) if use[1] not in hidden]
        return _stacked(uses) if parts[1:] else uses

    def _expression(self, tokens: Tokens) -> Uses:
        """Any operator builds, but for those that compare, correlate, or map bits to signs."""
        if tokens[0].text == "&" and [token.kind for token in tokens[1:]] == ["word"]:
            return [(Role.COPY, tokens[1].text)]  # A pointer into it.
        tokens = list(itertools.dropwhile(lambda token: token.text in _SIGILS, tokens))
        texts = {token.text for token in flat(tokens)}
        product = {"*", "'"} <= texts or "@" in texts or any(map(effects.correlates, texts))
        if tokens[1:] and (product or texts & _COMPARISONS) and not is_side(self.name):
            return []
        uses = [use for token in tokens for use in self._operand(token)]
        words = [at for at, token in enumerate(tokens) if token.kind == "word"] or [0]
        if words[:2] == [0, 1] and not tokens[0].tail:  # As in Haskell's `reverse a`.
            return self._call(tokens[0].text, uses[1:], spelt(tokens))
        if not tokens[1:] or signs_of_bits(tokens[: words[0]], tokens[words[0] + 1 :]):
            return uses
        if texts & {"*", ".*"} and words[1:]:  # Parts that are multiplied are terms of a sum.
            return _built([use for use in uses if use[0] not in (Role.ITEM, Role.VIEW)])
        items = [] if self.may_be_side else [use for use in uses if use[0] == Role.ITEM]
        return items + _built([use for use in uses if self.may_be_side or use[0] != Role.ITEM])

    def _operand(self, token: Token) -> Uses:
        """A name, a string or brackets, and then each subscript and call in turn."""
        uses = self._brackets(token) if token.kind == "group" else []
        if token.kind == "string" and self.may_be_side:  # As in f"{a}{b}".
            uses = [(Role.BUILT, name) for name in re.findall(r"[{$](\w+)", token.text)]
        for word, brackets in _steps(token):
            uses = self._step(word, brackets, uses) if word else _part(uses, tight(brackets))
        return uses

    def _step(self, word: str, brackets: Tokens, given: Uses) -> Uses:
        """For a name, a field, a function or a method. `given` is from the steps before it."""
        *_, owner, last = "", *re.split(r"\W+", word.rstrip("!'"))
        given, text = given + [(Role.COPY, owner)] * bool(owner), tight(brackets)
        inside = brackets[0].inside if brackets else ()
        arguments = [inside] if _is_comprehension(inside) else split(inside, ",")
        first, *others = [replace(self, nested=True).uses(own) for own in arguments] or [[]]
        first, rest = given + first, [use for own in others for use in own]
        if effects.flattens(last) and named(first, Role.STACK):
            return _built(first)
        if not _passes_on(word, text) and not (given and verbs.keep_chips(f".{last}{text}")):
            return _part([(Role.COPY, last)], text) + self._call(word, first + rest, text)
        if rest and effects.gathers(word):
            return _stacked(first + rest)
        if others and (verbs.joins(word) or self.of_pair):  # As in `c, d = double(a, b)`.
            return _built(first + rest)
        return first + _stacked(rest)

    def _call(self, verb: str, given: Uses, arguments: str) -> Uses:
        """An unknown function makes a figure, but for `Gc = f(Gb)` and `ta = f(a, b)`."""
        if not given or effects.measures(verb.rpartition(".")[2]):
            return []
        wholes = named(given, Role.COPY, Role.STACK, Role.BUILT)
        mates = [name for two in itertools.pairwise(wholes) if are_mates(*two) for name in two]
        telling = self.may_be_side or mates or re.search(r"[-+](?!>)", arguments)
        if verbs.transforms(verb) or (telling and effects.may_transform(verb)):
            return _built(given)
        built = [use for use in given if use[0] == Role.BUILT]
        if verbs.repeats(verb):
            return _built(given) if is_side(self.name) else built + [(Role.VIEW, n) for n in wholes]
        kin = [name for name in wholes if are_kin(self.name, name)]
        return built + [(Role.BUILT, name) for name in kin + mates * self.may_be_side]

    def _brackets(self, group: Token) -> Uses:
        """They stack what they hold, or join it: `[a b]`, `{a[0], a[1], ...}`, `ta = (a, b)`."""
        inside = group.inside
        if _is_comprehension(inside) or any(token.kind == "assign" for token in inside):
            return _stacked(self.uses(inside))
        if group.text == "(" and not split(inside, ",")[1:]:
            return self.uses(inside)
        if group.text == "[":
            uses = [use for token in inside for use in self._operand(token)]
            joined = not self._is_a_stack(inside)
        else:
            uses = self.uses(inside)
            joined = group.text == "{" and len(named(uses, Role.ITEM)) > 3
        return _built(uses) if joined or (self.may_be_side and not self.nested) else _stacked(uses)

    def _is_a_stack(self, inside: Tokens) -> bool:
        """In square brackets, MATLAB joins what stands side by side, and stacked columns."""
        rows = split(inside, ";", "\n")
        if not all(own.kind in ("word", "group") or own.text in ",;\n" for own in inside):
            return False
        if not any(row[1:] for row in rows):
            return not (rows[1:] and re.search(r"'|\(:\)", tight(inside)))
        tuples = all(token.text in ",\n({" for token in inside)
        return tuples or names_several(self.name) or (self.nested and "," in spelt(inside))

    def _comprehension(self, tokens: Tokens) -> Uses:
        """`[-x for x in a]` is built from a, but `[str(x) for x in a]` is not."""
        element, *loops = split(tokens, "for") or [()]
        heads = [split(loop, "in", "if") or [()] for loop in loops]
        variables = {name for head in heads for name in names_in(head[0])}
        uses = self.uses(element)
        if variables & {name for _, name in uses} or not any(token.tail for token in element):
            uses += [use for head in heads if head[1:] for use in self.uses(head[1])]
        return _built([use for use in uses if use[1] not in variables])


def named(uses: Uses, *roles: Role) -> list[str]:
    return [name for role, name in uses if role in roles]


def built_in(call: Token) -> list[str]:
    """The names that a call builds from, even if its result is not used: `c.append(-a[i])`."""
    owner, _, verb = call.text.rpartition(".")
    if owner and effects.extends(verb):
        return names_in(call.tail)
    if owner and effects.stores(verb):
        return named(Derivation(nested=True).uses(call.tail[0].inside), Role.ITEM, Role.BUILT)
    return named(Derivation(nested=True).uses([call]), Role.BUILT)


def _is_comprehension(tokens: Tokens) -> bool:
    return any(token.text == "for" for token in tokens[1:])


def _parameters(value: Tokens) -> list[str]:
    """Those of `(a, b) => a - b`, which are other things than the a and b outside."""
    return names_in(value[:1]) if value[1:] and value[1].text == "=>" else []


def _choices(part: Tokens) -> list[Tokens]:
    """Without its key, and without the conditions of `x if c else y` and `c ? x : y`."""
    sign = next((at for at, own in enumerate(part) if own.kind == "assign" or own.text == "?"), -1)
    branches = split(part[sign + 1 :], "else", "or", ":")
    return [own for branch in branches for own in split(branch, "if")[:1]]


def _steps(token: Token) -> Iterator[tuple[str, Tokens]]:
    """Each name or method with the brackets that follow it, and other brackets with no name."""
    parts = token.parts if token.kind == "word" else token.tail
    for at, part in enumerate(parts):
        if part.kind == "word":
            yield part.text, [own for own in parts[at + 1 : at + 2] if own.kind == "group"]
        elif part.kind == "group" and not (at and parts[at - 1].kind == "word"):
            yield "", [part]


def _passes_on(verb: str, brackets: str) -> bool:
    """Not so `c(1:4)` and `pair[0]`, which are parts, nor `a.reversedArray()`."""
    part = verb.isalnum() and re.fullmatch(r"\[[^,]*\]|\([\d:,]*\)", brackets)
    constructs = verbs.constructs(verb) and not (part or verbs.transforms(verb))
    return bool(brackets and (constructs or effects.gathers(verb)))


def _part(uses: Uses, subscript: str) -> Uses:
    if key := re.fullmatch(r"""\[["'](\w+)["']\]""", subscript):
        return [(Role.COPY, key[1])]
    if verbs.keep_chips(subscript):
        return uses
    if re.match(r".*:-1[:\]]|.\[\d+,?\d", subscript):  # In another order.
        return _built(uses)
    part = Role.VIEW if re.search(r":|\.\.", subscript) else Role.ITEM
    return [(role if role == Role.BUILT else part, name) for role, name in uses]


def _built(uses: Uses) -> Uses:
    return [(Role.BUILT, name) for _, name in uses]


def _stacked(uses: Uses) -> Uses:
    return [(Role.STACK if role == Role.COPY else role, name) for role, name in uses]
