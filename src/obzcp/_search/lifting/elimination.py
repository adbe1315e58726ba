"""Bit-sliced Gaussian elimination: is each of a vector's worth of systems solvable?

One vector holds the same matrix entry of every system, and nothing branches on the data. The limit
is vector logic, two operations for each entry and pivot, and stores, which cost as much as four.
So a pass clears several columns at once with their pivot rows in registers, the first pass looks
its entries up rather than read a stored matrix, and the last stores nothing. Registers cannot be
indexed, so a pass is generated for each shape, and chosen at run time.

Only sums of equations are ever formed, so a solvable system is never rejected. A lane whose column
has no pivot loses one equation, which can only let an unsolvable system through.
"""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from obzcp._jit.compiler import expanded
from obzcp._jit.vectors import (
    WORD_VECTOR,
    WORDS,
    Vector,
    emit_load,
    emit_splat,
    emit_store,
    words,
)
from obzcp._jit.words import Pointer, address, scratch
from obzcp._search.lifting.forms import LOW_VALUES
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.tuning import LAST_PIVOTS, PASS_COLUMNS, PASS_PIVOTS

MAX_COLUMNS = 32
_MATRIX_WORDS = MAX_ROWS * MAX_COLUMNS * WORDS
_I64 = ir.IntType(64)


def _emit_pass(
    b: ir.IRBuilder,
    read: Callable[[ir.Value, ir.Value], ir.Value],
    write: Callable[[ir.Value, ir.Value, ir.Value], None],
    rows: ir.Value,
    k: ir.Value,
    pivots: int,
    carried: list[ir.Value],
) -> None:
    """Clear `pivots` columns from k on, and write the `carried` columns of the rows left over.

    Pivot row p starts as row k + p. In each lane it absorbs the rows that follow until it has a 1
    in its column, and from then on it is added to each row that has a 1 there.
    """
    columns = [b.add(k, _I64(p)) for p in range(pivots)] + carried
    held: dict[tuple[int, int], ir.Value] = {}  # held[p, p] is 1 once pivot p has been found.

    def take(row: ir.Value, depth: int) -> None:
        leads = []
        for j, column in enumerate(columns):
            entry = read(row, column)
            for p in range(min(j, depth)):
                absorbed = b.xor(b.load(held[p, j]), b.and_(entry, b.not_(b.load(held[p, p]))))
                b.store(absorbed, held[p, j])
                entry = b.xor(entry, b.and_(absorbed, leads[p]))
            if j < depth:
                leads.append(entry)
            elif depth < pivots:
                held[depth, j] = cgutils.alloca_once_value(b, entry)
            else:
                write(row, column, entry)
        for p, lead in enumerate(leads):
            b.store(b.or_(b.load(held[p, p]), lead), held[p, p])

    for depth in range(pivots):
        take(columns[depth], depth)
    with cgutils.for_range(b, rows, start=b.add(k, _I64(pivots))) as loop:
        take(loop.index, pivots)


def _cases(b: ir.IRBuilder, selector: ir.Value, values: range) -> Iterator[int]:
    """Emit a switch: what the caller emits for a value runs when `selector` equals it."""
    done = b.append_basic_block("done")
    switch = b.switch(selector, done)
    for value in values:
        case = b.append_basic_block("case")
        switch.add_case(_I64(value), case)
        b.position_at_end(case)
        yield value
        b.branch(done)
    b.position_at_end(done)


class _Matrix:
    """Emits loads and stores for a matrix of vectors, kept by rows."""

    def __init__(self, b: ir.IRBuilder, base: ir.Value, stride: ir.Value) -> None:
        self.b, self.base, self.stride = b, base, stride

    def _at(self, row: ir.Value, column: ir.Value) -> ir.Value:
        return self.b.mul(self.b.add(self.b.mul(row, self.stride), column), _I64(WORDS))

    def read(self, row: ir.Value, column: ir.Value) -> ir.Value:
        return emit_load(self.b, WORD_VECTOR, self.base, self._at(row, column))

    def write(self, row: ir.Value, column: ir.Value, entry: ir.Value) -> None:
        emit_store(self.b, self.base, self._at(row, column), entry)


