"""From the planes of a group to the forms and words of each piece, with the rows of `twins`.

A *square* is 64 vectors. It is filled with planes, and once transposed has a vector for each piece.
A square of words gives a word for each of WORDS rows. A square of forms is filled with 16 planes
for each of four vectors of rows, so it gives a form for each of those rows.
"""

from typing import TypeAlias

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import SHORTS, WORD_SHIFT, WORDS, equal, load, nonzero, quarters, store
from obzcp._jit.words import (
    Pointer,
    advance,
    highest_bit,
    keep_rolled,
    lowest_bit,
    scratch,
    without_lowest_bit,
)
from obzcp._search.lifting.forms import HIGH_SHIFT, MAX_COLUMNS, TWIN
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.group import PIECES, PLANE, PLANES
from obzcp._search.lifting.products import multiply_words
from obzcp._search.lifting.system import COLUMN, SIDES, monomial
from obzcp._search.sliced.transpose import to_words

# The system of one piece, MAX_ROWS rows to a column: columns, sides, low sides and differences.
# A row's right-hand side is its word in the low sides, repeated, plus x_k * sides[k] for each k
# from HIGH_SHIFT on, where sides[k] has only parameters below k. The differences of a row that the
# twins do not share are the unknowns whose coefficient the second flips: nearly always one.
Rows: TypeAlias = tuple[Pointer, Pointer, Pointer, Pointer]
_Planes: TypeAlias = tuple[Pointer, int, int]  # The first, the step to the next, and how many.

_SQUARE = (PIECES + 1) * WORDS  # Odd, so that a piece's vectors spread over the cache.
_TILE = 4 * WORDS  # The rows in a square of forms.
_FORM_SQUARES = MAX_ROWS // _TILE * _SQUARE
_WORD_SQUARES = MAX_ROWS // WORDS * _SQUARE
_LOW_SIDES, _DIFFERENCES, _FORMS = 0, _WORD_SQUARES, 2 * _WORD_SQUARES
PACKED_WORDS = _FORMS + (MAX_COLUMNS + PLANES - HIGH_SHIFT) * _FORM_SQUARES
_LOW_TERMS = 1 + HIGH_SHIFT * (HIGH_SHIFT - 1) // 2


@inlined
def _vectors(rows: int) -> int:
    return rows + WORDS - 1 >> WORD_SHIFT


@compiled
def _new_rows(half: int, recipe: Pointer, rows: int, old: _Planes, new: Pointer, gap: int) -> None:
    """Rewrite planes by a recipe, a vector to a plane. Each next WORDS rows go `gap` further on."""
    first, step, count = old
    right = recipe, WORDS, PLANE
    multiply_words((new, WORDS, gap), (first, step, 1), right, count, _vectors(rows), half)


@inlined
def _tabulate(square: Pointer) -> None:
    """From the coefficients of a quadratic in the first six parameters to its 64 values."""
    terms = scratch(np.int64, _SQUARE)
    for at in range(0, _LOW_TERMS * WORDS, WORDS):
        keep_rolled()
        store(terms, at, load(square, at))
    for lane in range(1, 64):
        keep_rolled()
        rest, high = without_lowest_bit(lane), highest_bit(lane)
        total = load(square, rest * WORDS)
        if rest:
            total ^= load(square, (lane ^ 1 << high) * WORDS)
            total ^= load(square, (rest ^ 1 << high) * WORDS)
        term = monomial(high + 1, lowest_bit(lane) + 1 if rest else 0)
        store(square, lane * WORDS, total ^ load(terms, term * WORDS))


@inlined
def pack(
    half: int, unknowns: int, planes: int, system: Pointer, recipe: Pointer, packed: Pointer
) -> None:
    """Fill `packed` with all that `unpack` reads, for every piece."""
    for column in range(unknowns + planes - HIGH_SHIFT):
        if column < unknowns:
            old = advance(system, column * COLUMN), PLANE, planes
        else:
            k = column - unknowns + HIGH_SHIFT
            old = advance(system, SIDES + monomial(k, 0) * PLANE), PLANE, k
        square = advance(packed, _FORMS + column * _FORM_SQUARES)
        for row in range(0, half, _TILE):
            rows = min(_TILE, half - row)
            _new_rows(half, advance(recipe, row), rows, old, square, PLANES * WORDS)
            to_words(square, _vectors(rows) * PLANES)
            square = advance(square, _SQUARE)

    squares = advance(packed, _LOW_SIDES)
    _new_rows(half, recipe, half, (advance(system, SIDES), PLANE, _LOW_TERMS), squares, _SQUARE)
    for at in range(0, _vectors(half) * _SQUARE, _SQUARE):
        _tabulate(advance(squares, at))
        to_words(advance(squares, at), 64)

    squares, d = advance(packed, _DIFFERENCES), (advance(system, TWIN * PLANE), COLUMN, unknowns)
    _new_rows(half, advance(recipe, half - 1 - unknowns), unknowns, d, squares, _SQUARE)
    for at in range(0, _vectors(unknowns) * _SQUARE, _SQUARE):
        to_words(advance(squares, at), unknowns)


@inlined
def unpack(half: int, unknowns: int, top: int, own: Pointer, rows: Rows) -> int:
    """Write the system of the piece whose first vector is at `own`.

    The rows that the twins share come first: returns how many they are.
    """
    columns, sides, low_sides, differences = rows
    for row in range(0, half, SHORTS):
        at = _FORMS + (row >> WORD_SHIFT + 2) * _SQUARE
        for j in range(unknowns):
            keep_rolled()
            store(columns, j * MAX_ROWS + row, quarters(own, at, _SQUARE))
            at += _FORM_SQUARES
        for k in range(HIGH_SHIFT, top + 1):
            keep_rolled()
            store(sides, k * MAX_ROWS + row, quarters(own, at, _SQUARE) & (1 << k) - 1)
            at += _FORM_SQUARES
    for row in range(0, half, WORDS):
        keep_rolled()
        store(low_sides, row, load(own, _LOW_SIDES + (row >> WORD_SHIFT) * _SQUARE))
    first = shared = half - 1 - unknowns
    alike = 0
    for j in range(0, unknowns, WORDS):
        keep_rolled()
        flips = load(own, _DIFFERENCES + (j >> WORD_SHIFT) * _SQUARE) & (1 << unknowns) - 1
        store(differences, first + j, flips)
        alike |= nonzero(equal(flips, 0)) << j
    alike &= (1 << unknowns) - 1
    while alike:  # D has less than full rank, which is rare for all but special c.
        row, alike = first + lowest_bit(alike), without_lowest_bit(alike)
        _swap(columns, unknowns, row, shared)
        _swap(advance(sides, HIGH_SHIFT * MAX_ROWS), top + 1 - HIGH_SHIFT, row, shared)
        low_sides[row], low_sides[shared] = low_sides[shared], low_sides[row]
        differences[row] = differences[shared]
        shared += 1
    return shared


@compiled
def _swap(forms: Pointer, columns: int, row: int, other: int) -> None:
    for at in range(0, columns * MAX_ROWS, MAX_ROWS):
        keep_rolled()
        forms[at + row], forms[at + other] = forms[at + other], forms[at + row]
