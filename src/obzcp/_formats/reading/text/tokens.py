"""The one pass over a text: its lines as tokens, with brackets nested and comments gone."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from obzcp._formats.limits import check_depth
from obzcp._formats.reading.chips import ERROR
from obzcp._formats.reading.words import SIZED

NAME = r"[^\W\d]\w*+"
_DOT = r"(?:\.|::|->|\$|[ \t]+\.[ \t]+(?=\w+\())"
_CHIP = r"""(?:[-+]?[01](?:\.0*+)?+(?![\w.'#"])|[-+]++(?![\w(\[=>]))"""
_DASHES = r"--[ \t]++(?!\w+\[[^\]\n]*\];).{0,40}?[a-zA-Z]{2}"  # Words follow them, and not chips.
_HASH_CELL = r"(?<! #)[,;\t][^=(\[\n]*+(?:\n|\Z)|#+[,;\t\n]"  # As in the heading #,a,b.
# The kinds of token, each with its spellings, in the order in which they are tried.
_KINDS = {
    "comment": [
        r"/\*(?s:.*?)(?:\*/|\Z)|<!--(?s:.*?)(?:-->|\Z)|%\{[ \t]*\n(?s:.*?)(?:%\}|\Z)",
        r"""(?<!\S)(?<!=[ \t])(?P<quotes>\"\"\"|''')(?s:.*?)(?P=quotes)""",  # A docstring.
        r"(?://|(?<!\\)(?<!my )%)(?![*x>]%|<>%|=[ \t]+\w).*",  # But for operators such as %=.
        rf"(?<!\S)![ \t].*|(?<![^\s;,]){_DASHES}.*",  # Fortran, VHDL and Lua.
        rf"(?!{ERROR})(?<!#)#(?!define\b|\(|\d+[ \t]+[\w\[\]]+[ \t]*<?=.*;|{_HASH_CELL}).*",
    ],
    "continued": [
        r"(?:\.\.\.[ \t]*(?:%.*)?|\\[ \t]*)\n",
        r"\n[ \t]*+(?=\.[a-z]\w*\(|=[ \t]*[-\w{\[])",  # Before a method or an equals sign.
        r"(?<=[, ])&[ \t]*\n[ \t]*+&|(?<=, )&[ \t]*\n|\n {5}[&$]",  # Fortran.
        r"\n[ \t]*\[(?!1\])\d+\](?=[ \t]+[-+\"01TF])",  # R numbers its output.
    ],
    "end": [r"\n|\Z"],
    "word": [
        rf"{SIZED}|{ERROR}|[#`]define\b",
        r"""(?![bur]['"])(?:(?<=[\])}"'])(?:\.|->)|\.(?=\w+\())?"""  # A method keeps its dot.
        rf"{NAME}(?:{_DOT}{NAME}|(?:::)?<[\w:, \t]*>)*+(?:[!'](?=[(\[]))?",  # std::vector<int>
    ],
    "chips": [rf"{_CHIP}(?:(?!(?<=\d) +{_DASHES})[ \t,]*+{_CHIP})*+"],  # With spaces and commas.
    "number": [r"\d(?:\w|'(?=\w))*+(?:\.(?=\w)\w*+)?(?:(?<=[eE])[-+]\d+)?"],
    "open": [r"[(\[{]"],
    "close": [r"[)\]}]"],
    "string": [
        r'"{3}[^"\n]++"{3}|[bur]?"[^"\n]*+"|`[-+01][-+01 \t,;.]*+`',
        # A quote after a name or a bracket transposes, and that of SystemVerilog's '{ is a mark.
        r"[bur]?(?<![)\]}.'])(?<!\w\w)(?<![^\Wbur])'(?!\{\s*-?\d+')[^'\n]*+'",
    ],
    "assign": [r"<?<-|%<>%|:=|<=|=>|(?:\.?[-+*/^|&@]|\.|\?\?|<<|>>|\*\*|//|%)?=(?!=)|:(?!:)"],
    "mark": [r"[=!~<>]=+|\.\.\.|\.[*/^']|::|->>?|%[*x>]%|."],
}
_SPELLINGS = "|".join(f"(?P<{kind}>{'|'.join(ways)})" for kind, ways in _KINDS.items())
_TOKEN = re.compile(rf"[ \t\f]*+(?:{_SPELLINGS})")
# What shows that the next line holds the value of a sign at the end of this one.
_VALUE_AHEAD = re.compile(
    rf"""\s*(?:(?:new )?[\w.:]*!?[\[({{](?!(?![01]{{4}}),?\w*,?[\])])|["'])"""
    rf"|\s*(?<!:\n)(?:0x|{SIZED})|[ \t]*-?[a-z_][\w.()\[\]]*;"
)
_SENTENCE_AHEAD = re.compile(
    r"[ \t]*[-+]?[01]\b[-+01, \t]*+(?:[a-z]{2}|\.(?!\d))"
)  # With more chips.
_OPERATOR_AHEAD = re.compile(r"[ \t]+(?:\+\+?|<>|\|>|\.\*)[ \t]*[\[(a-z]")
# What shows %, // or Lua's # to be an operator: a whole expression, and then more code.
_OPERATION = re.compile(
    r"(?:(?:%|//) ?|#)[\w.()]+(?: ?[-+*=!<>]+ ?\w+)* ?(?:[;:{]|then |do |and |or ).*[=(]"
)
_ONLY_CHIPS = re.compile(r"(?=(?:\s*+[-+01,]){8})[-+01,\s]++(?=[\])}])")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


@dataclass(slots=True)
class Token:
    """Its kind is one of `_KINDS`, or "group": brackets, with their tokens inside.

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
        around: list[tuple[int, int, list[Token]]] = []  # Each open bracket, with line and context.
        pieces, kept = [], at
        while match := _TOKEN.match(text, at):
            kind = match.lastgroup or ""
            word, (start, stop) = match[kind], match.span(kind)
            glued, at = start == at != kept and bool(tokens) and tokens[-1].kind != "end", stop
            opened_here = bool(around) and around[-1][1] == number
            if kind == "comment" and _is_operator(word, tokens, opened_here):
                kind, word, at = "mark", word[0], start + 1 + word.startswith("//")
            if kind in ("comment", "continued") or (word == "\n" and _goes_on(tokens, text, at)):
                pieces.append(text[kept:start])
                kept, number = at, number + word.count("\n")
            elif kind == "open" and nested and start not in self._never_closed:
                around.append((start, number, tokens))
                check_depth(len(around), f"line {number}")
                inside: list[Token] = []
                _add(tokens, Token("group", word, number, glued, inside))
                tokens = inside
                if run := _ONLY_CHIPS.match(text, at):  # A long list is one token.
                    tokens.append(Token("chips", run[0], number))
                    at, number = run.end(), number + run[0].count("\n")
            elif kind == "close" and around:
                tokens = around.pop()[2]
            elif kind != "end" or (around and word):
                _add(tokens, Token(kind, word, number, glued))
                number += kind == "end"
            elif around:
                self._never_closed.update(start for start, _, _ in around)
                return self.line()
            else:
                self.at, self.number = start + 1, number + 1
                return tokens, " ".join([*pieces, text[kept:start]])
        raise AssertionError("every character is in a token")


def _add(tokens: list[Token], token: Token) -> None:
    """To the tail of the last one, if it calls, indexes, transposes or is a method of that."""
    last = tokens[-1].kind if tokens else ""
    if token.kind == "group":  # After an equals sign, `f (x)` is a call too.
        after_sign = last == "word" and len(tokens) > 1 and tokens[-2].text == "="
        applied = token.glued or (token.text == "(" and after_sign)
    elif token.kind == "word":
        applied = token.text[0] == "." or (token.glued and last != "string")
    else:
        applied = token.glued and token.text in ("'", ".'")
    (tokens[-1].tail if applied and last in ("word", "group", "string") else tokens).append(token)


def _is_operator(comment: str, before: Tokens, in_brackets: bool) -> bool:
    """As in `f(i % 2)`, whose bracket closes in what would be the comment, or `if i % 2: f()`."""
    if in_brackets and comment[:2] != "/*":
        return sum(map(comment.count, "([{")) < sum(map(comment.count, ")]}"))
    in_code = any(token.text in ("=", "if", "elif", "while") for token in before[-9:])
    ended = not before or before[-1].kind in ("end", "group") or before[-1].text in (";", ":")
    return in_code and not ended and bool(_OPERATION.match(" ".join(comment.split())))


def _goes_on(tokens: Tokens, text: str, at: int) -> bool:
    """Whether the statement goes on after the line that ends here."""
    if tokens and tokens[-1].kind == "assign":
        return bool(_VALUE_AHEAD.match(text, at))
    run = tokens[-1 - (tokens[-1].text == ",")] if len(tokens) > 2 else None
    if run and run.kind == "chips" and run.text[2:] and tokens[0].kind == tokens[1].kind == "word":
        return bool(_SENTENCE_AHEAD.match(text, at))
    return len(tokens) > 2 and tokens[-2].text == "=" and bool(_OPERATOR_AHEAD.match(text, at))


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
