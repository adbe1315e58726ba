"""MATLAB files to version 7, through SciPy, once it is known what they would expand to."""

import io
import math
import struct
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading.data.arrays import check_shape
from obzcp._formats.reading.model import Reading

_MATRIX, _COMPRESSED = 14, 15
_CONTAINERS = (1, 2, 3)  # Cell, struct and object.
_OPAQUE = 17  # The class of a string, a table and any other newer object. It states no shape.
_MOST_BYTES = 8 * limits.MAX_CHIPS + (1 << 20)  # MATLAB's numbers are doubles.
_PIECE = 1 << 20


def is_version_4(data: bytes) -> bool:
    """It has no signature, only a header of five small numbers and then a name."""
    for order in "<>" if len(data) > 21 else "":
        kind, rows, columns, imaginary, name = struct.unpack_from(f"{order}5i", data)
        if 0 <= kind <= 1052 and min(rows, columns) >= 0 and imaginary in (0, 1) and 1 < name <= 64:
            return data[20:21].isalpha() and data[19 + name : 20 + name] == b"\0"
    return False


def variables_in(data: bytes, reading: Reading) -> dict[str, Any]:
    from scipy.io import loadmat, whosmat

    if data.startswith(b"MATLAB 7.3"):
        raise InputError("a version 7.3 .mat file cannot be read: save it with -v7")
    if not is_version_4(data):
        _check_nested(data)  # First, for even `whosmat` unpacks up to 130 MB of a variable.
        data = data[:128] + b"".join(own for own in _variables(data) if not _is_opaque(own, data))
    listed = whosmat(io.BytesIO(data))
    limits.check_chips(sum(math.prod(shape) for _, shape, _ in listed))
    for name, shape, kind in listed:
        check_shape(shape, name, reading)
        limits.check_sequences(math.prod(shape) if kind in ("cell", "struct") else 0)
    if len({name for name, _, _ in listed}) < len(listed):
        raise InputError("two of its variables have the same name")
    return dict(loadmat(io.BytesIO(data), simplify_cells=True))


def _order(data: bytes) -> str:
    return "<" if data[126:128] == b"IM" else ">"


def _variables(data: bytes) -> Iterator[bytes]:
    at = 128
    while at + 8 <= len(data):
        yield data[at : (at := at + 8 + struct.unpack_from(f"{_order(data)}I", data, at + 4)[0])]


def _unpacked(variable: bytes, order: str) -> Iterator[bytes]:
    """Its bytes, a piece at a time."""
    if struct.unpack_from(f"{order}I", variable)[0] != _COMPRESSED:
        yield variable
        return
    stream, rest = zlib.decompressobj(), variable[8:]
    while piece := stream.decompress(rest, _PIECE):
        yield piece
        rest = stream.unconsumed_tail


def _is_opaque(variable: bytes, data: bytes) -> bool:
    head = next(_unpacked(variable, _order(data)), b"")[16:20]
    return head[:: 1 if _order(data) == "<" else -1][:1] == bytes([_OPAQUE])


def _check_nested(data: bytes) -> None:
    """Count the arrays in cells and structs by their headers, which lie on 8-byte boundaries."""
    order = _order(data)
    total = arrays = slots = numbers = 0
    carried = b""
    for piece in (piece for own in _variables(data) for piece in _unpacked(own, order)):
        if (total := total + len(piece)) > _MOST_BYTES:
            limits.check_chips(total)
        whole = carried + piece
        tags = np.frombuffer(whole, f"{order}u4", len(whole) // 8 * 2).reshape(-1, 2)
        carried = whole[8 * max(0, len(tags) - 5) :]
        starts = np.flatnonzero(tags[:-5, 0] == _MATRIX)
        limits.check_sequences((arrays := arrays + len(starts)) - limits.SLACK)
        starts = starts[
            (tags[starts + 1] == (6, 8)).all(axis=1) & (tags[starts + 2, 0] & 0xFF != _OPAQUE)
        ]
        further = np.where(tags[starts + 3, 1:] > (8, 12), tags[starts + 5], 1)
        sizes = tags[starts + 4].prod(axis=1, dtype=float) * further.prod(axis=1, dtype=float)
        holds_arrays = np.isin(tags[starts + 2, 0] & 0xFF, _CONTAINERS)
        slots += int(sizes[holds_arrays].sum())
        numbers += int(sizes[~holds_arrays].sum())
        limits.check_sequences(slots - limits.SLACK)
        limits.check_chips(numbers)
