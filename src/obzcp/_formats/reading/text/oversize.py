"""Refuse a text that is plainly past a limit, from counts and a sample, before it is parsed.

Each test leaves a margin. A text just over a limit is refused later, when the count is known.
"""

import re

from obzcp._formats import limits
from obzcp._formats.reading import chips
from obzcp._formats.reading.model import Reading

_LARGE = 1 << 22
_SAMPLES = 200
_MARGIN = 0.9
_MOST_COLUMNS = 16  # Of a block with too many rows for each to be a sequence.
_WORD = r"(?:0x[0-9a-fA-F]+|[0-9a-fA-F]{3,}|[-+]{2,})"
_COUPLE = re.compile(rf"(?<![\w.]){_WORD}[\s,;|&\"']+{_WORD}(?![\w.])")
_GROUPS = re.compile(r"(\s*[01]{4,8}){3,}\s*")


def refuse_oversize(text: str, reading: Reading) -> None:
    if len(text) < _LARGE:
        return
    breaks = text.count("\n")
    limits.check_length((breaks - limits.SLACK) // 2, "the input")
    if breaks < limits.SLACK and not re.search(r'[\[({"]', text[:9999]):
        chips.check_size(text)
    elif breaks > limits.MAX_PAIRS:
        _check_sample(text, reading)
    brackets = {mark: text.count(mark) if mark in text else 0 for mark in "[({'="}
    limits.check_sequences(min(brackets.pop("="), max(brackets.values())) - limits.SLACK)
    limits.check_length(brackets["["] + brackets["("] - limits.SLACK, "the input")


def _check_sample(text: str, reading: Reading) -> None:
    starts = (text.find("\n", len(text) * i // (_SAMPLES + 1)) + 1 for i in range(1, _SAMPLES + 1))
    lines = [text[start : start + 2000].partition("\n")[0] for start in starts]
    count = int(_MARGIN * len(text) * _SAMPLES / sum(len(line) + 1 for line in lines))
    if all(map(_COUPLE.search, lines)) and not any(map(_GROUPS.fullmatch, lines)):
        limits.check_sequences(2 * count)
    widths = {len("".join(chips.rows(line))) for line in lines}
    if len(widths) == 1 and (width := widths.pop()) > 1 and lines[0].rstrip()[-1] != ",":
        limits.check_length(count, "the input")
        if (width > _MOST_COLUMNS or width % 2) and reading.layout != "columns":
            limits.check_sequences(count)
