"""At the shortest lengths, the best of all pairs, by trying every two autocorrelations."""

import functools

import numpy as np
from numpy.typing import NDArray

from obzcp._choosing.objectives import Lowest
from obzcp._pair.correlation import correlate
from obzcp._pair.pair import Pair, from_arrays, measure_all
from obzcp._rules.given import Given
from obzcp._rules.recipe import Recipe

_ROWS = 256  # Of the table of all pairs, to work out at once.


@functools.cache
def _sequences(n: int) -> tuple[NDArray[np.int8], NDArray[np.int8]]:
    """One for each autocorrelation, and its sidelobes."""
    chips = (1 - 2 * (np.arange(1 << n - 1)[:, None] >> np.arange(n) & 1)).astype(np.int8)
    sidelobes, firsts = np.unique(correlate(chips, chips)[:, 1:n], axis=0, return_index=True)
    return chips[firsts], sidelobes.astype(np.int8)


def _least(n: int, objective: Lowest, start: int) -> list[Pair]:
    """Those of lowest figure with the zone, among some values of a and all later values of b."""
    chips, sidelobes = _sequences(n)
    left, right = sidelobes[start : start + _ROWS], sidelobes[start:]
    sums = np.abs(left.T[:, :, None] + right.T[:, None, :])  # By shift, a and b.
    if objective.by == "peak":
        figures = sums.max(axis=0).astype(float)
    else:  # N^2 (PSC - 1) / 2.
        x, y = left.astype(float), right.astype(float)
        figures = np.sqrt(np.outer((x * x).sum(1), (y * y).sum(1))) + np.einsum("it,jt->ij", x, y)
    figures[sums[: objective.zone - 1].any(axis=0)] = np.inf
    rows, columns = np.nonzero(np.isfinite(figures) & (figures == figures.min()))
    return [
        from_arrays(chips[start + i], chips[start + j]) for i, j in zip(rows, columns, strict=True)
    ]


def best_of_all(n: int, objective: Lowest) -> Recipe:
    """Some pair of this length must have the objective's zone."""
    pairs = [
        p for start in range(0, len(_sequences(n)[0]), _ROWS) for p in _least(n, objective, start)
    ]
    measure_all(pairs)
    best = min(pairs, key=lambda pair: (*objective.rank(pair)[:3], pair.psc, -pair.zone))
    return Given(best.canonical(), f"the best of all pairs of length {n}")
