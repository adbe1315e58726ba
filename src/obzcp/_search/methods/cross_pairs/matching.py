"""Meet in the middle within one part: hold a block of one side in a table, and look the other up.

The look-ups limit its speed. Equal hashes are only a hint, and every match is tested exactly.
"""

from typing import TypeAlias

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.words import Pointer, advance, popcount, scratch
from obzcp._search.methods.cross_pairs.hashing import BLOCK, BLOCK_BITS, hash_block
from obzcp._search.methods.cross_pairs.parts import point
from obzcp._search.recording import add, must_stop
from obzcp._search.reporting import CANDIDATES

# Its places, its axes and how many there are, and the marks of its first block of axes.
Side: TypeAlias = tuple[int, Pointer, int, Pointer]
# The pattern, its couples at each shift, and the width.
Problem: TypeAlias = tuple[int, Pointer, int]

_SLOT_SHIFT = 16
SLOTS = 1 << 32 - _SLOT_SHIFT


@inlined
def _slot(hashes: Pointer, k: int) -> int:
    return hashes[k] >> _SLOT_SHIFT & SLOTS - 1


@compiled
def _test_exactly(problem: Problem, signs: int, report: Pointer) -> None:
    pattern, couples, width = problem
    for t in range(1, width + 1):
        if 2 * popcount(couples[t] & (signs ^ signs >> t)) != popcount(couples[t]):
            return
    add(report, pattern, signs, 0)


@inlined
def _hash(
    problem: Problem, side: Side, origin: int, block: int, hashes: Pointer
) -> tuple[int, int]:
    """Hash one block of a side. Returns its first word of signs, and its size."""
    _, couples, width = problem
    places, axes, count, marks = side
    signs = point(origin & places, advance(axes, BLOCK_BITS), block)
    size = 1 << min(count, BLOCK_BITS)
    hash_block(couples, width, places, signs, marks, size, hashes)
    return signs, size


@inlined
def match(
    problem: Problem,
    few: Side,
    many: Side,
    origin: int,
    table: Pointer,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Report the pairs in the part of `origin`. `table` has SLOTS zeros, before and after."""
    held, sought = scratch(np.int32, BLOCK), scratch(np.int32, BLOCK)
    earlier = scratch(np.int16, BLOCK)  # Like the table, it counts entries from 1.
    for block in range(1 << max(0, few[2] - BLOCK_BITS)):
        first, count = _hash(problem, few, origin, block, held)
        for k in range(count):
            earlier[k], table[_slot(held, k)] = table[_slot(held, k)], k + 1
        for other in range(1 << max(0, many[2] - BLOCK_BITS)):
            if must_stop(halt, report):
                return
            second, size = _hash(problem, many, origin, other, sought)
            report[CANDIDATES] += size
            for j in range(size):
                entry = table[_slot(sought, j)]
                while entry:
                    if held[entry - 1] == sought[j]:
                        signs = point(first, few[1], entry - 1) | point(second, many[1], j)
                        _test_exactly(problem, signs, report)
                    entry = earlier[entry - 1]
        for k in range(count):
            table[_slot(held, k)] = 0
