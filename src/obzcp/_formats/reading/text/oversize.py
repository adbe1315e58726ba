"""Refuse a text that is plainly past a limit, from counts and a sample, before it is parsed.

Each test leaves a margin. A text just over a limit is refused later, when the count is known.
"""

import re

from obzcp._formats import limits
from obzcp._formats.reading import chips
from obzcp._formats.reading.model import Reading
from obzcp._formats.reading.text.blocks import MOST_COLUMNS

_LARGE = 1 << 22
_SAMPLES = 200
_MARGIN = 0.9
_WORD = r"(?:0x[0-9a-fA-F]+|[0-9a-fA-F]{3,}|[-+]{2,})"
_COUPLE = re.compile(rf"(?<![\w.]){_WORD}[\s,;|&\"']+{_WORD}(?![\w.])")
_UNBROKEN = re.compile(rf"[-+0-9a-fA-Fx]{{{limits.MAX_LENGTH + 3}}}")


def refuse_oversize(text: str, reading: Reading) -> None:
    if len(text) < _LARGE:
        return
    breaks = text.count("\n")
    limits.check_length((breaks - limits.SLACK) // 2, "the input")
    if breaks < limits.SLACK:
        _check_long_lines(text)
    elif breaks > limits.MAX_PAIRS:
        _check_sample(text, reading)
    brackets = {mark: text.count(mark) if mark in text else 0 for mark in "[({'="}
    limits.check_sequences(min(brackets.pop("="), max(brackets.values())) - limits.SLACK)
    limits.check_length(brackets["["] + brackets["("] - limits.SLACK, "the input")


def _check_long_lines(text: str) -> None:
    start, number = 0, 1
    while start < len(text):
        stop = len(text) if (stop := text.find("\n", start)) < 0 else stop
        if stop - start > limits.MAX_LENGTH and _UNBROKEN.match(text, start):
            limits.check_length(stop - start, f"line {number}")
        if stop - start > limits.MAX_LENGTH and not re.search(
            r'[\[({"]', text[start : start + 9999]
        ):
            chips.check_size(text[start:stop], f"line {number}")
        start, number = stop + 1, number + 1


def _check_sample(text: str, reading: Reading) -> None:
    starts = (text.find("\n", len(text) * i // (_SAMPLES + 1)) + 1 for i in range(1, _SAMPLES + 1))
    lines = [text[start : start + 2000].partition("\n")[0] for start in starts]
    count = int(_MARGIN * len(text) * _SAMPLES / sum(len(line) + 1 for line in lines))
    if all(
        _COUPLE.search(line) and not re.fullmatch(r"(\s*[01]{4,8}){3,}\s*", line) for line in lines
    ):
        limits.check_sequences(2 * count)
    widths = {len(chips.row(chips.compact(line) or "", "the input")) for line in lines}
    if len(widths) == 1 and (width := widths.pop()) > 1 and lines[0].rstrip()[-1] != ",":
        limits.check_length(count, "the input")
        if (width > MOST_COLUMNS or width % 2) and reading.layout != "columns":
            limits.check_sequences(count)
