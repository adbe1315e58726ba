"""Candidates outside brackets and tables, line by line.

A line is chips, or words that are all data, or a name for what follows, or else code or prose.
"""

import bisect
import re
from collections.abc import Iterator

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import ROW, Candidate, Omission, Reading, Standing, quoted
from obzcp._formats.reading.names import is_side, names_one
from obzcp._formats.reading.text import bare_words, blocks, phrases, slips
from obzcp._formats.reading.text.blocks import Block
from obzcp._formats.reading.text.context import TAKEN
from obzcp._formats.reading.text.statements import Statements, is_code

_EDGES = chips.SEPARATORS + "\"'`"
_SIGN_WORD = re.compile(r"[-+]{2}")
_TITLE = re.compile(r"[>$ ]*(?:\w+ )??([^\W\d]\w*)(?: ?\(.*\)| \d+)?")
_NAMED_ROW = re.compile(r"""["']?([^\W\d]\w*(?: [a-zA-Z])?)["']?[ \t,;|&]+(?=[-+\w"])""")
_PIECE = 1 << 20


def in_order(known: list[Candidate], text: str, reading: Reading) -> list[Candidate]:
    """The candidates in the lines of `text` and those `known` already, by line."""
    reader = _Lines(text, reading)
    found = bare_words.judged(reader.read(), known, reader.kinds, reading)
    found = sorted([*known, *found], key=lambda candidate: candidate.line)
    if "code" in reader.kinds and any(candidate.name for candidate in found):
        for candidate in found:  # In a program, a line to itself is a matter of formatting.
            if not (candidate.name or candidate.labels):
                candidate.standing = min(candidate.standing, Standing.STATED)
    else:
        reading.omissions += reader.slips
    if lengths := reader.statements.lengths:
        for candidate in found:
            last = bisect.bisect(lengths, candidate.line, key=lambda entry: entry[0]) - 1
            candidate.hint = lengths[max(0, last)][1]
    return found


def _name_in_title(line: str) -> str:
    """The name that a line of words gives to what stands under it, if any."""
    if len(line) > 200 or is_code(re.sub(r"\(\w\)|\[\w\]", "", line)):
        return ""
    sides = [word for word in re.findall(r"\w{2,}", line) if is_side(word)]
    title = _TITLE.fullmatch(line)
    return sides[0] if len(sides) == 1 else title[1] if title else ""


def _cells(line: str) -> list[str]:
    """Of a line that may be a heading, if more than spaces part them."""
    cells = re.split(r"[,;\t|]", line[:2000])
    return [cell.strip(_EDGES + TAKEN) for cell in cells] if cells[1:] else []


def each_line(text: str, start: int = 0) -> Iterator[str]:
    """Lazily, so that a limit can stop the reading early."""
    while start < len(text):
        stop = text.find("\n", start + _PIECE)
        stop = len(text) if stop < 0 else stop
        yield from text[start:stop].split("\n")
        start = stop + 1


