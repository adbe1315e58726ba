"""A short cut for the commonest lines of a long file. It finds what the tokens would give."""

import re

from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import Candidate, Standing
from obzcp._formats.reading.names import FIGURES
from obzcp._formats.reading.text.tokens import Lexer

_LONG = 1 << 16
_COUPLE = (
    r"(?P<a>(?:0x)?[0-9A-F]{6,}+|(?P<signs>[-+]{9,}+))[ ,\t](?P<b>(?(signs)[-+]{9,}+|\w{6,}+))"
)
_LIST = r"(?:\[(?P<count>\d{1,7})\])? = (?P<chips>\{[-1,\s]++\}|\[[-1, ]++\])"
_SIZED = r" = (?P<width>\d{1,7})'h(?P<hex>[0-9a-fA-F]++)"
_DECLARATION = (
    rf"(?:\w++ (?!=))*+(?:\[(?P<top>\d++):0\] )?(?P<name>[^\W\d]\w*+)(?:{_LIST}|{_SIZED});?"
)
_LINE = re.compile(rf"(?:{_COUPLE}|{_DECLARATION})\n++(?!\s*\.)")


def take(lexer: Lexer) -> list[Candidate]:
    """Pairs of words and plain declarations, such as our own in C, for as long as they go on."""
    found: list[Candidate] = []
    while len(found) < _LONG < len(lexer.text) and (match := _LINE.match(lexer.text, lexer.at)):
        if not (candidate := _candidate(match, lexer.number)):
            break
        found.append(candidate)
        lexer.at, lexer.number = match.end(), lexer.number + match[0].count("\n")
    return found


def _candidate(match: re.Match[str], line: int) -> Candidate | None:
    a, signs, b, top, name, count, listed, width, digits = match.groups("")
    if a:
        sure = signs or (words.word(b) == (b, True, None) and (a + b).strip("0123456789"))
        return Candidate([a, b], line, digits=(not signs,) * 2, layout="rows") if sure else None
    if name.lower() in FIGURES or name in ("sums", "value"):
        return None
    if digits:
        own = Candidate([f"0x{digits}"], line, name, Standing.STATED, (True,), width=int(width))
        return own if top == str(int(width) - 1) else None
    compacted = chips.compact(listed[1:-1]) or ""
    row = chips.unless_faulty(lambda text: chips.row(text, ""), compacted) or ""
    whole = len(row) == int(count or len(row)) > 0 and "-" not in row
    return Candidate([row], line, name, Standing.STATED) if whole else None
