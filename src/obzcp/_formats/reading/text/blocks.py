"""Bare lines of chips that follow one another: a matrix, columns, or a sequence under its name."""

import bisect
import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from obzcp._errors import InputError
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import ROW, Candidate, Reading, Standing, Wrap

_ROW_NUMBER = re.compile(r"""[ \t|]*+"?(\d{1,9}+)"?(?=[,;|\t ])""")


@dataclass
class Block:
    name: str = ""
    heading: Sequence[str] = ()  # The cells of the line above.
    printed: bool = False  # As MATLAB prints a matrix, so that its lines are rows.
    stated: bool = False  # It began as a value, after its name and on the same line.
    rows: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    gaps: list[int] = field(default_factory=list)  # The lines that follow an empty one.
    pages: list[int] = field(default_factory=list)  # The rows that follow "Columns 7 through 12".
    next_number: int | None = None  # If the rows are numbered.

    def without_row_number(self, text: str, line: int) -> str:
        """Rows 0 and 1 pass for chips, so it is row 2 that shows them to be numbered."""
        if (self.next_number is None and len(self.rows) > 2) or not (
            match := _ROW_NUMBER.match(text)
        ):
            return text
        rest = text[match.end() :]
        compacted = chips.compact(rest)
        if self.next_number is None:
            counts = match[1] == "2" and [row[0] for row in self.rows] in (["0", "1"], ["1"])
            if not (counts and compacted):
                return text
            self.next_number, self.rows = 2, [row[1:] for row in self.rows]
        expected = self.next_number
        if line > self.lines[-1] + 1 and compacted is None:
            return text  # A remark, such as "8 rows".
        if 1 < int(match[1]) != expected:
            raise InputError(f"line {line}: row {match[1]} stands where row {expected} should")
        if compacted is None:
            wrong = next((cell for cell in words.split(rest) if not chips.is_chip(cell)), rest)
            cause = words.not_a_sequence if words.MISSING.fullmatch(wrong) else chips.not_a_chip
            raise InputError(f"line {line}: {cause(wrong)}")
        self.next_number = int(match[1]) + 1
        return rest

    def candidates(self, reading: Reading) -> list[Candidate]:
        rows, lines = self._pages_side_by_side() if self.pages else self.rows, self.lines
        if any(not row.strip("-") for row in rows[:50]):  # A rule, unless other rows are as long.
            widths = {len(row) for row in rows if row.strip("-")}
            kept = [
                (row, line) for row, line in zip(rows, lines, strict=False) if len(row) in widths
            ]
            rows, lines = [row for row, _ in kept], [line for _, line in kept]
        widths = set(map(len, rows))
        if self.next_number is not None and not self.rows[2:]:
            raise InputError(f"line {self.lines[-1]}: '2' is not a chip, or a row has no number")
        if not rows or (len(rows) == 1 and widths == {1}):
            return []
        if self.gaps and widths == {1}:
            edges = itertools.pairwise(
                [0, *(bisect.bisect_left(lines, n) for n in self.gaps), len(rows)]
            )
            return [Candidate(rows[i:j], lines[i]) for i, j in edges if i < j]
        if widths == {2} and 0 < len(self.gaps) < len(rows) - 1:
            reading.omit(self.gaps[0] - 1, ROW, "the columns have no chips here")
        if 1 in widths and len(widths) > 1 and not self.name:
            lone = next(line for row, line in zip(rows, lines, strict=False) if len(row) == 1)
            raise InputError(f"line {lone}: a chip stands alone")
        found = Candidate(rows, lines[0], self.name, lines=lines[: len(rows)])
        if self.stated and len(rows) == 1:
            found.standing = Standing.STATED
        printed = self.printed or bool(self.pages)
        of_pairs = any("pair" in word.lower() for word in self.heading)
        if (self.name or self.heading) and not (printed or of_pairs):
            found.wrap = Wrap.UNDER_NAME
        labels = self.heading[-len(rows[0]) :]  # One more may be over the rows' numbers.
        if len(rows) > len(rows[0]) == len(labels) > 1 and len(self.heading) <= len(labels) + 1:
            found.layout, found.labels, found.name = "columns", labels, ""
        return [found]

    def _pages_side_by_side(self) -> list[str]:
        """MATLAB and Octave print a wide matrix in pages, each with all its rows."""
        pages = [self.rows[i:j] for i, j in itertools.pairwise([*self.pages, len(self.rows)])]
        if len(set(map(len, pages))) > 1 or self.pages[0]:
            raise InputError(f"line {self.lines[0] if self.lines else 1}: the matrix is cut short")
        self.gaps = []
        return list(map("".join, zip(*pages, strict=True)))

    def is_broken_by(self, cells: Sequence[str], number: int, has_chip: bool) -> bool:
        """Whether a line that is no chips stands as a row of these columns, and not as a title."""
        if not self.rows or self.lines[-1] != number - 1 or len(self.rows[-1]) > 2 + has_chip:
            return False
        titled = len(cells) == len(self.heading) or min(len(cells), len(self.heading)) > 2
        distinct = len(set(cells)) == len(cells) and not words.MISSING.fullmatch(cells[0])
        return has_chip or not (titled and distinct and cells[0][0].isalpha())
