"""Let two candidates share one elimination.

Twins differ in the parameter TWIN alone, so their matrices differ by one constant matrix D, the
same in every lane and batch of a space. D has twice as many rows as columns: adding rows to each
other until D is in reduced form leaves more than half of them alike for both twins.
"""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import (
    SHORTS,
    WORDS,
    equal,
    load,
    nonzero,
    shorts_where,
    store,
    words_from,
)
from obzcp._jit.words import Pointer, keep_rolled, lowest_bit, scratch, without_lowest_bit
from obzcp._search.lifting import gf2
from obzcp._search.lifting.batches import MAX_COLUMNS
from obzcp._search.lifting.forms import TWIN
from obzcp._search.lifting.gf2 import MAX_ROWS

_MASK_FORMS = MAX_COLUMNS * MAX_ROWS


@inlined
def _add_rows(
    forms: Pointer, count: int, rows: int, rank: int, pivots: Pointer, masks: Pointer
) -> None:
    """In each of `count` columns, add each pivot row to the rows that its mask marks."""
    for base in range(0, count * MAX_ROWS, MAX_ROWS):
        first = load(forms, base)
        for r in range(rank):
            first ^= load(masks, r * MAX_ROWS) & forms[base + pivots[r]]
        if rows > SHORTS:
            second = load(forms, base + SHORTS)
            for r in range(rank):
                second ^= load(masks, r * MAX_ROWS + SHORTS) & forms[base + pivots[r]]
            store(forms, base + SHORTS, second)
        store(forms, base, first)


@compiled
def separate(
    rows: int,
    unknowns: int,
    top: int,
    columns: Pointer,
    sides: Pointer,
    order: Pointer,
    differences: Pointer,
) -> int:
    """Rewrite the system in place, and return how many rows the twins now share.

    `order` lists those rows, then the others. For each of the others, `differences` has at the same
    place the mask of unknowns whose coefficient the second twin flips: nearly always one.
    """
    d = scratch(np.int64, MAX_ROWS)  # By columns. A cleared column keeps the row operations.
    gf2.clear(d)
    for j in range(unknowns):
        column = 0
        for block in range(0, rows, SHORTS):
            keep_rolled()
            column |= nonzero(load(columns, j * MAX_ROWS + block) & (1 << TWIN)) << block
        d[j] = column

    pivots = scratch(np.int64, MAX_COLUMNS)
    cleared = scratch(np.int64, MAX_COLUMNS)
    alike, uncleared, rank = (1 << rows) - 1, 0, 0
    for j in range(unknowns):
        available = d[j] & alike
        if not available:
            uncleared |= 1 << j
            continue
        pivot = available & -available
        others = d[j] ^ pivot
        for at in range(0, unknowns, WORDS):
            keep_rolled()
            part = load(d, at)
            untouched = equal(part & pivot, 0) | equal(words_from(at), j)
            store(d, at, part ^ (~untouched & others))
        alike ^= pivot
        pivots[rank], cleared[rank] = lowest_bit(pivot), j
        rank += 1

    shared = rows - rank
    for r in range(shared):
        order[r], alike = lowest_bit(alike), without_lowest_bit(alike)
    masks = scratch(np.uint16, _MASK_FORMS)
    for r in range(rank):
        for block in range(0, rows, SHORTS):
            keep_rolled()
            targets = (d[cleared[r]] ^ 1 << pivots[r]) >> block
            store(masks, r * MAX_ROWS + block, shorts_where(targets))
        flipped, rest = 1 << cleared[r], uncleared
        while rest:
            flipped |= (d[lowest_bit(rest)] >> pivots[r] & 1) << lowest_bit(rest)
            rest = without_lowest_bit(rest)
        order[shared + r], differences[shared + r] = pivots[r], flipped
    _add_rows(columns, unknowns, rows, rank, pivots, masks)
    _add_rows(sides, top + 1, rows, rank, pivots, masks)
    return shared
