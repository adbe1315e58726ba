"""Find the sequences in any text. One tokenizer; the text is never evaluated.

Brackets hold rows together, a label names what follows it, and other words are passed over unless
they break into a sequence.
"""

import re
from dataclasses import dataclass, field

from obzcp._errors import InputError
from obzcp._formats.reading import atoms, markup
from obzcp._formats.reading.atoms import ATOM, SEPARATORS
from obzcp._formats.reading.headed import split_off_table
from obzcp._formats.reading.model import (
    FIGURES,
    LENGTH_NAME,
    MAX_DEPTH,
    MAX_PAIRS,
    Group,
    Reading,
    quoted,
    side_of,
    too_deep,
    too_many_pairs,
)
from obzcp._formats.reading.runs import read_run

_WORD = rf"[^{SEPARATORS}()\[\]{{}}=:]++"
_DATUM = rf"{ATOM}(?![\"']? *[=:]|\[[0-9]*\])"
_TOKEN = re.compile(
    rf"(?P<data>{atoms.PLAIN_CHIPS}{_DATUM}(?:[{SEPARATORS}]++{_DATUM})*+)"
    rf"|\#define +(?P<macro>\w+)|(?P<label>{_WORD})(?:\[\w*\]|\([01tn]\))*[\"']? *[=:]"
    rf"|(?P<word>{_WORD})|(?P<open>[(\[{{])|(?P<close>[)\]}}])"
)
_NEIGHBOUR = re.compile(r"[ \t,;|&\"'`]*+[^\s()\[\]{}]")
_NOT_A_NUMBER = re.compile(r"[-+]?(nan|inf)|na|none|null|#.*", re.I)


@dataclass
class _Bracket:
    kind: str  # Empty outside all brackets.
    line: int = 1
    name: str = ""
    call: bool = False
    groups: list[Group] = field(default_factory=list)
    word: str = ""  # One that stands directly inside.
    has_chips: bool = False


def text_groups(text: str, reading: Reading) -> list[Group]:
    before, tabled = split_off_table(markup.strip(atoms.plain(text)), reading)
    return _Scanner(before, reading).groups() + tabled


