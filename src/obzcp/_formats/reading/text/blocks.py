"""Bare lines of chips that follow one another: a matrix, columns, or a sequence under its name."""

import bisect
import functools
import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from obzcp._errors import InputError
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import ROW, Candidate, Reading, Standing, Wrap, quoted
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import slips

_short_rows = functools.lru_cache(maxsize=64)(chips.rows)  # Columns repeat a few lines.
_R_INDEX = re.compile(r"\s*\[\d+,?\](?=\s+[-+\"01TF])")
_YAML_ITEM = re.compile(r"\s*-\s+(?=[-+]?[01](?:\.0)?\s*$)")
_ROW_NUMBER = re.compile(r"""[ \t|]*+"?(\d{1,9}+)(?:\.0++)?"?(?=[,;|\t ])""")


def _rows_of(text: str) -> list[str]:
    return _short_rows(text) if len(text) < 60 else chips.rows(text)


@dataclass
class Block:
    name: str = ""
    above: str = ""  # The line of text over it, which may be a heading or a row that is spoilt.
    line: int = 0  # Of that text.
    rows: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    pages: list[int] = field(default_factory=list)  # The rows that follow "Columns 7 through 12".
    fault: str = ""  # Why the text over it is no row of chips, though nearly one.
    awaits_value: Sequence[str] = ()  # The names in `k.b =`, if the text over it ends so.
    next_number: int | None = None  # If the rows are numbered.

    def take(self, text: str, line: int) -> bool:
        """Add the line, if it is chips."""
        listed = self.above == ":" and not (self.rows and self.rows[-1][1:])
        prefix = _R_INDEX.match(text) or (_YAML_ITEM.match(text) if listed else None)
        text = self._without_row_number(text[prefix.end() :] if prefix else text, line)
        rows = _rows_of(text)
        in_words = "-1" not in text and chips.has_sign_word(text) and words.split(text)[1:]
        if not rows or (in_words and not is_side(self.name)):  # Then each word is a sequence.
            return False
        self.add(rows, line)
        return True

    def add(self, rows: list[str], line: int) -> None:
        self.rows += rows
        self.lines += [line] * len(rows)

    def has_ended(self, line: int) -> bool:
        """A gap ends what stands under a name, unless it is between pages or numbered rows."""
        if not (self.name and self.rows) or self.next_number:
            return False
        return line > self.lines[-1] + 1 and self.pages[-1:] != [len(self.rows)]

    def _without_row_number(self, text: str, line: int) -> str:
        """Rows 0 and 1 pass for chips, so it is row 2 that shows them to be numbered."""
        match = _ROW_NUMBER.match(text) if self.next_number or len(self.rows) < 3 else None
        if not match or not _rows_of(rest := text[match.end() :]):
            return text
        if not self.next_number:
            if match[1] != "2" or [row[0] for row in self.rows] not in (["o", "i"], ["i"]):
                return text
            self.next_number, self.rows = 2, [row[1:] for row in self.rows]
        if 1 < int(match[1]) != self.next_number:
            raise InputError(f"line {line}: row {match[1]} stands where {self.next_number} should")
        self.next_number = int(match[1]) + 1
        return rest

    def candidates(self, following: "Block", reading: Reading) -> list[Candidate]:
        if not self.rows:
            return []
        heading = slips.cells_of(self.above)
        self._check_edges(heading, following, reading)
        rows, lines = (self._pages_joined(), []) if self.pages else self._without_rules()
        widths = set(map(len, rows))
        if not rows or (len(rows) == 1 and widths == {1}):
            return []
        steps = itertools.pairwise(lines if widths in ({1}, {2}) else ())
        gaps = [later for line, later in steps if later > line + 1]
        if gaps and widths == {1}:
            edges = [0, *(bisect.bisect_left(lines, gap) for gap in gaps), len(rows)]
            return [Candidate(rows[i:j], lines[i]) for i, j in itertools.pairwise(edges)]
        if 0 < len(gaps) < len(rows) - 1:
            reading.omit(gaps[0] - 1, ROW, "the columns have no chips here")
        if 1 in widths and len(widths) > 1 and not self.name:
            raise InputError(f"line {lines[list(map(len, rows)).index(1)]}: a chip stands alone")
        found = Candidate(rows, self.lines[0], self.name, lines=lines)
        if len(rows) == 1 and self.line == found.line and self.above == "=":
            found.standing = Standing.STATED
        printed = self.pages or (self.above == "=" and found.line > self.line + 1)  # By MATLAB.
        if self.above and not (printed or "pair" in self.above.lower()):
            found.wrap = Wrap.UNDER_NAME
        labels = heading[-len(rows[0]) :]  # One more may be over the rows' numbers.
        if len(rows) > len(rows[0]) == len(labels) > 1 and len(heading) <= len(labels) + 1:
            found.layout, found.labels, found.name = "columns", labels, ""
        return [found]

    def _check_edges(self, heading: list[str], following: "Block", reading: Reading) -> None:
        """A spoilt row must not pass for a title, or the others would pair up without it."""
        if self.next_number and not self.rows[2:]:
            raise InputError(f"line {self.lines[-1]}: '2' is not a chip, or a row has no number")
        width = len(self.rows[-1])
        for block, line in (self, self.lines[0] - 1), (following, self.lines[-1] + 1):
            if block.line != line or not (text := block.above.strip(slips.EDGES)):
                continue
            if block.fault:
                raise InputError(f"line {line}: {block.fault}")
            below = block is following and (width <= 2 or self.next_number)
            half = width <= 3 and (below or width > 1) and slips.is_half_a_row(text)
            if half or (below and not slips.is_title(text, heading)):
                reading.omit(line, ROW, reason := f"{quoted(text)} is no row of chips")
                if below and self.next_number and _ROW_NUMBER.match(block.above):
                    raise InputError(f"line {line}: {reason}")
                if below and (half or self.next_number):  # It is refused if more rows follow.
                    block.fault = reason

    def _without_rules(self) -> tuple[list[str], list[int]]:
        """A row of minus signs is a rule, unless others are as long or it ends a wrapped one."""
        rows, lines = self.rows, self.lines
        if all(row.strip("-") for row in rows[:50]):
            return rows, lines
        widths = {len(row) for row in rows if row.strip("-")}
        kept = [len(row) in widths for row in rows]
        if self.name and (widths or self.above == "="):
            kept[-1] = len(rows[-1]) <= max(widths, default=999)
        return list(itertools.compress(rows, kept)), list(itertools.compress(lines, kept))

    def _pages_joined(self) -> list[str]:
        """MATLAB and Octave print a wide matrix in pages, each with all its rows."""
        pages = [self.rows[i:j] for i, j in itertools.pairwise([*self.pages, len(self.rows)])]
        if len(set(map(len, pages))) > 1 or self.pages[0]:
            raise InputError(f"line {self.lines[0]}: the matrix is cut short")
        return list(map("".join, zip(*pages, strict=True)))
