"""A short cut for the commonest lines of a long file. It finds what the tokens would give."""

import re

from obzcp._formats.reading.model import Candidate, Standing
from obzcp._formats.reading.names import FIGURES
from obzcp._formats.reading.text.tokens import Lexer

_LONG = 1 << 16
_LETTERS = str.maketrans("1", "i", "{}[], \t\n")
_HEX = r"(?:0x)?[0-9A-F]{6,}+"
_COUPLE = (
    rf"[-+]{{9,}}+[ ,\t][-+]{{9,}}+"
    rf"|(?=[\d( ,\t]*+[A-Fx])(?:{_HEX}[ ,\t]{_HEX}|\({_HEX}, ?{_HEX}\))"
)
_COUPLES = re.compile(rf"(?:(?:{_COUPLE})\n){{1,{_LONG}}}+")
_DECLARATION = re.compile(
    r"(?:\w++ (?!=))*+(?:\[(\d++):0\] )?([^\W\d]\w*+)(?:\[(\d{1,7})\])? = "
    r"(?:(\{[-1,\s]++\}|\[[-1, ]++\])|(\d{1,7})'h([0-9a-fA-F]++));?\n++(?![ \t])"
)


def take(lexer: Lexer) -> list[Candidate]:
    """Pairs of words, or plain declarations such as our own in C, for as long as they go on."""
    found: list[Candidate] = []
    if len(lexer.text) > _LONG and (match := _COUPLES.match(lexer.text, lexer.at)):
        rows = re.findall(r"[-+\w]+", match[0])
        lines = [lexer.number + i // 2 for i in range(len(rows))]
        lexer.at, lexer.number = match.end(), lines[-1] + 1
        return [Candidate(rows, lines[0], layout="rows", lines=lines)]
    while len(found) < _LONG < len(lexer.text) and (
        match := _DECLARATION.match(lexer.text, lexer.at)
    ):
        top, name, count, listed, width, digits = match.groups("")
        if digits:
            row = f"0x{digits}/{width}" * (top == str(int(width) - 1))
        else:
            row = listed.replace("-1", "m").translate(_LETTERS)
            items = len(listed[1:-1].replace(",", " ").split())
            row *= (
                "-" not in row and len(row) == items == int(count or items) and ",," not in listed
            )
        if not row or name.lower() in FIGURES or name in ("sums", "value"):
            break
        found.append(
            Candidate([row], lexer.number, name, Standing.STATED, "rows" if digits else None)
        )
        lexer.at, lexer.number = match.end(), lexer.number + match[0].count("\n")
    return found
