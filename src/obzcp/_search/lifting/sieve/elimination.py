"""Gaussian elimination of the rows that twins share, in every lane at once and with no branch.

An entry and a pivot cost four vector operations, or two with three-input logic, and a store costs
as much again. So a *pass* clears several columns with their pivot rows in registers, and the first
pass reads the batch itself rather than a copy.

Only sums of equations are ever formed, so a solvable system is never rejected. A lane in which an
early column has no pivot loses one equation, which can only let an unsolvable system through.
"""

import functools
from collections.abc import Callable, Iterator

from obzcp._jit.compiler import inlined
from obzcp._jit.generating import Code, Memory, Value, generated
from obzcp._jit.vectors import Vector
from obzcp._jit.views import VECTOR, View, array
from obzcp._search.gf2.scalar import MAX_ROWS
from obzcp._search.lifting.parameters import MAX_COLUMNS
from obzcp._search.lifting.sieve.batches import Batch, look_up
from obzcp._search.lifting.tuning import LAST_PIVOTS, LAST_PIVOTS_IF_SQUARE, PASS_PIVOTS, STRIP

Reader = Callable[[Value, Value], Value]  # From a row and a column to their entry.


class Matrix(View):
    """Row p ends as the pivot row of unknown p, in the lanes where entries[p, p] is 1."""

    entries = array(VECTOR, MAX_ROWS, MAX_COLUMNS + 1)  # Odd, to spread a column over the cache.
    leads = array(VECTOR, MAX_ROWS, PASS_PIVOTS)


def reader(matrix: Memory) -> Reader:
    return lambda row, column: matrix.entries[row, column]


class _Pivots:
    """Pivot rows in registers, for the first `count` of `columns`.

    In each lane, a pivot row absorbs the rows that come until it has a 1 in its column, and from
    then on it is added to each row that has a 1 there. Those entries are a row's *leads*.
    """

    def __init__(self, code: Code, read: Reader, columns: list[Value], count: int) -> None:
        self.read, self.columns, self.count = read, columns, count
        cells = ((p, j) for p in range(count) for j in range(p, len(columns)))
        self.held = code.registers(dict.fromkeys(cells, code.zero))

    def take(
        self, row: Value, depth: int, noted: Memory | None = None, again: bool = False
    ) -> Iterator[Value]:
        """Pass a row through the first `depth` pivots; yield its entries from that column on.

        Each is used before the next is read, or they would not fit in the registers. The leads are
        written to `noted`, or with `again` are read from there.
        """
        held, leads = self.held, list[Value]()
        missing = [~held[p, p] for p in range(depth)]
        for j, column in enumerate(self.columns):
            if noted and again and j < self.count:
                entry = noted[row, j]
            else:
                entry = self.read(row, column)
                for p in range(min(j, depth)):
                    held[p, j] ^= entry & missing[p]
                    entry ^= held[p, j] & leads[p]
                if noted and j < self.count and j <= depth:
                    noted[row, j] = entry
            if j < depth:
                leads.append(entry)
            else:
                yield entry
        for p in range(depth):
            held[p, p] |= leads[p]

    def write(self, matrix: Memory, first: int) -> None:
        for p, j in self.held:
            if j >= first:
                matrix.entries[self.columns[p], self.columns[j]] = self.held[p, j]


def _pass(
    code: Code, batch: Memory | None, matrix: Memory, rows: Value, k: Value, end: Value
) -> None:
    """Clear PASS_PIVOTS columns from k. Those after them are carried a strip at a time.

    The first strip works out the leads, and takes the columns that whole strips leave over.
    """
    read = reader(matrix) if batch is None else functools.partial(look_up, batch)
    cleared, after = [k + p for p in range(PASS_PIVOTS)], k + PASS_PIVOTS

    def strip(first: Value, width: int, again: bool) -> None:
        carried = [first + j for j in range(width)]
        pivots = _Pivots(code, read, cleared + carried, PASS_PIVOTS)
        for p, row in enumerate(cleared):  # The first rows are used up to start the pivots.
            for j, entry in enumerate(pivots.take(row, p, matrix.leads, again), p):
                pivots.held[p, j] = entry
        for row in code.range(after, rows):
            entries = pivots.take(row, PASS_PIVOTS, matrix.leads, again)
            for column, entry in zip(carried, entries, strict=True):
                matrix.entries[row, column] = entry
                if batch is None:
                    code.barrier()  # Or LLVM loads ahead, and runs out of registers.
        pivots.write(matrix, PASS_PIVOTS if again else 0)

    over = (end - after) % STRIP
    for width in code.cases(over, range(STRIP)):
        strip(after, width, again=False)
    for first in code.range(after + over, end, STRIP):
        strip(first, STRIP, again=True)


@generated()
def _first_pass(code: Code, batch: Memory, matrix: Memory, rows: Value, end: Value) -> None:
    _pass(code, batch, matrix, rows, rows & 0, end)


@generated()
def _next_pass(code: Code, matrix: Memory, rows: Value, k: Value, end: Value) -> None:
    _pass(code, None, matrix, rows, k, end)


@generated(vectors=2)
def _last_pass(code: Code, matrix: Memory, rows: Value, k: Value, left: Value) -> list[Value]:
    """Clear the `left` unknowns from k. For each twin, the lanes where a row reads 0 = 1."""
    broken = code.registers([code.zero] * 2)
    for count in code.cases(left, range(max(LAST_PIVOTS, LAST_PIVOTS_IF_SQUARE) + 1)):
        columns = [k + j for j in range(count + 2)]
        pivots = _Pivots(code, reader(matrix), columns, count)
        for row in code.range(k, rows):
            side, difference = pivots.take(row, count)
            broken[0] |= side
            broken[1] |= side ^ difference
        pivots.write(matrix, 0)
    return broken.values()


@inlined
def eliminate(batch: Batch, rows: int, unknowns: int, matrix: Matrix) -> tuple[Vector, Vector]:
    """For each twin, lanes with no solution. Needs `rows >= unknowns >= PASS_PIVOTS`."""
    _first_pass(batch, matrix, rows, unknowns + 2)
    k = PASS_PIVOTS
    while unknowns - k > (LAST_PIVOTS if rows > unknowns else LAST_PIVOTS_IF_SQUARE):
        _next_pass(matrix, rows, k, unknowns + 2)
        k += PASS_PIVOTS
    return _last_pass(matrix, rows, k, unknowns - k)
