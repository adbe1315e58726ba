"""Most rules join blocks end to end. A block is an array of two rows: a part of a, and one of b.

Two chips add to S only if both are at places where a and b are equal, or both where they are
opposite: otherwise their products in a and in b cancel. That is the fact behind most of the proofs.
"""

import numpy as np
from numpy.typing import NDArray

from obzcp._errors import InputError
from obzcp._pair.notation import from_signs
from obzcp._pair.pair import Pair, from_arrays

Chips = NDArray[np.int8]

PLUS = np.ones(1, np.int8)
_EQUAL, _OPPOSITE = np.array([[1], [1]], np.int8), np.array([[1], [-1]], np.int8)


def equal(x: Chips) -> Chips:
    """The block (x, x)."""
    return x * _EQUAL


def opposite(x: Chips) -> Chips:
    """The block (x, -x)."""
    return x * _OPPOSITE


def end_to_end(*blocks: Chips) -> Pair:
    return from_arrays(*np.concatenate(blocks, axis=1))


def checked_signs(text: str) -> Chips:
    if text.strip("+-"):
        raise InputError(f"a sequence in a recipe is written with + and -, not as {text[:40]!r}")
    return from_signs(text)
