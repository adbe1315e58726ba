"""Write a loop for each shape, where what it holds must stay in registers.

Registers cannot be indexed at run time. So a `generated` function runs once, while compiling, and
each operation on a `Value` adds an instruction. Python's own loops and lists are then gone from the
machine code, and only those of `Code` are left.
"""

import contextlib
import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, type_callable

from obzcp._jit import views
from obzcp._jit.vectors import WORD_VECTOR, emit_load, emit_nonzero, emit_splat
from obzcp._jit.words import emit_keep_rolled

_I64 = ir.IntType(64)


def _operator(emit: Callable[..., ir.Value]) -> Callable[["Value", "Value | int"], "Value"]:
    def method(self: "Value", other: "Value | int") -> "Value":
        x, y = self.llvm, _llvm(other)
        if WORD_VECTOR.llvm in (x.type, y.type):
            x, y = (emit_splat(self.b, WORD_VECTOR, operand) for operand in (x, y))
        return Value(self.b, emit(self.b, x, y))

    return method


class Value:
    """A word, a vector or a truth value. Beside a vector, a word stands for itself repeated."""

    def __init__(self, b: ir.IRBuilder, llvm: ir.Value) -> None:
        self.b, self.llvm = b, llvm

    __xor__ = _operator(ir.IRBuilder.xor)
    __and__ = _operator(ir.IRBuilder.and_)
    __or__ = _operator(ir.IRBuilder.or_)
    __add__ = _operator(ir.IRBuilder.add)
    __sub__ = _operator(ir.IRBuilder.sub)
    __mod__ = _operator(ir.IRBuilder.urem)
    __lt__ = _operator(lambda b, x, y: b.icmp_signed("<", x, y))
    __gt__ = _operator(lambda b, x, y: b.icmp_signed(">", x, y))
    at_most = _operator(lambda b, x, y: b.select(b.icmp_signed("<", x, y), x, y))
    at_least = _operator(lambda b, x, y: b.select(b.icmp_signed(">", x, y), x, y))

    def __invert__(self) -> "Value":
        return Value(self.b, self.b.not_(self.llvm))

    def __bool__(self) -> bool:
        raise TypeError("this value is not known while compiling")

    def lowest_bit(self) -> "Value":
        return Value(self.b, self.b.cttz(self.llvm, ir.IntType(1)(0)))

    def any(self) -> "Value":
        """Whether a vector has a 1."""
        return Value(self.b, emit_nonzero(self.b, self.llvm)) > 0

    def choose(self, if_true: int, if_false: int) -> "Value":
        return Value(self.b, self.b.select(self.llvm, _I64(if_true), _I64(if_false)))


def _llvm(value: Value | int) -> ir.Value:
    return value.llvm if isinstance(value, Value) else _I64(value)


class Memory:
    """A view, with the same fields and indices as in compiled code."""

    def __init__(self, b: ir.IRBuilder, layout: views.Layout, start: ir.Value) -> None:
        self._b, self._layout, self._start = b, layout, start

    def _locate(self, key: Any) -> tuple[views.Layout, ir.Value]:
        keys = key if isinstance(key, tuple) else [key]
        keys = [key if isinstance(key, str) else _llvm(key) for key in keys]
        return views.locate(self._b, self._layout, self._start, keys)

    def __getitem__(self, key: Any) -> Any:
        b, (layout, address) = self._b, self._locate(key)
        if not isinstance(layout, views.Item):
            return Memory(b, layout, address)
        value = views.read(b, layout, address)
        return Value(b, b.zext(value, _I64) if layout is views.SHORT else value)

    def __getattr__(self, name: str) -> Any:
        return self[name]

    def __setitem__(self, key: Any, value: Value) -> None:
        views.write(self._b, self._locate(key)[1], value.llvm)

    def vector_at(self, word: Value) -> Value:
        """The vector that starts so many words in."""
        words = self._b.bitcast(self._start, views.POINTER.llvm)
        return Value(self._b, emit_load(self._b, WORD_VECTOR, words, word.llvm))


