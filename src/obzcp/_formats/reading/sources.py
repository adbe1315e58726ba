"""From files, bytes and arguments to pairs. The content gives the format, never the name."""

import codecs
import io
import logging
import math
import os
import re
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import IO, Any

import numpy as np

from obzcp._errors import InputError
from obzcp._formats import sigmf
from obzcp._formats.reading import atoms
from obzcp._formats.reading.model import MAX_BYTES, MAX_CHIPS, Group, Reading
from obzcp._formats.reading.pairing import pair_up
from obzcp._formats.reading.text import text_groups
from obzcp._formats.reading.trees import parse_json, tree_groups
from obzcp._pair import Pair

Source = str | os.PathLike[str] | IO[bytes] | IO[str]

_log = logging.getLogger("obzcp")
_MOST_NOTES = 10
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read(
    source: Source,
    *,
    length: int | None = None,
    notation: str | None = None,
    layout: str | None = None,
) -> list[Pair]:
    """The pairs in a file, given as a path or open, with their chips as written.

    Args:
        length: the length of every pair, where hex does not show it.
        notation: "hex" or "bits", for digits that could be either.
        layout: "rows" or "columns", for a matrix that could be either.

    Each reading that had to be chosen is logged as a warning, to the logger "obzcp".
    """
    return read_sources([source], Reading(length, notation, layout))


def read_sources(sources: Sequence[Source], reading: Reading) -> list[Pair]:
    """Several files are read as one, so that each may hold one sequence of a pair."""
    names = [os.fspath(s) if isinstance(s, str | os.PathLike) else "" for s in sources]
    groups: list[Group] = []
    for source, name in zip(sources, names, strict=True):
        try:
            found = _groups(source, reading)
            if not found:
                raise InputError("no sequences were found")
            if len(sources) == 1:
                return _finish(found, reading)
        except InputError as error:
            raise InputError(f"{name}: {error}" if name else str(error)) from None
        for group in found:
            group.places = f"{name or 'stdin'}: {group.place()}"
        groups += found
    return _finish(groups, reading)


def read_arguments(arguments: Sequence[str], reading: Reading) -> list[Pair]:
    """Each argument is a sequence; or there is one, and it is a text."""
    texts = [atoms.plain(argument) for argument in arguments]
    if len(texts) == 1 or (len(texts) > 2 and all(re.fullmatch(atoms.CHIP, t) for t in texts)):
        groups = _text_groups(" ".join(texts), reading)
    else:
        groups = [atoms.one_sequence(t, f"argument {i}") for i, t in enumerate(texts, 1)]
    if not groups:
        raise InputError("no sequences were found")
    return _finish(groups, reading)


def _finish(groups: list[Group], reading: Reading) -> list[Pair]:
    pairs = pair_up(groups, reading)
    for choice, places in list(reading.notes.items())[:_MOST_NOTES]:
        more = f" and {len(places) - 1} more" if places[1:] else ""
        _log.warning("Note: %s%s: %s.", places[0], more, choice)
    if len(reading.notes) > _MOST_NOTES:
        _log.warning("Note: and %d more like these.", len(reading.notes) - _MOST_NOTES)
    return pairs


def _content(source: Source) -> bytes | str:
    try:
        if isinstance(source, str | os.PathLike):
            with Path(source).open("rb") as file:
                return _content(file)
        content = source.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}") from None
    if len(content) > MAX_BYTES:
        raise InputError(f"the input is over the limit of {MAX_BYTES >> 20} MiB")
    if not content:
        raise InputError("the input is empty")
    return content


def _groups(source: Source, reading: Reading) -> list[Group]:
    if isinstance(source, str | os.PathLike) and Path(source).suffix in (sigmf.META, sigmf.DATA):
        meta, samples = (Path(source).with_suffix(s) for s in (sigmf.META, sigmf.DATA))
        if not (meta.exists() and samples.exists()):
            raise InputError(f"a SigMF recording needs both {meta.name} and {samples.name}")
        parts: Any = _content(meta), _content(samples)
        return _loaded("SigMF recording", lambda: _recording(*parts), reading)
    data = _content(source)
    if isinstance(data, str):
        return _text_groups(data, reading)
    if data.startswith(b"\x93NUMPY"):
        return _loaded(".npy file", lambda: np.load(io.BytesIO(data), allow_pickle=False), reading)
    if data.startswith(b"PK\x03\x04"):
        return _loaded(".npz file", lambda: _npz(data), reading)
    if re.match(rb"MATLAB \d\.\d MAT-file", data):
        return _loaded(".mat file", lambda: _mat(data), reading)
    if data[257:262] == b"ustar":
        return _loaded("SigMF archive", lambda: _recording(*sigmf.unpack(data)), reading)
    if data.startswith(b"SQLite format 3"):
        raise InputError("this is a database: `obzcp search N --state` prints a state file's pairs")
    return _text_groups(_decode(data), reading)


def _loaded(kind: str, load: Callable[[], Any], reading: Reading) -> list[Group]:
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = load()
    except InputError:
        raise
    except Exception as error:  # These libraries raise a dozen types for a damaged file.
        cause = " ".join(str(error).split())[:100] or type(error).__name__
        raise InputError(f"not a {kind} that can be read: {cause}") from None
    return tree_groups(tree, reading)


def _recording(meta: bytes, samples: bytes) -> dict[str, Any]:
    return {f"annotation {i}": chips for i, chips in enumerate(sigmf.sequences(meta, samples))}


def _npz(data: bytes) -> dict[str, Any]:
    with np.load(io.BytesIO(data), allow_pickle=False) as archive:
        members = archive.zip.infolist()
        if not all(member.filename.endswith(".npy") for member in members):
            raise InputError("this zip file is not .npz: save a workbook as CSV")
        if sum(member.file_size for member in members) > MAX_BYTES:
            raise InputError(f"unpacked, the input is over the limit of {MAX_BYTES >> 20} MiB")
        return dict(archive)


def _mat(data: bytes) -> dict[str, Any]:
    from scipy.io import loadmat, whosmat

    if data.startswith(b"MATLAB 7.3"):
        raise InputError("a version 7.3 .mat file cannot be read: save it with -v7")
    if sum(math.prod(shape) for _, shape, _ in whosmat(io.BytesIO(data))) > MAX_CHIPS:
        raise InputError(f"more than {MAX_CHIPS:,} chips, which is the limit")
    variables: dict[str, Any] = loadmat(io.BytesIO(data), simplify_cells=True)
    return variables


def _decode(data: bytes) -> str:
    encodings = [name for mark, name in _MARKS if data.startswith(mark)][:1]
    for name, padding in (("utf-16-le", data[1:200:2]), ("utf-16-be", data[:200:2])):
        if not encodings and 2 * padding.count(0) > len(padding):
            encodings = [name]
    # A code page can only change titles and comments, and cp1252's dash into a minus.
    for encoding in encodings or ["utf-8", "cp1252", "latin-1"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if not re.search(r"[\x00-\x08\x0e-\x19\x1c-\x1f]", text):
            return text
        break
    raise InputError("this is binary data, and not .npy, .npz, .mat or SigMF")


def _text_groups(text: str, reading: Reading) -> list[Group]:
    values = parse_json(text.lstrip("\ufeff"))
    if values is None:
        return text_groups(text, reading)
    paths = [f"value {i}" if values[1:] else "" for i in range(1, len(values) + 1)]
    return [g for v, path in zip(values, paths, strict=True) for g in tree_groups(v, reading, path)]
