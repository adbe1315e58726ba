"""Tables whose heading names the columns a and b: CSV, TSV, Markdown, LaTeX and aligned text."""

import functools
import itertools
import re
from collections.abc import Callable
from typing import NamedTuple

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import ROW, Candidate, Reading, quoted
from obzcp._formats.reading.names import FIGURES, LENGTH_NAME, side_of
from obzcp._formats.reading.text.tokens import Lexer

_LONGEST_HEADING = 2000
_SIDE_CELL = re.compile(r"seq|hex|(?<![0-9a-z])(?:code|g)?[ab](?![0-9a-z])|\bg[ _]?[12]", re.I)
_RULE = re.compile(r"\s*(?:[ :|]*\|[ :]*-[- :|]*|\+[-=+]*(?:---|===)[-=+]*\+)\s*")
_MAY_BE_CUT = re.compile(r"[#%/!]")  # A line that only the lexer can tell the end of.
_OPEN_CELL = re.compile(r'(?:[^"\n]|"[^"\n]*")*?(?<![^,;\t\n])"(?:[^"]|""){0,20000}+".*')
_A_RULE = "|"
_KNOWN = {*FIGURES, "", "#", "i", "index", "chip"}


class _Heading(NamedTuple):
    delimiter: str | None  # None is white space.
    names: list[str]
    a: int
    b: int
    length: int | None


def _cells(line: str, delimiter: str | None) -> list[str]:
    if '"' not in line:
        cells = line.split(delimiter)
        return [cell.strip() for cell in cells] if " " in line or not line.isprintable() else cells
    if delimiter is None:
        return [cell.strip('"') for cell in re.findall(r'"[^"]*+"|\S++', line)]
    # Not the csv module: its limit on a field is global, and below our longest hex.
    pattern = rf'(?:^|[{delimiter}])((?:"[^"]*+"|[^{delimiter}])*+)'
    return [cell.strip(' "') for cell in re.findall(pattern, f" {line}")]


def is_rule(line: str) -> bool:
    return "--" in line and bool(_RULE.fullmatch(line))


def _is_data(cell: str) -> bool:
    return bool(cell) and (words.cell(cell) is not None or words.is_mangled(cell))


def _may_be_sequence(cell: str) -> bool:
    if (word := words.word(cell)) is None or len(word.text) < 3:
        return False
    return words.announces_itself(word) or (words.looks_like_data(cell) and not cell.isdecimal())


def _has_row_labels(line: str, following: str, delimiter: str | None) -> bool:
    """Whether rows start with a number that has no heading, as pandas and R write them."""
    label = re.match(r'"\d+"| *\d+(?= )|[01](?=[,;\t])', following)
    if label is None or len(_cells(following, delimiter)) != len(_cells(line, delimiter)) + 1:
        return False
    spaced = following.startswith(" ", label.end()) and '"' not in label[0]
    return not (spaced and line[: label.end()].strip())


def _heading(line: str, following: str, reading: Reading) -> _Heading | None:
    """A line is a heading only if data stands under it."""
    wanted = [name.lower() for name in reading.names or ()][:2]
    for delimiter in ("\t", ";", ",", "|", "&", None):
        names = [name.strip("*`") for name in _cells(line, delimiter)]
        if _has_row_labels(line, following, delimiter):
            names.insert(0, "")
        lowered = [name.lower() for name in names]
        sides = [side_of(name) for name in lowered]
        if len(wanted) == 2 and set(wanted) <= set(lowered):
            sides = ["ab"[wanted.index(name)] if name in wanted else "" for name in lowered]
        lengths = [i for i, name in enumerate(names) if LENGTH_NAME.fullmatch(name)]
        others = {n for i, n in enumerate(lowered) if not sides[i] and i not in lengths} - _KNOWN
        aligned = "\t" not in line and (lengths or set(lowered) & FIGURES)
        prose = delimiter is None and others and not aligned
        if not any(sides) or prose or any(re.match(r"[-+\d]|.*=", name) for name in others):
            continue
        row = _cells(following, delimiter)
        below = [cell for cell, side in zip(row, sides, strict=False) if side]
        if not any(_is_data(cell) or re.match(r"[-+]?\d", cell) for cell in below):
            continue
        if lengths and len("".join(sides)) == 1 and len(row) == len(names):
            raise InputError(f"the heading {quoted(line.strip())} does not have both a and b")
        if sorted(filter(None, sides)) == ["a", "b"] and not re.search(r"[a-z]\w*[()]", following):
            length = lengths[0] if lengths else None
            return _Heading(delimiter, names, sides.index("a"), sides.index("b"), length)
    return None


def table_under(
    line: str, lexer: Lexer, undressed: Callable[[str], str], reading: Reading
) -> list[Candidate] | None:
    """If this line is a heading, the candidates in the rows that the lexer has next."""
    if (
        len(line) > _LONGEST_HEADING
        or "=" in line
        or not (reading.names or _SIDE_CELL.search(line))
    ):
        return None
    start = lexer.at, lexer.number
    nearby = (_row(lexer) for _ in range(5))
    following = next((row for row in nearby if row.strip(chips.SEPARATORS)), "")
    lexer.at, lexer.number = start
    if (heading := _heading(line, undressed(following), reading)) is None:
        return None
    table = _Table(heading, reading)
    table.read(lexer, undressed)
    return table.candidates()


