"""Emit the code that reads and writes the entries of a batch, for the generated loops."""

from collections.abc import Callable

from llvmlite import ir
from numba.core import cgutils

from obzcp._jit.vectors import WORD_VECTOR, WORDS, emit_load, emit_splat, emit_store
from obzcp._search.lifting.forms import MAX_COLUMNS
from obzcp._search.lifting.gf2 import MAX_ROWS

# Odd, so that a column does not crowd into a few sets of the cache.
ROW_WORDS = (MAX_COLUMNS + 1) * WORDS
MATRIX_WORDS = MAX_ROWS * ROW_WORDS
_I64 = ir.IntType(64)

Index = tuple[ir.Value, int]  # A value known at run time, plus a constant that costs nothing.
Reader = Callable[[Index, Index], ir.Value]  # Emits the load of an entry: row, column.


class Matrix:
    """Emits loads and stores for a matrix of vectors, kept by rows."""

    def __init__(self, b: ir.IRBuilder, base: ir.Value, row_words: int = ROW_WORDS) -> None:
        self.b, self.base, self.row_words = b, base, row_words

    def _place(self, row: Index, column: Index) -> tuple[ir.Value, ir.Value]:
        b = self.b
        start = b.gep(self.base, [b.mul(column[0], _I64(WORDS))])
        start = b.gep(start, [b.mul(row[0], _I64(self.row_words))])
        return start, _I64(row[1] * self.row_words + column[1] * WORDS)

    def read(self, row: Index, column: Index) -> ir.Value:
        return emit_load(self.b, WORD_VECTOR, *self._place(row, column))

    def write(self, row: Index, column: Index, entry: ir.Value) -> None:
        emit_store(self.b, *self._place(row, column), entry)


def look_up(b: ir.IRBuilder, source: ir.Value) -> Reader:
    """For the entries of a `batches.Source`."""
    low, high, low_values, table = cgutils.unpack_tuple(b, source)

    def read(row: Index, column: Index) -> ir.Value:
        def index(indices: ir.Value) -> ir.Value:
            start = b.gep(b.gep(indices, [b.mul(column[0], _I64(MAX_ROWS))]), [row[0]])
            return b.zext(b.load(b.gep(start, [_I64(column[1] * MAX_ROWS + row[1])])), _I64)

        repeated = emit_splat(b, WORD_VECTOR, b.load(b.gep(low_values, [index(low)])))
        return b.xor(repeated, emit_load(b, WORD_VECTOR, table, index(high)))

    return read
