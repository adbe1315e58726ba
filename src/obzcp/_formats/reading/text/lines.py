"""Give each line its reader.

A line is chips, or a table's heading, or words that are all data, or else code or prose.
"""

import bisect
import re

from obzcp._formats import limits
from obzcp._formats.hardware import TITLE
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import ROW, Candidate, Omission, Reading, Standing, is_digits
from obzcp._formats.reading.names import is_side, names_one
from obzcp._formats.reading.text import bare_words, headings, listings, phrases, slips, titles
from obzcp._formats.reading.text.bare_words import Company
from obzcp._formats.reading.text.blocks import Block
from obzcp._formats.reading.text.lexer import Lexer
from obzcp._formats.reading.text.statements import Statements
from obzcp._formats.reading.text.tables import RULE, Tables
from obzcp._formats.reading.text.tokens import Token, Tokens, flat, names_in, split
from obzcp._formats.reading.text.values import Scope

_PAGE = re.compile(r"\s*Columns?\s+\d+(?:\s+(?:through|and)\s+\d+)?:?\s*")
# Besides empty lines: R's heading of a matrix, and the weights and total of the paper's program.
_LAYOUT = re.compile(
    r"[\s,;|&\"'`]*|\s*(?:(?:\[,\d+\]\s*)+|\{(?:\d+: \[[\d, ]*\],? ?)*\}\s*|Found \d+ solutions.*)"
)
_SENTENCE = re.compile(r"(?:\b[^\W\d]{2,},? +){3}[^;]*$|\d\$? +[a-z]{2,}[^;]*$|\. *$")
_PROGRAM = re.compile(r"[=;{}\[\]]|\w\(")


