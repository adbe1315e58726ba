"""A short cut for long files of plain declarations, such as our own C headers and Verilog.

It finds what `brackets` and `statements` would, several times as fast.
"""

import re

from obzcp._formats import limits
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import Candidate, Standing
from obzcp._formats.reading.names import FIGURES
from obzcp._formats.reading.text.context import TAKEN, misfits
from obzcp._formats.reading.text.literals import list_of_chips

_LONG = 1 << 16
_DECLARATION = re.compile(
    r"^(?:\w++ (?!=)|\[\d++:0\] )*+([a-zA-Z_]\w*+)(?:\[\w*+\])? = "
    r"(?:(\{[-01,\n ]++\}|\[[-01, ]++\])|(\d{1,6})'h([0-9a-fA-F]++));?$",
    re.M,
)


def take_declarations(text: str) -> tuple[str, list[Candidate]]:
    """The text with TAKEN for each such declaration, and their candidates."""
    found: list[Candidate] = []
    if len(text) < _LONG or " = " not in text or chips.CONTINUED in text:
        return text, found
    pieces, done, line, counted = [], 0, 1, 0
    for match in _DECLARATION.finditer(text):
        name, listed, width, digits = match.groups("")
        start, end = match.span()
        line, counted = line + text.count("\n", counted, start), start
        word = words.word(f"{width}'h{digits}") if digits else None
        own = words.candidate_of([word], line) if word else list_of_chips(listed[1:-1], line, False)
        if name in FIGURES or not own or (not word and {"0", "m"} <= {*own.rows[0]}):
            continue
        if word and misfits(text[start : match.start(3)], int(width)):
            continue
        own.name, own.standing = name, Standing.STATED
        found.append(own)
        pieces += [text[done:start], TAKEN + "\n" * text.count("\n", start, end)]
        done = end
    limits.check_sequences(len(found))
    return "".join([*pieces, text[done:]]), found
