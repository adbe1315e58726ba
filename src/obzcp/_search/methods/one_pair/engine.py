"""From a range of work units to the pairs of the first that has any."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.loading import Kernel
from obzcp._search import reporting
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest, Merit
from obzcp._search.lifting.calls import SLICED_FINISH, pairs_in, run_kernel
from obzcp._search.methods.one_pair.order import DEPTH, Order, gates, order_for, scores
from obzcp._search.task import Task
from obzcp._search.units import label, label_step

LIST_BAND = Kernel(
    "_search.methods.one_pair.kernel.list_band", "int64 " * 5 + "int64* " * 5, results=2
)
SEARCH_ZONE = Kernel(
    "_search.methods.one_pair.zone_kernel.search",
    "int64 int64 int64* int64 int64 int64 int64* int64*",
)

Words = NDArray[np.int64]


def banded(order: Order, start: int, stop: int, halt: Halt) -> Iterator[tuple[int, Words]]:
    """Each unit of the bands that has any c, with their labels."""
    half, bits, parts = order.half, order.prefix_bits, order.parts
    floors, labels = gates(half), np.empty(1 << DEPTH, np.int64)
    unit = max(start, parts)
    while unit < stop and not halt.is_set():
        band, index = divmod(unit - parts, 1 << bits)
        count = min(stop - unit, (1 << bits) - index)
        used, listed = LIST_BAND(
            half, bits, label(index, bits), label_step(bits), count,
            scores(half, order.last), floors[band], floors[band + 1], halt.word, labels,
        )  # fmt: skip
        unit += used
        own = labels[:listed]
        if listed:
            yield unit - 1, own[own != order.alternating_label] if parts else own


def search_labels(task: Task, labels: Words, halt: Halt, bits: int = 0, part: int = 0) -> Words:
    """The report on these values of c, or on one of the 2^bits parts of each."""
    if task.zone is None:
        return run_kernel(task, labels, halt, SLICED_FINISH, bits, part)
    order = order_for(task.length, task.zone)
    where = order.half, order.last, labels, len(labels), bits, label(part, bits)
    return reporting.whole(lambda report: SEARCH_ZONE(*where, halt.word, report))


def _reports(task: Task, start: int, stop: int, halt: Halt) -> Iterator[tuple[int, Words]]:
    order = order_for(task.length, task.zone)
    alternating, bits = np.array([order.alternating_label]), order.parts.bit_length() - 1
    for unit in range(start, min(stop, order.parts)):
        if halt.is_set():
            return
        yield unit, search_labels(task, alternating, halt, bits, unit)
    for unit, labels in banded(order, start, stop, halt):
        yield unit, search_labels(task, labels, halt)


def find(task: Task, start: int, stop: int, zone: int, halt: Halt) -> Harvest:
    for unit, report in _reports(task, start, stop, halt):
        if codes := pairs_in(report, task.length):
            return Harvest(codes, Merit(units_spared=task.units - unit))
    return Harvest([])
