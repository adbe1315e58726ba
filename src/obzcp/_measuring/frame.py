"""The layout of the signal to send."""

from dataclasses import dataclass
from typing import Any, Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from obzcp._errors import InputError, whole_number
from obzcp._formats.samples import checked_repeats
from obzcp._pair.pair import Pair

Samples: TypeAlias = NDArray[Any]  # Real or complex. Time is the first axis.
Order = Literal["alternating", "thue-morse"]
ORDERS = get_args(Order)

_MOST_SAMPLES = 1 << 28


def at_least(least: int, value: int, name: str) -> int:
    if (number := whole_number(value, name)) < least:
        raise InputError(f"{name} must be {least} or more, not {number}")
    return number


@dataclass(frozen=True)
class Frame:
    pair: Pair
    taps: int
    gap: int
    repeats: int = 1
    order: Order = "alternating"
    samples_per_chip: int = 1
    level: float = 1.0

    def __post_init__(self) -> None:
        at_least(1, self.taps, "the taps")
        at_least(1, self.repeats, "the repeats")
        checked_repeats(self.samples_per_chip)
        at_least(self.taps - 1, self.gap, f"for {self.taps} taps, the gap")
        if self.order not in ORDERS:
            raise InputError(f"the order must be {' or '.join(ORDERS)}, not {self.order!r}")
        if self.size > _MOST_SAMPLES:
            raise InputError(f"that is {self.size:,} samples, and {_MOST_SAMPLES:,} is the most")

    @property
    def burst(self) -> int:
        """The samples of one sequence."""
        return self.pair.length * self.samples_per_chip

    @property
    def slot(self) -> int:
        return self.burst + self.gap

    @property
    def size(self) -> int:
        return 2 * self.repeats * self.slot

    @property
    def letters(self) -> NDArray[np.int64]:
        """For each slot, 0 if it holds a and 1 if it holds b."""
        slots = np.arange(2 * self.repeats)
        counts = np.bitwise_count(slots) if self.order == "thue-morse" else slots
        return np.asarray(counts % 2, np.int64)

    def bursts(self, pair: Pair | None = None) -> Samples:
        """Two rows, with the samples of a and of b: of this frame's pair, or of another."""
        chips = np.asarray(pair or self.pair, float)
        return np.repeat(self.level * chips, self.samples_per_chip, axis=1)

    def samples(self, first_slot: int = 0, pair: Pair | None = None) -> Samples:
        return np.pad(self.bursts(pair), ((0, 0), (0, self.gap)))[self.letters[first_slot:]].ravel()

    @property
    def shifts(self) -> int:
        """How many chips the taps span. A zone as wide as this makes the response exact."""
        return -(-(self.taps - 1) // self.samples_per_chip) + 1
