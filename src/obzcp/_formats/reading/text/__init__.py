"""Candidates in any text, which is never evaluated.

`typeset` undoes print, the `lexer` makes `tokens`, and `lines` gives each line to one reader:

- `blocks` takes bare rows of chips, `phrases` rows of words, and `tables` those under a heading.
- `statements` takes code and prose, and cuts them into `clauses` of the form `name = value`.
  - `values` finds the `literals` and `runs` in each, and keeps those that are no `operands`.
    `widths` checks them against their `declarations`.
  - `programs` lists what the rest does to each name.
"""

from obzcp._formats.reading.data.json_values import json_candidates
from obzcp._formats.reading.model import Candidate, Reading
from obzcp._formats.reading.text import columns, notebooks, typeset
from obzcp._formats.reading.text.oversize import refuse_oversize


def text_candidates(text: str, reading: Reading) -> list[Candidate]:
    text = notebooks.cell_text(text)
    refuse_oversize(text, reading)
    text = typeset.plain(text)
    if (found := json_candidates(text, reading)) is not None:
        return found
    from obzcp._formats.reading.text.lines import Lines  # Its patterns take a while to compile.

    return Lines(columns.only_chips(typeset.spelt_out(text)), reading).candidates()
