"""Split the signs of one pattern into parts, so that only a u and a v of one part can match.

R_u(t) + R_v(t) = 0 mod 4 is linear in the signs. Its solutions are a word plus three kinds of axis:
those that change only u, those that change only v, and *joint* ones, which lead from part to part.
"""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.words import Pointer, lowest_bit, popcount, scratch, without_lowest_bit
from obzcp._search.gf2 import scalar
from obzcp._search.gf2.scalar import INCONSISTENT, MAX_ROWS

AXES_WORDS = 64


@inlined
def write_equations(
    couples: Pointer, width: int, u: int, parities: int, parity_bits: int, rows: Pointer
) -> int:
    """Half the products at each shift are negative, and u has the `parities` of its unit.

    The first chip is +1, so bit 0 is free to be the constant. Returns the number of rows.
    """
    for t in range(1, width + 1):
        rows[t - 1] = (couples[t] ^ couples[t] << t) & ~1 | popcount(couples[t]) >> 1 & 1
    for t in range(1, parity_bits + 1):
        rows[width + t - 1] = (couples[t] ^ couples[t] << t) & u & ~1 | parities >> (t - 1) & 1
    return width + parity_bits


@compiled
def solve(
    rows: Pointer, count: int, unknowns: int, constants: int, axes: Pointer
) -> tuple[int, int]:
    """The free unknowns, or INCONSISTENT, and one solution. Writes an axis for each free unknown.

    Other signs are taken as 0, and so are the constants unless `constants` is 1.
    """
    own = scratch(np.int64, MAX_ROWS)
    scalar.clear(own)
    for r in range(count):
        own[r] = rows[r] & (~1 | constants)
    free = scalar.reduce(own, count, unknowns)
    if free == INCONSISTENT:
        return free, 0
    origin, rest = scalar.solution(own, count, 0), free
    for k in range(popcount(free)):
        axes[k] = scalar.solution(own, count, 1 << lowest_bit(rest)) ^ origin
        rest = without_lowest_bit(rest)
    return free, origin


@inlined
def point(origin: int, axes: Pointer, chosen: int) -> int:
    """`origin` plus the axes whose bits are set in `chosen`."""
    while chosen:
        origin, chosen = origin ^ axes[lowest_bit(chosen)], without_lowest_bit(chosen)
    return origin
