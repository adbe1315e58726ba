"""Tell the binary formats apart, by their first bytes."""

import io
import re
import zipfile

from obzcp._errors import InputError
from obzcp._formats.limits import check_bytes
from obzcp._formats.reading.data import matlab, numpy_files, recordings
from obzcp._formats.reading.data.damage import damage_named
from obzcp._formats.reading.data.trees import Tree
from obzcp._formats.reading.model import Candidate, Reading
from obzcp._formats.reading.workbooks import workbook_candidates


def binary_candidates(data: bytes, reading: Reading) -> list[Candidate] | None:
    """None, if this is none of the binary formats."""
    if data.startswith(b"\x93NUMPY"):
        return Tree(reading).candidates(numpy_files.arrays_in(data, reading))
    if data.startswith(b"PK\x03\x04"):
        return _in_zip(data, reading)
    if re.match(rb"MATLAB \d\.\d MAT-file", data) or matlab.is_version_4(data):
        return Tree(reading, matlab=True).candidates(matlab.variables_in(data, reading))
    if data.startswith(b"RIFF") and data[8:12] == b"WAVE":
        return recordings.from_wav(data, reading)
    if data[257:262] == b"ustar":
        return recordings.from_archive(data, reading)
    if data.startswith(b"SQLite format 3"):
        raise InputError("this is a database: `obzcp search N --state` prints a state file's pairs")
    return None


def _in_zip(data: bytes, reading: Reading) -> list[Candidate]:
    with damage_named("zip file"):
        archive = zipfile.ZipFile(io.BytesIO(data))
    check_bytes(sum(member.file_size for member in archive.infolist()), "unpacked, the input")
    if "xl/workbook.xml" in archive.namelist():
        return workbook_candidates(archive, reading)
    if not all(name.endswith(".npy") for name in archive.namelist()):
        raise InputError("this zip file is neither .npz nor .xlsx")
    return Tree(reading).candidates(numpy_files.arrays_in_zip(archive, reading))
