"""What a work unit is, for each method. State files store unit numbers, so this is a format.

A unit has a *label*: the bits of c that it fixes. Labels are unit numbers times an odd constant,
so that any range of units is a fair sample of the search, and equal ranges cost the same.
Changing what a unit covers means changing its scheme's name, which makes old files be refused.
"""

from collections.abc import Callable
from typing import NamedTuple

_GOLDEN_RATIO = 0x9E3779B97F4A7C15


class Scheme(NamedTuple):
    name: str
    longest: int
    limit: str  # Why no longer.
    label_bits: Callable[[int], int]  # Of the length.
    rough_seconds: Callable[[int], float]  # On one core, to warn before anything is measured.


SCHEMES = {
    # The label is c_2..c_m.
    "lift": Scheme(
        "lift-1", 99, "which is already far beyond any computer",
        lambda n: max(0, (n - 5) // 2), lambda n: 20 * 2 ** (0.77 * (n - 49)),
    ),
    # The label is c_2, c_3, ...; about 2^12 candidates are left.
    "staggered": Scheme(
        "staggered-1", 125, "half a sequence must fit a machine word",
        lambda n: max(0, (n - 1) // 4 - 12), lambda n: 2 ** (0.27 * (n - 100)),
    ),
    # The label is the paper's c, and covers all eight cases.
    "paper": Scheme(
        "paper-1", 49, "its map doubles in size with each step",
        lambda n: (n - 3) // 2, lambda n: 40 * 2.0 ** (n - 33),
    ),
    # The label is the low half of a.
    "brute": Scheme(
        "brute-1", 25, "it holds every sequence in memory",
        lambda n: (n - 1) // 2, lambda n: 2.0 ** (n - 22),
    ),
}  # fmt: skip


def label_step(bits: int) -> int:
    return _GOLDEN_RATIO >> (64 - bits) | 1


def label(unit: int, bits: int) -> int:
    return unit * label_step(bits) % (1 << bits)
