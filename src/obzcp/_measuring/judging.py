"""What the taps leave unexplained: noise, clipping, late echoes, or some other signal."""

import math
from collections.abc import Sequence

import numpy as np

from obzcp._measuring.choosing import leakage
from obzcp._measuring.estimating import Heard, convolved
from obzcp._measuring.frame import Frame, Samples
from obzcp._measuring.timing import BLOCK, correlated, power
from obzcp._pair.pair import Pair

_ROUNDING = 1e-12  # Of the strongest tap's power. Anything weaker is taken for rounding.
_FAINTEST_ECHO = 1e-8  # Likewise. Samples of 16 bits round the same way in every repeat.
_FALSE_ALARMS = 1e-4
_CLEAR = 6  # How many times stronger the taps must be than what other pairs pick up.
_MEDIAN_POWER = 0.455  # Of real Gaussian noise, against its mean.


def _rare(trials: int) -> float:
    """Noise seldom has this many times its mean power, in so many trials."""
    return 2 * math.log(trials / _FALSE_ALARMS)


def _most_in_a_window(powers: Samples, size: int) -> float:
    sums = np.append(0, np.cumsum(powers))
    return float((sums[size:] - sums[:-size]).max())


class Fit:
    """Taps, against the last repeats of the recording: as many as make about two blocks."""

    def __init__(
        self, frame: Frame, heard: Heard, start: int, taps: Samples, recorded: Sequence[range]
    ) -> None:
        self._frame, self._powers, self._trials = frame, power(taps), len(heard.samples)
        self._slot = 2 * max(0, frame.repeats - max(1, BLOCK // frame.slot))
        self._sent, first = frame.samples(self._slot), start + self._slot * frame.slot
        size = len(self._sent) + max(frame.taps, min(4 * frame.slot + 1000, BLOCK))
        self._heard = heard.piece(first, first + size)
        self._before = heard.piece(start - min(2 * frame.slot, BLOCK) * (not self._slot), start)
        self._model = np.zeros_like(self._heard)
        predicted = convolved(self._sent, taps)[:size]
        self._model[: len(predicted)] = predicted
        self._is_there = np.zeros((size, 1))
        for span in recorded:
            self._is_there[max(0, span.start - first) : max(0, span.stop - first)] = 1
        self._rest = (self._heard - self._model) * self._is_there
        count = float(self._is_there[: len(self._sent)].sum())
        fitted = frame.taps * len(self._sent) / frame.size  # So much of the noise is in the taps.
        self.noise = float(power(self._rest[: len(self._sent)]).sum()) / max(
            count / 4, count - fitted, 1
        )
        self.energy = float(self._powers.sum())

    @property
    def signal(self) -> float:
        """The power of a sample while a sequence arrives. Like `noise`, it sums the channels."""
        return self._frame.level**2 * self.energy

    @property
    def noise_in_a_tap(self) -> float:
        frame = self._frame
        return self.noise / (2 * frame.repeats * frame.burst * frame.level**2)

    def _floor(self, noise: float) -> float:
        """The power that an arrival must have, to be told from noise and from sidelobes."""
        frame = self._frame
        sidelobes = leakage(frame.pair, frame.shifts) * self.energy / frame.shifts
        return float(_rare(frame.taps) * (noise + sidelobes) + _ROUNDING * self._powers.max())

    def first_arrival(self) -> int:
        floor = min(self._floor(self.noise_in_a_tap), self._powers.max())
        return int(np.argmax(self._powers >= floor))

    def is_of_this_signal(self) -> bool:
        """The taps must stand out from noise, and from what two other pairs pick up in the rest.

        The mate, and the pair with b negated, hear little of this signal through any channel. They
        hear other signals as well as the pair does.
        """
        frame, peak, taps = self._frame, float(self._powers.max()), self._frame.taps
        if self.noise <= 0.01 * self.signal * frame.burst / frame.slot:
            return peak > 0
        rest, (a, b) = np.concatenate([self._before, self._rest]), frame.pair
        others = [frame.samples(self._slot, pair) for pair in (frame.pair.mate(), Pair(a, -b))]
        heard = np.maximum(*(power(correlated(rest, sent) / (sent @ sent)) for sent in others))
        rare, noise = _rare(self._trials), self.noise_in_a_tap
        in_a_window = taps + math.sqrt(2 * taps * rare) + rare
        by_peak = _CLEAR * (heard.max() - _rare(1) / 4 * noise), rare * noise
        by_energy = (
            _CLEAR * (_most_in_a_window(heard, taps) - 2 * taps * noise),
            in_a_window * noise,
        )
        return bool(peak > max(by_peak) or self.energy > max(by_energy))

    def late_echo(self) -> float | None:
        """The power of the strongest arrival past the taps, against that of the strongest tap."""
        taps, sent = self._frame.taps, self._sent
        shares = correlated(self._is_there, sent**2)[taps:, 0] / (
            sent @ sent
        )  # That were recorded.
        late, shares = (
            power(correlated(self._rest, sent) / (sent @ sent))[taps:][shares > 0.1],
            shares[shares > 0.1],
        )
        if not late.size:
            return None
        usual = max(np.median(late / shares) / _MEDIAN_POWER, self.noise / (sent @ sent) / 4)
        floor = self._floor(usual) * _rare(100 * len(late)) / _rare(taps)
        strongest = float(late.max() / self._powers.max())
        return strongest if late.max() > floor and strongest > _FAINTEST_ECHO else None

    def is_flat_topped(self, samples: Samples) -> bool:
        """Whether several samples stop at one level, where the taps say that they go past it."""
        parts = (samples.real, samples.imag) if samples.dtype.kind == "c" else (samples,)
        top = max(max(float(part.max()), -float(part.min())) for part in parts)
        at_top = sum(np.count_nonzero(part == level) for part in parts for level in (top, -top))
        reach = max(np.abs(self._model.real).max(), np.abs(self._model.imag).max())
        exact = leakage(self._frame.pair, self._frame.shifts) == 0
        return bool(at_top >= 4 and reach > top * (1.01 if exact else 1.5))
