"""Turn system (3), held as forms, into batches of bit-sliced systems.

A batch is never written out. It is a `Source`: with i = MAX_ROWS * column + row, an entry is
the word `low_values[low[i]]`, repeated, xor the vector at `table[high[i]]`. After the unknowns come
two columns: the first twin's right-hand side, and what the second twin adds to that.
"""

from typing import TypeAlias

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import (
    SHORTS,
    WORD_SHIFT,
    WORDS,
    Vector,
    load,
    parity,
    shorts,
    shorts_from,
    store,
)
from obzcp._jit.words import Pointer, address, keep_rolled, lowest_bit, scratch, without_lowest_bit
from obzcp._search.lifting.forms import (
    HIGH_PRODUCTS,
    HIGH_SHIFT,
    HIGH_VALUES,
    LANE_BITS,
    LOW_MASK,
    STEER,
    TWIN,
)
from obzcp._search.lifting.gf2 import MAX_ROWS

Source: TypeAlias = tuple[Pointer, Pointer, Pointer, Pointer]

# The table holds HIGH_VALUES, the same plus STEER, then each row's right-hand side in the batch.
_HIGHS = 2 * WORDS
TABLE_WORDS = (_HIGHS + MAX_ROWS) * WORDS
# For each row, the right-hand side's terms in lane bits alone, and those that STEER multiplies.
SIDE_WORDS = 2 * MAX_ROWS * WORDS
_FACTORS = WORD_SHIFT * MAX_ROWS


@inlined
def entry(source: Source, row: int, column: int) -> Vector:
    low, high, low_values, table = source
    at = column * MAX_ROWS + row
    return load(table, high[at]) ^ low_values[low[at]]


@inlined
def _high_index(forms: Vector) -> Vector:
    return (forms >> HIGH_SHIFT & (_HIGHS - 1)) << WORD_SHIFT


@inlined
def _value(source: Source, form: np.int64) -> Vector:
    _, _, low_values, table = source
    return load(table, (form >> HIGH_SHIFT) * WORDS) ^ low_values[form & LOW_MASK]


@inlined
def start_table(table: Pointer) -> None:
    for at in range(0, WORDS * WORDS, WORDS):
        store(table, at, load(address(HIGH_VALUES), at))


@inlined
def start_piece(
    columns: Pointer,
    sides: Pointer,
    low_sides: Pointer,
    rows: int,
    unknowns: int,
    steered: bool,
    source: Source,
    lane_sides: Pointer,
) -> None:
    """Work out what all batches share, and the matrix of the first.

    A piece that is not steered is one batch, and needs no call of `steer`.
    """
    low, high, low_values, table = source
    factors, products = scratch(np.uint16, _FACTORS), scratch(np.uint16, MAX_ROWS)
    for block in range(0, rows, SHORTS):
        product = shorts(0)
        for k in range(WORD_SHIFT):
            form = load(sides, (HIGH_SHIFT + k) * MAX_ROWS + block)
            store(factors, k * MAX_ROWS + block, form & LOW_MASK)
            product |= form >> HIGH_SHIFT << k * (k - 1) // 2
        store(products, block, product << WORD_SHIFT)
        for at in range(block, unknowns * MAX_ROWS, MAX_ROWS):
            keep_rolled()
            store(high, at, _high_index(load(columns, at)))
            store(low, at, load(columns, at) & LOW_MASK)
        at = unknowns * MAX_ROWS + block
        store(high, at, shorts_from(_HIGHS + block) << WORD_SHIFT)
        store(high, at + MAX_ROWS, _high_index(load(sides, TWIN * MAX_ROWS + block)))

    # The lane parameters above the words' own: at most three.
    parameters = load(table, WORDS), load(table, 2 * WORDS), load(table, 4 * WORDS)
    for row in range(rows):
        keep_rolled()
        side = load(address(HIGH_PRODUCTS), products[row]) ^ low_sides[row]
        for k in range(HIGH_SHIFT, LANE_BITS + 1):
            factor = low_values[factors[(k - HIGH_SHIFT) * MAX_ROWS + row]]
            side ^= parameters[k - HIGH_SHIFT] & factor
        if steered:
            store(lane_sides, 2 * row * WORDS, side)
            steering = np.int64(sides[STEER * MAX_ROWS + row])
            store(lane_sides, (2 * row + 1) * WORDS, _value(source, steering))
        else:
            store(table, (_HIGHS + row) * WORDS, side)


@inlined
def start_batch(
    columns: Pointer,
    sides: Pointer,
    rows: int,
    unknowns: int,
    step: int,
    source: Source,
    offsets: Pointer,
) -> int:
    """Go on to batch `step` of a Gray code. Returns the parameters above TWIN that are 1 in it."""
    low = source[0]
    chosen = (step ^ step >> 1) << (TWIN + 1)
    for block in range(0, rows, SHORTS):
        keep_rolled()
        side = shorts(0)
        rest = chosen
        while rest:
            side ^= load(sides, lowest_bit(rest) * MAX_ROWS + block)
            rest = without_lowest_bit(rest)
        store(offsets, block, _high_index(side))
        at = unknowns * MAX_ROWS + block
        store(low, at, side & LOW_MASK ^ parity(side & chosen))
        difference = load(sides, TWIN * MAX_ROWS + block)
        store(low, at + MAX_ROWS, difference & LOW_MASK ^ side >> TWIN & 1)
        if step:
            changed = TWIN + 1 + lowest_bit(step)
            for at in range(block, unknowns * MAX_ROWS, MAX_ROWS):
                keep_rolled()
                store(low, at, load(low, at) ^ load(columns, at) >> changed & 1)
    return chosen


@inlined
def failing(source: Source, row: int, unknowns: int) -> tuple[Vector, Vector]:
    """For each twin, the right-hand side of `row`."""
    side = entry(source, row, unknowns)
    return side, side ^ entry(source, row, unknowns + 1)


@inlined
def steer(
    source: Source, start: int, stop: int, lane_sides: Pointer, offsets: Pointer, value: Vector
) -> None:
    """Give STEER this value, which completes these rows of the batch."""
    table = source[3]
    for at in range(0, WORDS * WORDS, WORDS):
        store(table, WORDS * WORDS + at, load(table, at) ^ value)
    for row in range(start, stop):
        keep_rolled()
        side = load(lane_sides, 2 * row * WORDS) ^ value & load(lane_sides, (2 * row + 1) * WORDS)
        store(table, (_HIGHS + row) * WORDS, side ^ load(table, offsets[row]))
