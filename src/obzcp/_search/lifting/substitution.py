"""Solve the shared equations by back-substitution, and try the solutions in the others.

Trying an equation costs one operation for each unknown and solution vector, far less than
eliminating it. Rows go two at a time, or loads would be the limit.

A lane's solutions are a point plus the sums of two or three directions, of which some may be zero.
Where both twins are alive, the first direction leads from the first twin to the second. Each other
direction belongs to a free unknown. A lane that would need a fourth survives. All of them stay in
registers, so the code is generated for each number.
"""

import functools
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from obzcp._jit.vectors import WORD_VECTOR, WORDS, emit_cases, emit_nonzero
from obzcp._jit.words import emit_keep_rolled
from obzcp._search.lifting.entries import Index, Matrix, Reader, look_up
from obzcp._search.lifting.forms import MAX_COLUMNS

_I64 = ir.IntType(64)
_ZERO = WORD_VECTOR.llvm(None)


class _Vectors:
    """Variables that loops may change."""

    def __init__(self, b: ir.IRBuilder, values: list[ir.Value]) -> None:
        self.b, self.slots = b, [cgutils.alloca_once_value(b, value) for value in values]

    def get(self) -> list[ir.Value]:
        return [self.b.load(slot) for slot in self.slots]

    def set(self, values: list[ir.Value]) -> None:
        for slot, value in zip(self.slots, values, strict=True):
            self.b.store(value, slot)

    def add(self, factor: ir.Value, values: list[ir.Value]) -> None:
        b = self.b
        self.set([b.xor(x, b.and_(factor, y)) for x, y in zip(self.get(), values, strict=True)])


def _counted(b: ir.IRBuilder, before: list[ir.Value], lanes: ir.Value) -> list[ir.Value]:
    """Add 1 in these lanes to a count, held as the lanes with at least one, two, ..."""
    raised = [lanes] + [b.and_(fewer, lanes) for fewer in before[:-1]]
    return [b.or_(*either) for either in zip(before, raised, strict=True)]


class _Solutions:
    """The point and the directions, in every lane: a list of vectors for each unknown."""

    def __init__(
        self, b: ir.IRBuilder, unknowns: ir.Value, first: ir.Value, second: ir.Value, count: int
    ) -> None:
        self.b, self.unknowns, self.count = b, unknowns, count
        self.only_second, self.both = b.not_(first), b.and_(first, second)
        space = cgutils.alloca_once(b, _I64, MAX_COLUMNS * (count + 1) * WORDS)
        space.align = 64
        self.table = Matrix(b, space, (count + 1) * WORDS)

    def of(self, j: ir.Value) -> list[ir.Value]:
        return [self.table.read((j, 0), (_I64(0), k)) for k in range(self.count + 1)]

    def residues(self, read: Reader, rows: list[Index], start: ir.Value) -> list[_Vectors]:
        """For each row, its right-hand side plus its terms in the unknowns from `start` on."""
        b, totals = self.b, []
        for row in rows:
            side, difference = (read(row, (self.unknowns, k)) for k in range(2))
            own = b.xor(side, b.and_(difference, self.only_second)), b.and_(difference, self.both)
            totals.append(_Vectors(b, [*own] + [_ZERO] * (self.count - 1)))
        with cgutils.for_range(b, self.unknowns, start=start) as loop:
            emit_keep_rolled(b)
            j = loop.index
            x = self.of(j)
            for row, total in zip(rows, totals, strict=True):
                total.add(read(row, (j, 0)), x)
        return totals

    def back_substitute(self, upper: Matrix) -> ir.Value:
        """Returns the lanes that need more directions."""
        b = self.b
        needed = _Vectors(b, [self.both] + [_ZERO] * self.count)

        def settle(j: ir.Value, total: _Vectors) -> None:
            found, before = upper.read((j, 0), (j, 0)), needed.get()
            after = _counted(b, before, b.not_(found))
            for k, x in enumerate(total.get()):
                own = b.and_(after[k - 1], b.not_(before[k - 1])) if k else _ZERO
                self.table.write((j, 0), (_I64(0), k), b.or_(b.and_(x, found), own))
            needed.set(after)

        with cgutils.for_range_slice(b, _I64(0), self.unknowns, _I64(2)) as (done, _):
            solved = b.sub(self.unknowns, done)
            j = b.sub(solved, _I64(1))
            more = b.icmp_signed(">", j, _I64(0))
            above = b.sub(j, b.zext(more, _I64))
            total, next_total = self.residues(upper.read, [(j, 0), (above, 0)], solved)
            settle(j, total)
            with b.if_then(more):
                next_total.add(upper.read((above, 0), (j, 0)), self.of(j))
                settle(above, next_total)
        return needed.get()[-1]

    def values(self, residue: list[ir.Value], flipped: ir.Value) -> list[ir.Value]:
        """A row's value at each solution: those without the first direction, then those with it.

        The second twin adds the unknowns in the mask `flipped`, which is not empty.
        """
        b = self.b
        rest = cgutils.alloca_once_value(b, flipped)
        extra = _Vectors(b, [_ZERO] * (self.count + 1))
        body, done = b.append_basic_block("flip"), b.append_basic_block("flipped")
        b.branch(body)
        b.position_at_end(body)
        extra.add(b.not_(_ZERO), self.of(b.cttz(b.load(rest), ir.IntType(1)(0))))
        b.store(b.and_(b.load(rest), b.sub(b.load(rest), _I64(1))), rest)
        b.cbranch(cgutils.is_not_null(b, b.load(rest)), body, done)
        b.position_at_end(done)

        values = []
        for moved, second in enumerate((self.only_second, b.or_(self.only_second, self.both))):
            own = [b.xor(x, b.and_(y, second)) for x, y in zip(residue, extra.get(), strict=True)]
            sums = [b.xor(own[0], own[1]) if moved else own[0]]
            for direction in own[2:]:
                sums += [b.xor(total, direction) for total in sums]
            values += sums
        return values


