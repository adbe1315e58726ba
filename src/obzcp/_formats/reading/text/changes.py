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
    r"(?:array_?)?(?:append|extend|insert|pop|push|remove|sort|reverse|swap|rotate|fill|shuffle"
    r"|splice|clear|(?:un|circ)?shift|erase|resize|truncate|mem|copy(?=\w)|emplace|assign|delete"
    r"|negate|update|iter_mut)\w*!?|set|add|put|itemset|\w+_|map!|arraycopy",
    re.I,
)
_METHOD = re.compile(r"(?!(?:np|numpy|random|rng|rand|table|slices|System|[A-Z]\w+s)\.).*(?:\.|->)")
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
            self.change(target.names, line)
        elif source == name or (name not in self.sources and spelt(value) in _EMPTY):
            return
        elif not holds_literals:
            self.change(target.names[:-1], line)
            self.sources[name] = self.sources.get(source) or source
        copy = source and not (updates or target.subscripts)
        stack = "pair" in name.lower() and not is_side(name)
        one_part = bool(target.subscripts) and sum(token.kind == "word" for token in value) == 1
        used = self._with_sources(() if copy or stack else _built_from(value, name, one_part))
        self.omissions.append(Omission(line, name, COMPUTED, False, made_from=used))

    def in_place(self, tokens: Tokens, only_calls: bool) -> None:
        """As by `b.pop()`, `b[0]--` or `del b[0]`; and by `shuffle(b)`, if its result is unused."""
        texts = ["", *(token.text for token in tokens), ""]
        for at, token in enumerate(tokens):
            before, text, after = texts[at : at + 3]
            stepped = text in ("++", "--") and (token.glued or not after)
            if stepped or (at == 1 and text + after == "<<"):
                self.change(target_before(tokens, at).names, token.line)
            elif text == "del" or before + text in ("++", "--"):
                self.change(names_in(tokens[at + 1 : at + 3]), token.line)
            elif token.kind == "word" and (after in ("(", "[") or at == 0):
                self._call(tokens, at, only_calls)

    def _call(self, tokens: Tokens, at: int, only_calls: bool) -> None:
        callee, line = tokens[at].text, tokens[at].line
        verb, method = re.split("[.:>]", callee)[-1], _METHOD.match(callee)
        if not (_IN_PLACE.fullmatch(verb) or (verb == "copy" and not method)):
            return
        inside = tokens[at + 1].inside if at + 1 < len(tokens) else ()
        arguments = split(inside or (tokens[1:3] if spelt(tokens[1:2]) == "@" else ()), ",")
        if method:
            *_, receiver = holders = ["", *target_before(tokens, at + 1).names[:-1]]
            self.change(holders, line)
            if verb.startswith("extend"):
                used = self._with_sources(names_in(inside))
                self.omissions.append(Omission(line, receiver, COMPUTED, False, made_from=used))
        elif only_calls:
            for argument in arguments if re.search("swap|copy", verb) else arguments[:1]:
                self.change(names_in(argument), line)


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


def _built_from(value: Tokens, name: str, listed: bool) -> Iterator[str]:
    """The names that the value of `name` joins, reverses or does arithmetic on.

    One part of a sequence is no new one, nor is what another function gives, such as `fft(a)`.
    `listed` says that the value is a part of a list.
    """
    side, texts = is_side(name), {token.text for token in value}
    like_side = side or re.fullmatch(r"\w\w?[ab]", name)  # Ta may be a sequence, or a figure of a.
    product = {"*", "'"} <= texts or ("@" in texts and value[0].text != "@")
    if not side and (product or texts & {"==", "!=", "~="}):
        return
    one_call = listed or sum(token.kind == "word" for token in value) == 1
    for at, token in enumerate(value):
        text, after = token.text, value[at + 1 : at + 2]
        transforms = one_call and is_transform(text) and (side or not _REPEATS.search(text))
        if token.kind == "group" and not is_applied(value, at):
            parts = split(token.inside, ";", "\n", *([] if text == "[" else [","]))
            stack = all(len(part) == 1 or part[1].kind == "assign" for part in parts)  # (a, b)
            if listed or like_side or not stack:
                yield from _built_from(token.inside, name, True)
        elif token.kind != "word" or (after and after[0].kind == "assign"):
            continue
        elif not is_applied(value, at + 1) or re.search(r":\s*-1\s*[:\]]", spelt(after)):
            yield text.rpartition(".")[2]
        elif joins(text) or transforms or (like_side and re.search("map|merge", text)):
            yield from names_in([token, *after])
        elif is_constructor(text):
            yield from _built_from(after[0].inside, name, listed)
        elif listed and "for" not in texts:
            yield text.rpartition(".")[2]
