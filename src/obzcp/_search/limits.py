"""Sizes that compiled code or a stored format cannot exceed. `Scheme.check` enforces them."""

from typing import NamedTuple


class Limit(NamedTuple):
    what: str  # In the plural.
    most: int


WORK_UNITS = Limit("work units", 1 << 62)  # SQLite and the kernels hold them in signed words.
BITS_IN_A_WORD = Limit("bits in a word", 64)
