"""How work units are numbered. State files store unit numbers, so this is a format.

A unit has a *label*: the bits of c that it fixes. Labels are unit numbers times an odd constant,
so that any range of units is a fair sample of the search, and equal ranges cost the same.
"""

from obzcp._pair.notation import Code

_GOLDEN_RATIO = 0x9E3779B97F4A7C15


def label_step(bits: int) -> int:
    return _GOLDEN_RATIO >> (64 - bits) | 1


def label(unit: int, bits: int) -> int:
    return unit * label_step(bits) % (1 << bits)


def lifting_unit_of(code: Code, length: int) -> int:
    """The unit in which the lifting search finds this Z-optimal pair."""
    half, a = length // 2, code[0]
    c = [(a >> half + i ^ a >> half - i) & 1 for i in range(1, half)]
    label_bits = [bit ^ c[0] for bit in c[1:]]  # The search swaps a and b to make c_1 = 0.
    bits, own_label = len(label_bits), sum(bit << k for k, bit in enumerate(label_bits))
    return own_label * pow(label_step(bits), -1, 1 << bits) % (1 << bits)