class Registers:
    """Variables that a run-time loop or branch may change, by keys that are known now."""

    def __init__(self, b: ir.IRBuilder, first: Mapping[Any, Value]) -> None:
        self._b = b
        self._slots = {key: cgutils.alloca_once_value(b, x.llvm) for key, x in first.items()}

    def __getitem__(self, key: Any) -> Value:
        return Value(self._b, self._b.load(self._slots[key]))

    def __setitem__(self, key: Any, value: Value) -> None:
        self._b.store(value.llvm, self._slots[key])

    def __iter__(self) -> Iterator[Any]:
        return iter(self._slots)

    def values(self) -> list[Value]:
        return [self[key] for key in self._slots]


class Code:
    def __init__(self, b: ir.IRBuilder) -> None:
        self._b, self.zero = b, Value(b, WORD_VECTOR.llvm(None))
        self._loop_ends: list[ir.Block] = []

    def registers(self, first: Mapping[Any, Value] | list[Value]) -> Registers:
        return Registers(self._b, dict(enumerate(first)) if isinstance(first, list) else first)

    def scratch(self, layout: views.Layout) -> Memory:
        return Memory(self._b, layout, views.on_stack(self._b, layout))

    def barrier(self) -> None:
        """LLVM moves no load or store past this point."""
        emit_keep_rolled(self._b)

    @contextlib.contextmanager
    def when(self, condition: Value) -> Iterator[None]:
        with self._b.if_then(condition.llvm):
            yield

    @contextlib.contextmanager
    def repeat(self, condition: Callable[[], Value]) -> Iterator[None]:
        """For as long as the condition holds. The loop is never unrolled."""
        b = self._b
        test, body, done = (b.append_basic_block(name) for name in ("test", "body", "done"))
        b.branch(test)
        b.position_at_end(test)
        b.cbranch(condition().llvm, body, done)
        b.position_at_end(body)
        emit_keep_rolled(b)
        self._loop_ends.append(done)
        yield
        b.branch(test)
        b.position_at_end(self._loop_ends.pop())

    def break_if(self, condition: Value) -> None:
        with self.when(condition):
            self._b.branch(self._loop_ends[-1])

    def range(self, start: Value | int, stop: Value, step: int = 1) -> Iterator[Value]:
        """Like `range`, but a loop at run time: its body is written once."""
        index = self.registers([Value(self._b, _llvm(start))])
        with self.repeat(lambda: index[0] < stop):
            yield index[0]
            index[0] += step

    def cases(self, selector: Value, values: Iterable[int]) -> Iterator[int]:
        """The body is written for each of the values, and runs for the one that `selector` has."""
        b = self._b
        done = b.append_basic_block("done")
        switch = b.switch(selector.llvm, done)
        for value in values:
            case = b.append_basic_block("case")
            switch.add_case(_I64(value), case)
            b.position_at_end(case)
            yield value
            b.branch(done)
        b.position_at_end(done)


def generated(vectors: int = 0) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Mark a function of a `Code` and of views, words and vectors, that returns so many vectors.

    Compiled code calls it without the `Code`.
    """

    def mark(function: Callable[..., Any]) -> Callable[..., Any]:
        def typer(*kinds: Any) -> Any:
            result = types.UniTuple(WORD_VECTOR, vectors) if vectors else types.void
            return result(*map(types.unliteral, kinds))

        def lower(context: Any, b: ir.IRBuilder, signature: Any, args: Any) -> ir.Value:
            given = [
                Memory(b, kind.layout, x) if isinstance(kind, views.ViewType) else Value(b, x)
                for kind, x in zip(signature.args, args, strict=True)
            ]
            results = function(Code(b), *given)
            if not vectors:
                return context.get_dummy_value()
            return cgutils.pack_array(b, [value.llvm for value in results])

        typer.pysig = inspect.Signature(  # type: ignore[attr-defined]
            list(inspect.signature(function).parameters.values())[1:]
        )
        type_callable(function)(lambda _context: typer)
        lower_builtin(function, types.VarArg(types.Any))(lower)
        return function

    return mark
