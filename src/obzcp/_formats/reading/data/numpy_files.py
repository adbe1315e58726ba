""".npy and .npz. Each array's header is checked before its data is read, and none is unpickled."""

import io
import math
import zipfile
from typing import IO, Any

import numpy as np
from numpy.lib import format as headers

from obzcp._errors import InputError
from obzcp._formats import limits
from obzcp._formats.reading.data.arrays import check_shape
from obzcp._formats.reading.data.trees import Fields
from obzcp._formats.reading.model import Reading


def _arrays(file: IO[bytes], place: str, reading: Reading) -> list[Any]:
    """One open file may have been given to `numpy.save` several times."""
    arrays = []
    while magic := file.read(8):
        if not magic.startswith(headers.MAGIC_PREFIX):
            raise ValueError("other data follows the array")
        header = headers.read_array_header_1_0 if magic[6] == 1 else headers.read_array_header_2_0
        shape, fortran, kind = header(file)
        if kind.hasobject:
            raise ValueError("it holds pickled objects")
        check_shape(shape, place, reading)
        limits.check_bytes(size := math.prod(shape) * kind.itemsize, "unpacked, the input")
        array = np.frombuffer(file.read(size), kind).reshape(shape, order="F" if fortran else "C")
        arrays.append({name: array[name] for name in kind.names} if kind.names else array)
        limits.check_sequences(len(arrays))
    return arrays


def npy(data: bytes, reading: Reading) -> Any:
    arrays = _arrays(io.BytesIO(data), "the array", reading)
    return Fields((f"arr_{i}", x) for i, x in enumerate(arrays)) if arrays[1:] else arrays[0]


def npz(archive: zipfile.ZipFile, reading: Reading) -> Fields:
    if not all(name.endswith(".npy") for name in archive.namelist()):
        raise InputError("this zip file is neither .npz nor .xlsx")
    limits.check_sequences(len(archive.infolist()))
    named = Fields()
    for member in archive.infolist():
        name = member.filename.removesuffix(".npy")
        with archive.open(member) as file:
            named += [(name, array) for array in _arrays(file, name, reading)]
    return named