def _look_up(b: ir.IRBuilder, source: ir.Value) -> Callable[[ir.Value, ir.Value], ir.Value]:
    low, high, low_values, high_values = cgutils.unpack_tuple(b, source)

    def read(row: ir.Value, column: ir.Value) -> ir.Value:
        at = b.add(b.mul(column, _I64(MAX_ROWS)), row)
        word, vector = (b.zext(b.load(b.gep(index, [at])), _I64) for index in (low, high))
        repeated = emit_splat(b, WORD_VECTOR, b.load(b.gep(low_values, [word])))
        return b.xor(repeated, emit_load(b, WORD_VECTOR, high_values, vector))

    return read


@intrinsic
def _pass(
    _context: Any, source: Any, matrix: Any, stride: Any, rows: Any, k: Any, first: Any
) -> Any:
    """Carry as many columns from `first` as fit. With no `source`, read `matrix`."""

    def emit(_c: Any, b: ir.IRBuilder, _s: Any, args: Any) -> None:
        tables, base, stride, rows, k, first = args
        stored = _Matrix(b, base, stride)
        read = stored.read if source == types.none else _look_up(b, tables)
        left, most = b.sub(stride, first), _I64(PASS_COLUMNS)
        fitting = b.select(b.icmp_signed("<", left, most), left, most)
        for width in _cases(b, fitting, range(1, PASS_COLUMNS + 1)):
            carried = [b.add(first, _I64(j)) for j in range(width)]
            _emit_pass(b, read, stored.write, rows, k, PASS_PIVOTS, carried)

    return types.void(source, matrix, *[types.int64] * 4), emit


@intrinsic
def _last_pass(_context: Any, matrix: Any, stride: Any, rows: Any, k: Any) -> Any:
    """Clear all remaining unknowns; return the lanes in which some equation then reads 0 = 1."""

    def emit(_c: Any, b: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        base, stride, rows, k = args
        contradicted = cgutils.alloca_once_value(b, WORD_VECTOR.llvm(None))

        def collect(_row: ir.Value, _column: ir.Value, side: ir.Value) -> None:
            b.store(b.or_(b.load(contradicted), side), contradicted)

        for pivots in _cases(b, b.sub(b.sub(stride, k), _I64(1)), range(LAST_PIVOTS + 1)):
            side = b.add(k, _I64(pivots))
            _emit_pass(b, _Matrix(b, base, stride).read, collect, rows, k, pivots, [side])
        return b.load(contradicted)

    return WORD_VECTOR(matrix, *[types.int64] * 3), emit


@expanded
def maybe_solvable(
    low: Pointer, high: Pointer, high_values: Pointer, rows: int, unknowns: int
) -> Vector:
    """The lanes whose system was not shown to be unsolvable. Needs `rows >= unknowns`.

    With i = MAX_ROWS * column + row, an entry is the word `LOW_VALUES[low[i]]`, repeated, xor the
    vector at `high_values[high[i]]`. The right-hand side is column `unknowns`.
    """
    if unknowns < PASS_PIVOTS:
        return words(-1)
    matrix = scratch(np.int64, _MATRIX_WORDS)
    source = (low, high, address(LOW_VALUES), high_values)
    stride = unknowns + 1
    for first in range(PASS_PIVOTS, stride, PASS_COLUMNS):
        _pass(source, matrix, stride, rows, 0, first)
    k = PASS_PIVOTS
    while unknowns - k > LAST_PIVOTS:
        for first in range(k + PASS_PIVOTS, stride, PASS_COLUMNS):
            _pass(None, matrix, stride, rows, k, first)
        k += PASS_PIVOTS
    return ~_last_pass(matrix, stride, rows, k)
