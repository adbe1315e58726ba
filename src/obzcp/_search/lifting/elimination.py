"""Bit-sliced Gaussian elimination of the equations that twins share.

One vector holds the same matrix entry of every system, and nothing branches on the data. The limit
is vector logic, two operations for each entry and pivot, and stores, which cost as much as four.
So a pass clears several columns at once with their pivot rows in registers, and the first pass
looks its entries up rather than read a stored matrix. Registers cannot be indexed, so a pass is
generated for each shape, and chosen at run time.

Only sums of equations are ever formed, so a solvable system is never rejected. A lane in which an
early column has no pivot loses one equation, which can only let an unsolvable system through.
"""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from obzcp._jit.compiler import expanded
from obzcp._jit.vectors import WORD_VECTOR, WORDS, Vector, emit_load, emit_splat, emit_store
from obzcp._jit.words import Pointer, scratch
from obzcp._search.lifting.batches import MAX_COLUMNS, Source
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.tuning import LAST_PIVOTS, PASS_COLUMNS, PASS_PIVOTS

MATRIX_WORDS = MAX_ROWS * MAX_COLUMNS * WORDS
_I64 = ir.IntType(64)

_Reader = Callable[[ir.Value, ir.Value], ir.Value]  # Emits the load of an entry: row, column.


def _emit_pass(
    b: ir.IRBuilder,
    read: _Reader,
    write: Callable[[ir.Value, list[ir.Value]], None],
    upper: "_Matrix",
    rows: ir.Value,
    columns: list[ir.Value],
    pivots: int,
    thrifty: bool,
) -> None:
    """Clear the first `pivots` of `columns` in the rows from `columns[0]` on; `write` the others.

    In each lane, a pivot row absorbs the rows that come until it has a 1 in its column, and from
    then on it is added to each row that has a 1 there. The pivot rows end in `upper`. A `thrifty`
    pass starts them as the first rows and does not write those.
    """
    held = {
        (p, j): cgutils.alloca_once_value(b, WORD_VECTOR.llvm(None))
        for p in range(pivots)
        for j in range(p, len(columns))
    }

    def take(row: ir.Value, depth: int) -> list[ir.Value]:
        entries: list[ir.Value] = []
        for j, column in enumerate(columns):
            entry = read(row, column)
            for p in range(min(j, depth)):
                absorbed = b.xor(b.load(held[p, j]), b.and_(entry, b.not_(b.load(held[p, p]))))
                b.store(absorbed, held[p, j])
                entry = b.xor(entry, b.and_(absorbed, entries[p]))
            entries.append(entry)
        for p in range(depth):
            b.store(b.or_(b.load(held[p, p]), entries[p]), held[p, p])
        return entries[depth:]

    skipped = pivots if thrifty else 0
    for p in range(skipped):
        for j, entry in enumerate(take(columns[p], p), p):
            b.store(entry, held[p, j])
    with cgutils.for_range(b, rows, start=b.add(columns[0], _I64(skipped))) as loop:
        write(loop.index, take(loop.index, pivots))
    for (p, j), entry in held.items():
        upper.write(columns[p], columns[j], b.load(entry))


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


def _look_up(b: ir.IRBuilder, source: ir.Value) -> _Reader:
    order, low, high, low_values, table = cgutils.unpack_tuple(b, source)

    def read(row: ir.Value, column: ir.Value) -> ir.Value:
        at = b.add(b.mul(column, _I64(MAX_ROWS)), b.load(b.gep(order, [row])))
        word, vector = (b.zext(b.load(b.gep(index, [at])), _I64) for index in (low, high))
        repeated = emit_splat(b, WORD_VECTOR, b.load(b.gep(low_values, [word])))
        return b.xor(repeated, emit_load(b, WORD_VECTOR, table, vector))

    return read


def _run(b: ir.IRBuilder, first: ir.Value, count: int) -> list[ir.Value]:
    return [b.add(first, _I64(j)) for j in range(count)]


@intrinsic
def _pass(
    _: Any, source: Any, matrix: Any, upper: Any, stride: Any, rows: Any, k: Any, first: Any
) -> Any:
    """Clear the columns from k, carrying those from `first`. With no `source`, read `matrix`."""

    def emit(_c: Any, b: ir.IRBuilder, _s: Any, args: Any) -> None:
        tables, matrix, upper, stride, rows, k, first = args
        stored = _Matrix(b, matrix, stride)
        read = stored.read if source == types.none else _look_up(b, tables)

        def write(row: ir.Value, entries: list[ir.Value]) -> None:
            for column, entry in zip(_run(b, first, len(entries)), entries, strict=True):
                stored.write(row, column, entry)

        left, most = b.sub(stride, first), _I64(PASS_COLUMNS)
        fitting = b.select(b.icmp_signed("<", left, most), left, most)
        for width in _cases(b, fitting, range(1, PASS_COLUMNS + 1)):
            columns = _run(b, k, PASS_PIVOTS) + _run(b, first, width)
            _emit_pass(b, read, write, _Matrix(b, upper, stride), rows, columns, PASS_PIVOTS, True)

    return types.void(source, matrix, upper, *[types.int64] * 4), emit


@intrinsic
def _last_pass(_: Any, matrix: Any, upper: Any, stride: Any, rows: Any, k: Any) -> Any:
    """Clear all remaining unknowns. For each twin, the lanes in which an equation reads 0 = 1."""

    def emit(_c: Any, b: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        matrix, upper, stride, rows, k = args
        twins = [cgutils.alloca_once_value(b, WORD_VECTOR.llvm(None)) for _ in range(2)]

        def collect(_row: ir.Value, sides: list[ir.Value]) -> None:
            for twin, side in zip(twins, (sides[0], b.xor(*sides)), strict=True):
                b.store(b.or_(b.load(twin), side), twin)

        read = _Matrix(b, matrix, stride).read
        for width in _cases(b, b.sub(stride, k), range(2, LAST_PIVOTS + 3)):
            columns = _run(b, k, width)
            _emit_pass(b, read, collect, _Matrix(b, upper, stride), rows, columns, width - 2, False)
        return cgutils.pack_array(b, [b.load(twin) for twin in twins])

    return types.UniTuple(WORD_VECTOR, 2)(matrix, upper, *[types.int64] * 3), emit


@expanded
def triangulate(source: Source, rows: int, unknowns: int, upper: Pointer) -> tuple[Vector, Vector]:
    """Eliminate the first `rows` of `source`; return, for each twin, the lanes with no solution.

    Row p of `upper`, which has `unknowns + 2` columns, becomes the pivot row of unknown p in the
    lanes where its diagonal entry is 1. Needs `rows >= unknowns >= PASS_PIVOTS`.
    """
    matrix = scratch(np.int64, MATRIX_WORDS)
    stride = unknowns + 2
    for first in range(PASS_PIVOTS, stride, PASS_COLUMNS):
        _pass(source, matrix, upper, stride, rows, 0, first)
    k = PASS_PIVOTS
    while unknowns - k > LAST_PIVOTS:
        for first in range(k + PASS_PIVOTS, stride, PASS_COLUMNS):
            _pass(None, matrix, upper, stride, rows, k, first)
        k += PASS_PIVOTS
    return _last_pass(matrix, upper, stride, rows, k)
