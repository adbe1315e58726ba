"""Candidates in data files. A binary format is known by its first bytes."""

import io
import re
import zipfile
from collections.abc import Callable
from typing import Any, TypeVar

from obzcp._errors import InputError
from obzcp._formats import limits, sigmf, wav
from obzcp._formats.reading.data import matlab, numpy_files, recordings, workbooks
from obzcp._formats.reading.data.trees import Tree
from obzcp._formats.reading.model import Candidate, Reading

_T = TypeVar("_T")


def binary_candidates(data: bytes, reading: Reading) -> list[Candidate] | None:
    """None, if this is none of the binary formats. For a zip file, see `zip_of`."""
    if data.startswith(b"\x93NUMPY"):
        return Tree(reading).candidates(_opened(".npy file", numpy_files.npy, data, reading))
    if re.match(rb"MATLAB \d\.\d MAT-file", data) or matlab.is_version_4(data):
        variables = _opened(".mat file", matlab.variables_in, data, reading)
        return Tree(reading, matlab=True).candidates(variables)
    if data.startswith(b"RIFF") and data[8:12] == b"WAVE":
        return recordings.candidates(_opened("WAV file", wav.parse, data), reading)
    if data[257:262] == b"ustar":
        return from_sigmf(*_opened("SigMF archive", sigmf.unpack, data), reading)
    if data.startswith(b"SQLite format 3"):
        raise InputError("this is a database: `obzcp search N --state` prints a state file's pairs")
    return None


def from_sigmf(meta: bytes, samples: bytes, reading: Reading) -> list[Candidate]:
    return recordings.candidates(_opened("SigMF recording", sigmf.parse, meta, samples), reading)


def from_npz(archive: zipfile.ZipFile, reading: Reading) -> list[Candidate]:
    return Tree(reading).candidates(_opened(".npz file", numpy_files.npz, archive, reading))


def sheets_in(workbook: zipfile.ZipFile) -> dict[str, str]:
    return _opened("workbook", workbooks.sheets, workbook)


def zip_of(data: bytes) -> zipfile.ZipFile | None:
    if not data.startswith(b"PK\x03\x04"):
        return None
    archive = _opened("zip file", zipfile.ZipFile, io.BytesIO(data))
    limits.check_bytes(sum(own.file_size for own in archive.infolist()), "unpacked, the input")
    return archive


def _opened(kind: str, library: Callable[..., _T], *arguments: Any) -> _T:
    """With one line for whatever another library makes of a damaged file."""
    try:
        return library(*arguments)
    except InputError:
        raise
    except Exception as error:  # These libraries raise a dozen types.
        words = re.sub(r":? ?<[\w.]+ object at \w+>", "", str(error)).split()
        cause = " ".join(words)[:100] or type(error).__name__
        raise InputError(f"not a {kind} that can be read: {cause}") from None
