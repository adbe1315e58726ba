"""The one pass over a text: its lines as tokens, with brackets nested and comments gone."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from obzcp._formats.limits import check_depth
from obzcp._formats.reading.words import ERROR, SIZED

_DASHES = r"--[ \t]+.{0,40}?[a-zA-Z]{2}"
_HASH_CELL = r"(?<! #)[,;\t][^=(\[\n]*+(?:\n|\Z)|#+[,;\t\n]"  # As in the heading #,a,b.
_CHIP = r"""(?:[-+]?[01](?:\.0*+)?+(?![\w.'#"])|[-+]++(?![\w(\[=>]))"""
_NAME = r"[^\W\d]\w*+"
# The kinds of token, in the order in which they are tried. A "chips" token is a whole run of them,
# with its spaces and commas, and a "word" is a whole name such as np.array or std::vector<int>.
_KINDS = {
    "comment": (
        r"/\*(?s:.*?)(?:\*/|\Z)|<!--(?s:.*?)(?:-->|\Z)|%\{[ \t]*\n(?s:.*?)(?:%\}|\Z)"
        r"""|(?<!\S)(?<!=[ \t])(?P<quotes>\"\"\"|''')(?s:.*?)(?P=quotes)"""
        rf"|(?:(?://|(?<!\\)%)(?![*x>]%|=[ \t]+\w)|(?<!\S)![ \t]|(?<![^\s;,]){_DASHES}"
        rf"|(?!{ERROR})(?<!#)#(?!define\b|\(|{_HASH_CELL})).*"
    ),
    # A line goes on: after ... or \, before .method(), and where R numbers its output.
    "continued": (
        r"(?:\.\.\.[ \t]*(?:%.*)?|\\)\n|\n[ \t]*+(?=\.[a-z]\w*\()"
        r"|\n[ \t]*\[(?!1\])\d+\](?= +[-+\"01TF])"
    ),
    "end": r"\n|\Z",
    "word": (
        rf"{SIZED}|{ERROR}|[#`]define\b|(?![bur]['\"])(?:(?<=[\])}}])(?:\.|->)|(?<!\S)\.(?=\w+\())?"
        rf"{_NAME}(?:(?:\.|::|->|\$){_NAME}|(?:::)?<[\w:, \t]*>)*+(?:[!'](?=[(\[]))?"
    ),
    "chips": rf"{_CHIP}(?:(?!(?<=\d) +{_DASHES})[ \t,]*+{_CHIP})*+",
    "number": r"\d(?:\w|'(?=\w))*+(?:\.(?![.*])\w*+)?(?:(?<=[eE])[-+]\d+)?",
    "open": r"[(\[{]",
    "close": r"[)\]}]",
    # A quote after a name or a bracket transposes, and that of SystemVerilog's '{...} is a mark.
    "string": (
        r'"{3}[^"\n]++"{3}|'
        r"""[bur]?(?:"[^"\n]*+"|(?<![)\]}.'])(?<!\w\w)(?<![^\Wbur])"""
        r"""'(?!\{\s*-?\d+')[^'\n]*+')"""
    ),
    "assign": r"(?:<?<-|:=|<=|=>|(?:\.?[-+*/^|&@]|<<|>>|\*\*|//|%)?=(?!=)|:(?!:))",
    "mark": r"[=!~<>]=|\.\.\.|\.[*/^']|::|->|%[*x>]%|.",
}
_TOKEN = re.compile(r"[ \t\f]*+(?:" + "|".join(f"(?P<{k}>{v})" for k, v in _KINDS.items()) + ")")
# What shows that the next line holds the value of a sign at the end of this one.
_VALUE_AHEAD = re.compile(
    rf"""\s*(?:(?:new )?[\w.:]*!?[\[({{](?![,\w]*[\])])|["']|0x|{SIZED})"""
    r"|[ \t]*-?[a-z_][\w.()\[\]]*;"
)
_ONLY_CHIPS = re.compile(r"(?=(?:\s*+[-+01,]){8})[-+01,\s]++(?=[\])}])")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


@dataclass(slots=True)
class Token:
    """Its kind is one of `_KINDS`, or "group": brackets, with their tokens inside."""

    kind: str
    text: str  # Of a group, the opening bracket.
    line: int
    glued: bool = False  # No white space stands before it.
    inside: Sequence["Token"] = ()


Tokens = Sequence[Token]


class Lexer:
    def __init__(self, text: str, number: int = 1) -> None:
        self.text, self.at, self.number = text, 0, number
        self._never_closed: set[int] = set()

    def peek(self) -> str:
        """The next line as it stands."""
        stop = self.text.find("\n", self.at)
        return self.text[self.at : None if stop < 0 else stop]

    def skip(self, line: str) -> None:
        self.at, self.number = self.at + len(line) + 1, self.number + 1

    def line(self, nested: bool = True) -> tuple[list[Token], str]:
        """The tokens up to the next line end outside brackets, and their text."""
        text, at, number = self.text, self.at, self.number
        tokens: list[Token] = []
        around: list[tuple[int, list[Token]]] = []  # Each open bracket, and the tokens before it.
        pieces, kept = [], at
        while match := _TOKEN.match(text, at):
            kind = match.lastgroup or ""
            word, (start, stop) = match[kind], match.span(kind)
            glued = start == at != kept and bool(tokens) and tokens[-1].kind != "end"
            at = stop
            if kind == "comment" and around and _is_operator(word, around[-1][1][-1], number):
                kind, word, at = "mark", word[0], start + 1 + word.startswith("//")
            if kind == "end" and word and tokens and tokens[-1].kind == "assign":
                kind = "continued" if _VALUE_AHEAD.match(text, at) else kind
            if kind in ("comment", "continued"):
                pieces.append(text[kept:start])
                kept, number = at, number + word.count("\n")
            elif kind == "open" and nested and start not in self._never_closed:
                around.append((start, tokens))
                check_depth(len(around), f"line {number}")
                inside: list[Token] = []
                tokens.append(Token("group", word, number, glued, inside))
                tokens = inside
                if run := _ONLY_CHIPS.match(text, at):  # A long list is one token.
                    tokens.append(Token("chips", run[0], number))
                    at, number = run.end(), number + run[0].count("\n")
            elif kind == "close" and around:
                tokens = around.pop()[1]
            elif kind != "end" or (around and word):
                tokens.append(Token(kind, word, number, glued))
                number += kind == "end"
            elif around:
                self._never_closed.update(start for start, _ in around)
                return self.line()
            else:
                self.at, self.number = start + 1, number + 1
                return tokens, " ".join([*pieces, text[kept:start]])
        raise AssertionError("every character is in a token")


def _is_operator(comment: str, bracket: Token, line: int) -> bool:
    """As in f(i % 2): the bracket closes in what would be the comment."""
    unclosed = sum(map(comment.count, "([{")) - sum(map(comment.count, ")]}"))
    return bracket.line == line and unclosed < 0 and comment[:2] != "/*"


def is_applied(tokens: Tokens, at: int) -> bool:
    """Whether the token here is brackets that call or index what stands before them."""
    attached = 0 < at < len(tokens) and tokens[at].kind == "group" and tokens[at].glued
    return attached and tokens[at - 1].kind in ("word", "group")


def spelt(tokens: Iterable[Token]) -> str:
    """Their text, with one kind of white space."""
    parts = []
    for token in tokens:
        parts += [" " * (not token.glued), token.text]
        if token.kind == "group":
            parts += [spelt(token.inside), _CLOSERS[token.text]]
    return "".join(parts).replace("\t", " ").strip(" ")


def split(tokens: Tokens, *separators: str) -> list[Tokens]:
    """The parts between separators, without line ends. Empty parts are dropped."""
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if token.text in separators:
            parts.append([])
        elif token.kind != "end":
            parts[-1].append(token)
    return [part for part in parts if part]
