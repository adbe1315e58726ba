"""Explicit SIMD vectors for Numba, as LLVM vector types: one source for every instruction set.

*Words* fill one machine register with int64. *Shorts* are always 32 uint16 and *ints* 16 int32,
which LLVM splits over as many registers as it takes. All have ``^ & | ~ + - << >>``; a scalar on
the right stands for that value in every element, and ``>>`` brings in zeros.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeAlias

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from obzcp._jit.target import VECTOR_BITS

Vector: TypeAlias = Any

WORDS = VECTOR_BITS // 64
WORD_SHIFT = WORDS.bit_length() - 1
SHORTS = 32
INTS = 16


class VectorType(types.Type):  # type: ignore[misc]
    def __init__(self, bits: int, count: int) -> None:
        self.bits, self.count = bits, count
        super().__init__(name=f"v{count}i{bits}")

    @property
    def llvm(self) -> ir.VectorType:
        return ir.VectorType(ir.IntType(self.bits), self.count)


@register_model(VectorType)
class _Model(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, kind: VectorType) -> None:
        super().__init__(manager, kind, kind.llvm)


WORD_VECTOR = VectorType(64, WORDS)
_SHORT_VECTOR = VectorType(16, SHORTS)
_INT_VECTOR = VectorType(32, INTS)
_BY_ITEM = {types.int64: WORD_VECTOR, types.uint16: _SHORT_VECTOR, types.int32: _INT_VECTOR}


def emit_splat(builder: ir.IRBuilder, kind: VectorType, value: ir.Value) -> ir.Value:
    if isinstance(value.type, ir.VectorType):
        return value
    item = builder.trunc(value, kind.llvm.element)
    first = builder.insert_element(kind.llvm(None), item, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), kind.count)(None))


def emit_load(builder: ir.IRBuilder, kind: VectorType, base: ir.Value, at: ir.Value) -> ir.Value:
    place = builder.bitcast(builder.gep(base, [at]), kind.llvm.as_pointer())
    return builder.load(place, align=kind.bits // 8)


def emit_store(builder: ir.IRBuilder, base: ir.Value, at: ir.Value, value: ir.Value) -> None:
    place = builder.bitcast(builder.gep(base, [at]), value.type.as_pointer())
    builder.store(value, place, align=value.type.element.width // 8)


def emit_nonzero(builder: ir.IRBuilder, vector: ir.Value) -> ir.Value:
    flags = builder.icmp_signed("!=", vector, vector.type(None))
    return builder.zext(builder.bitcast(flags, ir.IntType(vector.type.count)), ir.IntType(64))


@intrinsic
def load(_context: Any, pointer: Any, at: Any) -> Any:
    """The vector that starts at `pointer[at]`: words, shorts or ints, as the pointer has."""
    kind = _BY_ITEM[pointer.dtype]
    return kind(pointer, types.int64), lambda _c, builder, _s, args: emit_load(builder, kind, *args)


@intrinsic
def store(_context: Any, pointer: Any, at: Any, vector: Any) -> Any:
    """Write `vector` from `pointer[at]` on."""
    if vector.bits != pointer.dtype.bitwidth:
        return None
    signature = types.void(pointer, types.int64, vector)
    return signature, lambda _c, builder, _s, args: emit_store(builder, *args)


def _filler(kind: VectorType, step: int) -> Callable[[int], Vector]:
    def emit(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        steps = kind.llvm([step * i for i in range(kind.count)])
        return builder.add(emit_splat(builder, kind, args[0]), steps)

    def typer(_context: Any, first: Any) -> Any:
        return kind(types.int64), emit

    function: Callable[[int], Vector] = intrinsic(typer)
    return function


words = _filler(WORD_VECTOR, 0)  # x, x, x, ...
shorts = _filler(_SHORT_VECTOR, 0)
ints = _filler(_INT_VECTOR, 0)
words_from = _filler(WORD_VECTOR, 1)  # x, x + 1, x + 2, ...
shorts_from = _filler(_SHORT_VECTOR, 1)
ints_from = _filler(_INT_VECTOR, 1)


def _binary(emit: Callable[..., ir.Value]) -> Callable[[Vector, Vector], Vector]:
    def typer(_context: Any, left: Any, right: Any) -> Any:
        def lower(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
            return emit(builder, args[0], emit_splat(builder, left, args[1]))

        return left(left, left if right == left else types.int64), lower

    function: Callable[[Vector, Vector], Vector] = intrinsic(typer)
    return function


# Comparisons give all ones where they hold and zero elsewhere.
equal = _binary(lambda b, x, y: b.sext(b.icmp_signed("==", x, y), x.type))
less = _binary(lambda b, x, y: b.sext(b.icmp_signed("<", x, y), x.type))
larger = _binary(lambda b, x, y: b.select(b.icmp_signed(">", x, y), x, y))
least = _binary(lambda b, x, y: b.select(b.icmp_unsigned("<", x, y), x, y))  # Taken as unsigned.


@intrinsic
def squares(_context: Any, vector: Any) -> Any:
    """From signed shorts to ints: the sum of the squares of each two neighbours."""

    def emit(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        wide = builder.sext(args[0], VectorType(32, SHORTS).llvm)
        each = builder.mul(wide, wide)
        places = (_INT_VECTOR.llvm(list(range(first, SHORTS, 2))) for first in (0, 1))
        return builder.add(*(builder.shuffle_vector(each, each, own) for own in places))

    return _INT_VECTOR(_SHORT_VECTOR), emit


def _reduction(operation: str) -> Callable[[Vector], int]:
    def typer(_context: Any, vector: Any) -> Any:
        def emit(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
            shape = ir.FunctionType(vector.llvm.element, [vector.llvm])
            name = f"llvm.vector.reduce.{operation}.{vector.name}"
            value = builder.call(cgutils.get_or_insert_function(builder.module, shape, name), args)
            return builder.sext(value, ir.IntType(64))

        return types.int64(vector), emit

    function: Callable[[Vector], int] = intrinsic(typer)
    return function


total, largest = _reduction("add"), _reduction("smax")  # Of the elements, taken as signed.
xor_of = _reduction("xor")


@intrinsic
def parity(_context: Any, vector: Any) -> Any:
    """1 in each element with an odd number of set bits, else 0."""

    def emit(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        shape = ir.FunctionType(vector.llvm, [vector.llvm])
        count = cgutils.get_or_insert_function(builder.module, shape, f"llvm.ctpop.{vector.name}")
        return builder.and_(builder.call(count, args), vector.llvm([1] * vector.count))

    return vector(vector), emit


@intrinsic
def nonzero(_context: Any, vector: Any) -> Any:
    """A word whose bit i says whether element i is not zero."""
    return types.int64(vector), lambda _c, builder, _s, args: emit_nonzero(builder, args[0])


@intrinsic
def quarters(_context: Any, vector: Any) -> Any:
    """As 4 WORDS shorts: the lowest quarter of each word, then the next quarter, and so on."""
    kind = VectorType(16, 4 * WORDS)

    def emit(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
        order = [4 * word + part for part in range(4) for word in range(WORDS)]
        parts = builder.bitcast(args[0], kind.llvm)
        return builder.shuffle_vector(parts, parts, VectorType(32, kind.count).llvm(order))

    return kind(WORD_VECTOR), emit


def _install(operation: Any, emit: Callable[..., ir.Value]) -> None:
    # Lowered in place: `overload` would compile a function of its own for each pair of types.
    def typer(left: Any, right: Any) -> Any:
        if isinstance(left, VectorType) and (right == left or isinstance(right, types.Integer)):
            return left(left, left if right == left else types.int64)
        return None

    def lower(_c: Any, builder: ir.IRBuilder, signature: Any, args: Any) -> ir.Value:
        return emit(builder, args[0], emit_splat(builder, signature.return_type, args[1]))

    type_callable(operation)(lambda _context: typer)
    lower_builtin(operation, VectorType, VectorType)(lower)
    lower_builtin(operation, VectorType, types.Integer)(lower)


for _operations, _emit in (
    ((operator.xor, operator.ixor), ir.IRBuilder.xor),
    ((operator.and_, operator.iand), ir.IRBuilder.and_),
    ((operator.or_, operator.ior), ir.IRBuilder.or_),
    ((operator.add,), ir.IRBuilder.add),
    ((operator.sub,), ir.IRBuilder.sub),
    ((operator.lshift,), ir.IRBuilder.shl),
    ((operator.rshift,), ir.IRBuilder.lshr),
):
    for _operation in _operations:
        _install(_operation, _emit)


@type_callable(operator.invert)
def _type_invert(_context: Any) -> Any:
    return lambda vector: vector if isinstance(vector, VectorType) else None


@lower_builtin(operator.invert, VectorType)
def _lower_invert(_c: Any, builder: ir.IRBuilder, _s: Any, args: Any) -> ir.Value:
    return builder.not_(args[0])
