"""Bit-sliced Gaussian elimination of the equations that twins share.

One vector holds the same matrix entry of every system, and nothing branches on the data. The limit
is vector logic, two operations for each entry and pivot, and stores, which cost as much as four.
So a pass clears several columns at once with their pivot rows in registers, and the first pass
looks its entries up rather than read a stored matrix. Registers cannot be indexed, so a pass is
generated for each shape, and chosen at run time.

Only sums of equations are ever formed, so a solvable system is never rejected. A lane in which an
early column has no pivot loses one equation, which can only let an unsolvable system through.
"""

import contextlib
from collections.abc import Iterator
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import (
    WORD_VECTOR,
    WORDS,
    Vector,
    emit_cases,
)
from obzcp._jit.words import Pointer, emit_keep_rolled, scratch
from obzcp._search.lifting.batches import Source
from obzcp._search.lifting.entries import Index, Matrix, Reader, look_up
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.tuning import (
    LAST_PIVOTS,
    LAST_PIVOTS_IF_SQUARE,
    PASS_COLUMNS,
    PASS_PIVOTS,
)

_NOTE_WORDS = MAX_ROWS * PASS_PIVOTS * WORDS
_I64 = ir.IntType(64)


def _run(first: ir.Value, count: int) -> list[Index]:
    return [(first, j) for j in range(count)]


class _Pivots:
    """Pivot rows in registers, for the first `count` of `columns`.

    In each lane, a pivot row absorbs the rows that come until it has a 1 in its column, and from
    then on it is added to each row that has a 1 there. Those entries, a row's *leads*, are written
    to `notes` if there are any, or with `again` are read from there.
    """

    def __init__(
        self,
        b: ir.IRBuilder,
        read: Reader,
        columns: list[Index],
        count: int,
        notes: Matrix | None = None,
        again: bool = False,
    ) -> None:
        self.b, self.read, self.columns, self.count = b, read, columns, count
        self.notes, self.again = notes, again
        cells = ((p, j) for p in range(count) for j in range(p, len(columns)))
        self.held: dict[tuple[int, int], ir.Value] = dict.fromkeys(cells, WORD_VECTOR.llvm(None))

    @contextlib.contextmanager
    def each_row(self, start: ir.Value, stop: ir.Value) -> Iterator[Index]:
        """Emit a loop, through which the pivot rows are carried."""
        b = self.b
        slots = {cell: cgutils.alloca_once_value(b, entry) for cell, entry in self.held.items()}
        with cgutils.for_range(b, stop, start=start) as loop:
            self.held = {cell: b.load(slot) for cell, slot in slots.items()}
            yield loop.index, 0
            for cell, slot in slots.items():
                b.store(self.held[cell], slot)
        self.held = {cell: b.load(slot) for cell, slot in slots.items()}

    def take(self, row: Index, depth: int) -> Iterator[ir.Value]:
        """Pass a row through the first `depth` pivots; yield its entries from that column on.

        Each is used before the next is read, or they would not fit in the registers.
        """
        b, held = self.b, self.held
        leads: list[ir.Value] = []
        missing = [b.not_(held[p, p]) for p in range(depth)]
        for j, column in enumerate(self.columns):
            notes = self.notes if j < self.count else None
            if notes and self.again:
                entry = notes.read(row, (_I64(0), j))
            else:
                entry = self.read(row, column)
                for p in range(min(j, depth)):
                    held[p, j] = b.xor(held[p, j], b.and_(entry, missing[p]))
                    entry = b.xor(entry, b.and_(held[p, j], leads[p]))
                if notes and j <= depth:
                    notes.write(row, (_I64(0), j), entry)
            if j < depth:
                leads.append(entry)
            else:
                yield entry
        for p in range(depth):
            held[p, p] = b.or_(held[p, p], leads[p])

    def use_up_first_rows(self) -> None:
        for p in range(self.count):
            for j, entry in enumerate(self.take(self.columns[p], p), p):
                self.held[p, j] = entry

    def write(self, matrix: Matrix, which: range) -> None:
        for (p, j), entry in self.held.items():
            if j in which:
                matrix.write(self.columns[p], self.columns[j], entry)


