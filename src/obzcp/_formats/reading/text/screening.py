"""Keep a literal of a program only if it is binary and stands as it is written."""

import re

from obzcp._formats.reading.layout import binary_rows
from obzcp._formats.reading.model import COMPUTED, TERNARY, Candidate, Reading
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text.phrases import is_evident


def passes(candidate: Candidate, computed: bool, reading: Reading) -> bool:
    """If it does not, it goes on the list of what was left out."""
    name, rows, line = candidate.name, candidate.rows, candidate.line
    zeros, side = "".join(rows).count("o"), is_side(name)
    ternary = bool(zeros) and candidate.has_minus
    if rows[1:] and all(row in ("io", "mo") for row in rows):
        likely = side or len(rows) >= 8 or (ternary and bool(name))
        reading.omit(line, name, "it is complex: real and imaginary parts", likely)
        return False
    if not (computed or (ternary and not binary_rows(candidate))):
        return True
    if (candidate.size > 1 or candidate.has_minus) and is_evident(candidate):
        telling = side or (candidate.has_minus and 2 * zeros < sum(map(len, rows)))
        least = 4 if side or (computed and (name or rows[1:])) else 8
        likely = telling and candidate.size >= least and not re.fullmatch("0x..?", rows[0])
        reading.omit(line, name, TERNARY if ternary else COMPUTED, likely)
    return False
