"""The search for low sidelobes: bring quiet bases to the length, and walk on from the best of them.

It goes in rounds. Each keeps fewer pairs than the last, and gives each of them a longer walk.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.draws import Draw
from obzcp._choosing.objectives import Lowest
from obzcp._choosing.offers.walks.bases import Base, energy, promising_bases
from obzcp._choosing.offers.walks.neighbours import neighbours
from obzcp._pair.pair import Pair, from_arrays, measure_all
from obzcp._remembering import remembered
from obzcp._rules.golay import Golay, is_golay_length
from obzcp._rules.members import section
from obzcp._rules.recipe import Recipe
from obzcp._rules.retouched import Cut, Extended, Flipped

_LONGEST_WALK = 1 << 17  # Past this the costs could outgrow the kernel's integers.
# Flipping a chip of the base adds noise at every shift. That pays only to bring down the few high
# sums of a cut or a product, where few chips were added; or at a short length, in the later rounds.
_FEW_ADDED, _ALL_FREE = 8, 200
_ALLOWED = 0.7  # The part of the best peak so far that a sum may have at no cost.


class _Start(NamedTuple):
    base: Recipe
    front: int  # The chips that were added there, or cut if it is negative.
    pair: Pair  # As it is now.

    @property
    def added(self) -> NDArray[np.int64]:
        places = np.arange(self.pair.length)
        return places[(places < self.front) | (places >= self.front + self.base.length)]

    @property
    def recipe(self) -> Recipe:
        recipe, n, back = self.base, self.pair.length, self.front + self.base.length
        if self.base.length > n:
            recipe = Cut(recipe, -self.front, back - n)
        elif self.base.length < n:
            ends = section(self.pair, 0, self.front), section(self.pair, back, n)
            recipe = Extended(recipe, *(end if end.length else None for end in ends))
        a, b = (tuple(np.flatnonzero(row).tolist()) for row in np.asarray(recipe.pair) != self.pair)
        return Flipped(recipe, a, b) if a or b else recipe


def _start(n: int, base: Base, draw: Draw) -> _Start:
    """The change is at the front, at the back, or shared between them."""
    recipe, change = base.drawn(draw), n - base.length
    front = draw.pick([0, change, draw.pick(range(min(0, change), max(0, change) + 1))])
    if change <= 0:
        return _Start(recipe, front, section(recipe.pair, -front, n - front))
    chips = draw.chips(n)
    chips[:, front : front + base.length] = recipe.pair
    return _Start(recipe, front, from_arrays(*chips))


def _in_order(starts: list[_Start], objective: Lowest) -> list[_Start]:
    """Of those with one peak the least energy comes first, as that makes the better seed."""
    distinct = {start.pair: start for start in starts}
    measure_all(distinct)
    pairs = sorted(distinct, key=lambda pair: (objective.rank(pair)[:2], energy(pair)))
    return [distinct[pair] for pair in pairs]


def walked(n: int, by: str, known: Known) -> Iterator[Recipe]:
    """The quietest with any zone. Then for each of some narrow zones, that of more rounds."""
    from obzcp._local_search.walk.engine import Aim, quieter  # Slow to load.

    draw, by_peak = Draw(n, known), by == "peak"
    bases = promising_bases(n, by, known, lambda m: quietest(m, known))
    count = min(budgets.STARTS, max(2, budgets.START_CHIPS // n))
    count = budgets.STARTS_IF_SHORT if n <= budgets.LONGEST_SEED else count
    drawn = count if by_peak else max(count, min(budgets.STARTS_FOR_PSC, budgets.START_CHIPS // n))
    starts = [_start(n, bases[draw.turn(i, len(bases))], draw) for i in range(drawn)]
    starts[:0] = [_Start(recipe, 0, recipe.pair) for recipe in neighbours(n, known)]
    starts = starts if by_peak else _in_order(starts, Lowest(by))
    peak, met = bases[0].outlook(n, "peak"), starts.copy()

    def round(starts: list[_Start], share: int, zone: int) -> list[_Start]:
        starts = starts[: max(1, count // share)]
        aim = Aim(by_peak, zone, int(_ALLOWED * peak / 2) if by_peak else 0)
        work = budgets.WORK // len(starts)
        for start in starts.copy() if n <= _LONGEST_WALK else ():
            is_free = len(start.added) < _FEW_ADDED or (share > 1 and n <= _ALL_FREE)
            free = np.arange(n) if is_free else start.added
            pair = quieter(start.pair, free, aim, work, seed=draw.pick(range(1 << 30)))
            starts.append(start._replace(pair=pair))
        met.extend(starts)
        return _in_order(starts, Lowest(by, zone))

    for share in budgets.START_SHARES if n <= _LONGEST_WALK else budgets.START_SHARES[:1]:
        starts = round(starts, share, 1)
        peak = starts[0].pair.peak
    yield starts[0].recipe
    for zone in budgets.effort(n).walked_zones[by] if n <= _LONGEST_WALK else ():
        starts = _in_order(met, Lowest(by))  # The walk will see to the zone.
        for share in budgets.START_SHARES:
            starts = round(starts, share, zone)
            peak = starts[0].pair.peak
        yield _in_order(met, Lowest(by, zone))[0].recipe


@remembered(lambda n, _: n, most=1 << 22)
def quietest(n: int, known: Known) -> Recipe:
    """The lowest peak that the walk reaches with any zone, from the catalogue if that has it."""
    return known.lowest(n) or (Golay(n) if is_golay_length(n) else next(walked(n, "peak", known)))
