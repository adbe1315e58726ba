"""From a range of work units to the pairs of the first that has any."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.loading import Kernel
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest
from obzcp._search.lifting.engine import SLICED_FINISH, pairs_in, run_kernel
from obzcp._search.task import Task
from obzcp._search.units import label, label_step
from obzcp._search.witness import order

LIST_BAND = Kernel("witness.kernel.list_band", "int64 " * 5 + "int64* " * 5, results=2)


def banded(half: int, start: int, stop: int, halt: Halt) -> Iterator[tuple[int, NDArray[np.int64]]]:
    """Each unit of the bands that has any c, with their labels."""
    bits, parts = order.prefix_bits(half), order.alternating_parts(half)
    gates, labels = order.gates(half), np.empty(1 << order.DEPTH, np.int64)
    unit = max(start, parts)
    while unit < stop and not halt.is_set():
        band, index = divmod(unit - parts, 1 << bits)
        count = min(stop - unit, (1 << bits) - index)
        used, listed = LIST_BAND(
            half, bits, label(index, bits), label_step(bits), count,
            order.scores(half), gates[band], gates[band + 1], halt.word, labels,
        )  # fmt: skip
        unit += used
        own = labels[:listed]
        if listed:
            yield unit - 1, own[own != order.alternating_label(half)] if parts else own


def _reports(
    task: Task, start: int, stop: int, halt: Halt
) -> Iterator[tuple[int, NDArray[np.int64]]]:
    half = task.length // 2
    alternating = np.array([order.alternating_label(half)])
    for unit in range(start, min(stop, order.alternating_parts(half))):
        yield (
            unit,
            run_kernel(task, alternating, halt, SLICED_FINISH, order.alternating_bits(half), unit),
        )
    for unit, labels in banded(half, start, stop, halt):
        yield unit, run_kernel(task, labels, halt, SLICED_FINISH)


def find(task: Task, start: int, stop: int, merit: int, halt: Halt) -> Harvest:
    for unit, tally in _reports(task, start, stop, halt):
        if codes := pairs_in(tally, task.length):
            return Harvest(codes, task.units - unit)
    return Harvest([])
