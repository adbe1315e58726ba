"""From a pair to a quieter one, through the compiled walk."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.loading import Kernel
from obzcp._pair.pair import Pair, from_arrays

WALK = Kernel(
    "_local_search.walk.kernel.walk",
    "int64 int64 uint16* uint16* uint16* int64* int64 int64 int64 int64 int64 int64* uint16*",
)

WINDOW = 128  # The most flips to judge for one step.
_VECTOR = 32  # Shifts to a vector.
_OVERHEAD = 4  # Judging a flip costs about as much as this many more vectors would.
_ZONE_WEIGHT = 6  # A sum within the zone costs as if it were larger by this.


class Aim(NamedTuple):
    by_peak: bool
    zone: int
    allowance: int  # An |S(t)|/2 of up to this costs nothing. With 0, the cost is the energy.


def passes_to_a_step(n: int, free: int) -> int:
    return min(free, WINDOW) * (-(-n // _VECTOR) + _OVERHEAD)


def quieter(pair: Pair, free: NDArray[np.int64], aim: Aim, work: int, seed: int) -> Pair:
    """The best pair that the walk meets, which may be worse than its start.

    It flips only the places in `free`, in either sequence. `work` counts vector passes.
    """
    WALK.prepare()
    n, chips = pair.length, np.asarray(pair)
    span = -(-n // _VECTOR) * _VECTOR
    rows, sums = np.zeros((2, 2, 2 * span), np.int16), np.zeros((2, span), np.int16)
    rows[:, 0, :n], rows[:, 1, :n] = chips, chips[:, ::-1]
    sums[0, : n - 1] = pair.sums[1:] // 2
    sums[1] = -sums[0]
    allowance = np.full(span, aim.allowance, np.int16)
    allowance[: aim.zone - 1] = -_ZONE_WEIGHT
    free = np.concatenate([free, n + free])
    steps = work // passes_to_a_step(n, len(free))
    steps = min(max(1, steps), 4 << min(len(free), 30))  # A few chips have few choices.
    best = np.empty(len(free), np.int16)
    WALK(
        n, span, rows.view(np.uint16), sums.view(np.uint16), allowance.view(np.uint16), free,
        len(free), steps, aim.zone, aim.by_peak, seed, np.zeros_like(free), best.view(np.uint16),
    )  # fmt: skip
    chips.flat[free] = best
    return from_arrays(*chips)
