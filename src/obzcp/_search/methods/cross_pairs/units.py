"""What a work unit is. State files store unit numbers, so this is a format.

The low bits of a label are the middle of the pattern. The others are the parities of u's negative
products at shifts 1, 2, ... Neither depends on the width that a search has reached.
"""

from obzcp._pair.notation import Code, alternated, backwards
from obzcp._search.units import unit_with

_MOST_MIDDLE_BITS = 14
_LEVELS_TO_A_UNIT = 22


def middle_bits(length: int, least_width: int) -> int:
    return min(_MOST_MIDDLE_BITS, length - 2 * least_width)


def parity_bits(length: int) -> int:
    return max(0, length // 2 - _LEVELS_TO_A_UNIT)


def units(length: int, least_width: int) -> int:
    return 1 << middle_bits(length, least_width) + parity_bits(length)


def unit_of(code: Code, length: int, least_width: int) -> int:
    """The pair is first brought to the form in which the kernel finds it."""
    everything, (a, b) = (1 << length) - 1, code
    pattern = a ^ b ^ (everything if (a ^ b) & 1 else 0)
    if (opposite := backwards(pattern, length) ^ everything) < pattern:
        a, pattern = backwards(a, length), opposite
    u = pattern ^ everything
    if u & 2 and (a ^ a >> 1) & 1:
        a, _ = alternated(a, a, length)
    bits = middle_bits(length, least_width)
    label = pattern >> (length - bits) // 2 & (1 << bits) - 1
    for t in range(1, parity_bits(length) + 1):
        label |= ((a ^ a >> t) & u & u >> t).bit_count() % 2 << bits + t - 1
    return unit_with(label, units(length, least_width))
