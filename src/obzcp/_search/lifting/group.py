"""Pieces that wait to be set up together.

Set-up is bit-sliced across a *group* of 64 pieces: a word holds the same bit of each, and a vector
holds WORDS rows of their systems. An affine form is then a *plane* of such rows for its constant,
and one for each parameter.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORD_SHIFT, WORDS, load, store
from obzcp._jit.words import Pointer, advance, keep_rolled
from obzcp._search.lifting.forms import MAX_PARAMETERS
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.sliced.transpose import to_slices

PIECES = 64
# A piece's record: its c, with bit 0 set for even ends; its highest parameter; a point and axes.
CASE, TOP, AXES = 0, 1, 2
RECORD = 24  # Whole vectors.
GROUP_WORDS = PIECES * RECORD

PLANES = MAX_PARAMETERS + 1
PLANE = MAX_ROWS + 8  # An odd number of cache lines, so that planes spread over the cache.


@inlined
def slice_records(records: Pointer, top: int, bits: int, slices: Pointer) -> None:
    """Slice the low `bits` of each field, as far as the axis `top`."""
    for field in range(0, AXES + top + 1, WORDS):
        square = advance(slices, field * PIECES)
        for piece in range(PIECES):
            keep_rolled()
            store(square, piece * WORDS, load(records, piece * RECORD + field))
        to_slices(square, bits, square)


@inlined
def bit(slices: Pointer, field: int, i: int) -> int:
    """Bit i of a field, in each piece."""
    return slices[((field >> WORD_SHIFT) * PIECES + i) * WORDS + (field & WORDS - 1)]
