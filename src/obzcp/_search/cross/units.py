"""What a work unit is. State files store unit numbers, so this is a format.

The low bits of a label are the middle of the pattern. The others are the parities of u's negative
products at shifts 1, 2, ... Neither depends on the width that a search has reached.
"""

_MOST_MIDDLE_BITS = 14
_LEVELS_TO_A_UNIT = 22


def middle_bits(length: int, least_width: int) -> int:
    return min(_MOST_MIDDLE_BITS, length - 2 * least_width)


def parity_bits(length: int) -> int:
    return max(0, length // 2 - _LEVELS_TO_A_UNIT)


def units(length: int, least_width: int) -> int:
    return 1 << middle_bits(length, least_width) + parity_bits(length)
