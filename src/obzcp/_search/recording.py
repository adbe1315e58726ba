"""How a kernel adds pairs to its `report`."""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, Vector, store
from obzcp._jit.words import Pointer, is_raised, lowest_bit, scratch, without_lowest_bit
from obzcp._search.gf2.queue import Queue, item_at
from obzcp._search.reporting import CAPACITY, FOUND, HEADER, RECORD


@inlined
def add(report: Pointer, c: int, w: int, z: int) -> None:
    if report[FOUND] < report[CAPACITY]:
        at = HEADER + RECORD * report[FOUND]
        report[at], report[at + 1], report[at + 2] = c, w, z
    report[FOUND] += 1


@inlined
def must_stop(halt: Pointer, report: Pointer) -> bool:
    return is_raised(halt) or report[FOUND] > report[CAPACITY]


@compiled
def record(queue: Queue, lanes: Vector, report: Pointer) -> None:
    """Add the items of `queue` that `lanes` marks."""
    marks = scratch(np.int64, WORDS)
    store(marks, 0, lanes)
    for word in range(WORDS):
        rest = marks[word]
        while rest:
            item = item_at(word, lowest_bit(rest))
            add(report, queue.c[item], queue.w[item], queue.z[item])
            rest = without_lowest_bit(rest)
