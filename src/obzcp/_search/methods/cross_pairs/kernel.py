"""The compiled loop over patterns and their parts: no I/O, no scheduling, no allocation."""

import numpy as np

from obzcp._jit.compiler import compiled
from obzcp._jit.words import Pointer, advance, mirror, popcount, scratch
from obzcp._search.gf2.scalar import INCONSISTENT, MAX_ROWS
from obzcp._search.methods.cross_pairs import parts
from obzcp._search.methods.cross_pairs.hashing import BLOCK_BITS, mark_places
from obzcp._search.methods.cross_pairs.matching import SLOTS, match
from obzcp._search.methods.cross_pairs.parts import AXES_WORDS
from obzcp._search.recording import must_stop


@compiled
def _search_pattern(
    length: int,
    width: int,
    pattern: int,
    parities: int,
    parity_bits: int,
    table: Pointer,
    halt: Pointer,
    report: Pointer,
) -> None:
    couples, rows = scratch(np.int64, MAX_ROWS), scratch(np.int64, MAX_ROWS)
    for t in range(1, max(width, parity_bits) + 1):
        couples[t] = ~(pattern ^ pattern >> t) & (1 << length - t) - 1
    u, v = ~pattern & (1 << length - 1) - 1, pattern
    count = parts.write_equations(couples, width, u, parities, parity_bits, rows)

    # Negating u or v makes the end chips +1, and alternation the second chip of u.
    unknowns = (1 << length - 1) - 2 & ~(u & 2)
    u_axes, v_axes = scratch(np.int64, AXES_WORDS), scratch(np.int64, AXES_WORDS)
    joint = scratch(np.int64, AXES_WORDS)
    u_free, _ = parts.solve(rows, count, unknowns & u, 0, u_axes)
    v_free, _ = parts.solve(rows, count, unknowns & v, 0, v_axes)
    free, origin = parts.solve(rows, count, unknowns ^ u_free ^ v_free, 1, joint)
    if free == INCONSISTENT:
        return

    # Join parts until the smaller side fills a block.
    u_count, v_count = popcount(u_free), popcount(v_free)
    joined = min(popcount(free), max(0, BLOCK_BITS - min(u_count, v_count)))
    for k in range(joined):
        u_axes[u_count + k], v_axes[v_count + k] = joint[k] & u, joint[k] & v
    u_marks, v_marks = scratch(np.int64, 64), scratch(np.int64, 64)
    mark_places(u_axes, min(u_count + joined, BLOCK_BITS), u_marks)
    mark_places(v_axes, min(v_count + joined, BLOCK_BITS), v_marks)
    few, many = (u, u_axes, u_count + joined, u_marks), (v, v_axes, v_count + joined, v_marks)
    if u_count > v_count:
        few, many = many, few
    for part in range(1 << popcount(free) - joined):
        if must_stop(halt, report):
            return
        own = parts.point(origin, advance(joint, joined), part)
        match((pattern, couples, width), few, many, own, table, halt, report)


def search(
    length: int,
    width: int,
    middle_bits: int,
    parity_bits: int,
    label: int,
    step: int,
    count: int,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Search `count` units: `label`, `label + step`, ... Stop if the report overflows."""
    table = scratch(np.int16, SLOTS)
    for slot in range(SLOTS):
        table[slot] = 0
    outer = (length - middle_bits) >> 1  # Places on each side of the unit's middle.
    everything, head = mirror(-1, length - 1), (1 << width) - 1
    tail, rest = mirror(head, length - 1), (1 << outer) - 1 & ~head
    open_places = rest | mirror(rest, length - 1)
    for _ in range(count):
        # A pattern starts as u and ends as v, but for the open places that `chosen` changes.
        first = (label & (1 << middle_bits) - 1) << outer | mirror((1 << outer) - 1, length - 1)
        chosen = 0
        while first & (head | tail) == tail:
            pattern = first ^ chosen
            if pattern <= mirror(pattern, length - 1) ^ everything:  # Else search its reverse.
                parities = label >> middle_bits
                _search_pattern(length, width, pattern, parities, parity_bits, table, halt, report)
            if must_stop(halt, report):
                return
            chosen = (chosen - open_places) & open_places
            if not chosen:
                break
        label = (label + step) & (1 << middle_bits + parity_bits) - 1
