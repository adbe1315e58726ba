"""The signal to send, its file, and the library calls that measure with it."""

import functools
import numbers
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from obzcp._catalogue.known import Folder, known
from obzcp._errors import InputError, as_path
from obzcp._formats import wav
from obzcp._formats.limits import checked_length
from obzcp._measuring import files
from obzcp._measuring.choosing import USUAL_SNR, checked_snr, pair_for
from obzcp._measuring.files import Signal
from obzcp._measuring.frame import Frame, Order, Samples, at_least
from obzcp._measuring.response import Response, measure, sidelobe_warnings
from obzcp._pair.pair import Pair

FORMAT_VERSION = 1
_STATED = ("taps", "gap", "repeats", "order", "samples_per_chip", "level")
_STEPS = 2**15  # A level is rounded to one that 16 bits hold exactly.


def signal_of(recording: Any) -> Signal:
    is_path = isinstance(recording, str | os.PathLike)
    return (
        files.read(as_path(recording, "the recording")) if is_path else files.as_signal(recording)
    )


def same_rate(*rates: float | None) -> float | None:
    """The one rate of those that are known."""
    stated = list(dict.fromkeys(rate for rate in rates if rate))
    if stated[1:]:
        raise InputError(
            f"the recording has another rate: {stated[1]:,.10g} samples a second, where the signal "
            f"has {stated[0]:,.10g}"
        )
    return stated[0] if stated else None


@dataclass(frozen=True, repr=False)
class Stimulus:
    """The samples to send, which `stimulus` makes, and the way back from a recording of them."""

    _frame: Frame
    rate: float

    @property
    def pair(self) -> Pair:
        return self._frame.pair

    @functools.cached_property
    def samples(self) -> Samples:
        """One real channel: a, a gap, b, a gap, and so on."""
        return self._frame.samples()

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(sidelobe_warnings(self._frame))

    def __repr__(self) -> str:
        frame = self._frame
        return f"<Stimulus of {frame.size} samples: length {self.pair.length}, {frame.taps} taps>"

    def write(self, path: str | os.PathLike[str]) -> None:
        """As WAV or SigMF, by the extension. The file says all that `response` needs to know."""
        note = {"format_version": FORMAT_VERSION, "length": self.pair.length}
        note |= {name: getattr(self._frame, name) for name in _STATED}
        signal = Signal(self.samples[:, None], self.rate, note=note)
        files.write(signal, as_path(path, "the file"), files.STIMULUS_FORMATS)

    def response(self, recording: Any, delay: int | None = None) -> Response:
        """The impulse response, from a recording: an array with any number of channels, or a file.

        `delay` is the sample at which tap 0 lies. By default that is the first arrival.
        """
        signal = signal_of(recording)
        return measure(self._frame, signal._replace(rate=same_rate(self.rate, signal.rate)), delay)


def _positive(value: Any, name: str, most: float) -> float:
    if (
        isinstance(value, bool)
        or not isinstance(value, numbers.Real)
        or not 0 < float(value) <= most
    ):
        raise InputError(f"{name} must be a number above 0, and at most {most:g}, not {value!r}")
    return float(value)


def stimulus(
    pair: Pair | None = None,
    *,
    taps: int,
    length: int | None = None,
    repeats: int = 1,
    order: Order = "alternating",
    gap: int | None = None,
    rate: float = wav.RATE,
    level: float = 0.5,
    samples_per_chip: int = 1,
    snr: float = USUAL_SNR,
    catalogue: Folder = None,
) -> Stimulus:
    """The signal that measures a response of `taps` samples with a pair.

    Args:
        length: in place of a pair, the most chips to a sequence. The pair of least expected error
            is chosen, for samples with this `snr` in decibels. Silence makes up for a shorter one.
        order: "thue-morse" resists Doppler, best if the `repeats` are a power of two.
        gap: the samples of silence after each sequence. By default it is `taps`.
        level: the amplitude, where full scale is 1.
        catalogue: as for `widest`.

    >>> sent = stimulus(length=100, taps=3)
    >>> np.asarray(sent.response(np.convolve(sent.samples, [0, 0, 1, -0.5, 0.25]))).round(9)
    array([ 1.  , -0.5 ,  0.25])
    """
    if (pair is None) == (length is None) or not isinstance(pair, Pair | None):
        raise InputError("give either a pair or a length")
    taps, repeats = at_least(1, taps, "the taps"), at_least(1, repeats, "the repeats")
    gap = taps if gap is None else at_least(0, gap, "the gap")
    held, snr = at_least(1, samples_per_chip, "the samples to a chip"), checked_snr(snr)
    level = min(max(1, round(_positive(level, "the level", 1) * _STEPS)), _STEPS - 1) / _STEPS
    frame = Frame(pair or Pair([1], [1]), taps, gap, repeats, order, held, level)
    if length is not None:
        chosen = pair_for(checked_length(length), frame.shifts, snr, repeats, known(catalogue))
        frame = replace(frame, pair=chosen, gap=gap + int(length - chosen.length) * held)
    return Stimulus(frame, _positive(rate, "the rate", 1e12))


def stimulus_in(path: Path) -> Stimulus:
    """Read a file that `Stimulus.write` wrote."""
    samples, rate, scale, note = files.read(path)
    if not isinstance(note, dict) or rate is None:
        raise InputError(f"{path} is not a signal that `obzcp stimulus` wrote")
    if (version := note.get("format_version")) != FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, not {FORMAT_VERSION}: upgrade obzcp"
        )
    try:
        frame = Frame(Pair([1], [1]), **{name: note[name] for name in _STATED})
        burst = note["length"] * frame.samples_per_chip
        slots = samples[:, 0].real.reshape(-1, burst + frame.gap)
        frame = replace(frame, pair=Pair(*np.sign(slots[:2, : burst : frame.samples_per_chip])))
        expected = np.pad(frame.bursts() * scale, ((0, 0), (0, frame.gap))).astype(slots.dtype)
        is_whole = np.array_equal(slots, expected[frame.letters])
    except (KeyError, TypeError, ValueError):
        is_whole = False
    if not is_whole:
        raise InputError(f"{path} is damaged: its samples are not those that it describes")
    return Stimulus(frame, rate)


def response(sent: str | os.PathLike[str], heard: Any, *, delay: int | None = None) -> Response:
    """The impulse response, from a file that `stimulus` wrote and a recording of it."""
    return stimulus_in(as_path(sent, "the signal that was sent")).response(heard, delay)
