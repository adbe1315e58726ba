"""A short cut for the commonest lines of a long file. It finds what the tokens would give."""

import re

from obzcp._formats.reading.model import Candidate, Standing
from obzcp._formats.reading.names import FIGURES
from obzcp._formats.reading.text.lexer import Lexer

_LONG = 1 << 16
_NO_SEQUENCES = {*FIGURES, "value"}
_LETTERS = str.maketrans("1", "i", "{}[], \t\n")
_HEX = r"(?:0x)?[0-9A-F]{6,}+"
_COUPLE = (
    rf"[-+]{{9,}}+[ ,\t][-+]{{9,}}+"
    rf"|(?=[\d( ,\t]*+[A-Fx])(?:{_HEX}[ ,\t]{_HEX}|\({_HEX}, ?{_HEX}\))"
)
_COUPLES = re.compile(rf"(?:(?:{_COUPLE})\n){{1,{_LONG}}}+")
_DECLARATION = re.compile(
    r"(?:\w++ (?!=))*+(?:\[(\d++):0\] )?([^\W\d]\w*+)(?:\[(\d{1,7})\])? = "
    r"(?:(\{[-1,\s]++\}|\[[-1, ]++\])|(\d{1,7})'h([0-9a-fA-F]++));?\n++"
    r"(?=[\w/#]|\Z)"  # Any other line may go on with the statement.
)


def take(lexer: Lexer) -> list[Candidate]:
    """Pairs of words, or plain declarations such as our own in C, for as long as they go on."""
    found: list[Candidate] = []
    if len(lexer.text) <= _LONG:
        return found
    if match := _COUPLES.match(lexer.text, lexer.at):
        rows = re.findall(r"[-+\w]+", match[0])
        lines = [lexer.number + i // 2 for i in range(len(rows))]
        lexer.at, lexer.number = match.end(), lines[-1] + 1
        return [Candidate(rows, lines[0], layout="rows", lines=lines)]
    while (match := _DECLARATION.match(lexer.text, lexer.at)) and len(found) < _LONG:
        if not (row := _row(match)) or match[2].lower() in _NO_SEQUENCES:
            break
        layout = None if match[4] else "rows"
        found.append(Candidate([row], lexer.number, match[2], Standing.STATED, layout))
        lexer.at, lexer.number = match.end(), lexer.number + match[0].count("\n")
    return found


def _row(declaration: re.Match[str]) -> str | None:
    """None, unless the literal is well formed and fills its declaration."""
    top, _, count, listed, width, digits = declaration.groups("")
    if digits:
        return f"0x{digits}/{width}" if top == str(int(width) - 1) else None
    row = listed.replace("-1", "m").translate(_LETTERS)
    items = len(listed[1:-1].replace(",", " ").split())
    whole = len(row) == items == int(count or items) and "-" not in row and ",," not in listed
    return row if whole else None
