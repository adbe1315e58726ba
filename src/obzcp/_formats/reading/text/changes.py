"""The one rule for programs.

A statement that gives no literal is listed with the names that it assigns to, changes, or builds a
new sequence from. It counts as left out if one of those names is read.
"""

import re
from collections.abc import Iterable, Iterator

from obzcp._formats.reading.model import COMPUTED, Omission, Reading
from obzcp._formats.reading.names import is_constructor, is_side, is_transform, joins
from obzcp._formats.reading.text.literals import after_methods, signs_of_bits
from obzcp._formats.reading.text.targets import Target, names_in, target_before
from obzcp._formats.reading.text.tokens import Tokens, is_applied, spelt, split

_CHANGED = "it is changed here, and that is not evaluated"
_EMPTY = ("[]", "{}", "None", "null")
_IN_PLACE = re.compile(
    r"(?:append|extend|insert|pop|push|remove|sort|reverse|swap|rotate|fill|shuffle|splice|clear"
    r"|(?:un|circ)?shift|erase|resize|truncate|mem|copy_|copyto|emplace|assign|delete|negate)\w*!?"
    r"|set|add|put|itemset|\w+_|map!",
    re.I,
)
_METHOD = re.compile(r"(?!(?:np|numpy|random|rng|rand|table|slices|[A-Z]\w+s)\.).*(?:\.|->)")
# These send a sequence as it is, and make no new code of it.
_REPEATS = re.compile("rep|tile|kron|upsample|reshape|conv|ones")


class Changes:
    def __init__(self, reading: Reading) -> None:
        self.omissions = reading.omissions
        self.sources: dict[str, str] = {}  # Each name that is set, and any that it is a copy of.

    def _with_sources(self, names: Iterable[str]) -> list[str]:
        """In Python, a change to a copy of a name changes both."""
        return sorted({own for name in names for own in (name, self.sources.get(name)) if own})

    def change(self, names: Iterable[str], line: int) -> None:
        for name in self._with_sources(names):
            self.omissions.append(Omission(line, name, _CHANGED, False, made_from=[name]))

    def assignment(
        self, target: Target, value: Tokens, line: int, updates: bool, holds_literals: bool
    ) -> None:
        name, source = target.name, _copied(value)
        if updates or (target.subscripts and not holds_literals):
            keys = re.findall(r"""["'](\w+)["']""", "".join(target.subscripts))
            self.change([*target.names, *keys], line)
        elif source == name or (name not in self.sources and spelt(value) in _EMPTY):
            return
        elif not holds_literals:
            self.change(target.names[:-1], line)
            self.sources[name] = self.sources.get(source) or source
        builds = not source and "pair" not in name.lower()
        used = self._with_sources(_built_from(value, is_side(name)) if builds else ())
        self.omissions.append(Omission(line, name, COMPUTED, False, made_from=used))

    def in_place(self, tokens: Tokens, only_calls: bool) -> None:
        """As by `b.pop()`, `b[0]--` or `del b[0]`; and by `shuffle(b)`, if its result is unused."""
        texts = ["", *(token.text for token in tokens), ""]
        for at, token in enumerate(tokens):
            before, text, after = texts[at : at + 3]
            if (text in ("++", "--") and token.glued) or (at == 1 and text + after == "<<"):
                self.change(target_before(tokens, at).names, token.line)
            elif text == "del" or before + text in ("++", "--"):
                self.change(names_in(tokens[at + 1 : at + 2]), token.line)
            elif token.kind != "word" or not _IN_PLACE.fullmatch(re.split("[.:>]", text)[-1]):
                continue
            elif _METHOD.match(text) and (after == "(" or at == 0):
                self.change(target_before(tokens, at + 1).names[:-1], token.line)
            elif only_calls and after == "(":
                for argument in split(tokens[at + 1].inside, ",")[: 2 if "swap" in text else 1]:
                    self.change(names_in(argument), token.line)


def _copied(value: Tokens) -> str:
    """The name whose chips are the whole value: `a`, `np.array(a)`, `a.copy()` or `1 - 2*a`."""
    at = next((i for i, token in enumerate(value) if token.kind == "word"), None)
    if at is None:
        return ""
    name, stop = value[at].text.removesuffix(".T"), at + 1
    if spelt(value[stop : stop + 1]) in ("(:)", "[:]"):
        stop += 1
    elif stop < len(value) and value[stop].text == "(":
        receiver, _, method = name.rpartition(".")
        arguments, stop = split(value[stop].inside, ","), stop + 1
        if receiver not in ("", "np") and method in ("copy", "astype", "tolist", "clone"):
            name = receiver
        elif is_constructor(name) and arguments and not (joins(name) and arguments[1:]):
            name = _copied(arguments[0])
        else:
            return ""
    before, after = value[:at], value[after_methods(value, stop) :]
    whole = not (before or after) or signs_of_bits(before, after)
    return name.rpartition(".")[2] if whole else ""


def _built_from(value: Tokens, side: bool, listed: bool = False) -> Iterator[str]:
    """The names that a value joins, reverses or does arithmetic on.

    A part of a sequence is no new one, nor is what another function gives, such as `fft(a)`. `side`
    says that the value is named as a sequence is, and `listed` that it is part of a list.
    """
    marks = {token.text for token in value if token.kind == "mark"}
    if marks & {"==", "!=", "~=", "@"} or {"*", "'"} <= marks:  # A comparison or an inner product.
        return
    one_call = listed or sum(token.kind == "word" for token in value) == 1
    for at, token in enumerate(value):
        text, after = token.text, value[at + 1 : at + 2]
        if token.kind == "group" and not is_applied(value, at):
            parts = split(token.inside, ";", "\n", *([] if text == "[" else [","]))
            stack = all(len(part) == 1 or part[1].kind == "assign" for part in parts)  # (a, b)
            yield from _built_from(token.inside, side, True) if listed or not stack else ()
        elif token.kind != "word" or (after and after[0].kind == "assign"):
            continue
        elif not is_applied(value, at + 1) or re.search(r":\s*-1\s*[:\]]", spelt(after)):
            yield text.rpartition(".")[2]
        elif joins(text) or (
            one_call and is_transform(text) and (side or not _REPEATS.search(text))
        ):
            yield from names_in([token, *after])
        elif is_constructor(text):
            yield from _built_from(after[0].inside, side, listed)
