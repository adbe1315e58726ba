"""Bit operations on 64-bit words, and raw pointers, for compiled code.

Words are always int64: Numba turns a mix of uint64 and int into float64. Pointers stand in for
arrays because indexing them costs no test for a negative index.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

Pointer: TypeAlias = Any

_I64 = ir.IntType(64)
_FALSE = ir.Constant(ir.IntType(1), 0)


def _word_function(emit: Callable[[ir.IRBuilder, ir.Value], ir.Value]) -> Callable[[int], int]:
    def typer(_context: Any, word: Any) -> Any:
        return types.int64(types.int64), lambda _c, builder, _s, args: emit(builder, args[0])

    function: Callable[[int], int] = intrinsic(typer)
    return function


popcount = _word_function(lambda b, x: b.ctpop(x))
lowest_bit = _word_function(lambda b, x: b.cttz(x, _FALSE))
highest_bit = _word_function(lambda b, x: b.sub(_I64(63), b.ctlz(x, _FALSE)))
without_lowest_bit = _word_function(lambda b, x: b.and_(x, b.sub(x, _I64(1))))


@intrinsic
def mirror(_context: Any, word: Any, top: Any) -> Any:
    """Move bit i of `word` to bit `top - i`, for i from 0 to `top`."""

    def emit(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        return builder.lshr(builder.bitreverse(args[0]), builder.sub(_I64(63), args[1]))

    return types.int64(types.int64, types.int64), emit


def emit_scratch(builder: ir.IRBuilder, item: ir.Type, count: int) -> ir.Value:
    with builder.goto_entry_block():
        space = builder.alloca(ir.ArrayType(item, count))
        space.align = 64
    return builder.bitcast(space, item.as_pointer())


@intrinsic(prefer_literal=True)
def scratch(_context: Any, kind: Any, count: Any) -> Any:
    """Uninitialised, aligned stack space for a constant `count` of items of type `kind`."""
    if not isinstance(count, types.IntegerLiteral):
        return None

    def emit(context: Any, builder: ir.IRBuilder, _s: Any, _args: Any) -> ir.Value:
        return emit_scratch(builder, context.get_data_type(kind.dtype), count.literal_value)

    return types.CPointer(kind.dtype)(kind, count), emit


@intrinsic
def address(_context: Any, array: Any) -> Any:
    """A pointer to the first item of a contiguous array."""

    def emit(context: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        return cgutils.create_struct_proxy(array)(context, builder, value=args[0]).data

    return types.CPointer(array.dtype)(array), emit


@intrinsic
def is_raised(_context: Any, flag: Any) -> Any:
    """Read a one-word flag that another thread may set at any moment."""

    def emit(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        return builder.icmp_signed("!=", builder.load_atomic(args[0], "monotonic", 8), _I64(0))

    return types.boolean(flag), emit


def emit_keep_rolled(builder: ir.IRBuilder) -> None:
    nothing = ir.InlineAsm(ir.FunctionType(ir.VoidType(), []), "", "", side_effect=True)
    builder.call(nothing, [], attrs=("convergent", "nounwind"))


@intrinsic
def keep_rolled(_context: Any) -> Any:
    """Stop LLVM from unrolling the loop around this call. It compiles to nothing.

    Unrolling short loops costs more than it saves, and breaks up three-input logic.
    """
    return types.void(), lambda _c, builder, _s, _args: emit_keep_rolled(builder)


@intrinsic
def advance(_context: Any, pointer: Any, count: Any) -> Any:
    """A pointer to `pointer[count]`."""
    return pointer(pointer, types.int64), lambda _c, builder, _s, args: builder.gep(
        args[0], args[1:]
    )


@intrinsic
def call(_context: Any, callback: Any, number: Any, first: Any, second: Any, third: Any) -> Any:
    """Call the `address` of a `loading.Kernel` that takes a number and three pointers."""

    def emit(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> None:
        given = [cgutils.alloca_once(builder, _I64) for _ in ("result", "error")] + list(args[1:])
        shape = ir.FunctionType(ir.IntType(32), [argument.type for argument in given])
        builder.call(builder.inttoptr(args[0], shape.as_pointer()), given)

    return types.void(types.int64, types.int64, first, second, third), emit
