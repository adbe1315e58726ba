"""Turn system (3), held as forms, into batches of bit-sliced systems.

A batch is never written out. It is a `Source`: with i = MAX_ROWS * column + order[row], an entry is
the word `low_values[low[i]]`, repeated, xor the vector at `table[high[i]]`. After the unknowns come
two columns: the first twin's right-hand side, and what the second twin adds to that.
"""

from typing import TypeAlias

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import (
    SHORTS,
    WORDS,
    Vector,
    load,
    parity,
    shorts,
    shorts_from,
    store,
    words,
)
from obzcp._jit.words import Pointer, address, keep_rolled, lowest_bit, scratch, without_lowest_bit
from obzcp._search.lifting.forms import (
    HIGH_SHIFT,
    HIGH_VALUES,
    LANE_BITS,
    LOW_MASK,
    TWIN,
    WORD_BITS,
)
from obzcp._search.lifting.gf2 import MAX_ROWS

Source: TypeAlias = tuple[Pointer, Pointer, Pointer, Pointer, Pointer]

MAX_COLUMNS = 32
# The table holds HIGH_VALUES, then each row's right-hand side in the current batch.
TABLE_WORDS = (WORDS + MAX_ROWS) * WORDS
_WORD_SHIFT = LANE_BITS - WORD_BITS


@inlined
def entry(source: Source, shift: int, column: int) -> Vector:
    """One entry of the batch. `shift` is a row's number in `order`."""
    _, low, high, low_values, table = source
    at = column * MAX_ROWS + shift
    return load(table, high[at]) ^ low_values[low[at]]


@inlined
def _high_index(forms: Vector) -> Vector:
    return (forms >> HIGH_SHIFT & (WORDS - 1)) << _WORD_SHIFT


@inlined
def _low_index(forms: Vector, chosen: int) -> Vector:
    return forms & LOW_MASK ^ parity(forms & chosen)


@inlined
def start_space(
    columns: Pointer, sides: Pointer, rows: int, unknowns: int, source: Source, lane_sides: Pointer
) -> None:
    """Work out what all batches of a space share: `high`, and the sides' terms in lane bits."""
    _, _, high, low_values, table = source
    for at in range(0, WORDS * WORDS, WORDS):
        store(table, at, load(address(HIGH_VALUES), at))
    for block in range(0, rows, SHORTS):
        keep_rolled()
        for j in range(unknowns):
            store(high, j * MAX_ROWS + block, _high_index(load(columns, j * MAX_ROWS + block)))
        at = unknowns * MAX_ROWS + block
        store(high, at, shorts_from(WORDS + block) << _WORD_SHIFT)
        store(high, at + MAX_ROWS, _high_index(load(sides, TWIN * MAX_ROWS + block)))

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
    source: Source,
    lane_sides: Pointer,
) -> None:
    """Give the parameters above TWIN the bits of `batch`: fill `low`, and the table's sides."""
    _, low, _, _, table = source
    chosen = batch << (TWIN + 1)
    offsets = scratch(np.uint16, MAX_ROWS)
    for block in range(0, rows, SHORTS):
        keep_rolled()
        side = shorts(0)
        rest = chosen
        while rest:
            side ^= load(sides, lowest_bit(rest) * MAX_ROWS + block)
            rest = without_lowest_bit(rest)
        store(offsets, block, _high_index(side))
        at = unknowns * MAX_ROWS + block
        store(low, at, _low_index(side, chosen))
        difference = load(sides, TWIN * MAX_ROWS + block)
        store(low, at + MAX_ROWS, difference & LOW_MASK ^ (difference ^ side) >> TWIN & 1)
        for j in range(unknowns):
            at = j * MAX_ROWS + block
            store(low, at, _low_index(load(columns, at), chosen))
    for row in range(rows):
        value = load(lane_sides, row * WORDS) ^ load(table, offsets[row])
        store(table, (WORDS + row) * WORDS, value)
