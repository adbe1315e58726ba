"""Lines that would be data but for a slip of the pen, or of a spreadsheet."""

import re

from obzcp._formats.reading import chips, words

EDGES = chips.SEPARATORS + "\f\"'`"

_NUMBERED_NAME = re.compile(r"[^\W\d]{2,} \d+\b(?![.,]\d)")  # Such as "Pair 1".
_PROSE = re.compile(r"\b([^\W\d]{2,}) +(?!\1\b)[^\W\d]{2,}|1,[-+]?1 +[^\W\d]{2}")


def cells_of(line: str) -> list[str]:
    cells = re.split(r"[,;\t|]", line.strip(EDGES), maxsplit=100)
    return [cell.strip(EDGES) for cell in cells] if cells[1:] else words.split(line)[:100]


def is_half_a_row(text: str) -> bool:
    """Whether a line that is no chips has one, and few enough cells to belong to two columns."""
    cells = words.split(_NUMBERED_NAME.sub("name", text[:200]))
    return 2 <= len(cells) <= 3 and any(map(chips.is_chip, cells)) and not re.search("[=:]", text)


def is_title(text: str, heading: list[str]) -> bool:
    """Whether a line under columns is code, or a heading like their own, and so is no stray row."""
    cells = words.split(text[:999])
    alike = len(cells) == len(heading) or min(len(cells), len(heading)) > 2
    named = cells[0][0].isalpha() and len(set(cells)) == len(cells)
    return (alike and named) or bool(re.search(r"[=:{[]|\w\(", text))


def in_row(text: str) -> chips.Fault | None:
    """Why a line is no row of chips, though nearly one."""
    cells = words.split(text[:2000])
    wrong = [cell for cell in cells if not words.word(cell) and not chips.compact(cell)]
    if wrong and all(map(chips.MISSING.fullmatch, wrong)) and not re.fullmatch(r"\s*#+\s*", text):
        return chips.Fault(chips.not_a_chip(wrong[0]))
    if len(cells) < 3 or _PROSE.search(text):
        return None
    others = [cell for cell in cells[1:] if not chips.is_chip(cell)]
    recurs = len(set(others)) == 1 and (len(others) > 1 or cells[0] == others[0])
    if recurs and len(cells) > len(others) + 1:  # Another spelling of -1, such as (1) or 1-.
        return chips.Fault(chips.not_a_chip(others[0]))
    return chips.fault(text)


def in_words(text: str) -> chips.Fault | None:
    """Why a line of hex or the like is no pair, though nearly one."""
    cells = words.split(text)
    good = [row for cell in cells[:9] if (row := words.word(cell))]
    spoilt = [cell for cell in cells[:4] if words.is_spoilt(cell) and not chips.is_chip(cell)]
    if spoilt and len(good) + len(spoilt) == len(cells):
        return chips.Fault(words.not_a_sequence(spoilt[0]))
    if len(good) == len(cells[:9]) and sum(map(words.is_evident, good)) > 1:
        doubt = f"cannot tell which of these {len(cells)} words are the pair"
        return chips.Fault(f"{doubt}: add a heading such as length,a,b")
    return None
