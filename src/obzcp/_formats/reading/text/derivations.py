"""What a value that is no literal is made of: a copy of one name, or a new sequence."""

import itertools
import re
from collections.abc import Iterator

from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import verbs
from obzcp._formats.reading.text.operands import signs_of_bits
from obzcp._formats.reading.text.tokens import Token, Tokens, flat, names_in, spelt, split, tight

_COMPARISONS = {"==", "!=", "~="}
_NAME_AND_METHODS = re.compile(r"(?:\w+\.)*?(\w+)((?:\.\w+\(|\.T\b|[^\w.]|\.').*)?", re.S)


def copy(value: Tokens) -> str:
    """The name whose chips are the whole value: `a`, `np.array(a)`, `a.copy()` or `1 - 2*a`."""
    at = next((i for i, token in enumerate(value) if token.kind == "word"), None)
    if at is None:
        return ""
    token, before, after = value[at], value[:at], value[at + 1 :]
    if spelt(before) == "&":  # A pointer into it.
        return token.text
    if (before or after) and not signs_of_bits(before, after):
        return ""
    arguments = split(token.tail[0].inside, ",") if token.tail else []
    if arguments and verbs.constructs(token.text) and tight(arguments[0]) != ":":
        joined = verbs.joins(token.text) and arguments[1:]
        return copy(arguments[0]) if verbs.keep_chips(tight(token.tail[1:])) and not joined else ""
    match = _NAME_AND_METHODS.fullmatch(tight([token]))
    return match[1] if match and verbs.keep_chips(match[2] or "") else ""


def new_sequence(value: Tokens, name: str, is_part: bool = False) -> list[str]:
    """The names that the value of `name`, or of a part of it, joins, reverses or does sums on."""
    texts, words = {token.text for token in flat(value)}, [t for t in value if t.kind == "word"]
    product = {"*", "'"} <= texts or ("@" in texts and value[0].text != "@")
    compared = texts & _COMPARISONS and "if" not in texts
    applied = words[1:] and words[:2] == value[:2] and not verbs.transforms(words[0].text)
    figure = product or compared or "pair" in name.lower() or (applied and not _may_be_side(name))
    if figure and not is_side(name):
        return []
    return list(_used(value, name, listed=is_part and len(words) == 1))


def _may_be_side(name: str) -> bool:
    """Ta may be a sequence, or a figure of a."""
    return is_side(name) or bool(re.fullmatch(r"\w\w?[ab]", name))


def _used(value: Tokens, name: str, listed: bool) -> Iterator[str]:
    """One part of a sequence is no new one, nor is what another function gives, such as `fft(a)`.

    `listed` says that the value is a part of a list.
    """
    several = sum(token.kind == "word" for token in value) > 1
    looped = {later.text for own, later in itertools.pairwise(value) if own.text == "for"}
    for token, following in zip(value, [*value[1:], None], strict=False):
        if token.text in looped or (following and following.kind == "assign"):  # Or a keyword.
            continue
        calls = [part.text for part in token.parts if part.kind == "word"]
        called = token.tail or "." in token.text
        if called and any(_computes(call, name) for call in calls) and (listed or not several):
            yield from names_in([token])
        elif token.kind == "group":
            yield from _in_brackets(token, name, listed)
        elif token.kind == "string" and _may_be_side(name):  # As in f"{a}{b}".
            yield from re.findall(r"[{$](\w+)", token.text)
        elif token.tail and verbs.constructs(token.text):
            yield from _used(token.tail[0].inside, name, listed)
        elif token.kind == "word":
            index = tight(token.tail[:1])
            whole = re.match(r"""\.?'?$|.*:-1[:\]]|\[["']""", index)  # Or reversed, or by its key.
            joined_slice = several and ":" in index and _may_be_side(name)
            if whole or joined_slice or (listed and not looped):
                yield token.text.removesuffix(".T").rpartition(".")[2]
                yield from re.findall(r"""^\[["'](\w+)["']\]""", index)


def _computes(callee: str, name: str) -> bool:
    maps = _may_be_side(name) and verbs.may_transform(callee)
    repeats = is_side(name) and verbs.repeats(callee)
    return bool(verbs.transforms(callee) or verbs.joins(callee) or maps or repeats)


def _in_brackets(group: Token, name: str, listed: bool) -> Iterator[str]:
    """A stack of names, such as `(a, b)`, `[a; b]` or `{"x": a}`, builds nothing new."""
    parts = split(group.inside, ";", "\n", "" if group.text == "[" else ",")
    parts = [part[2:] if part[1:] and part[1].kind == "assign" else part for part in parts]
    others = [part for part in parts if part[1:] or (part and part[0].kind == "group")]
    joined = listed or _may_be_side(name) or (others and group.text == "[")
    for part in parts if joined else others:
        if _COMPARISONS.isdisjoint(token.text for token in part):
            yield from _used(part, name, listed=bool(joined) or bool(part[1:]))
