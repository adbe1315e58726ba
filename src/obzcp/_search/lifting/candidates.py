"""System (2), whose solutions are the candidates, with the symmetries divided out.

Each word of a vector belongs to a different c. An equation is written as in `gf2`.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, Vector, load, parity, store, words
from obzcp._jit.words import Pointer, keep_rolled, lowest_bit, mirror, popcount, without_lowest_bit


@inlined
def _h(half: int, c: Vector, even_ends: bool, i: int) -> Vector:
    return words(1 << half) << (c >> i & 1) if even_ends else words(1 << i)


@inlined
def general(
    half: int, c: Vector, mirrored: Vector, even_ends: bool, offsets: Pointer, rows: Pointer
) -> tuple[int, Vector]:
    """Write (2); return the number of rows and the mask of unknowns.

    The unknowns are w_1..w_m and, for even ends, e_0 and e_1 at bits M and M + 1. `offsets` gets
    K_t + h_(M-t), as an affine expression in them.
    """
    span = (1 << half) - 2
    for t in range(1, half + 1):
        keep_rolled()
        apart = ~(c ^ c >> t) & (span & span >> t)
        around = ~(c ^ mirrored >> (half - t)) & ((1 << t) - 2 & ~((~t & 1) << (t >> 1)))
        count = apart ^ apart << t ^ around ^ parity(apart)
        store(offsets, t * WORDS, count ^ _h(half, c, even_ends, half - t))
        if t == half:
            store(rows, 0, count ^ (3 << half | 1) if even_ends else count)
    for t in range(1, half // 2 + 1):
        keep_rolled()
        other = words(1) if 2 * t == half else load(offsets, (half - t) * WORDS)
        store(rows, t * WORDS, load(offsets, t * WORDS) ^ other)
    unknowns = words(span)
    if even_ends:
        unknowns &= ~(c & ~(c - 1) | 2)  # Reversal: w = 0 at the first index of each value of c.
        unknowns |= (2 if half & 1 else 3) << half  # Alternation, for odd M: e_0 = 0.
    elif half & 1:
        unknowns &= ~2  # Alternation: w_1 = 0.
    return half // 2 + 1, unknowns


@inlined
def last_couples(half: int, c: int, offsets: Pointer, couples: Pointer) -> int:
    """How many couples can be active at shift M. For each, write whether it is, and its sign.

    By (1) the sign is an affine expression too. It is taken relative to that of e_0.
    """
    matching, count = ~(c ^ mirror(c, half)) & ((1 << (half + 1) // 2) - 2), 0
    while matching:
        i, matching = lowest_bit(matching), without_lowest_bit(matching)
        couples[2 * count] = 1 << i | 1 << (half - i)
        couples[2 * count + 1] = offsets[i * WORDS] ^ 1 << half ^ 1
        count += 1
    return count


@inlined
def fix_last(half: int, bits: int, count: int, rows: Pointer, size: int) -> int:
    """Add the equations that w_m, w_(m-1), ... are the `count` low `bits`; return the new size."""
    for k in range(count):
        keep_rolled()
        store(rows, (size + k) * WORDS, words(1 << (half - 1 - k) | bits >> k & 1))
    return size + count


@inlined
def staggered(half: int, prefix: Vector, prefix_bits: int, rows: Pointer) -> tuple[int, Vector]:
    """Write (2) for the staggered family, with c_2, c_3, ... set to the bits of `prefix`.

    The unknowns are c_2..c_m and, at bit M, the value that all w_i share.
    """
    span = (1 << half) - 2
    for t in range(1, half // 2 + 1):
        keep_rolled()
        other = 1 << half | 1 if 2 * t == half else _staggered_parity(span, half - t)
        store(rows, (t - 1) * WORDS, words(_staggered_parity(span, t) ^ other))
    for k in range(prefix_bits):
        keep_rolled()
        store(rows, (half // 2 + k) * WORDS, prefix >> k & 1 | 4 << k)
    shared_w = 0 if half & 1 else 1 << half  # Alternation, for odd M: w = 0.
    return half // 2 + prefix_bits, words(span & ~2 | shared_w)


@inlined
def _staggered_parity(span: int, t: int) -> int:
    couples = span & span >> t
    return couples ^ couples << t ^ popcount(couples) & 1
