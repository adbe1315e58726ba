"""The chain of a given zone with the lowest sidelobes that can be found.

The classes and forms of the links matter a good deal. So each layout gets some trials at random,
and then the best layouts have one link varied at a time.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._choosing.draws import indices
from obzcp._choosing.known import Known
from obzcp._choosing.objectives import Choose, Lowest
from obzcp._choosing.pools import Arrangement
from obzcp._choosing.quiet_layouts import QuietLayouts
from obzcp._pair.correlation import sums_of
from obzcp._rules.recipe import Recipe

_LAYOUTS = 64
_TRIALS, _CHIPS = 768, 1 << 20  # To a round: at most so many, with so many chips in all.
_SHARES = (1, 1, 2, 4, 8, 16)  # A round keeps one in this many of the layouts.
_OFFERS = 4


class _Best(NamedTuple):
    """Of the trials of one layout so far."""

    score: tuple[int, int]
    choices: NDArray[np.int64] | None
    arrangement: Arrangement


def _improved(best: _Best, count: int, round: int, by: str) -> _Best:
    pools = best.arrangement.pools
    columns = [indices(round * 16 + i % 16, count, pool.size) for i, pool in enumerate(pools)]
    trials = np.transpose(columns)
    if best.choices is not None:
        varied = np.arange(count)[:, None] % len(pools) == np.arange(len(pools))
        trials = np.where(varied, trials, best.choices)
    sums = sums_of(best.arrangement.chips(trials))[:, 1:]
    peaks, energies = np.abs(sums).max(axis=1).tolist(), (sums * sums).sum(axis=1).tolist()
    scores = list(zip(*((peaks, energies) if by == "peak" else (energies, peaks)), strict=True))
    if best.choices is not None and best.score <= min(scores):
        return best
    return _Best(min(scores), trials[scores.index(min(scores))], best.arrangement)


def offers(n: int, objective: Lowest, known: Known, choose: Choose) -> list[Recipe]:
    trials = min(_TRIALS, _CHIPS // n)
    layouts = QuietLayouts(n, objective.zone, known, choose).drawn(min(_LAYOUTS, 2 + trials // 4))
    bests = [_Best((0, 0), None, arrangement) for arrangement in layouts]
    for round, share in enumerate(_SHARES if trials else _SHARES[:1]):
        bests = bests[: max(1, len(layouts) // share)]
        bests = [
            _improved(best, max(1, trials // len(bests)), round, objective.by) for best in bests
        ]
        bests.sort(key=lambda best: best.score)
    return [
        best.arrangement.chain(best.choices.tolist())
        for best in bests[:_OFFERS]
        if best.choices is not None
    ]
