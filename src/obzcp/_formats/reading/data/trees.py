"""Candidates in nested data: JSON, and what NumPy and MATLAB files hold."""

from typing import Any

import numpy as np

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading import chips, words
from obzcp._formats.reading.data import arrays
from obzcp._formats.reading.model import Candidate, Reading, Standing, place_of, quoted
from obzcp._formats.reading.names import FIGURES, is_length, is_side
from obzcp._formats.tables import JSON_VERSION

_SHORT = 4  # A named array of fewer chips may as well be a setting.
_VALUES: dict[str | None, int] = {"+": 1, "i": 1, "o": 0, "-": -1, "m": -1}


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
        limits.check_sequences(len(self.found))
        if isinstance(value, Fields):
            self._object(value, path, length, depth)
        elif isinstance(value, dict) or hasattr(value, "_fieldnames"):  # MATLAB's struct.
            fields = value if isinstance(value, dict) else vars(value)
            self._object(Fields(fields.items()), path, length, depth)
        elif (array := _numbers(value)) is not None:
            self._array(array, path, name, length)
        elif isinstance(value, list | np.ndarray):
            if isinstance(value, np.ndarray):  # Cells, along the axis that has a and b.
                value = value.ravel(order="C" if value.shape[-1:] == (2,) else "F")
            limits.check_sequences(len(value))
            known = len(self.found)
            cells = (str(own)[:9] or "''" for own in value[:99] if _is_flat(own))
            if fault := chips.fault(" ".join(cells)):
                self.reading.omit(self.line, name, *fault, path)
            for i, item in enumerate(value):
                self._visit(item, f"{path}[{i}]", name if is_side(name) else "", length, depth + 1)
            for candidate in self.found[known:] if depth < 2 else ():
                candidate.name = candidate.name or name
        elif not name or is_side(name):
            reason = f"{quoted(str(value))} is not a sequence"
            self.reading.omit(self.line, name, reason, bool(name), path)
        return None

    def _string(self, text: str, path: str, name: str, length: int | None) -> None:
        row, sure = words.cell(text), not name or is_side(name)
        if row is None and is_side(name):
            words.required_cell(text, place_of(path, self.line))
        elif row is None and not name and words.looks_like_data(text):
            self.reading.omit(self.line, quoted(text), words.not_a_sequence(text), True, path)
        elif row and (sure or (text[2:] and words.is_evident(row)) or name in self.reading.asked):
            standing = Standing.ALONE if sure else Standing.STATED
            self.found.append(Candidate([row], self.line, name, standing, "rows", length, path))

    def _object(self, fields: Fields, path: str, length: int | None, depth: int) -> None:
        rest, label = [], ""
        for key, item in fields:
            if key in FIGURES and not isinstance(item, list):
                if key == "format_version" and isinstance(item, int) and item > JSON_VERSION:
                    newer = f"format version {item} is newer than {JSON_VERSION}"
                    raise InputError(f"{newer}: upgrade obzcp")
                continue
            if isinstance(item, str) and key in ("name", "label"):
                label = label or item
            elif not is_length(key):
                rest.append((key, item))
            elif type(item) is int and item > 0:
                length = item
            elif isinstance(item := _scalar(item), int | float | str):
                length = words.stated_length(str(item), f"{path}.{key}".lstrip("."))
            else:
                rest.append((key, item))
        if len(rest) == 2 and self._two_words(rest, path, length):
            return
        for key, item in rest:
            if (item := _scalar(item)) is None or _is_ours(key, item):
                continue
            if isinstance(item, int | float) and is_side(key):
                item = [item]
            labelled = is_side(label) and not is_side(key) and isinstance(item, list | np.ndarray)
            inner = f"{path}.{key}" if path else key
            self._visit(item, inner, label if labelled else key, length, depth + 1)

    def _two_words(self, fields: list[tuple[str, Any]], path: str, length: int | None) -> bool:
        """Take a and b as one candidate, which in a long list is quicker than two."""
        (first, a), (second, b) = fields
        if first != "a" or second != "b" or not (isinstance(a, str) and isinstance(b, str)):
            return False
        if (x := words.word(a)) and (y := words.word(b)):
            self.found.append(
                Candidate([x, y], self.line, "", Standing.ALONE, "rows", length, path)
            )
            self.found[-1].labels = "a", "b"
        return bool(x and y)

    def _array(self, array: arrays.Array, path: str, name: str, length: int | None) -> None:
        place, side = place_of(path, self.line), is_side(name)
        arrays.check_shape(array.shape, place, self.reading, length)
        if fault := arrays.fault(array := arrays.without_index(array)):
            likely = fault.likely or (side and array.size >= _SHORT)
            self.reading.omit(self.line, name, fault.reason, likely, path)
        elif array.size:
            own = arrays.candidate_of(array, self.reading, length, self.matlab)
            self.found.append(own)
            own.name, own.line, own.where, own.length = name, self.line, path, length
            signed = array.size >= _SHORT and (array == -1).any()
            sure = signed or side or not name or "arr_" in name
            own.standing = Standing.ALONE if sure else Standing.STATED


def _is_ours(key: str, item: Any) -> bool:
    """What SciPy adds, and the steps that build a pair, which we write beside it."""
    steps = key == "steps" and isinstance(item, Fields) and "rule" in dict(item)
    return steps or key == "_fieldnames" or key[:2] == key[-2:] == "__"


def _is_flat(item: Any) -> bool:
    return item is None or isinstance(item, int | float | str)


def _scalar(item: Any) -> Any:
    return item.item() if isinstance(item, np.ndarray) and item.ndim == 0 else item


def _numbers(value: Any) -> arrays.Array | None:
    """`value` as one array, if it is a sparse matrix or a regular array of numbers."""
    first = value = value.toarray() if hasattr(value, "toarray") else value
    while isinstance(first, list) and first and not isinstance(first, Fields):
        first = first[0]
    spelt = isinstance(first, str) and chips.is_chip(first[:9])  # As in ["1", "-1"].
    if (isinstance(first, str | Fields | dict) and not spelt) or not isinstance(
        value, list | np.ndarray
    ):
        return None
    try:
        array = np.asarray(value)
    except ValueError:
        return None
    if spelt and array.size > 2 and all(map(chips.is_chip, map(str, array.flat))):
        array = np.vectorize(lambda cell: _VALUES[chips.compact(str(cell))])(array)
    return array if array.dtype.kind in "biufc" else None
