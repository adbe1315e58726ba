"""Columns of chips, without the columns beside them that count or hold remarks."""

import re
from itertools import compress, zip_longest
from operator import not_

from obzcp._formats.reading import chips
from obzcp._formats.reading.data.arrays import counts
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text.headings import cells, number_undresser

_CHIP = r"""(?<![^\s,;|&"])[-+]?[01](?:[.,]0+(?:e\+0+)?)?(?![^\s,;|&"])"""
_TWO_CHIPS = re.compile(
    rf"^[^\n=()\[\]{{}}]{{0,200}}?{_CHIP}.{{1,200}}?{_CHIP}.{{0,200}}$", re.M | re.I
)
_ROWS = re.compile(rf"(?:{_TWO_CHIPS.pattern}\n?(?:[ \t,;|]*\n)*+){{3,}}+", re.M | re.I)
_REMARK = re.compile(r"(?![-+\d.,]+e[-+\d]+$|true$|false$)(?:.*[^\W\d]{2}.*|[*a-hk-z]?)", re.I)


def only_chips(text: str) -> str:
    """For a text's only table, if that starts near the top. Every line keeps its number."""
    first = _ROWS.search(text, 0, 20_000)
    if not (
        first
        and _chips_of(first[0].splitlines()[:9], "")
        and (table := _ROWS.match(text, first.start()))
    ):
        return text
    above, below = text[: table.start()].split("\n")[:-1], text[table.end() :]
    goes_on = below and table[0].splitlines()[-1].strip(chips.SEPARATORS)
    others = _TWO_CHIPS.search("\n".join([*above, below[:20_000]]))
    if goes_on or others or (above and re.search(_CHIP, above[-1], re.I)):
        return text  # Those may be rows that are spoilt.
    rows = _chips_of(table[0].splitlines(), above[-1] if above else "")
    return "\n".join([*above[:-1], *rows[not above :], below]) if rows else text


def _chips_of(lines: list[str], title: str) -> list[str]:
    """The title and the lines with just their columns of chips, if that leaves any out."""
    gaps = [not line.strip(chips.SEPARATORS) for line in lines]
    lines = list(map(number_undresser(lines[0]), compress(lines, map(not_, gaps))))
    bare = [re.sub('".*?"', "", line) for line in lines[:9]]
    delimiter = next((own for own in "\t;|&," if all(own in line for line in bare)), None)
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
    return [
        (delimiter or " ").join(row)
        for row in (headed, *(() if gap else next(rows) for gap in gaps))
    ]


def _are_remarks(column: tuple[str, ...]) -> bool:
    own = set(column)
    return all(_REMARK.fullmatch(c) and not (chips.MISSING.fullmatch(c) or is_side(c)) for c in own)
