"""Candidates in any text, which is never evaluated. Each step leaves every line where it was."""

from obzcp._formats.reading import limits
from obzcp._formats.reading.data.json_values import json_candidates
from obzcp._formats.reading.model import Candidate, Reading
from obzcp._formats.reading.text import brackets, comments, consoles, headed, lines, typeset


def text_candidates(text: str, reading: Reading) -> list[Candidate]:
    text = typeset.ascii_forms(text)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    _check_counts(text)
    text = comments.without_fences(text.replace("\v", "\n").replace("\0", " "))
    if (found := json_candidates(text, reading)) is not None:
        return found
    text = consoles.tidied(typeset.spelt_out(comments.stripped(text)))
    text, tabled = headed.take_tables(text, reading)
    text, bracketed = brackets.take_literals(text, reading)
    return lines.in_order([*tabled, *bracketed], text, reading)


def _check_counts(text: str) -> None:
    """Refuse what only an input past the limits can hold, before any of it is parsed."""
    if len(text) > 1 << 20:
        limits.check_length((text.count("\n") - limits.SLACK) // 2, "the input")
        declarations = min(text.count("="), max(text.count("{"), text.count("["), text.count("'")))
        limits.check_sequences(declarations - limits.SLACK)
        limits.check_length(text.count("[") + text.count("(") - limits.SLACK, "the input")
