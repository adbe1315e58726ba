"""Keep a literal of a program only if it is binary and stands as it is written."""

from obzcp._formats.reading.decoding import cancel
from obzcp._formats.reading.model import COMPUTED, ROW, Candidate, Reading
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.sureness import has_signs, size

_TERNARY = "both 0 and -1 occur, so it is not binary"


def screened(candidate: Candidate, computed: bool, reading: Reading) -> list[Candidate]:
    """The candidate, or nothing once it is on the list of what was left out."""
    name, rows, letters = candidate.name, candidate.rows, "".join(candidate.rows)
    ternary = "0" in letters and not any(candidate.digits) and bool(letters.strip("01"))
    if rows[1:] and all(row in ("10", "m0") for row in rows):
        likely = is_side(name) or len(rows) >= 8 or (ternary and bool(name))
        reading.omit(candidate.line, name, "it is complex: real and imaginary parts", likely)
        return []
    if not (computed or ternary):
        return [candidate]
    binary = [row for row in rows if "0" not in row]
    if not computed and binary[1:] and cancel(*binary[:2]):
        at = next(i for i, row in enumerate(rows) if "0" in row)
        line = candidate.lines[at] if candidate.lines else candidate.line
        reading.omit(line, f"{ROW} of {name}" if name else ROW, _TERNARY)
        reading.omit(line, name, _TERNARY, False)
        candidate.rows, candidate.lines, candidate.digits = binary, (), ()
        return [candidate]
    if size(candidate) > 1 or has_signs(candidate):
        mostly_signs = has_signs(candidate) and 2 * letters.count("0") < len(letters)
        least = 4 if is_side(name) or (name and computed) else 8
        likely = size(candidate) >= least and (mostly_signs or is_side(name))
        reading.omit(candidate.line, name, _TERNARY if ternary else COMPUTED, likely)
    return []
