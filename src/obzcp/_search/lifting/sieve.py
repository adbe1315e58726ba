"""Turn system (3), held as forms, into batches of bit-sliced systems."""

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import SHORTS, WORDS, load, parity, shorts, shorts_from, store, words
from obzcp._jit.words import Pointer, address, lowest_bit, scratch, without_lowest_bit
from obzcp._search.lifting.forms import (
    HIGH_SHIFT,
    HIGH_VALUES,
    LANE_BITS,
    LOW_MASK,
    LOW_VALUES,
    WORD_BITS,
)
from obzcp._search.lifting.gf2 import MAX_ROWS

# The table of vectors holds HIGH_VALUES, then each row's right-hand side in the current batch.
TABLE_WORDS = (WORDS + MAX_ROWS) * WORDS
_WORD_SHIFT = LANE_BITS - WORD_BITS


@inlined
def start_space(
    columns: Pointer,
    sides: Pointer,
    rows: int,
    unknowns: int,
    high: Pointer,
    table: Pointer,
    lane_sides: Pointer,
) -> None:
    """Work out what all batches of a space share: `high`, and the sides' terms in lane bits."""
    for at in range(0, WORDS * WORDS, WORDS):
        store(table, at, load(address(HIGH_VALUES), at))
    for block in range(0, rows, SHORTS):
        for j in range(unknowns):
            at = j * MAX_ROWS + block
            store(high, at, (load(columns, at) >> HIGH_SHIFT & (WORDS - 1)) << _WORD_SHIFT)
        store(high, unknowns * MAX_ROWS + block, shorts_from(WORDS + block) << _WORD_SHIFT)

    low_values = address(LOW_VALUES)
    for row in range(rows):
        word = 0
        for k in range(WORD_BITS + 1):
            word ^= low_values[1 << k] & low_values[sides[k * MAX_ROWS + row]]
        side = words(word)
        for k in range(HIGH_SHIFT, LANE_BITS + 1):
            form = np.int64(sides[k * MAX_ROWS + row])
            value = load(table, (form >> HIGH_SHIFT) * WORDS) ^ low_values[form & LOW_MASK]
            side ^= value & load(table, WORDS << (k - HIGH_SHIFT))
        store(lane_sides, row * WORDS, side)


@inlined
def start_batch(
    columns: Pointer,
    sides: Pointer,
    rows: int,
    unknowns: int,
    batch: int,
    low: Pointer,
    table: Pointer,
    lane_sides: Pointer,
) -> None:
    """Give the parameters above the lanes the bits of `batch`: fill `low`, and `table`'s sides."""
    chosen = batch << (LANE_BITS + 1)
    offsets = scratch(np.uint16, MAX_ROWS)
    for block in range(0, rows, SHORTS):
        side = shorts(0)
        rest = chosen
        while rest:
            side ^= load(sides, lowest_bit(rest) * MAX_ROWS + block)
            rest = without_lowest_bit(rest)
        store(offsets, block, (side >> HIGH_SHIFT & (WORDS - 1)) << _WORD_SHIFT)
        store(low, unknowns * MAX_ROWS + block, side & LOW_MASK ^ parity(side & chosen))
        for j in range(unknowns):
            column = load(columns, j * MAX_ROWS + block)
            store(low, j * MAX_ROWS + block, column & LOW_MASK ^ parity(column & chosen))
    for row in range(rows):
        value = load(lane_sides, row * WORDS) ^ load(table, offsets[row])
        store(table, (WORDS + row) * WORDS, value)
