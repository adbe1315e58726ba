"""Find the sequences in nested data: JSON, and what NumPy and MATLAB files hold."""

import json
import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from obzcp._errors import InputError
from obzcp._formats.reading import atoms
from obzcp._formats.reading.model import (
    FIGURES,
    LENGTH_NAME,
    MAX_CHIPS,
    MAX_DEPTH,
    MAX_PAIRS,
    Group,
    Reading,
    quoted,
    side_of,
    stated_length,
    too_deep,
    too_many_pairs,
)
from obzcp._formats.tables import JSON_VERSION

_SPACE = re.compile(r"\s*")


class _Fields(list[tuple[str, Any]]):
    """A JSON object. A dict would keep only the last value of a repeated key."""


def parse_json(text: str) -> list[Any] | None:
    """The JSON values in `text`, one after another, or None if it is not JSON."""
    decoder, values, at = json.JSONDecoder(object_pairs_hook=_Fields), [], 0
    try:
        while (space := _SPACE.match(text, at)) and space.end() < len(text):
            if text[space.end()] not in "[{":
                return None
            value, at = decoder.raw_decode(text, space.end())
            values.append(value)
    except RecursionError:
        raise too_deep("line 1") from None
    except ValueError as error:
        if re.match(r'\s*\{\s*"format_version"', text):
            raise InputError(f"the JSON is damaged: {error}") from None
        return None
    # In [1709, 1035] the digits are hex, which only the text still shows.
    return None if re.fullmatch(r"\s*\[\s*\w{2,}\s*,\s*\w{2,}\s*\]\s*", text) else values


def tree_groups(
    value: Any, reading: Reading, path: str = "", name: str = "", length: int | None = None,
    depth: int = 0,
) -> list[Group]:  # fmt: skip
    place = path or "the array"
    if depth > MAX_DEPTH:
        raise too_deep(place[:40])
    if isinstance(value, dict | _Fields):
        fields = value.items() if isinstance(value, dict) else value
        return _field_groups(fields, reading, path, length, depth)
    if isinstance(value, str):
        if name and not side_of(name) and not _is_surely_sequence(value):
            if atoms.looks_like_data(value):
                reading.note(place, f"passed over {quoted(value)}")
            return []
        return [atoms.one_sequence(atoms.plain(value), place, name, length)]
    if isinstance(value, list | np.ndarray):
        if (array := _numbers(value)) is not None:
            return _array_groups(array, place, name, length)
        if len(value) > 2 * MAX_PAIRS:
            raise too_many_pairs()
        groups = []
        for i, item in enumerate(value):
            own = name if isinstance(item, str) and name.lower() not in ("pair", "pairs") else ""
            groups += tree_groups(item, reading, f"{path}[{i}]", own, length, depth + 1)
        return groups
    if not name or side_of(name):
        raise InputError(f"{place}: {quoted(str(value))} is not a sequence")
    return []


def _is_surely_sequence(text: str) -> bool:
    return len(text) > 2 and bool(atoms.DIGITS.fullmatch(text) or atoms.SIGNS.fullmatch(text))


def _field_groups(
    fields: Iterable[tuple[str, Any]], reading: Reading, path: str, length: int | None, depth: int
) -> list[Group]:
    rest = []
    for key, value in fields:
        if isinstance(value, np.ndarray) and value.ndim == 0:
            value = value.item()
        if key == "format_version" and isinstance(value, int) and value > JSON_VERSION:
            raise InputError(f"format version {value} is newer than {JSON_VERSION}: upgrade obzcp")
        if LENGTH_NAME.fullmatch(key) and isinstance(value, int | float | str):
            length = stated_length(str(value), f"{path}.{key}".lstrip("."))
        elif key not in FIGURES and key != "sums" and not key.startswith("__"):
            rest.append((key, value))
    groups = []
    for key, value in rest:
        if side_of(key.rstrip("_0123456789")) and isinstance(value, int | float):
            value = [value]
        groups += tree_groups(value, reading, f"{path}.{key}".lstrip("."), key, length, depth + 1)
    return groups


def _numbers(value: Any) -> np.ndarray[Any, Any] | None:
    """`value` as one array, if it is a regular array of numbers."""
    first = value
    while isinstance(first, list) and first and not isinstance(first, _Fields):
        first = first[0]
    if isinstance(first, str | _Fields | dict):
        return None
    try:
        array = np.asarray(value)
    except ValueError:
        return None
    return array if array.dtype.kind in "biufc" else None


def _array_groups(
    array: np.ndarray[Any, Any], place: str, name: str, length: int | None
) -> list[Group]:
    if array.size == 0:
        return []
    if array.size > MAX_CHIPS:
        raise InputError(f"{place}: more than {MAX_CHIPS:,} chips, which is the limit")
    letters = np.zeros(array.shape, np.uint8)
    for number, letter in ((1, "1"), (0, "0"), (-1, "m")):
        letters[array == number] = ord(letter)
    if not letters.all():
        raise InputError(f"{place}: {array[letters == 0][0]} is not a chip: +1 and -1, or 0 and 1")
    layout = None
    if letters.ndim == 3 and 2 in letters.shape[1:]:
        letters, layout = letters if letters.shape[1] == 2 else letters.swapaxes(1, 2), "rows"
    elif letters.ndim > 2:
        raise InputError(f"{place}: shape {array.shape} is not (pairs, 2, N)")
    width = 1 if length == 1 else np.atleast_1d(letters).shape[-1]
    if width > 2 and letters.size > 2 * MAX_PAIRS * width and layout:
        raise too_many_pairs()
    text = letters.tobytes().decode()
    rows = [text[at : at + width] for at in range(0, len(text), width)]
    return [Group(rows, place, name=name, length=length, layout=layout)]
