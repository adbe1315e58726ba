"""The values of a piece's forms, in every lane of one batch.

They are never written out. An entry is a word that the form's low parameters choose, repeated, xor
a vector that its high ones choose. After the unknowns come two columns: the first twin's right-hand
side, and what the second twin adds to that.

Bit k of a form is the coefficient of x_k, so its bits fall into these fields:

    0 to 6            1 and x_1..x_6, which number the bits of a word   -> a word of `low_values`
    HIGH to STEER-1   the parameters that number the words of a vector  -> a vector of `table.plain`
    STEER             -> the same vector of `table.steered`, which lies just after `table.plain`
    TWIN              the last column
    above TWIN        fixed in one batch, so they only flip bit 0
"""

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.generating import Memory, Value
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
from obzcp._jit.views import SHORT, VECTOR, WORD, View, array, flat, nested, words_before
from obzcp._jit.words import address, keep_rolled, lowest_bit, without_lowest_bit
from obzcp._search.gf2.scalar import MAX_ROWS
from obzcp._search.lifting.parameters import HIGH, MAX_COLUMNS, STEER, TWIN
from obzcp._search.lifting.setup.packing import Forms

_LOW = (1 << HIGH) - 1


def _values(terms: list[int], points: int) -> list[list[int]]:
    """Each sum of these products of bits, at each point."""
    present = [sum(1 << n for n, t in enumerate(terms) if x & t == t) for x in range(points)]
    return [[(form & x).bit_count() & 1 for x in present] for form in range(1 << len(terms))]


# By form: its value at each bit of a word; at each word of a vector; and there, that of a sum of
# products of two high parameters.
_BITS = [1 << k for k in range(WORD_SHIFT)]
_LOW_VALUES = np.packbits(_values([0, 1, 2, 4, 8, 16, 32], 64), bitorder="little").view(np.int64)
_HIGH_VALUES = -np.array(_values(_BITS, WORDS), np.int64)
_HIGH_PRODUCTS = -np.array(_values([x | y for x in _BITS for y in _BITS if y < x], WORDS), np.int64)


class _Table(View):
    plain = steered = array(VECTOR, WORDS)  # Each form in the high lane bits; and that plus STEER.
    sides = array(VECTOR, MAX_ROWS)


_SIDES = words_before(_Table, "sides")


class Batch(View):
    low = high = array(SHORT, MAX_COLUMNS, MAX_ROWS)  # `high` counts words into the table.
    low_values = array(WORD, _LOW + 1)
    table = nested(_Table)
    lane_sides = array(VECTOR, MAX_ROWS)  # The terms of a right-hand side in lane bits alone,
    steer_sides = array(VECTOR, MAX_ROWS)  # those that STEER multiplies,
    batch_sides = array(SHORT, MAX_ROWS)  # and the high part of the rest.
    products = array(SHORT, MAX_ROWS)


def look_up(batch: Memory, row: Value, column: Value) -> Value:
    low, high = batch.low[column, row], batch.high[column, row]
    return batch.table.vector_at(high) ^ batch.low_values[low]


@inlined
def _high(forms: Vector) -> Vector:
    """Where a form's vector starts in the table, in words. The mask keeps bits HIGH to STEER."""
    return (forms >> HIGH & 2 * WORDS - 1) << WORD_SHIFT


@inlined
def start(batch: Batch) -> None:
    for form in range(WORDS):
        batch.table.plain[form] = load(address(_HIGH_VALUES), form * WORDS)
    for form in range(0, _LOW + 1, WORDS):
        keep_rolled()
        store(batch.low_values, form, load(address(_LOW_VALUES), form))


@inlined
def start_piece(forms: Forms, steered: bool, batch: Batch) -> None:
    """Work out what all batches share, and the matrix of the first.

    A piece that is not steered is one batch, and needs no call of `steer`.
    """
    unknowns, plain = forms.unknowns, batch.table.plain
    for row in range(0, forms.rows, SHORTS):
        for j in range(unknowns):
            keep_rolled()
            column = load(forms.columns[j], row)
            store(batch.high[j], row, _high(column))
            store(batch.low[j], row, column & _LOW)
        # A right-hand side is quadratic, so each row has a vector of its own in `table.sides`.
        store(batch.high[unknowns], row, (shorts_from(row) << WORD_SHIFT) + _SIDES)
        store(batch.high[unknowns + 1], row, _high(load(forms.sides[TWIN], row)))
        products = shorts(0)
        for k in range(WORD_SHIFT):  # High parameter k has k products, after k (k - 1) / 2 others.
            products |= load(forms.sides[HIGH + k], row) >> HIGH << k * (k - 1) // 2
        store(batch.products, row, products << WORD_SHIFT)
    for row in range(forms.rows):
        keep_rolled()
        # The terms in high parameters alone, in low ones alone, and then in one of each.
        side = load(address(_HIGH_PRODUCTS), batch.products[row]) ^ forms.low_sides[row]
        for k in range(WORD_SHIFT):
            side ^= plain[1 << k] & batch.low_values[np.int64(forms.sides[HIGH + k, row]) & _LOW]
        if steered:
            form = np.int64(forms.sides[STEER, row])
            batch.lane_sides[row] = side
            batch.steer_sides[row] = plain[form >> HIGH] ^ batch.low_values[form & _LOW]
        else:
            batch.table.sides[row] = side


@inlined
def start_batch(forms: Forms, step: int, batch: Batch) -> int:
    """Go on to batch `step` of a Gray code. Returns the parameters above TWIN that are 1 in it."""
    chosen, unknowns = (step ^ step >> 1) << (TWIN + 1), forms.unknowns
    for row in range(0, forms.rows, SHORTS):
        keep_rolled()
        side, rest = shorts(0), chosen
        while rest:  # Add the form that each chosen parameter multiplies.
            side ^= load(forms.sides[lowest_bit(rest)], row)
            rest = without_lowest_bit(rest)
        store(batch.batch_sides, row, _high(side))
        # Its own terms in chosen parameters are constants now, and its term in TWIN is the twin's.
        store(batch.low[unknowns], row, side & _LOW ^ parity(side & chosen))
        store(batch.low[unknowns + 1], row, load(forms.sides[TWIN], row) & _LOW ^ side >> TWIN & 1)
        if step:  # One parameter has changed, which flips the constant of each form that has it.
            changed = TWIN + 1 + lowest_bit(step)
            for j in range(unknowns):
                keep_rolled()
                flipped = load(forms.columns[j], row) >> changed & 1
                store(batch.low[j], row, load(batch.low[j], row) ^ flipped)
    return chosen


@inlined
def steer(batch: Batch, first: int, stop: int, value: Vector) -> None:
    """Give STEER this value, which completes these rows of the batch."""
    table = batch.table
    for form in range(WORDS):
        table.steered[form] = table.plain[form] ^ value
    for row in range(first, stop):
        keep_rolled()
        side = batch.lane_sides[row] ^ value & batch.steer_sides[row]
        table.sides[row] = side ^ load(flat(table), batch.batch_sides[row])