@intrinsic
def _pass(_: Any, source: Any, matrix: Any, notes: Any, rows: Any, k: Any, left: Any) -> Any:
    """Clear the columns from k. The `left` after them are carried a strip at a time.

    The first strip works out the leads, and takes the columns that whole strips leave over.
    """

    def emit(_c: Any, b: ir.IRBuilder, _s: Any, args: Any) -> None:
        tables, base, noted, rows, k, left = args
        stored, leads = Matrix(b, base), Matrix(b, noted, PASS_PIVOTS * WORDS)
        read = stored.read if source == types.none else look_up(b, tables)
        after = b.add(k, _I64(PASS_PIVOTS))

        def strip(first: ir.Value, width: int, again: bool) -> None:
            carried = _run(first, width)
            pivots = _Pivots(b, read, _run(k, PASS_PIVOTS) + carried, PASS_PIVOTS, leads, again)
            pivots.use_up_first_rows()
            with pivots.each_row(after, rows) as row:
                for column, entry in zip(carried, pivots.take(row, PASS_PIVOTS), strict=True):
                    stored.write(row, column, entry)
                    if source == types.none:
                        emit_keep_rolled(b)  # Or LLVM loads ahead, and runs out of registers.
            pivots.write(stored, range(PASS_PIVOTS if again else 0, PASS_PIVOTS + width))

        over = b.urem(left, _I64(PASS_COLUMNS))
        for width in emit_cases(b, over, range(PASS_COLUMNS)):
            strip(after, width, again=False)
        start, stop = b.add(after, over), b.add(after, left)
        with cgutils.for_range_slice(b, start, stop, _I64(PASS_COLUMNS)) as (first, _):
            strip(first, PASS_COLUMNS, again=True)

    return types.void(source, matrix, notes, *[types.int64] * 3), emit


@intrinsic
def _last_pass(_: Any, matrix: Any, rows: Any, k: Any, left: Any) -> Any:
    """Clear the `left` unknowns from k. For each twin, the lanes where an equation reads 0 = 1."""

    def emit(_c: Any, b: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        base, rows, k, left = args
        stored = Matrix(b, base)
        twins = [cgutils.alloca_once_value(b, WORD_VECTOR.llvm(None)) for _ in range(2)]
        for count in emit_cases(b, left, range(max(LAST_PIVOTS, LAST_PIVOTS_IF_SQUARE) + 1)):
            pivots = _Pivots(b, stored.read, _run(k, count + 2), count)
            with pivots.each_row(k, rows) as row:
                side, difference = pivots.take(row, count)
                for twin, residue in zip(twins, (side, b.xor(side, difference)), strict=True):
                    b.store(b.or_(b.load(twin), residue), twin)
            pivots.write(stored, range(count + 2))
        return cgutils.pack_array(b, [b.load(twin) for twin in twins])

    return types.UniTuple(WORD_VECTOR, 2)(matrix, *[types.int64] * 3), emit


@inlined
def triangulate(source: Source, rows: int, unknowns: int, matrix: Pointer) -> tuple[Vector, Vector]:
    """Eliminate the first `rows` of `source`; return, for each twin, the lanes with no solution.

    Row p of `matrix` becomes the pivot row of unknown p, in the lanes where its diagonal entry is
    1. Needs `rows >= unknowns >= PASS_PIVOTS`.
    """
    notes = scratch(np.int64, _NOTE_WORDS)
    _pass(source, matrix, notes, rows, 0, unknowns + 2 - PASS_PIVOTS)
    k = PASS_PIVOTS
    while unknowns - k > (LAST_PIVOTS if rows > unknowns else LAST_PIVOTS_IF_SQUARE):
        _pass(None, matrix, notes, rows, k, unknowns + 2 - PASS_PIVOTS - k)
        k += PASS_PIVOTS
    return _last_pass(matrix, rows, k, unknowns - k)
