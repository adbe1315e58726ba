"""Named views of work space, so that compiled code adds no offsets.

    class Piece(View):
        c = WORD
        axes = array(WORD, 16)

In compiled code `Piece()` is uninitialised stack space, and `Piece(pointer)` views memory that is
already there. `piece.c` and `piece.axes[k]` read and write it, with no check of bounds. A part that
is no number and no VECTOR is a view in turn, except that an array of numbers is a plain pointer. A
view is one address when it runs, and all its offsets are constants.
"""

import operator
from dataclasses import dataclass
from typing import Any, ClassVar, TypeAlias

from llvmlite import ir
from numba import types
from numba.core.imputils import lower_getattr_generic, lower_setattr_generic
from numba.core.typing.templates import AttributeTemplate, infer_getattr
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from obzcp._jit.vectors import WORD_VECTOR, WORDS
from obzcp._jit.words import Pointer, emit_scratch

Subview: TypeAlias = Any  # An array in a view.

_I64, _BYTES = ir.IntType(64), ir.IntType(8).as_pointer()


@dataclass(frozen=True, eq=False)
class Item:
    kind: Any  # Numba's type.
    llvm: Any
    size: int


@dataclass(frozen=True)
class Array:
    item: "Layout"
    indices: range

    @property
    def size(self) -> int:
        return len(self.indices) * self.item.size


@dataclass(frozen=True, eq=False)
class Record:
    fields: dict[str, tuple["Layout", int]]  # Each with its offset in bytes.
    size: int


Layout: TypeAlias = Item | Array | Record

WORD: Any = Item(types.int64, _I64, 8)
SHORT: Any = Item(types.uint16, ir.IntType(16), 2)
POINTER: Any = Item(types.CPointer(types.int64), _I64.as_pointer(), 8)
VECTOR: Any = Item(WORD_VECTOR, WORD_VECTOR.llvm, 8 * WORDS)  # One more index picks a word of it.


def array(item: Any, *shape: int | range) -> Any:
    """Of an item, an array or a View. A range in the shape may start below 0."""
    layout = getattr(item, "layout", item)
    for extent in reversed(shape):
        layout = Array(layout, extent if isinstance(extent, range) else range(extent))
    return layout


class View:
    layout: ClassVar[Record]

    def __init__(self, memory: Pointer = None) -> None:
        raise TypeError("views are for compiled code")

    def __init_subclass__(cls) -> None:
        fields, end = {}, 0
        for name, value in vars(cls).items():
            if isinstance(layout := getattr(value, "layout", value), Layout):
                start = end + -end % min(layout.size, VECTOR.size)
                fields[name], end = (layout, start), start + layout.size
        cls.layout = Record(fields, end + -end % VECTOR.size)
        kind = ViewType(cls.layout)
        type_callable(cls)(lambda _context: lambda memory=None: kind)
        lower_builtin(cls)(lambda _c, b, _s, _args: on_stack(b, cls.layout))
        lower_builtin(cls, types.Any)(lambda _c, b, _s, args: b.bitcast(args[0], _BYTES))


def nested(view: type[View]) -> Any:
    """A View as a field of another."""
    return view.layout


def words_before(view: type[View], field: str) -> int:
    return view.layout.fields[field][1] // WORD.size


class ViewType(types.Type):  # type: ignore[misc]
    def __init__(self, layout: Array | Record) -> None:
        self.layout = layout
        super().__init__(name=f"view{layout.size}")

    @property
    def key(self) -> Layout:
        return self.layout


@register_model(ViewType)
class _Model(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, kind: ViewType) -> None:
        super().__init__(manager, kind, _BYTES)


def on_stack(b: ir.IRBuilder, layout: Layout) -> ir.Value:
    return emit_scratch(b, ir.IntType(8), layout.size)


def _inside(layout: Layout, key: Any) -> Layout:
    if isinstance(layout, Record):
        return layout.fields[key][0]
    return layout.item if isinstance(layout, Array) else {VECTOR: WORD}[layout]


