"""Recover an impulse response from a recording, or say why that cannot be done."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from obzcp._errors import InputError, as_path
from obzcp._measuring import estimating, files, timing
from obzcp._measuring.choosing import decibels, leakage
from obzcp._measuring.estimating import Heard
from obzcp._measuring.files import Signal
from obzcp._measuring.frame import Frame, Samples, at_least
from obzcp._measuring.judging import Fit

REPORT = ("delay", "snr_db", "frequency_offset", "clipped", "warnings", "error_db")


@dataclass(frozen=True, eq=False)
class Response:
    """A measured impulse response. `numpy.asarray` of it is the `taps`."""

    taps: Samples
    """Of shape (T,), or (T, channels). A plain wire gives 1 at tap 0."""
    delay: int
    """The sample of the recording at which tap 0 lies."""
    snr_db: float
    """Of one recorded sample. All that the taps do not explain counts as noise."""
    frequency_offset: float
    """In cycles to a sample. It was removed, keeping the phase of the recording's first sample."""
    clipped: bool
    warnings: tuple[str, ...]
    error_db: float
    """The energy of the taps' error against their own, as expected from noise and sidelobes."""
    rate: float | None

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Samples:
        return np.array(self.taps, dtype, copy=copy)

    def __repr__(self) -> str:
        figures = f"delay {self.delay}, SNR {self.snr_db:.1f} dB, {len(self.warnings)} warnings"
        return f"<Response of {len(self.taps)} taps: {figures}>"

    def write(self, path: str | os.PathLike[str]) -> None:
        """As WAV, SigMF, NumPy, MATLAB or CSV, by the extension."""
        signal = Signal(self.taps.reshape(len(self.taps), -1), self.rate)
        files.write(signal, as_path(path, "the file"), files.RESPONSE_FORMATS)


def sidelobe_warnings(frame: Frame) -> list[str]:
    if not (error := leakage(frame.pair, frame.shifts)):
        return []
    return [
        f"The taps span {frame.shifts} chips, past the pair's zone of {frame.pair.zone}: even with "
        f"no noise, expect an error of {decibels(error):.1f} dB against the response."
    ]


def _check(frame: Frame, samples: Samples, delay: int) -> None:
    if len(samples) < (needed := delay + frame.size - frame.gap):
        raise InputError(
            f"the recording is too short: it has {len(samples):,} samples, and with a delay of "
            f"{delay:,} the last sequence ends at {needed:,}"
        )


def _fitted(
    frame: Frame, heard: Heard, start: int, recorded: Sequence[range]
) -> tuple[Samples, Fit]:
    smooth = estimating.by_lag(frame, heard, start, frame.taps)
    taps = estimating.sharpened(frame, smooth, 0)
    fit = Fit(frame, heard, start, taps, recorded)
    if frame.samples_per_chip == 1:
        return taps, fit
    taps = estimating.sharpened(frame, smooth, fit.noise_in_a_tap)
    return taps, Fit(frame, heard, start, taps, recorded)


def _check_repeats(frame: Frame, heard: Heard, start: int, taps: Samples, fit: Fit) -> None:
    """A recording that starts late or ends early would otherwise just give smaller taps."""
    if frame.repeats > 1 and fit.noise_in_a_tap * frame.repeats < 0.003 * fit.energy:
        shares = np.abs(estimating.matches(frame, heard, start, taps).reshape(-1, 2).mean(axis=1))
        if lacking := int(np.count_nonzero(shares < 0.5 * shares.max())):
            raise InputError(
                f"the recording is too short, or has a break: it lacks {lacking} of the "
                f"{frame.repeats} repeats"
            )


def measure(
    frame: Frame, signal: Signal, delay: int | None, recorded: Sequence[range] | None = None
) -> Response:
    """`recorded` is given if the slots were recorded apart: the samples that are not padding."""
    samples, apart = signal.samples, recorded is not None
    recorded = recorded or [range(len(samples))]
    _check(frame, samples, 0 if delay is None else at_least(0, delay, "the delay"))
    if not np.isfinite(samples.sum(dtype=np.result_type(samples.dtype, float))):
        raise InputError("the recording holds samples that are not finite numbers")
    if all((channel == channel[0]).all() for channel in samples.T):
        raise InputError("the recording is silent")
    heard, turns = Heard(samples), samples.dtype.kind == "c" and not apart
    if delay is None:
        arrival = timing.strongest_arrival(frame, samples)
    else:
        own = samples[delay : delay + frame.size]
        arrival = delay + (timing.strongest_arrival(frame, own) if turns else 0) % frame.slot
    if turns:
        heard = Heard(samples, estimating.rough_offset(frame, heard, arrival))
    start = estimating.best_window(frame, heard, arrival) if delay is None else int(delay)
    if turns:
        heard = estimating.with_offset_refined(frame, heard, start)
    taps, fit = _fitted(frame, heard, start, recorded)
    if turns and not estimating.is_sure(frame, heard.offset, fit.signal / (fit.noise or 1e-300)):
        taps, fit = _fitted(frame, heard := Heard(samples), start, recorded)
    if not fit.is_of_this_signal():
        where = "" if delay is None else f" at sample {delay:,}"
        raise InputError(f"the recording does not hold this signal{where}, or noise drowns it")
    if delay is None and (shift := fit.first_arrival()):
        taps, fit = _fitted(frame, heard, start := start + shift, recorded)
    _check(frame, samples, start)
    _check_repeats(frame, heard, start, taps, fit)
    return _reported(frame, signal, heard, start, taps, fit, recorded)


def _reported(
    frame: Frame,
    signal: Signal,
    heard: Heard,
    start: int,
    taps: Samples,
    fit: Fit,
    recorded: Sequence[range],
) -> Response:
    samples, warnings = signal.samples, sidelobe_warnings(frame)
    top = max(float(samples.real.max()), -float(samples.real.min()))
    at_full_scale = signal.full_scale > 1 and top >= signal.full_scale * (1 - 2**-15) > 0
    clipped = (at_full_scale and fit.noise > 1e-8 * fit.signal) or fit.is_flat_topped(samples)
    if clipped:
        warnings.append("The recording is clipped, which distorts the taps: lower the level.")
    elif (echo := fit.late_echo()) is not None:
        warnings.append(
            f"Echoes last longer than the {frame.taps} taps, with one at {decibels(echo):.0f} dB "
            "against the strongest tap: measure again with more taps."
        )
    last_slots = range(2 * frame.repeats)[-len(recorded) :]
    ends = [start + k * frame.slot + frame.burst for k in last_slots]
    if (room := min(span.stop - end for span, end in zip(recorded, ends, strict=True))) < 0:
        raise InputError(f"a recording is too short: it ends {-room:,} samples before its sequence")
    if room < frame.taps - 1:
        warnings.append(f"The recording ends early, so the taps past {room:,} lack some of it.")
    error = leakage(frame.pair, frame.shifts) + frame.taps * fit.noise_in_a_tap / fit.energy
    taps = taps / signal.full_scale
    return Response(
        taps=taps[:, 0] if taps.shape[1] == 1 else taps,
        delay=start,
        snr_db=-decibels(fit.noise / fit.signal),
        frequency_offset=heard.offset,
        clipped=clipped,
        warnings=tuple(warnings),
        error_db=decibels(error),
        rate=signal.rate,
    )
