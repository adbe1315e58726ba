"""Candidates in any text, which is never evaluated. Each step leaves every line where it was."""

from obzcp._formats.reading.data.json_values import json_candidates
from obzcp._formats.reading.model import Candidate, Reading
from obzcp._formats.reading.text import (
    brackets,
    columns,
    comments,
    consoles,
    headed,
    lines,
    listings,
    notebooks,
    typeset,
)
from obzcp._formats.reading.text.oversize import refuse_oversize


def text_candidates(text: str, reading: Reading) -> list[Candidate]:
    text = notebooks.cell_text(text)
    refuse_oversize(text, reading)
    text = typeset.ascii_forms(text)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = comments.without_fences(text.replace("\v", "\n").replace("\0", " "))
    if (found := json_candidates(text, reading)) is not None:
        return found
    text = consoles.tidied(typeset.spelt_out(comments.stripped(text)))
    text, tabled = headed.take_tables(columns.with_plain_numbers(text), reading)
    text, declared = listings.take_declarations(text)
    text, bracketed = brackets.take_literals(text, reading)
    text = columns.without_row_numbers(text)
    return lines.in_order([*tabled, *declared, *bracketed], text, reading)
