"""Candidates in a line of code or prose: values given to names, and runs that announce themselves."""

import re
from collections.abc import Iterator

from obzcp._formats.reading import chips, words
from obzcp._formats.reading.model import COMPUTED, Candidate, Omission, Reading, Standing, quoted
from obzcp._formats.reading.names import FIGURES, LENGTH_NAME, is_side
from obzcp._formats.reading.text import blocks, context, phrases
from obzcp._formats.reading.text.context import NEAR

_OPERATORS = re.compile(rf"\[[^\[\]=]{{0,40}}\]|(?P<operator>{context.OPERATOR})|[#`]define +\w+")
_NEXT_TARGET = re.compile(r"(?:,|\band\b|\s)[\s,]*[\w.\"']+(?:\[[^\]]*\]|\([^)]*\))*\s*\Z")
_TRAILING = re.compile(r"[ ,]+(?=[^\W\d]{2,}(?<![A-F]{2})\b|\([a-zA-Z])|[ ]*[)}\]]|\.(?:\s|\Z)")
_CHANGE = re.compile(r"(?:^|;) *(\w+)(?:[(\[][^=]*[)\]] *[-+*^]?| *[-+*^])=(?!=)")
_DERIVED = re.compile(
    r"(?:^|;) *(\w+) *(?:=|<-) *([-~\[].*|[\w.]+\(.*|\w+(?:\[.*:|\(end| *\.?\*).*)"
)
_RUN = re.compile(
    rf"(?<![\w+'-])(?:(?P<word>{words.SIZED}|{words.PREFIXED}|[-+]{{4,}}+|[01]{{8,}}+)"
    r"|(?P<chips>(?:[-+]?1|[-+])(?:[ ,]++(?:[-+]?1|[-+])(?![\w+-])){5,}+)"
    r"|(?P<couple>[0-9A-F]{3,}+,? +[0-9A-F]{3,}+))(?![\w+-])"
)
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
        self._note_changes(text[:NEAR], line)
        marks = [m for m in _OPERATORS.finditer(text) if m["operator"] or m[0][0] != "["]
        found = list(self._runs(text[: marks[0].start()] if marks else text, line, is_code(text)))
        for mark, following in zip(marks, [*marks[1:], None], strict=False):
            before = text[max(0, mark.start() - NEAR) : mark.end()]
            names = context.targets(before)
            value, semicolon, rest = text[mark.end() : following and following.start()].partition(
                ";"
            )
            if (
                following
                and not semicolon
                and (target := _NEXT_TARGET.search(value, max(0, len(value) - NEAR)))
            ):
                value = value[: target.start()]
            if semicolon and not following and chips.compact(rest) and chips.compact(value):
                value += f";{rest}"
            name = names[0] if len(names) == 1 else ""
            if not value.strip() and not following:
                self.open_name = name
            elif len(names) < 2:
                found += self._value(value.strip(), before, name, line)
        return found

    def _value(self, value: str, before: str, name: str, line: int) -> Iterator[Candidate]:
        if LENGTH_NAME.fullmatch(name) and (stated := re.match(r"\d{1,9}(?![^\s,)])", value)):
            self.lengths.append((line, int(stated[0])))
            value, name = value[stated.end() :], ""
        if name.lower() in FIGURES or not value:
            return
        cut = _TRAILING.search(value)
        data, rest = (value[: cut.start()], value[cut.start() :]) if cut else (value, "")
        found = self._data(data, name, line)
        if found is not None and context.is_computed(before, ""):
            found, value = None, data
        if found is not None and not chips.fault(
            value[:NEAR]
            if rest[:NEAR].count("1") > 1 and not found.digits and len(found.rows[0]) < 8
            else ""
        ):
            found.name, found.standing = name, Standing.STATED
            yield found
            yield from self._runs(rest, line, is_code(rest))
        elif fault := chips.fault(value if not is_code(value) else ""):
            self.reading.omit(line, name, fault[0], fault[1] or is_side(name))
        elif is_side(name) and re.search(rf"{words.SIZED}|0x\w\w\w", value[:NEAR]):
            self.reading.omit(line, name, COMPUTED)
        elif (
            is_side(name)
            and " " not in value
            and value[0] in "+-0123456789"
            and words.looks_like_data(value)
        ):
            self.reading.omit(
                line, name, words.not_a_sequence(value), "." not in value or words.is_mangled(value)
            )
        else:
            yield from self._runs(value, line, before.endswith("=") or is_code(value))

    def _data(self, text: str, name: str, line: int) -> Candidate | None:
        chips.check_size(text, f"line {line}")
        compacted = chips.compact(text)
        if compacted is not None and not re.search(r"[-+]{2}", compacted[:NEAR]):
            rows = blocks.rows_on_line(compacted, f"line {line}")
            arithmetic = re.fullmatch(r"[m01]( [-+] [01])+", compacted) and not is_side(name)
            return Candidate(rows, line) if rows and len(rows[0]) > 1 and not arithmetic else None
        return phrases.phrase(phrases.split(text), line, name or "_", self.reading)

    def _runs(self, text: str, line: int, code: bool) -> Iterator[Candidate]:
        """In code, what is given to no name is an argument or an operand."""
        for match in () if code else _RUN.finditer(text):
            if match["chips"]:
                found = self._data(match[0], "", line)
            else:
                found = phrases.phrase(phrases.split(match[0]), line, "", self.reading)
            if found is None or not phrases.is_evident(found) or not match[0].strip("-"):
                continue
            if context.is_computed(text[: match.start()][-NEAR:].rstrip(" -"), "") or "..." in text:
                self.reading.omit(line, "", f"{quoted(text.strip())} is not written out", False)
                continue
            found.standing = Standing.ASIDE if match["couple"] else Standing.STATED
            yield found

    def _note_changes(self, text: str, line: int) -> None:
        """What is made from a sequence, or changes one, matters only if that sequence is read."""
        if "=" not in text and "<-" not in text:
            return
        for name in _CHANGE.findall(text):
            reason = "it is changed here, and that is not evaluated"
            self.reading.omissions.append(Omission(line, name, reason, False, made_from=[name]))
        for name, value in _DERIVED.findall(text):
            callee = re.match(r"([\w.]+)\((?!end)", value)
            used = re.findall(r"\w+", value.partition(";")[0])
            if (is_side(name) or name in used) and (not callee or context.is_transform(callee[1])):
                made_from = used if is_side(name) else [name]
                self.reading.omissions.append(Omission(line, name, COMPUTED, False, "", made_from))
