"""Whether a word that could as well be a number or a name, such as 1709 or FACE, is hex.

It is only where the input is plainly a paste of pairs, and never in source code.
"""

import enum
import re

from obzcp._formats.reading.model import Candidate, Reading, Standing, is_digits
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text.phrases import is_doubtful


class Company(enum.IntEnum):
    """The most that the lines of a text hold, besides bare data."""

    NONE = 0
    PROSE = 1
    LITERALS = 2  # In brackets or quotes.
    CODE = 3


def judged(found: list[Candidate], company: Company, reading: Reading) -> list[Candidate]:
    """Without the bare words that are not hex."""
    doubtful = list(filter(is_doubtful, found))
    paste = not company and all(own.bare and len(own.rows) == 2 and not own.name for own in found)
    if paste or not doubtful:
        return found
    dropped = set(map(id, doubtful))
    others = [own for own in found if id(own) not in dropped]
    hexes = [own for own in others if is_digits(own.rows[0])]
    # How they are set out: by name or not, and how many to a line.
    shapes = {(bool(own.name), own.lines.count(own.line) or len(own.rows)) for own in hexes}
    pasted = any(own.rows[0][:2] not in ("0x", "0b") for own in hexes)
    titles = {(own.name, own.line - 1) for own in others}
    plain, asked = company <= Company.PROSE, {name.lower() for name in reading.asked}
    for own in doubtful:
        name, first, side, couple = own.name, own.rows[0], is_side(own.name), len(own.rows) == 2
        like_others = (bool(name), len(own.rows)) in shapes and (plain or side)
        if name.lower() in asked or (side and re.fullmatch(r"(?!0*10*$)[01]{4,}", first)):
            dropped.remove(id(own))
        elif (first, own.line) in titles:
            continue
        elif (side or couple or not name) and (like_others or (plain and not others)):
            own.standing = Standing.ASIDE if company and not (name or others) else own.standing
            dropped.remove(id(own))
        elif plain and (not name or pasted or couple):
            likely = len(first) >= 3 and first.rstrip("0") != "1" and (pasted or couple)
            reading.omit(own.line, name, f"{first[:24]!r} may be hex or a number", likely)
        else:
            reading.omissions += own.otherwise
    return [own for own in found if id(own) not in dropped]
