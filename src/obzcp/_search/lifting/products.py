"""Matrix products over GF(2), in which every entry is a vector of bits.

Loads would be the limit, so a tile of sums stays in registers. A tile is generated for each width.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from obzcp._jit.target import REGISTERS
from obzcp._jit.vectors import WORD_VECTOR, emit_cases, emit_load, emit_splat, emit_store
from obzcp._jit.words import Pointer, emit_keep_rolled

Matrix: TypeAlias = tuple[Pointer, int, int]  # Entry [i, j] is i and j times these steps on.

HEIGHT = 4
_WIDTH = 4 if REGISTERS == 32 else 2
_I64 = ir.IntType(64)
_MATRIX = types.Tuple((types.CPointer(types.int64), types.int64, types.int64))


def _multiplier(repeated: bool) -> Callable[[Matrix, Matrix, Matrix, int, int, int], None]:
    def emit(_c: Any, b: ir.IRBuilder, _s: Any, args: Any) -> None:
        out, left, right, height, width, terms = args

        def place(matrix: ir.Value, i: ir.Value, more: int, j: ir.Value) -> ir.Value:
            base, down, across = cgutils.unpack_tuple(b, matrix)
            start = b.gep(base, [b.add(b.mul(i, down), b.mul(j, across))])
            return b.gep(start, [b.mul(_I64(more), down)])

        def read(matrix: ir.Value, i: ir.Value, more: int, j: ir.Value) -> ir.Value:
            if repeated and matrix is left:
                return emit_splat(b, WORD_VECTOR, b.load(place(matrix, i, more, j)))
            return emit_load(b, WORD_VECTOR, place(matrix, i, more, j), _I64(0))

        def tile(i: ir.Value, j: ir.Value, count: int) -> None:
            cells = [(p, q) for p in range(HEIGHT) for q in range(count)]
            sums = {cell: cgutils.alloca_once_value(b, WORD_VECTOR.llvm(None)) for cell in cells}
            with cgutils.for_range(b, terms) as loop:
                emit_keep_rolled(b)
                x = [read(left, i, p, loop.index) for p in range(HEIGHT)]
                y = [read(right, j, q, loop.index) for q in range(count)]
                for (p, q), total in sums.items():
                    b.store(b.xor(b.load(total), b.and_(x[p], y[q])), total)
            for (p, q), total in sums.items():
                emit_store(b, place(out, i, p, b.add(j, _I64(q))), _I64(0), b.load(total))

        with (
            cgutils.for_range_slice(b, _I64(0), width, _I64(_WIDTH)) as (j, _),
            cgutils.for_range_slice(b, _I64(0), height, _I64(HEIGHT)) as (i, _),
        ):
            rest = b.sub(width, j)
            narrow = b.select(b.icmp_signed("<", rest, _I64(_WIDTH)), rest, _I64(_WIDTH))
            for count in emit_cases(b, narrow, range(1, _WIDTH + 1)):
                tile(i, j, count)

    def typer(
        _context: Any, out: Any, left: Any, right: Any, height: Any, width: Any, terms: Any
    ) -> Any:
        return types.void(*[_MATRIX] * 3, *[types.int64] * 3), emit

    function: Callable[[Matrix, Matrix, Matrix, int, int, int], None] = intrinsic(typer)
    return function


# multiply(out, left, right, height, width, terms) sets out[i, j] to the sum over s of
# left[i, s] * right[j, s]. The height is rounded up to a multiple of HEIGHT.
multiply = _multiplier(repeated=False)
multiply_words = _multiplier(repeated=True)  # An entry of `left` is one word, repeated.
