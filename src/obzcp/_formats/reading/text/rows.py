"""Lines that hold only data, or nearly so: chips, words such as hex, and a name before either."""

import re

from obzcp._errors import InputError
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import ROW, Candidate, Omission, Reading, quoted
from obzcp._formats.reading.names import is_side, names_one
from obzcp._formats.reading.text import phrases, slips, tables
from obzcp._formats.reading.text.blocks import Block
from obzcp._formats.reading.text.tokens import Lexer

EDGES = chips.SEPARATORS + "\f\"'`"

_NAMED_ROW = re.compile(r"""["']?([^\W\d]\w*(?: [a-zA-Z])?)["']?[ \t,;|&]+(?=[-+\w"])""")
_NUMBERS = re.compile(r"(?=.*\d)(?!\s*-\s)[-+\d \t,;.eE]++")
_PAGE = re.compile(r"\s*Columns?\s+\d+(?:\s+(?:through|and)\s+\d+)?:?\s*")
_R_INDEX = re.compile(r"\s*(?:\[\d+,?\](?=\s+[-+\"01TF])|(?:\[,\d+\]\s*)+$)")
_YAML_ITEM = re.compile(r"\s*-\s+(?=[-+]?[01](?:\.0)?\s*$)")
# What the paper's own program prints besides pairs: its weights and its total.
_PROGRAM_LOG = re.compile(r"\s*(?:\{(?:\d+: \[[\d, ]*\],? ?)*\}\s*|Found \d+ solutions.*)")


