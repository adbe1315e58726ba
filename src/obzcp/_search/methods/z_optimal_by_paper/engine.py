"""From a range of work units to pairs. Equivalent ones are filtered out by the caller."""

import functools
import random

import numpy as np

from obzcp._jit.loading import Kernel
from obzcp._pair.notation import Code
from obzcp._search import reporting
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.methods.z_optimal_by_paper.weights import admissible_weights
from obzcp._search.task import Task
from obzcp._search.units import label

SEARCH_GROUP = Kernel(
    "_search.methods.z_optimal_by_paper.kernel.search_group",
    "int64 int64 int64 int64* uint8* uint8* int64* uint8* int32* int64* int64*",
)

# One for each shift of the zone: (N-1)/2 of them, where the paper's text has (N-3)/2.
# With 50 bits each, a key cannot overflow.
MULTIPLIERS = np.array(random.Random(0).sample(range(1 << 50), 32), np.int64)


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    n, size = task.length, task.units
    bound = min(task.ceiling or 2 * n, 2 * n)
    admissible = admissible_weights(n, bound).astype(np.uint8)
    usable = np.asarray(admissible.any(axis=0), np.uint8)
    keys, weights = np.empty((3, size), np.int64), np.empty((3, size), np.uint8)
    tables = np.empty((3, size), np.int32)
    given = bound, MULTIPLIERS, admissible, usable, keys, weights, tables, halt.word
    codes: list[Code] = []
    for unit in range(start, stop):
        if halt.is_set():
            break
        kernel = functools.partial(SEARCH_GROUP, n, label(unit, task.label_bits), *given)
        codes += [(a, b) for a, b, _ in reporting.records(reporting.whole(kernel, 16))]
    return Harvest(codes)
