"""JSON, and JSON Lines."""

import json
import re

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading.data.trees import Fields, Tree
from obzcp._formats.reading.model import Candidate, Reading

_SPACE = re.compile(r"\s*")
_OURS = re.compile(r'(?:\s*+(?://|#).*+)*+\s*+(?=\{\s*"format_version")')  # Under any comments.
# In [1709, 1035] the digits are hex, which only the text still shows.
_TWO_NUMBERS = re.compile(r"\s*\[\s*\w{2,}\s*,\s*\w{2,}\s*\]\s*")


def json_candidates(text: str, reading: Reading) -> list[Candidate] | None:
    """None, if the text is not JSON."""
    if ours := _OURS.match(text):
        text = "\n" * ours[0].count("\n") + text[ours.end() :]
    if not re.match(r"\s*[\[{]", text) or _TWO_NUMBERS.fullmatch(text):
        return None
    if len(text) > 1 << 20:
        lists, objects = text.count("["), text.count("{")
        limits.check_sequences(max(objects - limits.SLACK, 2 * text.count('"a"')))
        limits.check_length(text.count(",") // max(1, lists + objects), "the input")
        if lists > 2 * limits.MAX_PAIRS and text.count(",") > 3 * lists:
            limits.check_sequences(lists * 2 // 3 - limits.SLACK)
    decoder, values, at, line = json.JSONDecoder(object_pairs_hook=Fields), [], 0, 1
    try:
        while (space := _SPACE.match(text, at)) and (start := space.end()) < len(text):
            if text[start] not in "[{":
                return None
            value, end = decoder.raw_decode(text, start)
            line += text.count("\n", at, start)
            breaks = text.count("\n", start, end)
            values.append((value, 0 if breaks else line))
            limits.check_sequences(len(values))
            at, line = end, line + breaks
    except RecursionError:
        limits.check_depth(limits.MAX_DEPTH + 1, f"line {line}")
    except ValueError as error:
        if isinstance(error, InputError):
            raise
        if ours and not ours[0].strip():
            raise InputError(f"the JSON is damaged: {error}") from None
        return None
    tree = Tree(reading)
    for value, tree.line in values:
        tree.candidates(value)
    return tree.found
