"""Take out the comments of C, Python, MATLAB, LaTeX, Verilog, VHDL, R and HTML."""

import re

from obzcp._formats.reading.chips import CONTINUED
from obzcp._formats.reading.words import ERROR

_FENCE = re.compile(r"^ {0,3}(?:```|~~~)[\w+-]* *$", re.M)
_MARKS = ("/", "%", "#", '"""', "'''", "-- ", "<!--")
_PIECE = re.compile(
    r"""(?=["'/%#<-])(?:(?P<block>/\*(?s:.*?)(?:\*/|\Z)|<!--(?s:.*?)(?:-->|\Z)"""
    r"|%\{ *\n(?s:.*?)(?:%\}|\Z)"
    r'''|(?<![^\s])(?<!= )(?:"""(?s:.*?)"""|\'\'\'(?s:.*?)\'\'\'))'''
    r"""|(?P<kept>"[^"\n]*+"|(?<![\w)\]}.'])'[^'\n]*+'|(?:(?<=\b2)|(?<=\b16))#\w+#"""
    r"|%[*x>]%)"
    rf"|//|(?<!\\)%|(?!{ERROR})(?<!#)#(?!define\b|[,;\t(]|#+[,;\t\n])"
    r"|(?<![^\s;,])-- (?=.*[a-zA-Z]{2}))"
)
_AFTER_SIGNS = re.compile(r"[-+] *$")


def without_fences(text: str) -> str:
    return _FENCE.sub("", text) if "```" in text or "~~~" in text else text


def _depth(text: str) -> int:
    return sum(map(text.count, "([{")) - sum(map(text.count, ")]}"))


def stripped(text: str) -> str:
    # Each mark's last place bounds the search, which spares a pass over a long file with a title.
    last = max(text.rfind(mark) for mark in _MARKS)
    if "-- " in text and not re.search(r"[a-zA-Z]{2}", text[text.find("-- ") :][: 1 << 16]):
        last = max(text.rfind(mark) for mark in _MARKS if mark != "-- ")
    stop = len(text) if (end := text.find("\n", last)) < 0 else end + 1
    pieces, done, at = [], 0, 0
    while last >= 0 and (match := _PIECE.search(text, at, stop)):
        start, at = match.span()
        if match["block"] and at == stop:
            at = (_PIECE.match(text, start) or match).end()
        if match["kept"]:
            continue
        if not match["block"]:
            end = len(text) if (end := text.find("\n", at)) < 0 else end
            before = text[max(0, start - 200) : start].rpartition("\n")[2]
            is_operator = _depth(before) > 0 > _depth(text[at : min(end, at + 200)])  # f(i % 2)
            if is_operator or (match[0] == "-- " and _AFTER_SIGNS.search(before)):
                continue
            at = end
        pieces += [text[done:start], " " + "\n" * text.count("\n", start, at)]
        done = at
    text = "".join([*pieces, text[done:]])
    if "..." in text:
        text = re.sub(r"\.\.\. *\n", CONTINUED, text)
    return text
