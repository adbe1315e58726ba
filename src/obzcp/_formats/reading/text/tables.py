"""Tables whose heading names the columns a and b: CSV, TSV, Markdown, LaTeX and aligned text."""

import functools
import itertools
import re
from collections.abc import Callable

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import ROW, Candidate, Reading, quoted
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import headings
from obzcp._formats.reading.text.lexer import Lexer

RULE = re.compile(r"\s*(?=.*--)(?:[ :|]*\|[ :]*-[- :|]*|\+[-=+]*(?:---|===)[-=+]*\+)\s*")

_MAY_HEAD = re.compile(r"seq|hex|(?<![0-9a-z])(?:code|g)?[ab](?![0-9a-z])|\bg[ _]?[12]", re.I)
_OPEN_CELL = re.compile(r'(?:[^"\n]|"[^"\n]*")*?(?<![^,;\t\n])"(?:[^"]|""){0,20000}+".*')
_NEEDS_CARE = re.compile(r'[#%/!"]')


class Tables:
    def __init__(self, lexer: Lexer, undressed: Callable[[str], str], reading: Reading) -> None:
        self.lexer, self.undressed, self.reading = lexer, undressed, reading

    def under(self, line: str) -> list[Candidate] | None:
        """If this line is a heading, the candidates in the rows that the lexer has next."""
        if len(line) > 2000 or "=" in line or not (self.reading.names or _MAY_HEAD.search(line)):
            return None
        start, nearby = (self.lexer.at, self.lexer.number), (self._next_row() for _ in range(5))
        following = next((row for row in nearby if row.strip(chips.SEPARATORS)), "")
        self.lexer.at, self.lexer.number = start
        if not (heading := headings.heading_of(line, self.undressed(following), self.reading)):
            return None
        rows, lines = self._rows(heading)
        lengths = ["" if heading.length is None else row[heading.length] for row in rows[:3]]
        counted = not any(lengths) or lengths in (["0", "1", "2"], ["1", "2", "3"])  # An index, n.
        sides = [row[i] for row in rows[:8] for i in (heading.a, heading.b)]
        if rows and counted and chips.is_chip(sides[0]) and all(map(chips.compact, sides)):
            return [self._columns(heading, rows, lines)]
        return self._pairs(heading, rows, lines)

    def _next_row(self) -> str:
        """The next line, without its comment. A quoted cell may take several. A rule gives |."""
        lexer, line = self.lexer, self.lexer.peek()
        if not (_NEEDS_CARE.search(line) or "..." in line or "--" in line):
            lexer.skip(line)
        elif line.count('"') % 2 and (rest := _OPEN_CELL.match(lexer.text, lexer.at)):
            lexer.number += rest[0].count("\n")
            lexer.skip(line := rest[0].replace("\n", " "))
        elif RULE.fullmatch(line) and "|" in lexer.text[lexer.at - 2 : lexer.at + len(line)]:
            lexer.skip(line)
            return "|"
        else:
            return lexer.line(nested=False)[1]
        return line

    def _rows(self, heading: headings.Heading) -> tuple[list[list[str]], list[int]]:
        """With their lines. They end at a heading, at code, or at a stray line after a gap."""
        lexer, (delimiter, names, a, b, _, _) = self.lexer, heading
        rows, lines, width, gap = [], [], len(names), False

        @functools.lru_cache(maxsize=16)  # Columns of chips repeat a few lines a million times.
        def split(line: str) -> list[str]:
            cells = headings.cells(self.undressed(line), delimiter)
            return cells + [""] * (width - len(cells))

        while (start := lexer.at) < len(lexer.text):
            number, cells = lexer.number, split(line := self._next_row())
            x, y = cells[a], cells[b]
            whole = x and y and (delimiter or words.cell(x) or words.cell(y))
            if not whole and (line == "|" or not any(cells)):
                gap = not line.strip()
                continue
            stray = gap and not (whole and words.cell(x) and words.cell(y))
            if stray or x == names[a] or (not whole and re.search(r"[=\[{]", line)):
                lexer.at, lexer.number = start, number
                break
            if gap := not whole:
                self._pass_over(line, number, [cells[i] for i in (a, b) if i], cells)
            elif delimiter and any(cells[width:]):
                raise InputError(f"line {number}: more cells than the heading has")
            else:
                rows.append(cells)
                lines.append(number)
        return rows, lines

    def _pass_over(self, line: str, number: int, sides: list[str], cells: list[str]) -> None:
        """For a line that lacks a or b. It is a slip if it has any data, and else a remark."""
        first = next(filter(None, cells))
        if any(map(words.cell, sides)) or (words.cell(first) and not first.isalpha()):
            raise InputError(f"line {number}: the row does not have both a and b")
        self.reading.omit(number, ROW, f"{quoted(line.strip(chips.SEPARATORS))} is no pair")

    def _columns(
        self, heading: headings.Heading, rows: list[list[str]], lines: list[int]
    ) -> Candidate:
        """A chip to each cell, so that each column is a sequence."""
        found = {}
        for i in heading.a, heading.b, *heading.others:
            column = [row[i] for row in rows]
            letters = {cell: chips.compact(cell) or "" for cell in dict.fromkeys(column)}
            if not (wrong := [cell for cell in letters if len(letters[cell]) != 1]):
                found[i] = "".join(map(letters.__getitem__, column))
            elif i not in heading.others:
                raise InputError(
                    f"line {lines[column.index(wrong[0])]}: {chips.not_a_chip(wrong[0])}"
                )
        steps = [later - line for line, later in itertools.pairwise(lines)]
        if len(set(steps)) > 1:
            self.reading.omit(
                lines[steps.index(max(steps))] + 1, ROW, "the columns have no chips here"
            )
        labels = [heading.names[i] for i in found]
        return Candidate(list(found.values()), lines[0], layout="rows", labels=labels)

    def _pairs(
        self, heading: headings.Heading, rows: list[list[str]], lines: list[int]
    ) -> list[Candidate]:
        """A pair to each row, and a candidate to each run of rows of one length."""
        _, names, a, b, length, others = heading
        limits.check_sequences(2 * len(rows))
        for i in others if not self.reading.names else ():
            if is_side(names[i]) or any(_may_be_sequence(row[i]) for row in rows[:100]):
                self.reading.omit(lines[0], f"the column {quoted(names[i])}", "it is not a or b")
        found, last = list[Candidate](), None
        for row, line in zip(rows, lines, strict=True):
            if last != (last := "" if length is None else row[length]):
                stated = words.stated_length(last, f"line {line}") if last else None
                own, own_lines = list[str](), list[int]()
                found.append(Candidate(own, line, layout="rows", length=stated, lines=own_lines))
                found[-1].labels = names[a], names[b]
            own += [
                words.word(c) or words.required_cell(c, f"line {line}") for c in (row[a], row[b])
            ]
            own_lines += line, line
        return found


def _may_be_sequence(cell: str) -> bool:
    row = words.word(cell) if len(cell) > 2 else None
    return bool(
        row and (words.is_evident(row) or (words.looks_like_data(row) and not row.isdecimal()))
    )
