"""Candidates in any text, which is never evaluated.

`typeset` undoes print, and `tokens` makes the one pass. `lines` gives each line to `tables`, to a
block of rows, or to `statements`, which reads it by the grammar in `literals`.
"""

from obzcp._formats.reading.data.json_values import json_candidates
from obzcp._formats.reading.model import Candidate, Reading
from obzcp._formats.reading.text import notebooks, typeset
from obzcp._formats.reading.text.lines import Lines
from obzcp._formats.reading.text.oversize import refuse_oversize


def text_candidates(text: str, reading: Reading) -> list[Candidate]:
    text = notebooks.cell_text(text)
    refuse_oversize(text, reading)
    text = typeset.plain(text)
    if (found := json_candidates(text, reading)) is not None:
        return found
    return Lines(typeset.spelt_out(text), reading).candidates()
