"""Statements that change a name without an assignment sign."""

import re
from collections.abc import Iterator

from obzcp._formats.reading.text.clauses import target_of
from obzcp._formats.reading.text.programs import effects
from obzcp._formats.reading.text.tokens import Tokens, flat, names_in, spelt, split

Path = list[str]  # A name, after those of what holds it.


def by_operators(tokens: Tokens, unused: bool) -> Iterator[Path]:
    """As in `b[0]++`, `--b[0]`, `b << 1`, `del b[0]`, `&mut b`, `with f as b` or R's `x -> b`."""
    texts = ["", *(token.text for token in tokens), "", ""]
    for at, token in enumerate(tokens):
        before, text, after, later = texts[at : at + 4]
        stepped = text in ("++", "--") and (token.glued or not after)
        if at and (stepped or (at == 1 and text == "<<")):
            yield target_of(tokens[at - 1].parts).names
        prefix = before + text in ("++", "--", "&mut")
        command = text in ("del", "delete", "unset", "ref") and before in ("", ":", ",")
        binds = text in ("as", "import") and texts[1] in ("with", "import", "from", "except")
        arrow = text in ("->", "->>") and unused
        reads = text == ">>" and unused and at > 0  # As in cin >> b[3].
        if prefix or reads or ((command or binds or arrow) and later in ("", ",", ":")):
            yield target_of(flat(tokens[at + 1 : at + 2])).names


def by_calls(tokens: Tokens, unused: bool, in_list: bool) -> Iterator[Path]:
    """As in `x = b.pop()`; and if the result is `unused`, `shuffle(b)` and `b.anything()`."""
    words = sum(token.kind == "word" for token in tokens)
    is_command = words <= 3 and (in_list or len(tokens) <= 5)
    for at, token in enumerate(tokens):
        parts = [*token.parts, *tokens[at + 1 : at + 3]] if token.kind == "word" else []
        alone = unused and not (at or in_list) and sum(part.text == "(" for part in token.tail) < 2
        for i, part in enumerate(parts[: len(token.tail[:50]) + 1]):
            following = "".join(own.text for own in parts[i + 1 : i + 2])
            called = following in ("(", "[", "{", "!")
            if part.kind != "word" or not (called or not at):
                continue
            *holders, verb = target_of(parts[: i + 1]).names or [""]
            mutates = effects.mutates(verb)
            if mutates or (alone and _must_change(verb, following)):
                yield holders
            in_place = unused or (mutates and part.text[-1] == "!")  # As in Julia.
            if in_place and effects.mutates_argument(part.text) and not effects.measures(part.text):
                bare = parts[1:] if is_command and not verb.istitle() else ()  # push @b, 1
                arguments = split(parts[i + 1].inside if called and following != "!" else bare, ",")
                for argument in [*arguments, bare] if effects.mutates_any(verb) else arguments[:1]:
                    yield from ([name] for name in names_in(argument))


def _must_change(method: str, following: str) -> bool:
    """Whether it has no other reason to be called, when its result is not used."""
    if following == "(":
        return not (effects.measures(method) or effects.only_reads(method))
    return following == "!"


def loop(tokens: Tokens) -> tuple[list[str], list[str], bool]:
    """A loop's variables; the names that they are copies of; and whether they are references."""
    if tokens[0].text not in ("for", "foreach"):
        return [], [], False
    head = [*tokens[0].tail, *tokens[1:]]
    typed = bool(head) and head[0].text == "(" and spelt(head[1:2]) != "in"  # for (int &x : b)
    head = list(head[0].inside) if typed else head
    at = next((i for i, own in enumerate(head) if own.text in ("in", "of", ":")), 0)
    variables, over = spelt(head[:at]), head[at + 1 : at + 2]
    if re.search(r"[;=]" if typed else r"\w \w", variables):  # As in C, or in a sentence.
        return [], [], False
    references = "&" in variables and "const" not in variables
    shared = references or spelt(over).startswith(("(", "["))
    names = names_in(head[max(0, at - 1) if typed else 0 : at])
    return names, names_in(over) if shared else [], references
