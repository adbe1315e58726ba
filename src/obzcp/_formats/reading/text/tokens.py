"""Tokens, which have no comments and whose brackets are nested, and how to take them apart."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

NAME = r"[^\W\d]\w*+"
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


@dataclass(slots=True)
class Token:
    """Its kind is one of the lexer's, or "group": brackets, with their tokens inside.

    Calls, subscripts and methods are its `tail`: `np.array(x).T` is one token with a tail of two.
    """

    kind: str
    text: str  # Of a group, the opening bracket.
    line: int
    glued: bool = False  # No white space stands before it.
    inside: Sequence["Token"] = ()
    tail: list["Token"] = field(default_factory=list)

    @property
    def parts(self) -> list["Token"]:
        """Itself without its tail, and then its tail."""
        return [Token(self.kind, self.text, self.line, self.glued, self.inside), *self.tail]


Tokens = Sequence[Token]


def flat(tokens: Iterable[Token]) -> Iterator[Token]:
    """Each, followed by its tail."""
    return (part for token in tokens for part in (token, *token.tail))


def spelt(tokens: Iterable[Token]) -> str:
    """Their text, with one kind of white space."""
    parts = []
    for token in tokens:
        parts += [" " * (not token.glued), token.text]
        parts += [spelt(token.inside), _CLOSERS[token.text]] if token.kind == "group" else []
        parts += [spelt(token.tail)] if token.tail else []
    return "".join(parts).replace("\t", " ").strip(" ")


def tight(tokens: Iterable[Token]) -> str:
    """Their text, with no white space."""
    return "".join(spelt(tokens).split())


def names_in(tokens: Iterable[Token]) -> list[str]:
    return re.findall(rf"(?<!\w){NAME}", spelt(tokens))


def split(tokens: Tokens, *separators: str) -> list[Tokens]:
    """The parts between separators, without line ends. Empty parts are dropped."""
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if token.text in separators:
            parts.append([])
        elif token.kind != "end":
            parts[-1].append(token)
    return [part for part in parts if part]
