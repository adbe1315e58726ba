"""Pairs written chip by chip: +/- text, and NumPy and MATLAB arrays."""

import io
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from obzcp._errors import InputError
from obzcp._pair.pair import Pair

_SIGNS = bytes.maketrans(b"\x01\xff", b"+-")
_MAT_TITLE_BYTES = 116


def signs(pairs: Sequence[Pair]) -> bytes:
    # Without brackets, two single chips would read as one sequence.
    lines = ((b"%b %b\n" if p.length > 1 else b"[%b] [%b]\n") % (p.a.data, p.b.data) for p in pairs)
    return b"".join(lines).translate(_SIGNS)


def npy(pairs: Sequence[Pair]) -> bytes:
    """One int8 array of shape (pairs, 2, N)."""
    lengths = sorted({pair.length for pair in pairs}) or [0]
    if len(lengths) > 1:
        raise InputError(f".npy holds one length, not both {lengths[0]} and {lengths[1]}: use .mat")
    file = io.BytesIO()
    np.save(file, np.array([(p.a, p.b) for p in pairs], np.int8).reshape(len(pairs), 2, lengths[0]))
    return file.getvalue()


def mat(pairs: Sequence[Pair]) -> bytes:
    """Matrices a and b, a row to a pair, and N; or a_1, b_1, a_2, ... if the lengths differ."""
    if len({pair.length for pair in pairs}) > 1:
        named = {f"{s}_{i}": getattr(p, s) for i, p in enumerate(pairs, 1) for s in "ab"}
    else:
        named = {side: [getattr(pair, side) for pair in pairs] for side in "ab"}
        named["N"] = [pair.length for pair in pairs[:1]]
    return mat_file({name: np.array(values, float) for name, values in named.items()})


def mat_file(variables: Mapping[str, Any]) -> bytes:
    """It is not compressed, since the bytes would then depend on the version of zlib."""
    from scipy.io import savemat

    savemat(file := io.BytesIO(), variables)
    # SciPy puts the time in the title, and the same pairs must give the same bytes.
    title = b"MATLAB 5.0 MAT-file, written by obzcp".ljust(_MAT_TITLE_BYTES)
    return title + file.getvalue()[_MAT_TITLE_BYTES:]
