"""What the formats of sampled signals have in common."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from obzcp._errors import InputError, whole_number
from obzcp._formats.limits import MAX_BYTES
from obzcp._pair.pair import Pair


class Stretch(NamedTuple):
    """The samples of one sequence."""

    samples: np.ndarray[Any, Any]
    name: str
    place: str


class Recording(NamedTuple):
    stretches: list[Stretch]
    samples_per_chip: int | None  # If the file states it.


def checked_repeats(samples_per_chip: int) -> int:
    repeats = whole_number(samples_per_chip, "the samples to a chip")
    if repeats < 1:
        raise InputError(f"the samples to a chip must be 1 or more, not {repeats}")
    return repeats


def check_size(pairs: Sequence[Pair], repeats: int, sample_bytes: int, name: str) -> None:
    if not pairs:
        raise InputError(f"there is no pair to write, and a {name} cannot be empty")
    if repeats > 1 and 2 * sum(p.length + 1 for p in pairs) * repeats * sample_bytes > MAX_BYTES:
        raise InputError(
            f"with {repeats} samples to a chip the {name} would be over {MAX_BYTES >> 20} MiB, "
            "which could not be read back"
        )
