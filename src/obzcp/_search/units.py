"""How work units are numbered. State files store unit numbers, so this is a format.

A unit has a *label*: the bits of c that it fixes. Labels are unit numbers times an odd constant,
so that any range of units is a fair sample of the search, and equal ranges cost the same.
"""

_GOLDEN_RATIO = 0x9E3779B97F4A7C15


def label_step(bits: int) -> int:
    return _GOLDEN_RATIO >> (64 - bits) | 1


def label(unit: int, bits: int) -> int:
    return unit * label_step(bits) % (1 << bits)
