"""The parities of a queue's words under many masks, by tables of sums of their slices."""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import Vector, words
from obzcp._jit.views import VECTOR, WORD, View, array, flat
from obzcp._jit.words import Pointer, keep_rolled
from obzcp._search.gf2.transpose import to_slices

_CHUNK = 6  # Bits to a table. Longer tables mean fewer loads, but take longer to fill.


class Sums(View):
    tables = array(VECTOR, 64 // _CHUNK + 1, 1 << _CHUNK)
    count = WORD


class _Slices(View):
    bits = array(VECTOR, 64 + _CHUNK)


@compiled
def tabulate(items: Pointer, bits: int, sums: Sums) -> None:
    """For masks within the low `bits`."""
    slices, sums.count = _Slices().bits, (bits + _CHUNK - 1) // _CHUNK
    to_slices(items, bits, flat(slices))
    for chunk in range(sums.count):
        table = sums.tables[chunk]
        table[0] = words(0)
        for k in range(_CHUNK):
            for choice in range(1 << k):
                table[choice + (1 << k)] = table[choice] ^ slices[chunk * _CHUNK + k]


@inlined
def under(sums: Sums, mask: int) -> Vector:
    total = words(0)
    for chunk in range(sums.count):
        keep_rolled()
        total ^= sums.tables[chunk, mask & (1 << _CHUNK) - 1]
        mask >>= _CHUNK
    return total
