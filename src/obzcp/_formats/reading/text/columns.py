"""Columns of chips, without the columns beside them that count or hold remarks."""

import re
from itertools import zip_longest

from obzcp._formats.reading import chips
from obzcp._formats.reading.data.arrays import counts
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text.headings import cells, number_undresser

_CHIP = r"""(?<![^\s,;|&"])[-+]?[01](?:[.,]0+(?:e\+0+)?)?(?![^\s,;|&"])"""
_ROWS = re.compile(
    rf"(?:^(?=[^\n=()\[\]{{}}]{{0,200}}?{_CHIP}.{{1,200}}?{_CHIP}).{{5,400}}$\n?){{3,}}+",
    re.M | re.I,
)
_REMARK = re.compile(r"(?![-+\d.,]+e[-+\d]+$|true$|false$)(?:.*[^\W\d]{2}.*|[*a-hk-z]?)", re.I)


def only_chips(text: str) -> str:
    """For one table that starts near the top, and ends at a gap. Every line keeps its number."""
    first = _ROWS.search(text, 0, 20_000)
    if not (
        first
        and _chips_of(first[0].splitlines()[:9], "")
        and (table := _ROWS.match(text, first.start()))
    ):
        return text
    above, below = text[: table.start()].split("\n")[:-1], text[table.end() :]
    rows = _chips_of(table[0].splitlines(), title := above[-1] if above else "")
    if not rows or below.partition("\n")[0].strip() or re.search(_CHIP, title):  # A spoilt row.
        return text
    return "\n".join([*above[:-1], *rows[not above :], below])


def _chips_of(lines: list[str], title: str) -> list[str]:
    """The title and the lines with just their columns of chips, if that leaves any out."""
    lines = list(map(number_undresser(lines[0]), lines))
    delimiter = next((own for own in "\t;|&," if own in re.sub('".*?"', "", lines[0])), None)
    columns = list(zip_longest(*(cells(line, delimiter) for line in lines), fillvalue=""))
    kept = [i for i, own in enumerate(columns) if all(map(chips.is_chip, set(own)))]
    others = [own for i, own in enumerate(columns) if i not in kept and any(own)]
    numbered = others == columns[:1] and "2" in others[0][1:3]  # `blocks` reads those.
    if numbered or not (others and 2 <= len(kept) < len(lines)):
        return []
    if not all(counts(own) or _are_remarks(own) for own in others):
        return []
    heading = cells(title.lstrip("#% "), delimiter)
    rows = zip(*(columns[i] for i in kept), strict=True)
    headed = [heading[i] for i in kept] if len(heading) == len(columns) else [title]
    return [(delimiter or " ").join(row) for row in (headed, *rows)]


def _are_remarks(column: tuple[str, ...]) -> bool:
    own = set(column)
    return all(_REMARK.fullmatch(c) and not (chips.MISSING.fullmatch(c) or is_side(c)) for c in own)
