"""List the values of c in one band of scores. It is limited by two bit counts for each shift."""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.compiler import entry_point, inlined
from obzcp._jit.words import Pointer, address, is_raised, mirror, popcount, scratch
from obzcp._search.witness.order import COUPLES, DEPTH, GATES, STEP


@inlined
def _score(half: int, c: int, levels: int, table: Pointer, at: int) -> int:
    """From c_1..c_levels."""
    span = (2 << levels) - 2
    mirrored, mirrored_span = mirror(c, half), mirror(span, half)
    score = 0
    for t in range(1, half + 1):
        apart = ~(c ^ c >> t) & span & span >> t
        around = ~(c ^ mirrored >> (half - t)) & span & mirrored_span >> (half - t)
        matching = popcount(apart) + (popcount(around) >> 1)
        score += table[at + t * COUPLES + matching]
    return score


def _list_band(
    half: int,
    prefix_bits: int,
    prefix: int,
    step: int,
    count: int,
    score_array: NDArray[np.int64],
    earlier_array: NDArray[np.int64],
    own_array: NDArray[np.int64],
    halt_array: NDArray[np.int64],
    labels: NDArray[np.int64],
) -> tuple[int, int]:
    """Skip prefixes with no c in the band; list those of the next in `labels`.

    A c is in the band if it passes all of the band's own gates, but not all the earlier band's.
    Returns how many of the `count` prefixes were used, and how many labels were listed.
    """
    table, earlier, own = address(score_array), address(earlier_array), address(own_array)
    was_earlier = scratch(np.int64, GATES)
    open_bits = min(DEPTH, max(0, half - 2))
    top, listed = open_bits // STEP, 0
    for used in range(1, count + 1):
        if is_raised(address(halt_array)):
            break
        rest, gate = 0, top  # `rest` counts through the open bits, the first of them at its top.
        while rest < 1 << open_bits:
            label = prefix | (mirror(rest, open_bits) >> 1) << prefix_bits
            at = gate * (half + 1) * COUPLES
            score = _score(half, label << 2, half - 1 - gate * STEP, table, at)
            was_earlier[gate] = score >= earlier[gate] and (gate == top or was_earlier[gate + 1])
            if score >= own[gate]:
                if gate:
                    gate -= 1
                    continue
                if not was_earlier[0]:
                    address(labels)[listed] = label
                    listed += 1
            rest += 1 << gate * STEP
            while gate < top and rest & ((1 << (gate + 1) * STEP) - 1) == 0:
                gate += 1
        if listed:
            return used, listed
        prefix = (prefix + step) & ((1 << prefix_bits) - 1)
    return count, 0


list_band = entry_point(
    _list_band,
    "UniTuple(i8, 2)(i8, i8, i8, i8, i8, i8[:, :, ::1], i8[::1], i8[::1], i8[::1], i8[::1])",
)
