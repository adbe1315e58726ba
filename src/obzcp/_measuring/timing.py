"""Where the signal lies in a recording, and how fast its phase turns."""

import functools

import numpy as np

from obzcp._measuring.frame import Frame, Samples

BLOCK = 1 << 20  # Samples to work on at a time, which bounds the memory.


def piece(heard: Samples, start: int, stop: int) -> Samples:
    """These samples as floating-point numbers, with zeros where the recording has none."""
    out = np.zeros((stop - start, heard.shape[1]), np.result_type(heard.dtype, float))
    first, last = max(start, 0), min(stop, len(heard))
    if first < last:
        out[first - start : last - start] = heard[first:last]
    return out


def correlated(heard: Samples, sent: Samples) -> Samples:
    """At each lag that keeps `sent` inside, for each channel."""
    from scipy.signal import oaconvolve

    rows = np.ascontiguousarray(heard.T)
    return np.asarray(oaconvolve(rows, sent[None, ::-1], "valid", axes=1).T)


def power(values: Samples) -> Samples:
    """Summed over the channels."""
    return np.asarray(np.einsum("...c,...c->...", values.conj(), values).real)


def strongest_arrival(frame: Frame, heard: Samples) -> int:
    """The lag at which the repeats correlate best. They add as powers, whatever their phases."""
    from scipy import fft

    period, gap = 2 * frame.slot, np.zeros(frame.gap)
    a, b = frame.bursts() / frame.level
    repeats = [[a, gap, b], [b, gap, a]][: 2 if frame.order == "thue-morse" else 1]
    size = fft.next_fast_len(min(max(4 * period, 1 << 16), len(heard) + period), real=True)
    forward, back = (fft.fft, fft.ifft) if heard.dtype.kind == "c" else (fft.rfft, fft.irfft)
    single = np.complex64 if heard.dtype.kind == "c" else np.float32  # Twice as fast, and enough.
    filters = [forward(np.concatenate(own).astype(single), size).conj() for own in repeats]
    powers, block = np.zeros(-(-len(heard) // period) * period), size - period
    for start in range(0, len(heard), block):
        count = min(block, len(heard) - start)
        spectra = forward(heard[start : start + size].T.astype(single, order="C"), size)
        each = (np.square(np.abs(back(spectra * own, size)[:, :count])).sum(0) for own in filters)
        powers[start : start + count] = functools.reduce(np.maximum, each)
    return int(_summed_over_repeats(powers, period, frame.repeats).argmax())


def _summed_over_repeats(powers: Samples, period: int, repeats: int) -> Samples:
    """In place and a block at a time, since a copy would be as large as the recording."""
    rows, step = powers.reshape(-1, period), max(1, BLOCK // period)
    for first in range(0, len(rows), step):  # Each becomes the sum from its lag on.
        own = rows[::-1][max(0, first - 1) : first + step]
        own[:] = np.cumsum(own, axis=0)
    for first in range(0, len(rows) - repeats, step):
        later = rows[first + repeats : first + repeats + step]
        rows[first : first + len(later)] -= later
    return powers


def phase_step(values: Samples) -> float:
    """The turn from each value to the next, in cycles, that lines them up best."""
    size, steps = 8 * len(values), np.arange(len(values)) - (len(values) - 1) / 2
    step = float(np.fft.fftfreq(size)[np.abs(np.fft.fft(values, size)).argmax()])
    for _ in range(4):
        turned = values * np.exp(-2j * np.pi * step * steps)
        turned *= np.exp(-1j * np.angle(turned.sum()))
        if (weight := steps**2 @ turned.real) > 0:
            step += float(steps @ turned.imag / weight) / (2 * np.pi)
    return step
