"""How work units are numbered. State files store unit numbers, so this is a format.

A unit has a *label*: the bits of a pair that it fixes. Labels are unit numbers times an odd
constant, so that any range of units is a fair sample of the search, and equal ranges cost about the
same. That needs a power of two of units.
"""

import numpy as np
from numpy.typing import NDArray

_GOLDEN_RATIO = 0x9E3779B97F4A7C15


def label_step(bits: int) -> int:
    return _GOLDEN_RATIO >> (64 - bits) | 1


def label(unit: int, bits: int) -> int:
    return unit * label_step(bits) % (1 << bits)


def labels(start: int, stop: int, bits: int) -> NDArray[np.int64]:
    return label(start, bits) + label_step(bits) * np.arange(stop - start) & ((1 << bits) - 1)


def unit_with(own_label: int, units: int) -> int:
    """The one of so many units whose label is the low bits of `own_label`."""
    return own_label * pow(label_step(units.bit_length() - 1), -1, units) % units
