"""One linear system over GF(2) at a time.

An equation is a word: bit i is the coefficient of unknown i, and bit 0 is the constant. Buffers of
equations hold `MAX_ROWS` initialised words, because they are read a whole vector at a time.
"""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, equal, load, store, words, words_from
from obzcp._jit.words import Pointer, highest_bit, keep_rolled, popcount
from obzcp._search.gf2.limits import SCALAR_ROWS

MAX_ROWS = SCALAR_ROWS.most
INCONSISTENT = -1


@inlined
def clear(rows: Pointer) -> None:
    for at in range(0, MAX_ROWS, WORDS):
        store(rows, at, words(0))


@compiled
def reduce(rows: Pointer, count: int, unknowns: int) -> int:
    """Gauss-Jordan elimination in place: the mask of free unknowns, or INCONSISTENT.

    Unknowns outside the mask `unknowns` are taken as 0. Afterwards each non-zero row gives its
    highest unknown in terms of the free ones.
    """
    for at in range(0, count, WORDS):
        keep_rolled()
        store(rows, at, load(rows, at) & (unknowns | 1))
    for r in range(count):
        row = rows[r]
        if row == 1:
            return INCONSISTENT
        if row:
            pivot = 1 << highest_bit(row)
            unknowns ^= pivot
            for at in range(0, count, WORDS):
                keep_rolled()
                others = load(rows, at)
                untouched = equal(others & pivot, 0) | equal(words_from(at), r)
                store(rows, at, others ^ (~untouched & row))
    return unknowns


@compiled
def solution(rows: Pointer, count: int, chosen: int) -> int:
    """The solution of a reduced system in which just the free unknowns in `chosen` are 1."""
    word = chosen
    for r in range(count):
        word |= (popcount(rows[r] & (chosen | 1)) & 1) << highest_bit(rows[r] | 1)
    return word
