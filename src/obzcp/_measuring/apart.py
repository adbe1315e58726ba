"""A response from two sequences that were sent and recorded apart, by any tool."""

from collections.abc import Sequence

import numpy as np

from obzcp._errors import InputError
from obzcp._measuring.files import Signal
from obzcp._measuring.frame import Frame, at_least
from obzcp._measuring.response import Response, measure
from obzcp._measuring.stimulus import same_rate
from obzcp._pair.pair import Pair

_TOLERANCE = 0.02  # Of the level.


def as_sent(signals: Sequence[Signal]) -> tuple[Pair, float]:
    """The pair in two sampled signals, a sample to a chip, and their level."""
    rows = [np.trim_zeros(signal.samples[:, 0].real / signal.full_scale, "b") for signal in signals]
    level = float(np.abs(np.concatenate(rows)).mean()) if len(rows[0]) else 0
    if not level or any((np.abs(np.abs(row) - level) > _TOLERANCE * level).any() for row in rows):
        raise InputError("each signal that was sent must be one sequence, of two opposite levels")
    return Pair(*map(np.sign, rows)), level


def response_apart(
    pair: Pair,
    level: float,
    rate: float | None,
    heard: Sequence[Signal],
    taps: int,
    delay: int | None,
) -> Response:
    """The recordings must start equally long before their sequences. They become two slots."""
    (first, second), taps = heard, at_least(1, taps, "the taps")
    rate, sizes = same_rate(rate, first.rate, second.rate), [len(each.samples) for each in heard]
    if first.samples.shape[1] != second.samples.shape[1]:
        raise InputError("the two recordings have unequal numbers of channels")
    if min(sizes) < pair.length:
        raise InputError(
            f"a recording is too short: it has {min(sizes):,} of {pair.length:,} samples"
        )
    if any(not (each.samples != each.samples[0]).any() for each in heard):
        raise InputError("a recording is silent")
    frame = Frame(pair, taps, max(sizes) + taps - pair.length, level=level)
    scale = max(first.full_scale, second.full_scale)
    slots = [
        np.pad(each.samples * (scale / each.full_scale), ((0, frame.slot - size), (0, 0)))
        for each, size in zip(heard, sizes, strict=True)
    ]
    recorded = [range(sizes[0]), range(frame.slot, frame.slot + sizes[1])]
    return measure(frame, Signal(np.concatenate(slots), rate, scale), delay, recorded)
