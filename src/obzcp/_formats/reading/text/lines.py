"""Give each line its reader.

A line is chips, or a table's heading, or words that are all data, or else code or prose.
"""

import bisect
import re

from obzcp._formats import limits
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import Candidate, Reading, Standing
from obzcp._formats.reading.names import is_side
from obzcp._formats.reading.text import bare_words, listings, tables
from obzcp._formats.reading.text.blocks import Block
from obzcp._formats.reading.text.rows import EDGES, Rows
from obzcp._formats.reading.text.statements import Statements
from obzcp._formats.reading.text.targets import target_before
from obzcp._formats.reading.text.tokens import Lexer, Token
from obzcp._formats.reading.text.values import Scope

_TITLE = re.compile(r"[>$ ]*(?:\w+ )??([^\W\d]\w*)(?: ?\(.*\)| \d+)?")


class Lines:
    def __init__(self, text: str, reading: Reading) -> None:
        self.lexer, self.reading = Lexer(text), reading
        self.statements = Statements(reading)
        self.values = self.statements.values
        self.rows = Rows(text, self.values.bare, reading)
        self.evident: list[Candidate] = []  # Those of tables and listings.
        self.kinds: set[str] = set()  # Of the lines that are no data: "code" or "prose".

    def candidates(self) -> list[Candidate]:
        values = self.values
        while self.lexer.at < len(self.lexer.text):
            self._read_line()
            limits.check_sequences(len(values.bare) + len(values.found) + len(self.evident))
        self.rows.start(Block())
        known, kinds = self.evident + values.found, self.kinds | {"literal" for _ in values.found}
        found = [*known, *bare_words.judged(values.bare, known, kinds, self.reading)]
        found.sort(key=lambda candidate: candidate.line)
        if "code" in kinds and any(candidate.name for candidate in found):
            for candidate in found:  # In a program, a line to itself is a matter of formatting.
                if not (candidate.name or candidate.labels):
                    candidate.standing = min(candidate.standing, Standing.STATED)
        else:
            self.reading.omissions += self.rows.slips
        for candidate in found if (lengths := self.statements.lengths) else ():
            last = bisect.bisect(lengths, candidate.line, key=lambda entry: entry[0]) - 1
            candidate.hint = lengths[max(0, last)][1]
        return found

    def _read_line(self) -> None:
        lexer, rows, number = self.lexer, self.rows, self.lexer.number
        if rows.take_numbers(lexer):
            return
        found = None if rows.block.rows or rows.block.name else listings.take(lexer) or None
        if found is None:
            tokens, text = lexer.line()
            if rows.take_chips(text, number):
                return
            text = rows.undressed(text)
            found = tables.table_under(text, lexer, rows.undressed, self.reading)
        if found is not None:
            self.evident += found
            rows.start(Block())
        elif not rows.take_words(text, number, code := any(map(_is_code, tokens))):
            self._statement(tokens, text, number, code)

    def _statement(self, tokens: list[Token], text: str, number: int, code: bool) -> None:
        """Read code or prose, and start the block that it may be the title of."""
        values, lengths, last = self.values, self.statements.lengths, tokens[-1]
        self.rows.start(Block())
        literals, known, lengths_known = len(values.found), len(values.bare), len(lengths)
        self.statements.read(tokens, Scope())
        bare = values.bare[-1] if values.bare[known:] else None
        if values.found[literals:] and not bare:
            return
        if last.kind == "assign":
            name = _name_in_title(text.rpartition(":")[0]) if last.text == ":" else ""
            self.rows.start(Block(name or target_before(tokens, len(tokens) - 1).name, [last.text]))
        elif not bare:
            self.rows.start(Block("" if code else _name_in_title(text), _cells_of_heading(text)))
        elif (
            last.kind == "chips"
            and bare.name
            and not (bare.rows[1:] or any(bare.digits) or bare.guess)
        ):
            values.bare.pop()  # Its chips may go on in the next line.
            self.rows.start(Block(bare.name, rows=bare.rows, lines=[number], stated=True))
        if last.text == ";" or not (bare or is_side(self.rows.block.name)):
            program = re.search(r"[=;{}\[\]]|\w\(", text) and len(lengths) == lengths_known
            self.kinds.add("code" if program else "prose")


def _is_code(token: Token) -> bool:
    """Whether no row of data, and no title, holds such a token."""
    if token.kind == "group":  # But (1) may be a cell, and Ga(n) a title.
        return len(token.inside) != 1 or not re.fullmatch(r"\w\w?", token.inside[0].text)
    if token.kind == "string":
        return " " in token.text and len(chips.compact(token.text[1:-1]) or "") > 4
    return token.kind in ("assign", "open") or (token.glued and token.text in ("/", "++", "--"))


def _name_in_title(line: str) -> str:
    """The name that a line of words gives to what stands under it, if any."""
    sides = [word for word in re.findall(r"\w{2,}", line) if is_side(word)]
    title = _TITLE.fullmatch(" ".join(line.strip(EDGES).split()))
    return sides[0] if len(sides) == 1 else title[1] if title else ""


def _cells_of_heading(line: str) -> list[str]:
    cells = re.split(r"[,;\t|]", line.strip(EDGES), maxsplit=100)
    return [cell.strip(EDGES) for cell in cells] if cells[1:] else words.split(line)[:100]
