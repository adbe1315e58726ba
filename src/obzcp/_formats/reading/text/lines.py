"""Candidates outside brackets and tables, line by line.

A line is chips, or words that are all data, or a name for what follows, or else code or prose.
"""

import bisect
import re
from collections.abc import Iterator

from obzcp._errors import InputError
from obzcp._formats.reading import chips, limits, words
from obzcp._formats.reading.chips import CONTINUED
from obzcp._formats.reading.model import Candidate, Reading, Standing, quoted
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import bare_words, blocks, phrases
from obzcp._formats.reading.text.blocks import Block
from obzcp._formats.reading.text.statements import Statements, is_code

_EDGES = chips.SEPARATORS + "\"'`"
_SIGN_WORD = re.compile(r"[-+]{2}")
_TITLE = re.compile(r"[>$ ]*(?:\w+ )??([^\W\d]\w*)(?: \(.*\)| \d+)?")
_NAMED_ROW = re.compile(r"""["']?([^\W\d]\w*(?: \w)?)["']?[ \t,;|&]+(?=[-+01"])""")
_NOT_A_NUMBER = re.compile(r"nan|inf|na|none|null", re.I)
_LONG_BLOCK = 1 << 12
_PIECE = 1 << 20


def in_order(known: list[Candidate], text: str, reading: Reading) -> list[Candidate]:
    """The candidates in the lines of `text` and those `known` already, by line."""
    reader = _Lines(text, reading)
    found = bare_words.judged(reader.read(), known, reader.kinds, reading)
    found = sorted([*known, *found], key=lambda candidate: candidate.line)
    if lengths := reader.statements.lengths:
        for candidate in found:
            last = bisect.bisect(lengths, candidate.line, key=lambda entry: entry[0]) - 1
            candidate.hint = lengths[max(0, last)][1]
    return found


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
        self.kinds: set[str] = set()  # "code" and "prose", if there are such lines.
        self.rules: dict[int, int] = {}  # The width of each line of nothing but dashes.
        self.damaged: tuple[int, str] = (-2, "")  # The last line that was nearly chips.
        self.words = 0

    def read(self) -> list[Candidate]:
        number, after_gap = 0, False
        seen: dict[str, list[str]] = {}  # Columns repeat a few lines a million times.
        total, check_at = self.text.count("\n"), _LONG_BLOCK
        for text in each_line(self.text):
            number += 1
            if (rows := seen.get(text)) is None:
                rows = self._rows(text, number)
                if rows is not None and len(text) < 80 and len(seen) < 1000 and "--" not in text:
                    seen[text] = rows
            if rows:
                if after_gap or self.damaged[0] == number - 1:
                    self._resume(number, after_gap)
                block = self.block
                block.rows += rows
                block.lines += [number] * len(rows)
                if len(block.rows) > check_at:
                    block.check_limits(total - number, self.reading)
                    check_at += _LONG_BLOCK
            elif rows is None:
                self._other(text, number)
            after_gap = rows == []
            if CONTINUED in text:
                number += text.count(CONTINUED)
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

    def _other(self, text: str, number: int) -> None:
        block, line = self.block, text.strip(_EDGES)
        if line == "\0":
            self.kinds.add("code")
            return self._start(Block()) if block.rows or block.name else None
        texts = phrases.split(text) if len(text) < _PIECE or " " not in text[:100] else []
        title = _TITLE.fullmatch(line) if len(line) < 100 else None
        if (
            len(texts) > 2
            and not title
            and texts[0][0] in "+-01"
            and self._is_damaged(text, texts, number)
        ):
            return self._start(Block())
        if not (
            title
            and is_side(title[1])
            and len(line.strip("0123456789abcdefABCDEF")) + (len(line) < 3)
        ):
            named = is_side(block.name) and block.name
            if phrase := phrases.phrase(texts, number, named or "", self.reading):
                return self._phrase(phrase, line)
        if (match := _NAMED_ROW.match(line)) and self._named_row(match, line, number):
            return None
        if self._is_damaged(text, texts, number):
            return self._start(Block())
        found = self.statements.candidates(text, number)
        name = self.statements.open_name or (title[1] if title and not found else "")
        self._start(Block(name, ["="] if line.endswith("=") else texts[:100]))
        if found and not any(found[-1].digits) and len(found[-1].rows) == 1 and found[-1].name:
            if (
                line[-1] in "+-01"
                and found[-1].standing == Standing.STATED
                and not is_code(re.sub("=", "", line))
            ):
                last = found.pop()  # It may go on in the next line.
                self.block = Block(last.name, rows=last.rows, lines=[number], stated=True)
        self._add(found)
        if (
            not (found or self.block.rows or is_side(name))
            or line.endswith(";")
            or text.rstrip().endswith(";")
        ):
            self.kinds.add("code" if is_code(text) and not self._sets_length(number) else "prose")
        return None

    def _sets_length(self, number: int) -> bool:
        return any(line == number for line, _ in self.statements.lengths[-1:])

    def _add(self, found: list[Candidate]) -> None:
        self.found += found
        self.words += sum(len(candidate.rows) for candidate in found)
        limits.check_sequences(self.words)

    def _phrase(self, phrase: Candidate, line: str) -> None:
        block, first = self.block, phrase.rows[0]
        if is_side(block.name) and len(phrase.rows) == 1 and not first.strip("01+-"):
            block.rows.append(first)  # Bits under a name, which may be wrapped.
            block.lines.append(phrase.line)
            return
        phrase.name = phrase.name if not block.rows else ""
        if block.rows or block.name or block.heading:
            self._start(Block())
        if len(phrase.rows) == 1 and is_side(line):
            self.block.name = line  # A1 is hex, unless chips follow.
        self._add([phrase])

    def _named_row(self, match: re.Match[str], line: str, number: int) -> bool:
        name, rest = match[1].replace(" ", "_"), line[match.end() :]
        if _NOT_A_NUMBER.fullmatch(name):
            return False
        compacted = chips.compact(rest)
        rows = blocks.rows_on_line(compacted, f"line {number}") if compacted else []
        if not rows or len(rows[0]) < (2 if is_side(name) else 4) or not rows[0].strip("-"):
            found = (
                phrases.phrase(phrases.split(rest), number, name, self.reading)
                if is_side(name)
                else None
            )
            if found is None or not phrases.is_evident(found):
                return False
            self._start(Block())
            self._add([found])
        elif _SIGN_WORD.search(compacted or "") and len(rest.split()) == 2 and not is_side(name):
            return False
        else:
            self._start(Block(name, rows=rows, lines=[number] * len(rows)))
        return True

    def _is_damaged(self, text: str, texts: list[str], number: int) -> bool:
        """A slip among lines of data is refused, since leaving a line out would shift the pairs."""
        if is_code(text) or ":" in text:
            return False
        if fault := chips.fault(text):
            if self.block.rows and self.block.lines[-1] == number - 1:
                raise InputError(f"line {number}: {fault[0]}")
            self.damaged = number, fault[0]
            self.reading.omit(number, "", *fault)
            return True
        wrong = [t for t in texts[:4] if words.word(t) is None]
        if not (0 < len(texts) <= 3 and wrong) or not all(map(words.looks_like_data, wrong)):
            return False
        if re.fullmatch(r"[-+]?\d*\.\d+|\d+[-/.]\d+[-/.]\d+", wrong[0]) or not re.match(
            r"[-+\dA-F]", wrong[0]
        ):
            return False
        good = [word for t in texts if (word := words.word(t))]
        if len(texts) > 1 and any(map(words.announces_itself, good)):
            raise InputError(f"line {number}: {words.not_a_sequence(wrong[0])}")
        self.reading.omit(number, quoted(wrong[0]), words.not_a_sequence(wrong[0]))
        return True
