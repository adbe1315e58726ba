"""Candidates in a line of code or prose: values given to names, and runs of signs or bits."""

import re
from collections.abc import Iterator

from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import COMPUTED, Candidate, Reading, Standing, quoted
from obzcp._formats.reading.names import FIGURES, LENGTH_NAME, is_side
from obzcp._formats.reading.text import blocks, context, phrases, slips
from obzcp._formats.reading.text.changes import changes
from obzcp._formats.reading.text.context import NEAR

_OPERATORS = re.compile(rf"\[[^\[\]=]{{0,40}}\]|(?P<operator>{context.OPERATOR})|[#`]define +\w+")
_NEXT_TARGET = re.compile(r"(?:,|\band\b|\s)[\s,]*[\w.\"']+(?:\[[^\]]*\]|\([^)]*\))*\s*\Z")
_TRAILING = re.compile(r"[ ,]+(?=[^\W\d]{2,}(?<![A-F]{2})\b|\([a-zA-Z])|[ ]*[)}\]]|\.(?:\s|\Z)")
_OPERAND = re.compile(r" +(?:xor|xnor|or|if|when|sll|srl) ")
_MORE_CHIPS = re.compile(r"[ ,]+(?:nan\b|(?!and\b)\w+(?:[ ,]+[-+]?1\b){2})", re.I)
_SUM = re.compile(r"[m01]( [-+] [01])+")
_RUN = re.compile(
    rf"(?<![\w+'-])(?:(?P<word>{words.SIZED}|{words.PREFIXED}|[-+]{{4,}}+|[01]{{8,}}+)"
    r"|(?P<chips>(?:[-+]?1|[-+])(?:[ ,]++(?:[-+]?1|[-+])(?![\w+-])){5,}+)"
    r"|(?P<couple>[0-9A-F]{3,}+,? +[0-9A-F]{3,}+))(?![\w+-])"
)
_MISFIT = "it is declared with another width, to which it would be padded or cut"
_CODE = re.compile(r"[=;{}\[\]\0]|\w\(")


def is_code(line: str) -> bool:
    return bool(_CODE.search(line))


class Statements:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.lengths: list[tuple[int, int]] = []  # Each N that is set, after its line.
        self.open_name = ""  # Of the last line, if it ended where its value should begin.

    def candidates(self, text: str, line: int) -> list[Candidate]:
        self.open_name = ""
        self.reading.omissions += changes(text[:NEAR], line)
        marks = [m for m in _OPERATORS.finditer(text) if m["operator"] or m[0][0] != "["]
        found = list(self._runs(text[: marks[0].start()] if marks else text, line, is_code(text)))
        for mark, following in zip(marks, [*marks[1:], None], strict=False):
            before = text[max(0, mark.start() - NEAR) : mark.end()]
            names = context.targets(before)
            value = _value_in(text[mark.end() : following and following.start()], not following)
            values = re.split(r" *, *", value) if names[1:] else [value]
            if len(values) == len(names) > 1:  # As in a, b = 0x12, 0x1D.
                for name, own in zip(names, values, strict=True):
                    found += self._value(own, before, name, line)
            elif value:
                found += self._value(value, before, "".join(names[-1:]), line)
            elif not following:
                self.open_name = "".join(names[-1:])
        return found

    def _value(self, value: str, before: str, name: str, line: int) -> Iterator[Candidate]:
        if LENGTH_NAME.fullmatch(name) and (stated := re.match(r"\d{1,9}(?![^\s,)])", value)):
            self.lengths.append((line, int(stated[0])))
            value, name = value[stated.end() :], ""
        if name.lower() in FIGURES or not value:
            return
        cut = _TRAILING.search(value) if re.search(r"[^-+01 ,]", value) else None
        data, rest = (value[: cut.start()], value[cut.start() :]) if cut else (value, "")
        computed = context.is_computed(before, "") or _OPERAND.match(rest)
        side = is_side(name)
        if not (computed or _MORE_CHIPS.match(rest)) and (found := self._data(data, name, line)):
            found.name, found.standing = name, Standing.STATED
            if found.width and context.misfits(before, found.width):
                self.reading.omit(line, name, _MISFIT, side)
                return
            yield phrases.mark_if_pasted(found, data)
            yield from self._runs(rest, line, is_code(rest))
        elif not is_code(value) and (fault := chips.fault(value)):
            self.reading.omit(line, name, fault[0], fault[1] or side)
        elif side and re.search(rf"{words.SIZED}|0x\w\w\w", value[:NEAR]):
            self.reading.omit(line, name, COMPUTED)
        elif side and " " not in value and slips.is_spoilt(value):
            self.reading.omit(line, name, words.not_a_sequence(value))
        else:
            yield from self._runs(value, line, before.endswith("=") or is_code(value))

    def _data(self, text: str, name: str, line: int) -> Candidate | None:
        chips.check_size(text, f"line {line}")
        compacted = chips.compact(text)
        if compacted is not None and not re.search(r"[-+]{2}", compacted[:NEAR]):
            rows = blocks.rows_on_line(compacted, f"line {line}")
            arithmetic = _SUM.fullmatch(compacted) and not is_side(name)
            return Candidate(rows, line) if rows and len(rows[0]) > 1 and not arithmetic else None
        return phrases.phrase(phrases.split(text), line, name or "_")

    def _runs(self, text: str, line: int, code: bool) -> Iterator[Candidate]:
        """In code, what is given to no name is an argument or an operand."""
        for match in () if code else _RUN.finditer(text):
            if match["chips"]:
                found = self._data(match[0], "", line)
            else:
                found = phrases.phrase(phrases.split(match[0]), line, "")
            if found is None or not phrases.is_evident(found) or not match[0].strip("-"):
                continue
            if context.is_computed(text[: match.start()][-NEAR:].rstrip(" -"), "") or "..." in text:
                self.reading.omit(line, "", f"{quoted(text.strip())} is not written out", False)
                continue
            found.standing = Standing.ASIDE if match["couple"] else Standing.STATED
            yield found


def _value_in(text: str, last: bool) -> str:
    """From the text between one operator and the next, or the end of the line if it is the last."""
    value, semicolon, rest = text.partition(";")
    if not (last or semicolon):
        target = _NEXT_TARGET.search(value, max(0, len(value) - NEAR))
        value = value[: target and target.start()]
    elif last and rest and chips.compact(rest) and chips.compact(value):
        value = text
    return value.strip()