class Rows:
    """Each `take` method says whether the line was of its kind. Candidates go to `found`."""

    def __init__(self, text: str, found: list[Candidate], reading: Reading) -> None:
        self.found, self.reading, self.block = found, reading, Block()
        self.undressed = chips.number_undresser(text)
        self.slips: list[Omission] = []  # They count unless the text is a program.
        self._boxed = "|" in text
        self._seen: dict[str, list[str]] = {}
        self._empty = -2  # The last line that was empty.
        self._damaged = (-2, "")  # The last that was nearly chips, and why.
        self._half_row = (-2, "")  # The last that could be a spoilt row of two columns.

    def start(self, block: Block) -> None:
        self.found += self.block.candidates(self.reading) if self.block.rows else []
        self.block = block

    def take_numbers(self, lexer: Lexer) -> bool:
        """Lines of nothing but numbers need no tokens, and columns repeat a few a million times."""
        start = lexer.at
        while line := lexer.peek():
            if self.block.next_number is None and (rows := self._seen.get(line)):
                self._add(rows, lexer.number)
            elif "..." in line or not (
                _NUMBERS.fullmatch(line) and self._chips(line, lexer.number)
            ):
                break
            lexer.skip(line)
        return lexer.at > start

    def take_chips(self, line: str, number: int) -> bool:
        block = self.block
        if "=" in line:
            return False
        listed = block.heading == [":"] and not (block.rows and block.rows[-1][1:])
        prefix = _R_INDEX.match(line) or (listed and _YAML_ITEM.match(line))
        text = line[prefix.end() :] if prefix else line
        if paged := _PAGE.fullmatch(text):
            block.pages.append(len(block.rows))
        ruled = self._boxed and tables.is_rule(text)
        if paged or ruled or not text.strip(EDGES) or _PROGRAM_LOG.fullmatch(text):
            self._empty = number
            return True
        return self._chips(text, number)

    def _chips(self, text: str, number: int) -> bool:
        block, place = self.block, f"line {number}"
        chips.check_size(text, place)
        compacted = chips.compact(block.without_row_number(self.undressed(text), number))
        if compacted is None or not (rows := chips.rows(compacted, place)):
            return False
        if chips.has_sign_word(compacted):
            if words.split(compacted)[1:] and not is_side(block.name):
                return False  # Each word is a sequence.
        elif len(rows[0]) < 3 and block.next_number is None and not text.lstrip().startswith("- "):
            self._seen[text] = rows
        self._add(rows, number)
        return True

    def _add(self, rows: list[str], number: int) -> None:
        block = self.block
        if self._damaged[0] == number - 1:
            raise InputError(f"line {number - 1}: {self._damaged[1]}")
        if self._half_row[0] == number - 1 and len(rows[0]) in (2, 3):
            self._omit_row(*self._half_row)
        if self._empty == number - 1:
            if not block.rows:
                block.printed = block.heading == ["="]
            elif block.name and block.pages[-1:] != [len(block.rows)]:
                self.start(block := Block())
            elif len(block.rows[-1]) <= 3:  # Two columns, and perhaps a number.
                block.gaps.append(number)
        block.rows += rows
        block.lines += [number] * len(rows)

    def take_words(self, text: str, number: int, code: bool) -> bool:
        """A line of `code` is never taken, but it too may be a spoilt row of columns."""
        half = len(text) < 200 and slips.is_half_a_row(text)
        if code and not half:
            return False
        line, cells = text.strip(EDGES), words.split(text)
        if cells[1:] and len(cells[0]) < 3 and is_side(cells[0]) and self._named_row(line, number):
            return True  # Though a and B2 are hex too.
        self._half_row = (number, line) if half else self._half_row
        if cells and self.block.is_broken_by(cells, number, half):
            self._omit_row(number, line)
        if code:
            return False
        side = self.block.name if names_one(self.block.name) else ""
        is_label = all(len(cell) < 3 and is_side(cell) for cell in cells[:3])
        fault = slips.in_row(text, cells)
        if not (is_label or fault) and (phrase := phrases.phrase(text, number, side)):
            self._phrase(phrase, line)
            return True
        return self._named_row(line, number) or self._slip(fault, cells, number)

    def _slip(self, fault: chips.Fault | None, cells: list[str], number: int) -> bool:
        """Next to rows of chips one is refused, since leaving a row out would shift the pairs."""
        if fault and self.block.lines[-1:] == [number - 1]:
            raise InputError(f"line {number}: {fault.reason}")
        if fault:
            self._damaged = number, fault.reason
            self.slips.append(Omission(number, "", fault.reason, fault.likely))
        elif word := slips.spoilt_word(cells, number):
            self.slips.append(Omission(number, quoted(word), words.not_a_sequence(word), True))
        else:
            return False
        self.start(Block())
        return True

    def _omit_row(self, number: int, line: str) -> None:
        self.reading.omit(number, ROW, f"{quoted(line)} is no row of chips")

    def _phrase(self, phrase: Candidate, line: str) -> None:
        block, first, single = self.block, phrase.rows[0], len(phrase.rows) == 1
        if is_side(block.name) and single and not first.strip("01+-"):
            block.rows.append(first)  # Bits under a name, which may be wrapped.
            block.lines.append(phrase.line)
            return
        phrase.name = phrase.name if not block.rows else ""
        self.start(Block(line if single and is_side(line) else ""))  # A1 is a name if chips follow.
        self.found.append(phrase)

    def _named_row(self, line: str, number: int) -> bool:
        """Read a name and its sequence with no sign between them, as in a row of a spreadsheet."""
        if not (match := _NAMED_ROW.match(line)) or words.MISSING.fullmatch(match[1]):
            return False
        name, rest = match[1].replace(" ", "_"), line[match.end() :]
        side, compacted = is_side(name), chips.compact(rest) or ""
        rows = chips.rows(compacted, f"line {number}")
        couple = chips.has_sign_word(compacted) and len(rest.split()) == 2
        if rows and rows[0].strip("-") and (side or (len(rows[0]) > 3 and not couple)):
            self.start(Block(name, rows=rows, lines=[number] * len(rows)))
            return True
        found = phrases.phrase(rest, number, name) if side else None
        if found is None or len(found.rows[0]) < 3:
            return False
        self.start(Block())
        self.found.append(found)
        return True
