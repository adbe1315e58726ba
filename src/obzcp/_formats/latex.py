"""A table as a paper would set it, within the page of an `article`, and with booktabs alone.

A table that is too wide is set smaller. If that is not enough, its columns are shared among several
tabulars, as are the rows of a long one. Hex that no column can hold follows as paragraphs.
"""

import math
import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

_HEADINGS = {
    "length": "$N$",
    "a": "$a$",
    "b": "$b$",
    "psc": "PSC",
    "cdf": "CDF",
    "pmepr": "PMEPR",
    "peak_db": "Peak (dB)",
    "zone_ii": "Type-II zone",
    "zone_cross": "Cross width",
    "z_optimal_classes": "Z-optimal classes",
    "core_hours": "Core-hours",
    **{f"{name}_{side}": f"{name.upper()}$_{side}$" for name in ("adf", "pmepr") for side in "ab"},
    **{f"name_{side}": f"Name of ${side}$" for side in "ab"},
}
_SPECIAL = {mark: rf"\{mark}" for mark in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
    "|": "$|$",
    "<": "$<$",
    ">": "$>$",
    "`": "",
}
_ESCAPES = str.maketrans(_SPECIAL)

FIGURES_ONLY = "% Figures only."  # Or a reader might take the numbers of that tabular for hex.
_PAGE_POINTS, _PAGE_LINES = 330, 40  # The width leaves room for a paragraph's indent.
_TEXT_POINTS = 200  # A longer text is wrapped.
_MOST_DIGITS, _DIGITS_TO_A_LINE = 28, 52  # Of hex: in a column, and in a paragraph.
_EMS = dict.fromkeys("fijlrt .,:;()[]-$_", 0.38) | dict.fromkeys("0123456789", 0.5)


class _Size(NamedTuple):
    """In points, for Computer Modern."""

    opening: str
    em: float
    hex_digit: float
    gap: int  # Between two columns.


_NORMAL = _Size("", 10, 5.25, 12)
_SMALL = _Size(r"\footnotesize\setlength{\tabcolsep}{4pt}", 8.5, 4.25, 8)
_SMALLEST = _Size(r"\scriptsize\setlength{\tabcolsep}{2pt}", 8, 3.72, 4)


class Column(NamedTuple):
    name: str
    cells: list[str]  # As a terminal shows them.
    numeric: bool

    @property
    def heading(self) -> str:
        return _HEADINGS.get(self.name) or self.name.replace("_", " ").capitalize()

    @property
    def is_hex(self) -> bool:
        return self.name in ("a", "b")

    def points(self, size: _Size) -> float:
        if self.is_hex:
            return size.hex_digit * max(map(len, self.cells), default=1)
        texts = {self.heading, *map(self._words, set(self.cells))}
        return min(_TEXT_POINTS, size.em * max(map(_ems, texts)))

    def lines(self, row: int, size: _Size) -> int:
        """Wrapping leaves some room unused."""
        points = 0 if self.is_hex or self.numeric else size.em * _ems(self.cells[row])
        return 1 if points <= _TEXT_POINTS else math.ceil(1.3 * points / _TEXT_POINTS)

    def set(self, row: int, size: _Size) -> str:
        text = self._words(self.cells[row])
        if self.is_hex:
            return rf"\texttt{{{text}}}"
        if text == ".":  # There is no value.
            return "--"
        if self.numeric:
            return f"${text}$" if text.startswith("-") else text
        if self.lines(row, size) == 1:
            return _escaped(text)
        pieces = map(_escaped, re.split(r"(?<=\S{16})(?=\S{4})", text))
        wrapped = r"\allowbreak ".join(pieces)
        return rf"\parbox[t]{{{_TEXT_POINTS}pt}}{{\raggedright {wrapped}\strut}}"

    def _words(self, text: str) -> str:
        return text.capitalize().replace("-ii", " Type-II") if self.name == "kind" else text


def _ems(text: str) -> float:
    """A little more than its width."""
    wide = (
        1.03 if c in "MW" else 0.84 if c in "mw" else 0.76 if c.isupper() else 0.54 for c in text
    )
    return sum(map(_EMS.get, text, wide))


def _escaped(text: str) -> str:
    return re.sub("-(?=-)", "-{}", text.translate(_ESCAPES))  # Or a flag would get a dash.


def _fits(columns: Sequence[Column], size: _Size) -> bool:
    return sum(column.points(size) + size.gap for column in columns) - size.gap <= _PAGE_POINTS


def _tabular(columns: Sequence[Column], rows: Sequence[int], size: _Size) -> str:
    aligned = []
    for column in columns:
        cells = [column.heading, *(column.set(row, size) for row in rows)]
        width, pad = min(64, max(map(len, cells))), str.rjust if column.numeric else str.ljust
        aligned.append([pad(cell, width) for cell in cells])
    head, *body = (" & ".join(row) + r" \\" for row in zip(*aligned, strict=True))
    sides = "".join("r" if column.numeric else "l" for column in columns)
    lines = [rf"\begin{{tabular}}{{@{{}}{sides}@{{}}}}", r"\toprule", head, r"\midrule", *body]
    lines += [r"\bottomrule", r"\end{tabular}"]
    return "\n".join(
        [f"{{{size.opening}%", *lines[:-1], f"{lines[-1]}}}"] if size.opening else lines
    )


def _tabulars(columns: Sequence[Column], size: _Size) -> Iterator[str]:
    """One to a page."""
    rows, lines = list[int](), 0
    for row in range(len(columns[0].cells)):
        own = max(column.lines(row, size) for column in columns)
        if rows and lines + own > _PAGE_LINES:
            yield _tabular(columns, rows, size)
            rows, lines = [], 0
        rows.append(row)
        lines += own
    yield _tabular(columns, rows, size)


def _paragraphs(length: Column, a: Column, b: Column) -> Iterator[str]:
    for number, (n, *both) in enumerate(zip(length.cells, a.cells, b.cells, strict=True), 1):
        lines = [rf"{{\raggedright\noindent Pair {number}:\par", rf"$N = {n}$\par"]
        for side, digits in zip("ab", both, strict=True):
            pieces = "\\allowbreak\n".join(textwrap.wrap(f"0x{digits}", _DIGITS_TO_A_LINE))
            lines.append(rf"${side}$ = {{\ttfamily {pieces}}}\par")
        yield "\n".join(lines) + "}"


def table(columns: list[Column]) -> str:
    hexes, after = [column for column in columns if column.is_hex], list[str]()
    count = len(columns[0].cells)
    numbers = Column("pair" if hexes else "row", [str(row + 1) for row in range(count)], True)
    if any(len(cell) > _MOST_DIGITS for column in hexes for cell in column.cells):
        after = list(_paragraphs(columns[0], *hexes))
        columns = [numbers, *(column for column in columns if not column.is_hex)]
    if size := next((s for s in (_NORMAL, _SMALL, _SMALLEST) if _fits(columns, s)), None):
        groups = [columns]
    else:  # Each tabular starts with a column that tells its rows apart.
        key, *rest = columns if len(set(columns[0].cells)) == count else [numbers, *columns]
        size, groups = _SMALL, [[key]]
        for column in rest:
            if not _fits([*groups[-1], column], size):
                groups.append([key])
            groups[-1].append(column)
    parts = [
        f"{FIGURES_ONLY}\n{tabular}" if hexes and hexes[0] not in group else tabular
        for group in groups
        for tabular in _tabulars(group, size)
    ]
    return "% Needs \\usepackage{booktabs}.\n" + "\n\n\\medskip\n".join([*parts, *after]) + "\n"
