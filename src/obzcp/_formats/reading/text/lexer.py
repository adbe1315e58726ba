"""The one pass over a text: its lines as tokens."""

import bisect
import functools
import re

from obzcp._formats.limits import check_depth
from obzcp._formats.reading.chips import ERROR
from obzcp._formats.reading.text.endings import goes_on, is_no_comment
from obzcp._formats.reading.text.tokens import NAME, Token
from obzcp._formats.reading.words import SIZED

_DOT = r"(?:[?!]?\.|::|->|\$|[ \t]+\.[ \t]+(?=\w+\())"
_METHOD = r"""(?:(?<=[\])}"'])(?:\.|->)|\.(?=\w+\())"""  # It keeps its dot.
_TYPES = r"(?:::)?<(?:[\w:, \t]|<[\w:, \t]*+>)*+>"  # As in std::vector<int>.
_CHIP = r"""(?:[-+]?[01](?:\.0*+)?+(?![\w.'#"])|[-+]++(?![\w(\[=>]))"""
_DASHES = r"--[ \t]++(?!\w+\[[^\]\n]*\];).{0,40}?[a-zA-Z]{2}"  # Words follow them, and not chips.
_QUOTE = r"'(?![\s;,)\]*.][^'])"  # After a prefix such as b, it opens a string. Else it transposes.
_HASH_CELL = r"(?<! #)[,;\t][^=(\[\n]*+(?:\n|\Z)|#+[,;\t\n]"  # As in the heading #,a,b.
# The kinds of token, each with its spellings, in the order in which they are tried.
_KINDS = {
    "comment": [
        r"/\*(?:(?!/\*).)*?\*/|(?<![\w.*])/\*(?!\.\w)(?s:.*?)(?:\*/|\Z)",  # Not so data/*.txt.
        r"<!--(?s:.*?)(?:-->|\Z)|%\{[ \t]*\n(?s:.*?)(?:%\}|\Z)",
        r"https?://[^\s)\]}]++",  # Or its slashes would hide the rest of the line.
        r"""(?<!\S)(?<!=[ \t])(?P<quotes>\"\"\"|''')(?s:.*?)(?P=quotes)""",  # A docstring.
        r"(?://|(?<!\\)(?<!my )%)(?![*x>]%|<>%|=[ \t]+\w).*",  # Not so %=.
        rf"(?<!\S)![ \t].*|(?<![^\s;,]){_DASHES}.*",  # Fortran, VHDL and Lua.
        rf"(?!{ERROR})(?<![#$])#(?!define\b|\(|\d+[ \t]+[\w\[\]]+[ \t]*<?=.*;|{_HASH_CELL}).*",
    ],
    "continued": [
        r"(?:\.\.\.[ \t]*(?:%.*)?|\\[ \t]*)\n",
        r"\n[ \t]*+(?=\.[a-z]\w*\(|[-+*/^|&:]?=[ \t]*[-\w{\[(])",  # Before a method or a sign.
        r"(?<=[, ])&[ \t]*\n[ \t]*+&|(?<=, )&[ \t]*\n|\n {5}[&$]",  # Fortran.
        r"\n[ \t]*\[(?!1\])\d+\](?=[ \t]+[-+\"01TF])",  # R numbers its output.
    ],
    "end": [r"\n|\Z"],
    "word": [
        rf"{SIZED}|{ERROR}|[#`]define\b",
        rf'(?![bfru](?:"|{_QUOTE})){_METHOD}?{NAME}'
        rf"(?:{_DOT}{NAME}|{_TYPES})*+(?:[!'](?=[(\[]))?",
    ],
    "chips": [rf"{_CHIP}(?:(?!(?<=\d) +{_DASHES})[ \t,]*+{_CHIP})*+"],  # With spaces and commas.
    "number": [r"\d(?:\w|'(?=\w))*+(?:\.(?=\w)\w*+)?(?:(?<=[eE])[-+]\d+)?"],
    "open": [r"[(\[{]"],
    "close": [r"[)\]}]"],
    "string": [
        r'"{3}[^"\n]++"{3}|[bfru]?(?<!\\)"(?:[^"\\\n]|\\.)*+"|[bfru]?"[^"\n]*+"',
        r"`[-+01][-+01 \t,;.]*+`",
        rf"'(?:{SIZED})'",
        # A quote after a name or a bracket transposes, and that of SystemVerilog's '{ is a mark.
        rf"(?:[bfru]{_QUOTE}|(?<![\w)\]}}.'])')(?!\{{\s*-?\d+')[^'\n]*+'",
    ],
    "assign": [
        r"<?<-|%<>%|:=|<=|=>|(?:\.?[-+*/^|&@]|\.|\?\?|<<|>>>?|\*\*|//|%)?=(?!=)",
        r":(?!:|(?<= :)\+ )",  # Scala appends with :+.
    ],
    "mark": [r"[=!~<>]=+|<<|>>|\.\.\.|\.[*/^']|::|->>?|%[*x>]%|."],
}
_SPELLINGS = "|".join(f"(?P<{kind}>{'|'.join(ways)})" for kind, ways in _KINDS.items())
_TOKEN = re.compile(rf"[ \t\f]*+(?:{_SPELLINGS})")
_ONLY_CHIPS = re.compile(r"(?=(?:\s*+[-+01,]){8})[-+01,\s]++(?=[\])}])")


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
            if match["quotes"] and bisect.bisect_left(self._triple_quotes[word[:3]], start) % 2:
                kind, word, at = "mark", word[0], start + 3  # They close a string, and open none.
            elif kind == "comment" and is_no_comment(word, text[start - 1], tokens, opened_here):
                kind, word, at = "mark", word[0], start + 1 + word.startswith("//")
            if kind in ("comment", "continued") or (word == "\n" and goes_on(tokens, text, at)):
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

    @functools.cached_property
    def _triple_quotes(self) -> dict[str, list[int]]:
        return {q: [m.start() for m in re.finditer(q, self.text)] for q in ('"""', "'''")}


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
