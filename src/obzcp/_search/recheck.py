"""The last word on a pair, by the definition. It shares no arithmetic with any search."""

from collections.abc import Iterable

import numpy as np

from obzcp._errors import SearchError
from obzcp._notation import Code, canonical


def recheck(codes: Iterable[Code], length: int) -> None:
    """Raise unless each is a Z-optimal pair of this length, in canonical form."""
    for code in codes:
        if not _is_z_optimal(code, length) or code != canonical(*code, length):
            raise SearchError(
                f"({code[0]:X}, {code[1]:X}) is not a canonical Z-optimal pair of length {length}"
            )


def _is_z_optimal(code: Code, length: int) -> bool:
    if any(value >> length for value in code):
        return False
    a, b = (np.array([1 - 2 * (value >> i & 1) for i in range(length)]) for value in code)
    sums = np.correlate(a, a, "full") + np.correlate(b, b, "full")
    return not sums[length : length + length // 2].any()