def _any(b: ir.IRBuilder, lanes: ir.Value) -> ir.Value:
    return cgutils.is_not_null(b, emit_nonzero(b, lanes))


def _need_three(
    b: ir.IRBuilder, upper: Matrix, unknowns: ir.Value, first: ir.Value, second: ir.Value
) -> ir.Value:
    """The live lanes for which two directions are too few. For even M most batches have none."""
    needed = _Vectors(b, [b.and_(first, second), _ZERO, _ZERO])
    with cgutils.for_range(b, unknowns) as loop:
        emit_keep_rolled(b)
        needed.set(_counted(b, needed.get(), b.not_(upper.read((loop.index, 0), (loop.index, 0)))))
    return b.and_(needed.get()[-1], b.or_(first, second))


@intrinsic
def survive(
    _: Any,
    source: Any,
    differences: Any,
    shared: Any,
    rows: Any,
    unknowns: Any,
    upper: Any,
    first: Any,
    second: Any,
) -> Any:
    """Of the lanes where each twin is alive, those that pass the rows from `shared` on."""

    def emit(_c: Any, b: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        tables, differences, shared, rows, unknowns, upper, first, second = args
        read, result = look_up(b, tables), _Vectors(b, [_ZERO] * 2)
        wide = _any(b, _need_three(b, Matrix(b, upper), unknowns, first, second))
        for count in emit_cases(b, b.select(wide, _I64(3), _I64(2)), range(2, 4)):
            solutions = _Solutions(b, unknowns, first, second, count)
            unsure = solutions.back_substitute(Matrix(b, upper))
            failed = _Vectors(b, [b.not_(b.or_(first, second))] * 2**count)
            done = b.append_basic_block("all_failed")
            with cgutils.for_range_slice(b, shared, rows, _I64(2)) as (row, _):
                after = b.add(row, _I64(1))
                two = [(row, 0), (b.select(b.icmp_signed("<", after, rows), after, row), 0)]
                totals = solutions.residues(read, two, _I64(0))
                for (own, _), total in zip(two, totals, strict=True):
                    values = solutions.values(total.get(), b.load(b.gep(differences, [own])))
                    failed.set([b.or_(*lanes) for lanes in zip(failed.get(), values, strict=True)])
                with b.if_then(b.not_(_any(b, b.not_(functools.reduce(b.and_, failed.get()))))):
                    b.branch(done)
            b.branch(done)
            b.position_at_end(done)
            each, half = failed.get(), 2 ** (count - 1)
            x, y = (b.not_(functools.reduce(b.and_, part)) for part in (each[:half], each[half:]))
            anyway = b.or_(unsure, b.and_(b.or_(x, y), b.not_(solutions.both)))
            result.set([b.and_(first, b.or_(x, anyway)), b.and_(second, b.or_(y, anyway))])
        return cgutils.pack_array(b, result.get())

    arguments = source, differences, *[types.int64] * 3, upper, first, second
    return types.UniTuple(WORD_VECTOR, 2)(*arguments), emit
