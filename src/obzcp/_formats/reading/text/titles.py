"""Names that no assignment gives: in a title over a sequence, or at the start of its row."""

import re

from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import Candidate
from obzcp._formats.reading.names import is_side, names_one
from obzcp._formats.reading.text import phrases, slips
from obzcp._formats.reading.text.clauses import target_of
from obzcp._formats.reading.text.tokens import Tokens, flat

_TITLE = re.compile(r"[>$ ]*(?:(\w+) )??([^\W\d]\w*)(?: ?\(.*\)| \d+)?")
_NAMED_ROW = re.compile(
    r"""["']?([^\W\d]\w*(?: [a-zA-Z])?)["']?([ \t,;|&]+)(?:(["'`])([^"'`]*)\3|([-+\w"].*))"""
)


def name_in(title: str) -> str:
    """As in `Ga(n)` or `Table 2: the code Gb8`. Two names, as in `s1 s2`, head columns instead."""
    sides = [word for word in re.findall(r"\w{2,}", title[:999]) if is_side(word)]
    if len(sides) == 1:
        return str(sides[0])
    match = _TITLE.fullmatch(" ".join(title[:999].strip(slips.EDGES).split()))
    return match[2] if match and not names_one(match[1] or "") else ""


def before_sign(tokens: Tokens, text: str) -> str:
    """For a line that ends in a colon or an equals sign."""
    name = name_in(text.rpartition(":")[0]) if tokens[-1].text == ":" else ""
    return name or target_of(flat(tokens[-2:-1])).name


def named_row(text: str, line: int) -> Candidate | None:
    """A name and its sequence with no sign between them, as in a row of a spreadsheet."""
    match = _NAMED_ROW.fullmatch(text.strip(chips.SEPARATORS))
    if not match or chips.MISSING.fullmatch(match[1]):
        return None
    name, rest = match[1].replace(" ", "_"), match[4] or match[5] or ""
    side, rows = is_side(name), chips.rows(rest)
    couple = chips.has_sign_word(rest) and len(words.split(rest)) == 2
    if rows and rows[0].strip("-") and (side or (len(rows[0]) > 3 and not couple)):
        return Candidate(rows, line, name)
    found = phrases.phrase(rest, line, name) if side or "|" in match[2] else None
    if found is None or len(found.rows[0]) < 3:
        return None
    found.bare = True
    return found
