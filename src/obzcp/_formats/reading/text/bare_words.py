"""Whether a word that could as well be a number or a name, such as 1709 or FACE, is hex.

It is only where the input is plainly a paste of pairs, and never in source code.
"""

import re
from dataclasses import replace

from obzcp._formats.reading.model import COMPUTED, Candidate, Omission, Reading, Standing, quoted
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text.phrases import is_evident


def judged(
    found: list[Candidate], known: list[Candidate], kinds: set[str], reading: Reading
) -> list[Candidate]:
    """`found` without the bare words that are not hex. `kinds` says what else the lines hold."""
    evident = [is_evident(candidate) for candidate in found]
    paste = not kinds and not known and all(len(c.digits) == 2 and not c.name for c in found)
    if paste or all(evident):
        return found
    others = [*known, *(c for c, sure in zip(found, evident, strict=True) if sure)]
    # How the evident words are set out: alone or by name, and how many to a line.
    shapes = {(bool(c.name), len(c.rows)) for c in others if any(c.digits)}
    pasted = any(any(c.digits) and c.rows[0][:2] not in ("0x", "0b") for c in others)
    plain = not kinds & {"code", "literal"}
    named = {name.lower() for name in reading.names or ()}
    followed = {(c.name, c.line - 1) for c in others}
    kept = []
    for candidate, sure in zip(found, evident, strict=True):
        name, first = candidate.name, candidate.rows[0]
        like_others = (bool(name), len(candidate.rows)) in shapes
        couple = len(candidate.rows) == 2
        plausible = not name or is_side(name) or couple
        bits = is_side(name) and re.fullmatch(r"(?!0*10*$)[01]{4,}", first)
        if sure or name.lower() in named or bits or (candidate.lines and candidate.rows[1:]):
            kept.append(candidate)
        elif (first, candidate.line) in followed:
            continue  # It was the name of what follows.
        elif plausible and like_others and (plain or is_side(name)):
            kept.append(candidate)
        elif plausible and not others and plain:
            if kinds and not name:
                candidate.standing = Standing.ASIDE
            kept.append(candidate)
        elif candidate.lines:  # A few chips, and no word.
            kept.append(replace(candidate, standing=Standing.STATED))
        elif len(first) >= 3 and first.rstrip("0") != "1" and (pasted or couple) and plain:
            reading.omit(candidate.line, name, f"{quoted(first)} may be hex or a number")
        elif not name and plain:
            reading.omit(candidate.line, "", f"{quoted(first)} is hex only with 0x here", False)
        elif candidate.assigned:
            reading.omissions.append(Omission(candidate.line, name, COMPUTED, False, made_from=()))
    return kept
