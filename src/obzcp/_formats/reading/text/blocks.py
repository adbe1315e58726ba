"""Bare lines of chips that follow one another: a matrix, columns, or a sequence under its name."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field

from obzcp._errors import InputError
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import ROW, Candidate, Reading, Standing, Wrap


def rows_on_line(compacted: str, place: str) -> list[str]:
    """Where chips are parted in two ways, the stronger parts the rows."""
    text = compacted.strip(chips.SEPARATORS)
    for strong in ";|&\t,":
        if strong in text:
            first = chips.row(text[: text.index(strong)], place)
            if len(first) > 1:
                parts = [row for part in text.split(strong) if (row := chips.row(part, place))]
                if all(len(part) > 1 for part in parts):
                    return parts
    return [chips.row(text, place)] if text else []


@dataclass
class Block:
    name: str = ""
    heading: Sequence[str] = ()  # The cells of the line above.
    printed: bool = False  # As MATLAB prints a matrix, so that its lines are rows.
    stated: bool = False  # It began as a value, after its name and on the same line.
    rows: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    gaps: list[int] = field(default_factory=list)  # The rows that follow an empty line.

    def candidates(self, reading: Reading) -> list[Candidate]:
        rows, lines = self.rows, self.lines
        widths = set(map(len, rows))
        if not rows or (len(rows) == 1 and widths == {1}):
            return []
        if self.gaps and widths == {1}:
            edges = itertools.pairwise([0, *self.gaps, len(rows)])
            return [Candidate(rows[i:j], lines[i]) for i, j in edges]
        if widths == {2} and 0 < len(self.gaps) < len(rows) - 1:
            reading.omit(lines[self.gaps[0]] - 1, ROW, "the columns have no chips here")
        if 1 in widths and len(widths) > 1 and not self.name:
            lone = next(line for row, line in zip(rows, lines, strict=True) if len(row) == 1)
            raise InputError(f"line {lone}: a chip stands alone")
        found = Candidate(rows, lines[0], self.name, lines=lines)
        if self.stated and len(rows) == 1:
            found.standing = Standing.STATED
        of_pairs = any("pair" in word.lower() for word in self.heading)
        if (self.name or self.heading) and not (self.printed or of_pairs):
            found.wrap = Wrap.UNDER_NAME
        labels = self.heading[-len(rows[0]) :]  # One more may be over the rows' numbers.
        if len(rows) > len(rows[0]) == len(labels) > 1 and len(self.heading) <= len(labels) + 1:
            found.layout, found.labels, found.name = "columns", labels, ""
        return [found]

    def is_broken_by(self, cells: Sequence[str], number: int, has_chip: bool) -> bool:
        """Whether a line that is no chips stands as a row of these columns, and not as a title."""
        if not self.rows or self.lines[-1] != number - 1 or len(self.rows[-1]) > 2:
            return False
        titled = len(cells) == len(self.heading) or min(len(cells), len(self.heading)) > 2
        distinct = len(set(cells)) == len(cells) and not words.MISSING.fullmatch(cells[0])
        return has_chip or not (titled and distinct and cells[0][0].isalpha())
