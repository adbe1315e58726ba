"""The error to expect of a measured response, and the pair that makes it least."""

import math
import numbers

import numpy as np

from obzcp._catalogue.known import Known
from obzcp._choosing.advice import nearest_with_zone
from obzcp._choosing.queries import widest_among
from obzcp._errors import InputError
from obzcp._pair.pair import Pair
from obzcp._pair.zones import TYPE_I
from obzcp._rules.golay import golay_lengths

USUAL_SNR = 30.0
_MOST_DB = 300


def decibels(ratio: float) -> float:
    """Of a ratio of powers. Past the reach of rounding it stays finite."""
    return max(-_MOST_DB, min(_MOST_DB, 10 * math.log10(ratio) if ratio > 0 else -_MOST_DB))


def checked_snr(snr: float) -> float:
    if isinstance(snr, bool) or not isinstance(snr, numbers.Real) or not float(snr) >= -_MOST_DB:
        raise InputError(f"the signal-to-noise ratio must be a number of decibels, not {snr!r}")
    return min(float(snr), 2 * _MOST_DB)


def leakage(pair: Pair, taps: int) -> float:
    """The error that sidelobes cause, against the response's energy, if all taps are alike."""
    sidelobes = np.asarray(pair.sums[1:taps], float) / (2 * pair.length)
    return float(2 * np.sum((1 - np.arange(1, len(sidelobes) + 1) / taps) * sidelobes**2))


def expected_error(pair: Pair, taps: int, snr: float, repeats: int = 1) -> float:
    """That, and the noise that correlation lets through. `snr` is that of a sample, in decibels."""
    return leakage(pair, taps) + taps / (2 * pair.length * repeats) * 10 ** (-checked_snr(snr) / 10)


def pair_for(length: int, taps: int, snr: float, repeats: int, stored: Known) -> Pair:
    """Of this length or shorter. Only pairs that need no search are considered."""
    widest = widest_among(stored, length, TYPE_I)
    if widest.zone >= min(taps, length):
        return widest  # Noise is its only error, and no pair lets less of that through.
    golay = golay_lengths(length)[-1]
    exact = [m for m in nearest_with_zone(length, taps, stored) if golay < m < length]
    pairs: list[Pair] = [widest_among(stored, m, TYPE_I) for m in (*exact, golay)]
    pairs += [widest, *(offer.recipe().pair for offer in stored.front(length))]
    return min(pairs, key=lambda pair: expected_error(pair, taps, snr, repeats))
