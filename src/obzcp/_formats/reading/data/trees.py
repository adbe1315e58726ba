"""Candidates in nested data: JSON, and what NumPy and MATLAB files hold."""

from typing import Any

import numpy as np

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading import words
from obzcp._formats.reading.data import arrays
from obzcp._formats.reading.model import Candidate, Reading, Standing, place_of, quoted
from obzcp._formats.reading.names import FIGURES, LENGTH_NAME, is_side
from obzcp._formats.tables import JSON_VERSION

_SHORT = 4  # A named array of fewer chips may as well be a setting.


class Fields(list[tuple[str, Any]]):
    """A JSON object. A dict would keep only the last value of a repeated key."""


class Tree:
    def __init__(self, reading: Reading, matlab: bool = False) -> None:
        self.reading, self.matlab = reading, matlab
        self.found: list[Candidate] = []
        self.line = 0

    def candidates(self, value: Any) -> list[Candidate]:
        self._visit(value, "", "", None, 0)
        return self.found

    def _visit(self, value: Any, path: str, name: str, length: int | None, depth: int) -> None:
        if isinstance(value, str):
            return self._string(value, path, name, length)
        limits.check_depth(depth, path)
        if hasattr(value, "_fieldnames"):
            value = {key: getattr(value, key) for key in value._fieldnames}
        if isinstance(value, dict | Fields):
            return self._object(value, path, length, depth)
        if hasattr(value, "toarray"):
            value = value.toarray()
        if isinstance(value, list | np.ndarray):
            if (array := _numbers(value)) is not None:
                return self._array(array, path, name, length)
            items = value
            if isinstance(value, np.ndarray):  # Cells, along the axis that has a and b.
                items = value.ravel(order="C" if value.shape[-1:] == (2,) else "F")
            limits.check_sequences(len(items))
            known = len(self.found)
            for i, item in enumerate(items):
                self._visit(item, f"{path}[{i}]", name if is_side(name) else "", length, depth + 1)
            for candidate in self.found[known:] if depth < 2 else ():
                candidate.name = candidate.name or name
        elif not name or is_side(name):
            self._omit(path, name, f"{quoted(str(value))} is not a sequence", bool(name))
        return None

    def _omit(self, path: str, name: str, reason: str, likely: bool) -> None:
        self.reading.omit(self.line, name, reason, likely, path)

    def _keep(self, candidate: Candidate, path: str, length: int | None, sure: bool) -> None:
        candidate.where, candidate.length = path, length
        candidate.standing = Standing.ALONE if sure else Standing.STATED
        self.found.append(candidate)
        limits.check_sequences(len(self.found))

    def _string(self, text: str, path: str, name: str, length: int | None) -> None:
        word: words.Word | None
        if side := is_side(name):
            word = words.word(text) or words.required_cell(text, place_of(path, self.line))
        elif (word := words.cell(text)) is None:
            if words.looks_like_data(text) and not name:
                self._omit(path, quoted(text), words.not_a_sequence(text), True)
        elif name and (len(text) < 3 or not words.announces_itself(word)):
            word = word if name in (self.reading.names or ()) else None
        if word is not None:
            self._keep(words.candidate_of([word], self.line, name), path, length, side or not name)

    def _object(self, value: Any, path: str, length: int | None, depth: int) -> None:
        rest = []
        for key, item in value.items() if isinstance(value, dict) else value:
            if key == "format_version" and isinstance(item, int) and item > JSON_VERSION:
                newer = f"format version {item} is newer than {JSON_VERSION}"
                raise InputError(f"{newer}: upgrade obzcp")
            if key in FIGURES:
                continue
            if isinstance(item, np.ndarray) and item.ndim == 0:
                item = item.item()
            if isinstance(item, int | float | str) and LENGTH_NAME.fullmatch(key):
                length = words.stated_length(str(item), f"{path}.{key}".lstrip("."))
            elif not key.startswith("__") and not _is_ours(key, item):
                rest.append((key, item))
        label = next((item for key, item in rest if key in ("name", "label")), None)
        for key, item in rest:
            if isinstance(item, int | float) and is_side(key):
                item = [item]
            if item is not label:
                labelled = isinstance(label, str) and is_side(label) and not is_side(key)
                name = str(label) if labelled and isinstance(item, list | np.ndarray) else key
                self._visit(item, f"{path}.{key}" if path else key, name, length, depth + 1)

    def _array(self, array: np.ndarray[Any, Any], path: str, name: str, length: int | None) -> None:
        if array.size == 0:
            return
        place = place_of(path, self.line)
        arrays.check_shape(array.shape, place, self.reading, length)
        if fault := arrays.fault(array):
            return self._omit(path, name, fault[0], fault[1] or (is_side(name) and array.size > 3))
        candidate = arrays.candidate_of(array, place, self.reading, length, self.matlab)
        candidate.name, candidate.line = name, self.line
        signed = array.size >= _SHORT and bool((array == -1).any())
        sure = signed or not name or is_side(name) or "arr_" in name
        return self._keep(candidate, path, length, sure)


def _is_ours(key: str, item: Any) -> bool:
    """What we write beside a pair: its sums, or the steps that build it from other pairs."""
    return key == "sums" or (key == "steps" and isinstance(item, Fields) and "rule" in dict(item))


def _numbers(value: Any) -> np.ndarray[Any, Any] | None:
    """`value` as one array, if it is a regular array of numbers."""
    first = value
    while isinstance(first, list) and first and not isinstance(first, Fields):
        first = first[0]
    if isinstance(first, str | Fields | dict):
        return None
    try:
        array = np.asarray(value)
    except ValueError:
        return None
    return array if array.dtype.kind in "biufc" else None
