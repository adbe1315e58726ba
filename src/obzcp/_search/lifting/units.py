"""A work unit of the lifting search fixes c_2, c_3, ..., as far as its label goes."""

from obzcp._pair.notation import Code
from obzcp._search.gf2.limits import SCALAR_ROWS, UNKNOWNS_IN_A_WORD
from obzcp._search.limits import Limit


def label_of(code: Code, length: int) -> int:
    """c_2..c_m of a Z-optimal pair."""
    half, a = length // 2, code[0]
    c = [(a >> half + i ^ a >> half - i) & 1 for i in range(1, half)]
    return sum((bit ^ c[0]) << k for k, bit in enumerate(c[1:]))  # A swap makes c_1 = 0.


def needs(length: int, end_chips: int) -> dict[Limit, int]:
    """The unknowns are w_1..w_m and so many end chips. Each shift has at most one equation."""
    return {UNKNOWNS_IN_A_WORD: length // 2 - 1 + end_chips, SCALAR_ROWS: length // 2 + 1}
