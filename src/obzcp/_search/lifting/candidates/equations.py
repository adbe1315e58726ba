"""System (2), with the symmetries divided out."""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import Vector, parity, words
from obzcp._jit.views import VECTOR, WORD, View, array
from obzcp._jit.words import keep_rolled, popcount
from obzcp._search.gf2.scalar import MAX_ROWS


class System(View):
    """Each word of a vector belongs to a different c. An equation is written as in `gf2`."""

    size = WORD
    rows = array(VECTOR, MAX_ROWS)
    unknowns = VECTOR  # A mask. The others are 0.
    counts = array(VECTOR, MAX_ROWS)  # K_t + h_(M-t), as an affine expression in the unknowns.


@inlined
def _add(system: System, row: Vector) -> None:
    system.rows[system.size] = row
    system.size += 1


@inlined
def general(
    half: int, last: int, c: Vector, mirrored: Vector, even_ends: bool, system: System
) -> None:
    """Write the equations that hold if S(1..last) = 0, in w_1..w_m and, for even ends, e_0, e_1."""
    span, counts, system.size = (1 << half) - 2, system.counts, 0
    for t in range(1, half + 1):
        keep_rolled()
        apart = ~(c ^ c >> t) & (span & span >> t)
        around = ~(c ^ mirrored >> (half - t)) & ((1 << t) - 2 & ~((~t & 1) << (t >> 1)))
        count = apart ^ apart << t ^ around ^ parity(apart)
        h = words(1 << half) << (c >> half - t & 1) if even_ends else words(1 << half - t)
        counts[t] = count ^ h
        if t == half == last:
            _add(system, count ^ (3 << half | 1) if even_ends else count)
    for t in range(max(1, half - last), half // 2 + 1):
        keep_rolled()
        _add(system, counts[t] ^ (words(1) if 2 * t == half else counts[half - t]))
    system.unknowns = words(span)
    if even_ends:
        system.unknowns &= ~(c & ~(c - 1) | 2)  # Reversal: w = 0 where each value of c is first.
        system.unknowns |= (2 if half & 1 else 3) << half  # Alternation, for odd M: e_0 = 0.
    elif half & 1:
        system.unknowns &= ~2  # Alternation: w_1 = 0.


@inlined
def fix_last(half: int, bits: int, count: int, system: System) -> None:
    """Add the equations that w_m, w_(m-1), ... are the `count` low `bits`."""
    for k in range(count):
        keep_rolled()
        _add(system, words(1 << (half - 1 - k) | bits >> k & 1))


@inlined
def staggered(half: int, prefix: Vector, prefix_bits: int, system: System) -> None:
    """Write (2) for the staggered family, with c_2, c_3, ... set to the bits of `prefix`.

    The unknowns are c_2..c_m and, at bit M, the value that all w_i share.
    """
    span, system.size = (1 << half) - 2, 0
    for t in range(1, half // 2 + 1):
        keep_rolled()
        other = 1 << half | 1 if 2 * t == half else _staggered_count(span, half - t)
        _add(system, words(_staggered_count(span, t) ^ other))
    for k in range(prefix_bits):
        keep_rolled()
        _add(system, prefix >> k & 1 | 4 << k)
    shared_w = 0 if half & 1 else 1 << half  # Alternation, for odd M: w = 0.
    system.unknowns = words(span & ~2 | shared_w)


@inlined
def _staggered_count(span: int, t: int) -> int:
    couples = span & span >> t
    return couples ^ couples << t ^ popcount(couples) & 1
