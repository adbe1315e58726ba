"""System (2), whose solutions are the candidates, with the symmetries divided out."""

from obzcp._jit.compiler import inlined
from obzcp._jit.words import Pointer, lowest_bit, mirror, popcount, without_lowest_bit


@inlined
def count_parities(half: int, c: int, parities: Pointer) -> None:
    """K_t mod 2 for t = 1..M, each as an affine expression in w."""
    span = (1 << half) - 2
    mirrored = mirror(c, half)
    for t in range(1, half + 1):
        apart = ~(c ^ c >> t) & span & span >> t
        around = ~(c ^ mirrored >> (half - t)) & ((1 << t) - 2) & ~((~t & 1) << (t >> 1))
        parities[t] = apart ^ apart << t ^ around ^ popcount(apart) & 1


@inlined
def _h(half: int, c: int, even_ends: bool, i: int) -> int:
    return 1 << (half + (c >> i & 1) if even_ends else i)


@inlined
def general(
    half: int, c: int, even_ends: bool, parities: Pointer, rows: Pointer
) -> tuple[int, int]:
    """Write (2) for one c; return the number of rows and the mask of unknowns.

    The unknowns are w_1..w_m and, for even ends, e_0 and e_1 at bits M and M + 1.
    """
    for t in range(1, half // 2 + 1):
        own = parities[t] ^ _h(half, c, even_ends, t)
        rows[t] = own ^ (
            1 if 2 * t == half else parities[half - t] ^ _h(half, c, even_ends, half - t)
        )
    rows[0] = parities[half]
    unknowns = (1 << half) - 2
    if even_ends:
        rows[0] ^= 3 << half | 1
        unknowns &= ~(2 | c & -c)  # Reversal: w = 0 at the first index of each value of c.
        unknowns |= (2 if half & 1 else 3) << half  # Alternation, for odd M: e_0 = 0.
    elif half & 1:
        unknowns &= ~2  # Alternation: w_1 = 0.
    return half // 2 + 1, unknowns


@inlined
def last_couples(half: int, c: int, even_ends: bool, parities: Pointer, couples: Pointer) -> int:
    """How many couples can be active at shift M. For each, write whether it is, and its sign.

    By (1) the sign is an affine expression too. It is taken relative to that of e_0.
    """
    matching, count = ~(c ^ mirror(c, half)) & ((1 << (half + 1) // 2) - 2), 0
    while matching:
        i, matching = lowest_bit(matching), without_lowest_bit(matching)
        couples[2 * count] = 1 << i | 1 << (half - i)
        couples[2 * count + 1] = parities[i] ^ _h(half, c, even_ends, half - i) ^ 1 << half ^ 1
        count += 1
    return count


@inlined
def fix_last(half: int, bits: int, count: int, rows: Pointer, size: int) -> int:
    """Add the equations that w_m, w_(m-1), ... are the `count` low `bits`; return the new size."""
    for k in range(count):
        rows[size + k] = 1 << (half - 1 - k) | bits >> k & 1
    return size + count


@inlined
def staggered(half: int, prefix: int, prefix_bits: int, rows: Pointer) -> tuple[int, int]:
    """Write (2) for the staggered family, with c_2, c_3, ... set to the bits of `prefix`.

    The unknowns are c_2..c_m and, at bit M, the value that all w_i share.
    """
    span = (1 << half) - 2
    for t in range(1, half // 2 + 1):
        rows[t - 1] = _staggered_parity(span, t)
        rows[t - 1] ^= 1 << half | 1 if 2 * t == half else _staggered_parity(span, half - t)
    for k in range(prefix_bits):
        rows[half // 2 + k] = 4 << k | prefix >> k & 1
    shared_w = 0 if half & 1 else 1 << half  # Alternation, for odd M: w = 0.
    return half // 2 + prefix_bits, span & ~2 | shared_w


@inlined
def _staggered_parity(span: int, t: int) -> int:
    couples = span & span >> t
    return couples ^ couples << t ^ popcount(couples) & 1
