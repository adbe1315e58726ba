"""The couples of levels that are active at one shift, in every lane.

The levels are `low` to `high`, and c, w and z hold a slice for each. At a shift, couples i < j with
c_i = c_j are active if j - i is `apart` and w_i = w_j, or if i + j is `across` and w_i != w_j.
"""

from typing import TypeAlias

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, Vector, load, store, words
from obzcp._jit.words import Pointer, keep_rolled

Shift: TypeAlias = tuple[int, int, int, int]  # low, high, apart, across
Counter: TypeAlias = tuple[Vector, Vector, Vector, Vector, Vector, Vector]


@inlined
def _differ(x: Pointer, i: int, j: int) -> Vector:
    return load(x, i * WORDS) ^ load(x, j * WORDS)


@inlined
def _inner_levels(shift: Shift) -> tuple[int, int]:
    """The range of i among the couples across the centre."""
    low, high, _, across = shift
    return max(low, across - high), (across + 1) >> 1


@inlined
def _clear(row: Pointer, start: int, stop: int) -> None:
    for i in range(start, stop):
        keep_rolled()
        store(row, i * WORDS, words(0))


@inlined
def _add(row: Pointer, i: int, x: Vector) -> None:
    store(row, i * WORDS, load(row, i * WORDS) ^ x)


@compiled
def parity_row(shift: Shift, c: Pointer, row: Pointer) -> Vector:
    """K mod 2 as an affine form in w: write its coefficients, and return its constant."""
    low, high, apart, across = shift
    _clear(row, low, min(low + apart, high + 1))
    constant = words(0)
    for i in range(low, high + 1 - apart):
        keep_rolled()
        alike = ~_differ(c, i, i + apart)
        _add(row, i, alike)
        store(row, (i + apart) * WORDS, alike)
        constant ^= alike
    start, stop = _inner_levels(shift)
    for i in range(start, stop):
        keep_rolled()
        alike = ~_differ(c, i, across - i)
        _add(row, i, alike)
        _add(row, across - i, alike)
    return constant


@compiled
def sign_row(shift: Shift, c: Pointer, w: Pointer, row: Pointer) -> tuple[Vector, Vector]:
    """Write the sum of z_i + z_j over the active couples. Return K and ceil(K / 2), mod 2."""
    low, high, apart, across = shift
    _clear(row, low, min(low + apart, high + 1))
    odd = half = words(0)
    for i in range(low, high + 1 - apart):
        keep_rolled()
        active = ~(_differ(c, i, i + apart) | _differ(w, i, i + apart))
        _add(row, i, active)
        store(row, (i + apart) * WORDS, active)
        odd, half = odd ^ active, half ^ active & ~odd
    start, stop = _inner_levels(shift)
    for i in range(start, stop):
        keep_rolled()
        active = ~_differ(c, i, across - i) & _differ(w, i, across - i)
        _add(row, i, active)
        _add(row, across - i, active)
        odd, half = odd ^ active, half ^ active & ~odd
    return odd, half


@inlined
def _count(total: Counter, active: Vector, minus: Vector) -> Counter:
    """Add 1 for an idle couple, 2 for an active one of sign +1, and 0 for one of sign -1."""
    b0, b1, b2, b3, b4, b5 = total
    c1 = active & ~minus | ~active & b0
    c2 = c1 & b1
    c3 = c2 & b2
    c4 = c3 & b3
    return b0 ^ ~active, b1 ^ c1, b2 ^ c2, b3 ^ c3, b4 ^ c4, b5 ^ c4 & b4


@compiled
def balance(
    shift: Shift, c: Pointer, w: Pointer, z: Pointer, x: Vector, y: Vector
) -> tuple[Vector, Vector]:
    """Of Q + x + y - 1, for the bits x and y: where it is odd, and where it is neither 0 nor 1.

    A shift has at most 61 couples, so six bits make this exact.
    """
    low, high, apart, across = shift
    start, stop = _inner_levels(shift)
    n = -1 - max(0, high + 1 - apart - low) - max(0, stop - start)
    total = _bit(n, 0), _bit(n, 1), _bit(n, 2), _bit(n, 3), _bit(n, 4), _bit(n, 5)
    total = _count(total, ~(x ^ y), ~x)
    for i in range(low, high + 1 - apart):
        keep_rolled()
        active = ~(_differ(c, i, i + apart) | _differ(w, i, i + apart))
        total = _count(total, active, _differ(z, i, i + apart))
    for i in range(start, stop):
        keep_rolled()
        active = ~_differ(c, i, across - i) & _differ(w, i, across - i)
        total = _count(total, active, _differ(z, i, across - i))
    return total[0], total[1] | total[2] | total[3] | total[4] | total[5]


@inlined
def _bit(number: int, k: int) -> Vector:
    return words(-(number >> k & 1))