def _row(lexer: Lexer) -> str:
    """The next line, without its comment. A quoted cell may take several."""
    line = lexer.peek()
    if '"' in line and line.count('"') % 2 and (rest := _OPEN_CELL.match(lexer.text, lexer.at)):
        line, lexer.number = rest[0].replace("\n", " "), lexer.number + rest[0].count("\n")
    elif is_rule(line) and "|" in lexer.text[max(0, lexer.at - 2) : lexer.at + len(line) + 2]:
        lexer.skip(line)
        return _A_RULE
    elif "..." in line or "-- " in line or _MAY_BE_CUT.search(line):
        return lexer.line(nested=False)[1]
    lexer.skip(line)
    return line


class _Table:
    def __init__(self, heading: _Heading, reading: Reading) -> None:
        self.heading, self.reading = heading, reading
        self.rows: list[list[str]] = []
        self.numbers: list[int] = []

    def read(self, lexer: Lexer, undressed: Callable[[str], str]) -> None:
        """Take rows up to the next heading, or a stray line after a gap."""
        delimiter, names, a, b, _ = self.heading
        width, needed, gap = len(names), max(a, b), False
        # Columns of chips repeat a few lines a million times.
        split = functools.lru_cache(maxsize=16)(lambda line: _cells(undressed(line), delimiter))
        while lexer.at < len(lexer.text):
            start, number = lexer.at, lexer.number
            if (line := _row(lexer)) == _A_RULE:
                continue
            cells = split(line)
            has_both = len(cells) > needed and cells[a] and cells[b]
            if has_both and cells[a].strip("*`") == names[a]:
                break
            if gap and any(cells) and not (has_both and _is_data(cells[a]) and _is_data(cells[b])):
                break
            if has_both and (delimiter is None or not any(cells[width:])):
                self.rows.append(cells if len(cells) >= width else cells + [""] * width)
                self.numbers.append(number)
            elif has_both:
                raise InputError(f"line {number}: more cells than the heading has")
            elif any(cells) and self._ends_here(cells, line, number):
                break
            gap = not line.strip() or (any(cells) and not has_both)
        else:
            return
        lexer.at, lexer.number = start, number

    def _ends_here(self, cells: list[str], line: str, number: int) -> bool:
        """For a line that lacks a or b: an error, a remark, or the start of something else."""
        if re.search(r"[=\[{]", line):
            return True
        sides = [cells[i] for i in (self.heading.a, self.heading.b) if 0 < i < len(cells)]
        first = next(filter(None, cells))
        if any(map(_is_data, sides)) or (_is_data(first) and not first.isalpha()):
            raise InputError(f"line {number}: the row does not have both a and b")
        self._pass_over(number, line)
        return False

    def _pass_over(self, number: int, line: str) -> None:
        self.reading.omit(number, ROW, f"{quoted(line.strip(chips.SEPARATORS))} is no pair")

    def candidates(self) -> list[Candidate]:
        heading, numbers = self.heading, self.numbers
        if not numbers:
            return []
        names, own = heading.names, (heading.a, heading.b)
        needed = (i for i, name in enumerate(names) if name.lower() not in _KNOWN or i in own)
        columns = {i: [row[i] for row in self.rows] for i in needed}
        a, b = columns[heading.a], columns[heading.b]
        lengths = None if heading.length is None else columns[heading.length]
        others = (i for i in range(len(names)) if i not in (*own, heading.length))
        extras = [i for i in others if names[i].lower() not in _KNOWN]
        # A column "n" that counts the rows up is an index, not a length.
        counted = lengths is None or lengths[:3] in (["0", "1", "2"], ["1", "2", "3"])
        if counted and chips.is_chip(a[0]) and all(map(chips.compact, a[:8] + b[:8])):
            used = [*own, *(i for i in extras if all(map(chips.is_chip, set(columns[i]))))]
            rows = [self._down(columns[i]) for i in used]
            steps = [later - number for number, later in itertools.pairwise(numbers)]
            if len(set(steps)) > 1:
                gap = numbers[steps.index(max(steps))] + 1
                self.reading.omit(gap, ROW, "the columns have no chips here")
            return [Candidate(rows, numbers[0], layout="rows", labels=[names[i] for i in used])]

        for i in extras if not self.reading.names else ():
            if any(map(_may_be_sequence, columns[i][:100])):
                self.reading.omit(numbers[0], f"the column {quoted(names[i])}", "it is not a or b")
        found, labels = [], (names[heading.a], names[heading.b])
        limits.check_sequences(2 * len(numbers))
        for row, number in enumerate(numbers):
            place = f"line {number}"
            if heading.delimiter is None and not (_is_data(a[row]) or _is_data(b[row])):
                self._pass_over(number, " ".join(self.rows[row]))
                continue
            pair = [words.required_cell(own, place) for own in (a[row], b[row])]
            found.append(candidate := words.candidate_of(pair, number))
            candidate.labels = labels
            if lengths and lengths[row]:
                candidate.length = words.stated_length(lengths[row].strip("*`"), place)
        return found

    def _down(self, cells: list[str]) -> str:
        if wrong := [cells.index(cell) for cell in set(cells) if not chips.is_chip(cell)]:
            at = min(wrong)
            missing = words.MISSING.fullmatch(cell := cells[at])
            cause = words.not_a_sequence(cell) if missing else f"{quoted(cell)} is not a chip"
            raise InputError(f"line {self.numbers[at]}: {cause}")
        letters = {cell: chips.compact(cell) or "" for cell in set(cells)}
        return "".join(map(letters.__getitem__, cells))