class _Lines:
    def __init__(self, text: str, reading: Reading) -> None:
        self.text, self.reading = text, reading
        self.statements = Statements(reading)
        self.found: list[Candidate] = []
        self.block = Block()
        self.kinds: set[str] = set()  # Of the other lines: "code", "prose" or "literal".
        self.slips: list[Omission] = []
        self.rules: dict[int, int] = {}  # The width of each line of nothing but dashes.
        self.damaged: tuple[int, str] = (-2, "")  # The last line that was nearly chips.
        self.half_row = (-2, "")  # The last that could be a spoilt row of two columns.

    def read(self) -> list[Candidate]:
        number, after_gap = 0, False
        seen: dict[str, list[str]] = {}  # Columns repeat a few lines a million times.
        for text in each_line(self.text):
            number += 1
            if not text:
                after_gap = True
                continue
            if (rows := seen.get(text)) is None and text != TAKEN:
                rows = self._rows(text, number)
                if rows and len(text) < 80 and len(seen) < 1000 and number not in self.rules:
                    seen[text] = rows
            if rows:
                if after_gap or self.damaged[0] == number - 1:
                    self._resume(number, after_gap)
                if self.half_row[0] == number - 1 and len(rows[0]) == 2:
                    self._omit_row(*self.half_row)
                self.block.rows += rows
                self.block.lines += [number] * len(rows)
            elif rows is None:
                self._other(text, number)
            after_gap = rows == []
            number += text.count(chips.CONTINUED)
        self._start(Block())
        return self.found

    def _rows(self, text: str, number: int) -> list[str] | None:
        """The rows of chips on a line, none if it is empty, or None if it holds anything else."""
        if not text.strip(_EDGES):
            return []
        if len(text) > _PIECE:
            chips.check_size(text, f"line {number}")
        if (compacted := chips.compact(text)) is None:
            return None
        if _SIGN_WORD.search(compacted):
            parts = compacted.split()
            if len(parts) == 1 and not parts[0].strip("-"):
                self.rules[number] = len(parts[0])
            if (parts[1:] or "," in compacted or ";" in compacted) and not is_side(self.block.name):
                return None
        return blocks.rows_on_line(compacted, f"line {number}")

    def _resume(self, number: int, after_gap: bool) -> None:
        block = self.block
        if not after_gap:
            raise InputError(f"line {self.damaged[0]}: {self.damaged[1]}")
        if not block.rows:
            block.printed = block.heading == ["="]
        elif block.name:
            self._start(Block())
        elif len(block.rows[-1]) <= 2:
            block.gaps.append(len(block.rows))

    def _start(self, block: Block) -> None:
        old = self.block
        if self.rules and old.rows:  # Dashes are chips only among rows as long as they are.
            rows = list(zip(old.rows, old.lines, strict=True))
            widths = {len(row) for row, line in rows if line not in self.rules}
            kept = [(row, line) for row, line in rows if len(row) in widths]
            old.rows, old.lines = [row for row, _ in kept], [line for _, line in kept]
        self.found += old.candidates(self.reading)
        self.block = block
        limits.check_sequences(len(self.found))

    def _other(self, text: str, number: int) -> None:
        line = text.strip(_EDGES)
        if line == TAKEN:
            self.kinds.add("literal")
            return self._start(Block())
        code = ":" in text or is_code(text.replace(";", ","))
        texts = phrases.split(text) if len(text) < _PIECE or " " not in text[:100] else []
        first = texts[0] if texts[1:] else ""
        if len(first) < 3 and is_side(first) and self._named_row(line, number):
            return  # Though a and B2 are hex too.
        if half := slips.is_half_a_row(text):
            self.half_row = number, line
        if texts and (half or not code) and self.block.is_broken_by(texts, number, half):
            self._omit_row(number, line)
        if not (code or _NAMED_ROW.match(line)) and self._has_wrong_chip(text, texts, number):
            return
        side = self.block.name if names_one(self.block.name) else ""
        is_label = all(len(word) < 3 and is_side(word) for word in texts[:3])
        if not is_label and (phrase := phrases.phrase(texts, number, side)):
            self._phrase(phrase, line)
        elif not self._named_row(line, number):
            if not code and self._has_wrong_chip(text, texts, number):
                return
            if not code and (word := slips.spoilt_word(texts, number)):
                self.slips.append(Omission(number, quoted(word), words.not_a_sequence(word), True))
                self._start(Block())
            else:
                self._statement(text, texts, number)

    def _omit_row(self, number: int, line: str) -> None:
        self.reading.omit(number, ROW, f"{quoted(line.replace(TAKEN, '(...)'))} is no row of chips")

    def _statement(self, text: str, texts: list[str], number: int) -> None:
        line, statements = text.strip(_EDGES), self.statements
        if slips.is_respelt(texts[:200]):
            self.slips.append(Omission(number, ROW, "it has a cell that is no chip", True))
        found = statements.candidates(text, number)
        name = statements.open_name
        if not (found or is_side(name)):
            name = _name_in_title(line) or name
        self._start(Block(name, ["="] if line.endswith("=") else _cells(line) or texts[:100]))
        sets_length = any(at == number for at, _ in statements.lengths[-1:])
        ended = text.rstrip().endswith(";")
        if ended or not (found or is_side(name)):
            self.kinds.add("code" if is_code(text) and not sets_length else "prose")
        last = found[-1] if found and not ended and line[-1] in "+-01" else None
        if last and last.name and len(last.rows) == 1 and not any(last.digits):
            self.block = Block(last.name, rows=found.pop().rows, lines=[number], stated=True)
        self.found += found

    def _phrase(self, phrase: Candidate, line: str) -> None:
        block, first = self.block, phrase.rows[0]
        if is_side(block.name) and len(phrase.rows) == 1 and not first.strip("01+-"):
            block.rows.append(first)  # Bits under a name, which may be wrapped.
            block.lines.append(phrase.line)
            return
        phrase.name = phrase.name if not block.rows else ""
        self._start(Block())
        if len(phrase.rows) == 1 and is_side(line):
            self.block.name = line  # A1 is hex, unless chips follow.
        self.found.append(phrase)

    def _named_row(self, line: str, number: int) -> bool:
        """Read a name and its sequence with no sign between them, as in a row of a spreadsheet."""
        if not (match := _NAMED_ROW.match(line)) or words.MISSING.fullmatch(match[1]):
            return False
        name, rest = match[1].replace(" ", "_"), line[match.end() :]
        side, compacted = is_side(name), chips.compact(rest) or ""
        rows = blocks.rows_on_line(compacted, f"line {number}")
        couple = _SIGN_WORD.search(compacted) and len(rest.split()) == 2
        if rows and rows[0].strip("-") and (side or (len(rows[0]) > 3 and not couple)):
            self._start(Block(name, rows=rows, lines=[number] * len(rows)))
            return True
        found = phrases.phrase(phrases.split(rest), number, name) if side else None
        if found is None or len(found.rows[0]) < 3:
            return False
        self._start(Block())
        self.found.append(found)
        return True

    def _has_wrong_chip(self, text: str, texts: list[str], number: int) -> bool:
        """Next to rows of chips that is refused, since leaving one out would shift the pairs."""
        if not (fault := slips.in_row(text, texts)):
            return False
        if self.block.rows and self.block.lines[-1] == number - 1:
            raise InputError(f"line {number}: {fault[0]}")
        self.damaged = number, fault[0]
        self.slips.append(Omission(number, "", *fault))
        self._start(Block())
        return True
