"""Between a word to each lane and a slice to each bit: WORDS squares of 64 by 64 bits at once."""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.target import REGISTERS
from obzcp._jit.vectors import WORDS, Vector, load, store
from obzcp._jit.words import Pointer, keep_rolled


@inlined
def _exchange(a: Vector, b: Vector, shift: int, mask: int) -> tuple[Vector, Vector]:
    if REGISTERS == 32:  # These CPUs choose bits by a mask in one instruction.
        return a & mask | b << shift & ~mask, a >> shift & mask | b & ~mask
    moved = (a >> shift ^ b) & mask
    return a ^ moved << shift, b ^ moved


@inlined
def _eight(source: Pointer, target: Pointer, at: int, shift: int, x: int, y: int, z: int) -> None:
    """Three rounds on eight vectors that are `shift` apart, with the masks x, y and z."""
    step = shift * WORDS
    a, e = _exchange(load(source, at), load(source, at + 4 * step), 4 * shift, x)
    b, f = _exchange(load(source, at + step), load(source, at + 5 * step), 4 * shift, x)
    c, g = _exchange(load(source, at + 2 * step), load(source, at + 6 * step), 4 * shift, x)
    d, h = _exchange(load(source, at + 3 * step), load(source, at + 7 * step), 4 * shift, x)
    a, c = _exchange(a, c, 2 * shift, y)
    b, d = _exchange(b, d, 2 * shift, y)
    e, g = _exchange(e, g, 2 * shift, y)
    f, h = _exchange(f, h, 2 * shift, y)
    a, b = _exchange(a, b, shift, z)
    c, d = _exchange(c, d, shift, z)
    e, f = _exchange(e, f, shift, z)
    g, h = _exchange(g, h, shift, z)
    store(target, at, a)
    store(target, at + step, b)
    store(target, at + 2 * step, c)
    store(target, at + 3 * step, d)
    store(target, at + 4 * step, e)
    store(target, at + 5 * step, f)
    store(target, at + 6 * step, g)
    store(target, at + 7 * step, h)


@inlined
def _bytes(source: Pointer, target: Pointer) -> None:
    for at in range(0, 8 * WORDS, WORDS):
        keep_rolled()
        _eight(source, target, at, 8, 0xFFFFFFFF, 0xFFFF0000FFFF, 0xFF00FF00FF00FF)


@inlined
def _bits(slices: Pointer, count: int) -> None:
    for at in range(0, count * WORDS, 8 * WORDS):
        keep_rolled()
        _eight(slices, slices, at, 1, 0x0F0F0F0F0F0F0F0F, 0x3333333333333333, 0x5555555555555555)


@compiled
def to_slices(items: Pointer, bits: int, slices: Pointer) -> None:
    """Slice the low `bits` of LANES words. There must be room for 64 slices."""
    _bytes(items, slices)
    _bits(slices, bits)


@compiled
def to_words(slices: Pointer, bits: int) -> None:
    """The reverse, in place. All 64 slices are read, and those from `bits` on must be zero."""
    _bits(slices, bits)
    _bytes(slices, slices)
