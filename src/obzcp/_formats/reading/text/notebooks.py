"""The cells of a Jupyter notebook, as text, each on the line where Jupyter saves it."""

import json
import re

_SOURCE = re.compile(r'"source": *(?=[\["])')


def cell_text(text: str) -> str:
    """Any other text is returned as it is."""
    if not (text.startswith("{") and '"nbformat"' in text and '"cell_type"' in text):
        return text
    decoder, pieces, at, behind = json.JSONDecoder(), [], 0, 0
    while match := _SOURCE.search(text, at):
        try:
            source, end = decoder.raw_decode(text, match.end())
            cell = "".join(source).replace("\r", "") + "\n"
        except (ValueError, TypeError, RecursionError):
            return text
        behind += text.count("\n", at, match.end() + 2)
        pieces += ["\n" * behind, cell]
        behind = min(behind, 0) + text.count("\n", match.end() + 2, end) - cell.count("\n")
        at = end
    return "".join(pieces)
