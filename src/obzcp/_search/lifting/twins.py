"""Let two candidates share one elimination.

Twins differ in the parameter TWIN alone, so their matrices differ by one constant matrix D, the
same in every lane and batch of a piece. D has twice as many rows as columns: adding rows to each
other until D is in reduced form leaves half of them alike for both twins.
"""

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, load, store, words
from obzcp._jit.words import Pointer, advance, keep_rolled, scratch
from obzcp._search.lifting.forms import MAX_COLUMNS, TWIN
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.group import PLANE
from obzcp._search.lifting.system import COLUMN

RECIPE_WORDS = MAX_ROWS * PLANE
_ROW = MAX_COLUMNS + PLANE
_MATRIX_WORDS = MAX_ROWS * _ROW


@inlined
def _add(target: Pointer, source: Pointer, pieces: int, start: int, stop: int) -> None:
    for at in range(start & -WORDS, stop, WORDS):
        keep_rolled()
        store(target, at, load(target, at) ^ load(source, at) & pieces)


@inlined
def separate(half: int, unknowns: int, system: Pointer, recipe: Pointer) -> None:
    """Find new rows for the systems of a group: plane s of `recipe` says which contain row s.

    First come the rows that the twins share, then one for each unknown, and then the row for shift
    M, unchanged. Rows are only added to each other, so the new system is equivalent to the old.
    """
    matrix = scratch(np.int64, _MATRIX_WORDS)  # By rows: D, and then the recipe so far.
    last, width = half - 1, unknowns + half
    for r in range(half):
        row = advance(matrix, r * _ROW)
        for at in range(0, width, WORDS):
            keep_rolled()
            store(row, at, words(0))
        for j in range(unknowns):
            keep_rolled()
            row[j] = system[j * COLUMN + TWIN * PLANE + r]
        row[unknowns + r] = -1

    # Row j absorbs the rows that are no pivots until it has a 1 in column j. In a piece where it
    # never does, none of them has one. Either way, the column ends as 0 in all rows but pivots.
    for j in range(unknowns):
        pivot = advance(matrix, j * _ROW)
        for step in range(1, last):
            if pivot[j] == -1:
                break
            r = j + step if j + step < last else j + step - last
            taken = matrix[r * _ROW + r] if r < j else 0
            _add(pivot, advance(matrix, r * _ROW), ~pivot[j] & ~taken, j, width)
        for r in range(last):
            if r != j:
                _add(advance(matrix, r * _ROW), pivot, matrix[r * _ROW + j], j, width)

    for r in range(half):
        new = last - unknowns + r if r < unknowns else r - unknowns if r < last else last
        for s in range(half):
            keep_rolled()
            recipe[s * PLANE + new] = matrix[r * _ROW + unknowns + s]
