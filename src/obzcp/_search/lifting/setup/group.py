"""Pieces that wait to be set up together, and their bits as slices.

They have the same *top*, which is the number of their last parameter. A *slice* is a word that has
the same bit of each of the 64 pieces.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORD_SHIFT, WORDS, load, store
from obzcp._jit.views import VECTOR, WORD, View, array, flat
from obzcp._jit.words import keep_rolled
from obzcp._search.gf2.transpose import to_slices
from obzcp._search.lifting.candidates.cutting import Piece
from obzcp._search.lifting.parameters import PARAMETERS

PIECES = 64


class Group(View):
    top = size = WORD
    pieces = array(Piece, PIECES)


class Slices(View):
    c = array(VECTOR, PIECES)  # c[i, 0] has c_i of each piece.
    axes = array(VECTOR, PARAMETERS // WORDS, PIECES)  # See `axis_bit`.


@inlined
def add(group: Group, piece: Piece) -> None:
    copy = group.pieces[group.size]
    for k in range(0, PARAMETERS, WORDS):
        store(copy.axes, k, load(piece.axes, k))
    copy.c = piece.c
    group.size += 1


@inlined
def slice_bits(group: Group, bits: int, slices: Slices) -> None:
    for index in range(PIECES):
        keep_rolled()
        slices.c[index, 0] = group.pieces[index].c
    to_slices(flat(slices.c), bits, flat(slices.c))
    for k in range(0, group.top + 1, WORDS):
        square = slices.axes[k >> WORD_SHIFT]
        for index in range(PIECES):
            keep_rolled()
            square[index] = load(group.pieces[index].axes, k)
        to_slices(flat(square), bits, flat(square))


@inlined
def axis_bit(slices: Slices, k: int, i: int) -> int:
    """Bit i of axis k, in each piece."""
    return slices.axes[k >> WORD_SHIFT, i, k & WORDS - 1]
