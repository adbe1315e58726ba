"""From a recording and the place of the signal in it, to taps."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from obzcp._measuring.frame import Frame, Samples
from obzcp._measuring.timing import BLOCK, correlated, phase_step, piece, power

_MOST_TURNS = 12  # Of estimating the offset from the taps, and the taps from the offset.
_SURE = 3.5  # An offset counts if it is this many standard deviations from 0.


class Heard(NamedTuple):
    """A recording, as the receiver would have it without its carrier offset."""

    samples: Samples  # A column to each channel.
    offset: float = 0.0  # In cycles to a sample.

    def piece(self, start: int, stop: int) -> Samples:
        own = piece(self.samples, start, stop)
        if self.offset:
            own *= np.exp(-2j * np.pi * self.offset * np.arange(start, stop))[:, None]
        return own

    def slots(self, frame: Frame, start: int, width: int) -> Iterator[tuple[Samples, Samples]]:
        """A few slots at a time: their letters, and `width` samples of each, channel by channel."""
        letters, step = frame.letters, max(1, BLOCK // frame.slot)
        for first in range(0, len(letters), step):
            own, at = letters[first : first + step], start + first * frame.slot
            samples = self.piece(at, at + (len(own) - 1) * frame.slot + width)
            yield own, sliding_window_view(samples, width, axis=0)[:: frame.slot]


def by_lag(frame: Frame, heard: Heard, start: int, lags: int) -> Samples:
    """The mean correlation from a sample on. With one sample to a chip, these are the taps."""
    bursts, width, total = frame.bursts(), frame.burst + lags - 1, np.zeros(1)
    for letters, slots in heard.slots(frame, start, width):
        total = total + np.stack([slots[letters == letter].sum(axis=0) for letter in (0, 1)])
    both = correlated(total[0].T, bursts[0]) + correlated(total[1].T, bursts[1])
    return np.asarray(both / (frame.repeats * np.sum(bursts**2)))


def sharpened(frame: Frame, smooth: Samples, noise: float) -> Samples:
    """Undo the triangle that held chips spread each tap into, as far as a tap's noise allows."""
    from scipy.linalg import solveh_banded

    k = frame.samples_per_chip
    if k == 1 or len(smooth) == 1:
        return smooth
    bands = np.repeat(1 - np.arange(min(k, len(smooth)))[:, None] / k, len(smooth), axis=1)
    bands[0] += noise * k / max(float(power(smooth).mean()), noise, np.finfo(float).tiny)
    return np.asarray(solveh_banded(bands, smooth, lower=True))


def convolved(sent: Samples, taps: Samples) -> Samples:
    from scipy.signal import oaconvolve

    return np.asarray(oaconvolve(sent[None], np.ascontiguousarray(taps.T), axes=1).T)


def matches(frame: Frame, heard: Heard, start: int, taps: Samples) -> Samples:
    """How much of what these taps predict is in each slot. It is about 1 if they are right."""
    expected = np.stack([convolved(burst, taps).T for burst in frame.bursts()])
    slots = heard.slots(frame, start, expected.shape[2])
    products = [np.einsum("sct,sct->s", own, expected[letters].conj()) for letters, own in slots]
    return np.asarray(np.concatenate(products) / power(expected).sum(axis=1)[frame.letters])


def rough_offset(frame: Frame, heard: Heard, arrival: int) -> float:
    """From the phases of one arrival, in the channel where it is strongest."""
    bursts = frame.bursts()
    slots = heard.slots(frame, arrival, frame.burst)
    values = np.concatenate([np.einsum("sct,st->sc", own, bursts[which]) for which, own in slots])
    return phase_step(values[:, power(values.T).argmax()]) / frame.slot


def with_offset_refined(frame: Frame, heard: Heard, start: int) -> Heard:
    for _ in range(_MOST_TURNS):
        taps = sharpened(frame, by_lag(frame, heard, start, frame.taps), 0)
        if not taps.any():
            break
        step = phase_step(matches(frame, heard, start, taps))
        heard = heard._replace(offset=heard.offset + step / frame.slot)
        if abs(step) * frame.repeats < 1e-9:
            break
    return heard


def is_sure(frame: Frame, offset: float, snr: float) -> bool:
    """Whether an offset stands out from the error of its own estimate. If not, it is best left."""
    slots = 2 * frame.repeats
    precision = frame.burst * snr * slots * (slots**2 - 1) / 6  # Of the radians from slot to slot.
    turn = abs(2 * np.pi * offset * frame.slot)
    return bool(turn > 1e-9 and turn**2 * precision > _SURE**2)


def best_window(frame: Frame, heard: Heard, arrival: int) -> int:
    """The start of the taps that hold this arrival and the most energy."""
    spread = frame.samples_per_chip - 1  # Held chips can move the peak this far from any tap.
    first, last = max(0, arrival - frame.taps + 1 - spread), arrival + spread
    sums = np.cumsum(power(by_lag(frame, heard, first, last - first + frame.taps)))
    start = first + int(np.argmax(sums[frame.taps - 1 :] - np.append(0, sums[: -frame.taps])))
    if not spread:
        return start

    def explained(own: int) -> float:
        smooth = around[own - low :][: frame.taps]
        return float(np.vdot(smooth, sharpened(frame, smooth, 0)).real)

    low, high = max(0, start - 2 * spread), start + 2 * spread
    around = by_lag(frame, heard, low, high - low + frame.taps)
    return max(range(low, high + 1), key=explained)
