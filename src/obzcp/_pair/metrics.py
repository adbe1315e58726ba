"""The figures of merit, for many pairs of one length at once: arrays of shape (pairs, 2, N)."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._pair.correlation import correlate


class Metrics(NamedTuple):
    kind: str
    zone: int
    zone_ii: int
    peak: int
    psc: float
    adf_a: float
    adf_b: float
    cdf: float


def measure(chips: NDArray[np.int8]) -> list[Metrics]:
    """Demerit factors come from exact integers, so they are the same on every machine."""
    n = chips.shape[-1]
    sidelobes = correlate(chips, chips)[..., 1:n]
    a, b = sidelobes[:, 0], sidelobes[:, 1]
    sums = np.abs(a + b)
    zones = _leading_zeros(sums) + 1
    zones_ii = _leading_zeros(sums[:, ::-1]) + 1
    peaks = sums.max(axis=1, initial=0)
    rows = zip(
        zones.tolist(), zones_ii.tolist(), peaks.tolist(), _dot(a, a), _dot(b, b), _dot(a, b),
        strict=True,
    )  # fmt: skip
    metrics = []
    for zone, zone_ii, peak, aa, bb, ab in rows:
        # The energy of the cross-correlation is the inner product of the two autocorrelations.
        cross = n * n + 2 * ab
        psc = (math.sqrt(4 * aa * bb) + cross) / n**2
        demerits = 2 * aa / n**2, 2 * bb / n**2, cross / n**2
        metrics.append(Metrics(_kind(n, zone, zone_ii, peak), zone, zone_ii, peak, psc, *demerits))
    return metrics


def _leading_zeros(rows: NDArray[np.int64]) -> NDArray[np.int64]:
    counts: NDArray[np.int64] = np.logical_and.accumulate(rows == 0, axis=1).sum(axis=1)
    return counts


def _dot(a: NDArray[np.int64], b: NDArray[np.int64]) -> list[int]:
    # Past 2^21 chips the total can outgrow int64.
    totals: list[int] = (a * b).sum(axis=1, dtype=object if a.shape[1] >> 21 else None).tolist()
    return totals


def _kind(length: int, zone: int, zone_ii: int, peak: int) -> str:
    if peak == 0:
        return "golay"
    for width, suffix in ((zone, ""), (zone_ii, "-ii")):
        if 2 * width == length + 1:
            return ("optimal" if peak == 2 else "z-optimal") + suffix
    return "other"


def pmepr_grid(length: int) -> int:
    """Points on the unit circle: at least 16 to a chip, or 8 for the longest sequences."""
    chips = 1 << (length - 1).bit_length()
    return max(min(16 * chips, 1 << 23), 8 * chips)


def pmepr(chips: NDArray[np.int8]) -> NDArray[np.float64]:
    """The largest |A(z)|^2 / N on the unit circle, for each row.

    Each high local maximum of the grid is refined by a parabola through its neighbours.
    """
    n = chips.shape[-1]
    spectrum = np.fft.rfft(chips.astype(np.float64), pmepr_grid(n))
    power = spectrum.real**2 + spectrum.imag**2
    best: NDArray[np.float64] = power.max(axis=1)
    inner = power[:, 1:-1]  # The two ends are stationary points already.
    row, at = np.nonzero(inner > 0.95 * best[:, None])
    before, top, after = power[row, at], power[row, at + 1], power[row, at + 2]
    summit = (top > before) & (top >= after)
    row, before, top, after = row[summit], before[summit], top[summit], after[summit]
    np.maximum.at(best, row, top + (after - before) ** 2 / (8 * ((top - before) + (top - after))))
    best /= n
    return best