class Lines:
    def __init__(self, text: str, reading: Reading) -> None:
        self.lexer, self.reading, self.block = Lexer(text), reading, Block()
        self.undressed, self.boxed = headings.number_undresser(text), "|" in text
        self.tables = Tables(self.lexer, self.undressed, reading)
        self.statements = Statements(reading)
        self.found, self.company = self.statements.values.found, Company.NONE
        self.slips: list[Omission] = []  # They count unless the text is a program.
        self.sentences: set[int] = set()  # The lines of prose that give an N.

    def candidates(self) -> list[Candidate]:
        lexer = self.lexer
        while lexer.at < len(lexer.text):
            line, number = lexer.peek(), lexer.number
            plain = not (self.block.rows or self.block.name or self.company == Company.CODE)
            if plain and (listed := listings.take(lexer)):
                self.statements.program.note_set(candidate.name for candidate in listed)
                self._start(Block(), *listed)
            elif "[" not in line and self._chips(line, number):  # These need no tokens.
                lexer.skip(line)
            else:
                if self.block.rows and chips.is_chip(line.strip("#%/ \t")[:9]):
                    self.reading.omit(number, ROW, "it is commented out")
                self._read(*lexer.line(), number)
        self._start(Block())
        return self._settled(bare_words.judged(self.found, self.company, self.reading))

    def _settled(self, found: list[Candidate]) -> list[Candidate]:
        """With what only the whole text shows: whether it is a program, and each N that it sets."""
        self.reading.in_source |= self.company >= Company.LITERALS
        for own in found if TITLE in self.lexer.text[:99] else ():  # We wrote it, with any names.
            own.standing = Standing.ALONE if own.name.lower()[-2:] in ("_a", "_b") else own.standing
        if self.company == Company.CODE and any(candidate.name for candidate in found):
            for candidate in found:  # In a program, a line to itself is a matter of formatting.
                if not (candidate.name or candidate.labels):
                    candidate.standing = min(candidate.standing, Standing.STATED)
        else:
            self.reading.omissions += self.slips
        for candidate in found if (lengths := self.statements.lengths) else ():
            last = bisect.bisect(lengths, candidate.line, key=lambda entry: entry[0]) - 1
            line, length = lengths[max(0, last)]
            aside = line in self.sentences and line != candidate.line  # It may be of anything.
            candidate.hint = None if aside and not "".join(candidate.rows).strip("01") else length
        return sorted(found, key=lambda candidate: candidate.line)

    def _start(self, block: Block, *found: Candidate) -> None:
        """End the last block, at the text over this one."""
        last, new = self.block, [*self.block.candidates(block, self.reading), *found]
        if last.awaits_value and not (last.name and any(own.name == last.name for own in new)):
            self.statements.program.change(last.awaits_value, last.line)  # It got no sequence.
        self.found += new
        self.block = block
        limits.check_sequences(len(self.found))

    def _read(self, tokens: Tokens, text: str, number: int) -> None:
        if self._chips(text, number):
            return
        text, code = self.undressed(text), any(map(_is_code, flat(tokens)))
        if (table := self.tables.under(text)) is not None:
            self._start(Block(), *table)
        elif not (self._named_row if code else self._words)(text, number):
            self._statement(tokens, text, number, code)

    def _chips(self, line: str, number: int) -> bool:
        """Take a row of chips, or pass over a line that is only layout."""
        if self.block.has_ended(number) and line.strip() and not _PAGE.fullmatch(line):
            self._start(Block())
        if self.boxed and RULE.fullmatch(line):
            return True
        if self.block.take(self.undressed(line), number):
            return True
        if paged := _PAGE.fullmatch(line):
            self.block.pages.append(len(self.block.rows))
        return bool(paged or _LAYOUT.fullmatch(line))

    def _words(self, text: str, number: int) -> bool:
        """Take a line of hex or the like, a name with its sequence, or one that is nearly data."""
        labels = [len(cell) < 3 and is_side(cell) for cell in words.split(text[:99])[:3]]
        if labels[1:] and labels[0] and self._named_row(text, number):  # Though a and B2 are hex.
            return True
        name, fault = self.block.name if names_one(self.block.name) else "", slips.in_row(text)
        if not (all(labels) or fault) and (phrase := phrases.phrase(text, number, name)):
            self._phrase(phrase, text.strip(slips.EDGES))
        elif not self._named_row(text, number):
            if not (fault := fault or slips.in_words(text)):
                return False
            self.slips.append(Omission(number, "", *fault))
            self._start(Block("", text, number, fault=fault.reason))
        return True

    def _phrase(self, phrase: Candidate, line: str) -> None:
        first, single = phrase.rows[0], len(phrase.rows) == 1
        if is_side(self.block.name) and single and not first.strip("01io+-"):  # It may be wrapped.
            self.block.add([first.translate(chips.LETTERS)], phrase.line)
            return
        phrase.name, phrase.bare = "" if self.block.rows else phrase.name, True
        name = line if is_side(line) else ""  # A1 is a name if chips follow.
        self._start(Block(name, line if len(line) < 40 else "", phrase.line), phrase)

    def _named_row(self, text: str, number: int) -> bool:
        if (found := titles.named_row(text, number)) is None:
            return False
        if found.bare:
            self._start(Block(), found)
        else:
            self._start(
                Block(found.name, found.name, number, found.rows, [number] * len(found.rows))
            )
        return True

    def _statement(self, tokens: Tokens, text: str, number: int, code: bool) -> None:
        """Read code or prose, and start the block that it may be the title or the start of."""
        self._start(Block("", text, number))
        known, lengths, last = len(self.found), len(self.statements.lengths), tokens[-1]
        self.statements.read(tokens, Scope())
        if self.statements.lengths[lengths:] and _SENTENCE.search(text):
            self.sentences.add(number)
        own = self.found[-1] if self.found[known:] else None
        if last.kind == "assign":
            self.block = Block(titles.before_sign(tokens, text), last.text, self.lexer.number - 1)
            if last.text != ":":
                self.block.awaits_value = names_in(split(tokens, ";")[-1][-4:])
        elif own is None:
            self.block.name = "" if code else titles.name_in(text)
        elif last.kind == "chips" and own.name and _may_go_on(own):
            self.block = Block(own.name, "=", number, self.found.pop().rows, [number])
        elif not slips.is_half_a_row(text):
            self.block = Block()
        if own and not own.bare:
            self.company = max(self.company, Company.LITERALS)
        elif last.text == ";" or not (own or is_side(self.block.name)):
            program = _PROGRAM.search(text) and len(self.statements.lengths) == lengths
            self.company = max(self.company, Company.CODE if program else Company.PROSE)


def _may_go_on(value: Candidate) -> bool:
    """Whether it is one row of chips, which the next line may add to."""
    return not (value.rows[1:] or value.guess or is_digits(value.rows[0]))


def _is_code(token: Token) -> bool:
    """Whether no row of data holds such a token."""
    if token.kind == "group":  # But (1) may be a cell.
        return len(token.inside) != 1 or not re.fullmatch(r"\w\w?", token.inside[0].text)
    if token.kind == "string":
        return len(token.text) > 8 and bool(phrases.QUOTED_LIST.match(token.text))
    return token.kind in ("assign", "open") or (token.glued and token.text in ("/", "++", "--"))