def locate(b: ir.IRBuilder, layout: Layout, start: ir.Value, keys: Any) -> tuple[Layout, ir.Value]:
    """The part that these names and indices lead to. An array's address is that of its index 0."""
    for key in keys:
        inner = _inside(layout, key)
        if isinstance(layout, Record):
            offset = _I64(layout.fields[key][1])
        else:
            offset = b.mul(key, _I64(inner.size), flags=["nsw"])
        layout, start = inner, b.gep(start, [offset])
        if isinstance(layout, Array) and layout.indices.start:
            start = b.gep(start, [_I64(-layout.indices.start * layout.item.size)])
    return layout, start


def read(b: ir.IRBuilder, layout: Layout, address: ir.Value) -> ir.Value:
    if isinstance(layout, Item):
        return b.load(b.bitcast(address, layout.llvm.as_pointer()), align=min(layout.size, 8))
    if isinstance(layout, Array) and layout.item in (WORD, SHORT):
        return b.bitcast(address, layout.item.llvm.as_pointer())  # type: ignore[union-attr]
    return address


def write(b: ir.IRBuilder, address: ir.Value, value: ir.Value) -> None:
    b.store(value, b.bitcast(address, value.type.as_pointer()), align=2)


def _type_of(layout: Layout) -> Any:
    if isinstance(layout, Item):
        return layout.kind
    if isinstance(layout, Array) and layout.item in (WORD, SHORT):
        return types.CPointer(_type_of(layout.item))
    return ViewType(layout)


@infer_getattr
class _Fields(AttributeTemplate):  # type: ignore[misc]
    key = ViewType

    def generic_resolve(self, view: ViewType, name: str) -> Any:
        return _type_of(_inside(view.layout, name))


@lower_getattr_generic(ViewType)
def _get_field(_c: Any, b: ir.IRBuilder, view: ViewType, start: ir.Value, name: str) -> ir.Value:
    return read(b, *locate(b, view.layout, start, [name]))


@lower_setattr_generic(ViewType)
def _set_field(context: Any, b: ir.IRBuilder, signature: Any, args: Any, name: str) -> None:
    layout, address = locate(b, signature.args[0].layout, args[0], [name])
    write(b, address, context.cast(b, args[1], signature.args[1], _type_of(layout)))


def _indexed(view: ViewType, index: Any) -> tuple[Any, Any]:
    """The type of the index in whole numbers, and of the part that it picks."""
    several = isinstance(index, types.BaseTuple)
    layout: Layout = view.layout
    for key in index if several else [index]:
        layout = _inside(layout, key)
    return types.UniTuple(types.int64, len(index)) if several else types.int64, _type_of(layout)


@type_callable(operator.getitem)
def _type_getitem(_context: Any) -> Any:
    def typer(view: Any, index: Any) -> Any:
        if not isinstance(view, ViewType):
            return None
        numbers, picked = _indexed(view, index)
        return picked(view, numbers)

    return typer


@type_callable(operator.setitem)
def _type_setitem(_context: Any) -> Any:
    def typer(view: Any, index: Any, value: Any) -> Any:
        return types.void(view, *_indexed(view, index)) if isinstance(view, ViewType) else None

    return typer


@lower_builtin(operator.getitem, ViewType, types.Any)
@lower_builtin(operator.setitem, ViewType, types.Any, types.Any)
def _lower_item(context: Any, b: ir.IRBuilder, signature: Any, args: Any) -> ir.Value:
    (view, numbers, *_), (start, index, *value) = signature.args, args
    several = isinstance(numbers, types.BaseTuple)
    keys = [b.extract_value(index, k) for k in range(len(numbers))] if several else [index]
    layout, address = locate(b, view.layout, start, keys)
    if not value:
        return read(b, layout, address)
    write(b, address, value[0])
    return context.get_dummy_value()


@intrinsic
def flat(_context: Any, view: Any) -> Any:
    """A pointer to the words of a view."""
    return POINTER.kind(view), lambda _c, b, _s, args: b.bitcast(args[0], POINTER.llvm)
