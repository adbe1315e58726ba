"""Where the signal lies in a recording, and how fast its phase turns."""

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
    slot, period, block = frame.slot, 2 * frame.slot, max(BLOCK, 4 * frame.slot)
    powers = np.zeros(-(-len(heard) // period) * period)
    a, b = (frame.bursts() / frame.level).astype(np.float32)
    for start in range(0, len(heard), block):
        count = min(block, len(heard) - start)
        own = piece(heard, start, start + count + slot + frame.burst - 1)
        own = own.astype(np.complex64 if own.dtype.kind == "c" else np.float32)
        with_a, with_b = correlated(own, a), correlated(own, b)
        powers[start : start + count] = power(with_a[:count] + with_b[slot:])
        if frame.order == "thue-morse":
            swapped = power(with_b[:count] + with_a[slot:])
            np.maximum(powers[start : start + count], swapped, out=powers[start : start + count])
    rows = powers.reshape(-1, period)
    np.cumsum(rows[::-1], axis=0, out=rows[::-1])  # Each is now the sum from its lag on.
    span = frame.repeats * period
    for start in range(0, len(powers) - span, block):
        later = powers[start + span : start + span + block]
        powers[start : start + len(later)] -= later
    return int(powers.argmax())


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
