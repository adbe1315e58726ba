"""List the values of c in one band of scores. It is limited by one bit count for each shift."""

import numpy as np

from obzcp._jit.compiler import inlined
from obzcp._jit.words import Pointer, advance, is_raised, mirror, popcount, scratch
from obzcp._search.methods.one_pair.order import COUPLES, DEPTH, GATES, STEP

_PLACES = GATES * COUPLES


@inlined
def _mark_couples(half: int, levels: int, places: Pointer) -> None:
    """For each t, the i that have a partner i - t, or a higher one t - i, all within `levels`."""
    span = (2 << levels) - 2
    for t in range(1, half + 1):
        places[t] = span & span << t | span & mirror(span, t) & ((1 << (t + 1) // 2) - 1)


@inlined
def _score(half: int, c: int, places: Pointer, table: Pointer) -> int:
    score, partners = 0, c
    for t in range(1, half + 1):
        partners = partners << 1 | c >> t & 1  # Bit i is c at the distance of i from t.
        score += table[t * COUPLES + popcount(~(c ^ partners) & places[t])]
    return score


def list_band(
    half: int,
    prefix_bits: int,
    prefix: int,
    step: int,
    count: int,
    table: Pointer,
    earlier: Pointer,
    own: Pointer,
    halt: Pointer,
    labels: Pointer,
) -> tuple[int, int]:
    """Skip prefixes with no c in the band; list those of the next in `labels`.

    A c is in the band if it passes all of the band's own gates, but not all the earlier band's.
    Returns how many of the `count` prefixes were used, and how many labels were listed.
    """
    was_earlier = scratch(np.int64, GATES)
    open_bits = min(DEPTH, max(0, half - 2))
    top, listed = open_bits // STEP, 0
    places = scratch(np.int64, _PLACES)
    for gate in range(top + 1):
        _mark_couples(half, half - 1 - gate * STEP, advance(places, gate * COUPLES))
    for used in range(1, count + 1):
        if is_raised(halt):
            break
        rest, gate = 0, top  # `rest` counts through the open bits, the first of them at its top.
        while rest < 1 << open_bits:
            label = prefix | (mirror(rest, open_bits) >> 1) << prefix_bits
            scores = advance(table, gate * (half + 1) * COUPLES)
            score = _score(half, label << 2, advance(places, gate * COUPLES), scores)
            was_earlier[gate] = score >= earlier[gate] and (gate == top or was_earlier[gate + 1])
            if score >= own[gate]:
                if gate:
                    gate -= 1
                    continue
                if not was_earlier[0]:
                    labels[listed] = label
                    listed += 1
            rest += 1 << gate * STEP
            while gate < top and rest & ((1 << (gate + 1) * STEP) - 1) == 0:
                gate += 1
        if listed:
            return used, listed
        prefix = (prefix + step) & ((1 << prefix_bits) - 1)
    return count, 0