class _Scanner:
    def __init__(self, text: str, reading: Reading) -> None:
        self.text, self.reading = text, reading
        self.stack = [_Bracket("")]
        self.line = 1
        self.label = ""
        self.length: int | None = None
        self.words: list[str] = []  # Those just before this token, all on one line.
        self.word_line = self.chips_line = self.strings_line = 0
        self.wrapped: list[Group] = []
        self.count = 0  # Of sequences written as one string.

    def groups(self) -> list[Group]:
        end = 0
        for token in _TOKEN.finditer(self.text):
            gap = self.text[end : token.start()]
            self.line += markup.line_breaks(gap)
            end = token.end()
            if token.lastgroup == "word":
                self._word(token[0])
                continue
            if token.lastgroup == "data":
                self._data(token[0], bool(_NEIGHBOUR.match(self.text, end)))
            elif token.lastgroup == "open":
                self._open(token[0], call=bool(self.words) and not gap)
            elif token.lastgroup == "close":
                self._close()
            else:
                self.label, self.chips_line = token["label"] or token["macro"], 0
            self.words = []
        for bracket in self.stack[1:]:
            if bracket.groups:
                raise InputError(f"line {bracket.line}: a bracket is never closed")
        self._settle_wrapped()
        return self.stack[0].groups

    def _word(self, word: str) -> None:
        place, bracket = f"line {self.line}", self.stack[-1]
        damaged = atoms.looks_like_data(word) or _NOT_A_NUMBER.fullmatch(word)
        if self.chips_line == self.line:
            raise InputError(f"{place}: {quoted(word)} is not a chip")
        if self.strings_line == self.line and (damaged or atoms.DIGITS.fullmatch(word)):
            raise atoms.not_a_sequence(word, place)
        if damaged and not word.startswith("#"):
            self.reading.note(place, f"passed over {quoted(word)}")
        if self.word_line != self.line:
            self.words = []
        self.words.append(word)
        self.word_line, bracket.word = self.line, word

    def _open(self, kind: str, call: bool) -> None:
        if len(self.stack) > MAX_DEPTH:
            raise too_deep(f"line {self.line}")
        # NumPy wraps the rows of [[...]] with no comma; in MATLAB's [...] a new line is a new row.
        nested = kind == "[" and self.stack[-1].kind in ("[", "(", "nested")
        self.stack.append(_Bracket("nested" if nested else kind, self.line, self.label, call))
        self.label, self.chips_line = "", 0

    def _close(self) -> None:
        self.chips_line = self.strings_line = 0
        if len(self.stack) == 1:
            return
        bracket = self.stack.pop()
        groups = bracket.groups
        if bracket.has_chips and bracket.word:
            raise InputError(f"line {bracket.line}: {quoted(bracket.word)} is not a chip")
        if len(groups) > 1 and all(
            len(g.rows) == 1 and not (any(g.digits) or g.name) for g in groups
        ):
            groups = [Group([g.rows[0] for g in groups], [bracket.line] * len(groups))]
        if len(groups) == 1:
            groups[0].name = groups[0].name or bracket.name
        self.stack[-1].groups += groups

    def _data(self, run: str, followed: bool) -> None:
        bracket, first = self.stack[-1], self.line
        self.line += markup.line_breaks(run)
        label, self.label = self.label, ""
        preceded = bool(self.words) and self.word_line == first
        head, newline, rest = run.partition("\n")
        if preceded and self._is_damaged(self.words[-1]) and len(self.words) == 1:
            raise atoms.not_a_sequence(self.words[-1], f"line {first}")
        if LENGTH_NAME.fullmatch(label) and (stated := re.match(r"\d{1,9}(?![^\s,;])", head)):
            self.length, label, run = int(stated[0]), "", run[stated.end() :]
        elif label.lower() in FIGURES:
            label, run = "", atoms.ATOMS.sub("", run, count=1)
        elif self._is_aside(head, first, label, preceded or (followed and not newline)):
            run, label, preceded = newline + rest, "", False
        body, newline, tail = run.rpartition("\n")
        if newline and followed and self._is_aside(tail, self.line, "", True):
            run, followed = body, False
        if not atoms.ATOMS.search(run):
            return

        groups = read_run(run, first, bracket.kind, self.reading)
        self.count += sum(len(group.rows) for group in groups if group.layout)
        if self.count > 2 * MAX_PAIRS:
            raise too_many_pairs()
        for group in groups:
            if any(group.digits):
                group.length = group.length or self.length
        if not groups:
            return
        only, last = groups[0], groups[-1]
        if len(groups) == 1:
            only.name = label
        if only.layout is None and len(only.rows) > len(only.rows[0]) == len(self.words) > 2:
            only.layout = None if preceded else "columns"  # A heading over each column.
        if last.layout is None:
            bracket.has_chips, self.chips_line = True, self.line if followed else 0
            is_one_value = bracket.kind == "[" or (label and not bracket.kind)
            if is_one_value and len(last.rows) > 1 and ";" not in run:
                self.wrapped.append(last)
        else:
            self.strings_line = self.line
        bracket.groups += groups

    @staticmethod
    def _is_damaged(word: str) -> bool:
        starts_like_data = word[0] in "+-0123456789" and atoms.looks_like_data(word)
        return starts_like_data or bool(_NOT_A_NUMBER.fullmatch(word))

    def _is_aside(self, text: str, line: int, label: str, among_words: bool) -> bool:
        """Whether this is a number in a sentence, a setting or an argument, and no sequence."""
        bracket = self.stack[-1]
        if not (among_words or label or bracket.call):
            return False
        words = atoms.ATOMS.findall(text[:200])
        if among_words and "".join(words).isalpha() and not (len(words) > 1 and text.isupper()):
            return True  # English, such as "be added".
        if bracket.call and bracket.kind != "{":
            aside = len(words) < 4 and all(w.isdecimal() and len(w) < 5 for w in words)
            aside = aside and not atoms.ALL_CHIPS.fullmatch(text[:200] if words[1:] else "")
        else:
            awaited = bracket.groups[-1:] and any(bracket.groups[-1].digits) and self.count % 2
            setting = label and not side_of(label) and not awaited
            small = len(words) == 1 and re.fullmatch(r"[-+]|[-+]?\d{1,4}|[-+]?\d*\.\d*.*", words[0])
            aside = bool(small and (among_words or setting) and bracket.kind not in ("[", "nested"))
            aside = aside and not (
                self.words[-1:] and side_of(self.words[-1]) and len(words[0]) > 1
            )
        if aside:
            for word in filter(atoms.looks_like_data, words):
                self.reading.note(f"line {line}", f"passed over {quoted(word)}")
        return aside

    def _settle_wrapped(self) -> None:
        """Bare lines in [...] or under a name: a matrix in MATLAB, one vector in NumPy."""
        for group in self.wrapped:
            widths = set(map(len, group.rows))
            total = sum(map(len, group.rows))
            if self.reading.length in widths or self.reading.layout or widths == {1}:
                continue
            alone = len(self.stack[0].groups) == 1
            if self.reading.length == total or (len(widths) > 1 and not alone):
                group.rows = ["".join(group.rows)]
            elif not alone:
                raise InputError(
                    f"{group.place()}: these lines may be sequences of {min(widths)} chips or one "
                    f"of {total}: say which with --length"
                )
