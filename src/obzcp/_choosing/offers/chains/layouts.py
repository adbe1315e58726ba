"""Which links a chain might have, if it is to be the widest of its length.

*Luck* is the width that a chain has beyond what is proved of it. So layouts that prove a little
less than the best are tried too.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.draws import Draw
from obzcp._choosing.offers.chains.links import ready_links
from obzcp._choosing.offers.chains.plans import THINNEST, PlannedLink, plan_for
from obzcp._pair.zones import CROSS, TYPE_I, ZoneKind
from obzcp._rules.golay import is_golay_length
from obzcp._rules.recipe import Recipe

Layout = tuple[Recipe, ...]  # The links, in order. What is left of the length is a chip, or ends.
WidestOf = Callable[[int, ZoneKind, Known], Recipe]  # Chains have seeds, which may be chains.


class _Try(NamedTuple):
    """How to draw one layout."""

    luck: int = 0  # To count on from each link with a Golay seed, as those often have some.
    slack: int = 0  # How far below the widest layout this one may be.


_ONLY_GOLAY_SEEDS = _Try(luck=1 << 24)
_TRIES = (
    _Try(), _Try(luck=2), _Try(slack=1), _Try(luck=4), _Try(luck=1), _Try(luck=8),
    _Try(), _Try(luck=2, slack=1), _Try(slack=2), _Try(), _ONLY_GOLAY_SEEDS,
)  # fmt: skip
_SLACK = 3  # For the layouts of a single link, which are listed and not drawn.


class Links:
    """Those of any length up to n."""

    def __init__(self, n: int, known: Known, widest: WidestOf, draw: Draw) -> None:
        self._n, self._known, self._widest, self._draw = n, known, widest, draw

    def ready(self, length: int, zone: int) -> list[Recipe]:
        return [link for link in ready_links(length, self._known) if link.shape.link_width >= zone]

    def exist(self, length: int, zone: int) -> bool:
        if zone > (plan := plan_for(self._n, self._known)).least:
            return bool(plan.links[length // 2] >= zone)
        is_long_enough = 2 * zone - 2 <= length
        return is_long_enough and bool(self.ready(length, zone) or self._seeded(length, zone))

    def every(self, length: int, zone: int) -> list[Recipe]:
        seeded = self._seeded(length, zone)
        return self.ready(length, zone) + [link for each in seeded for link in self._made(each)]

    def any(self, length: int, zone: int, luck: int = 0) -> Recipe:
        """One of this width. Or with `luck`, one with a Golay seed that it would bring there."""
        near = self._seeded(length, zone - luck) if luck else []
        options: list[Recipe | PlannedLink] = [p for p in near if is_golay_length(p.seed_length)]
        if not options:
            options = [*self.ready(length, zone), *self._seeded(length, zone)]
        option = self._draw.pick(options)
        return option if isinstance(option, Recipe) else self._draw.pick(self._made(option))

    def _seeded(self, length: int, zone: int) -> list[PlannedLink]:
        """The plan for n leaves out the seeds that are too narrow for n, so it may not serve."""
        plan = plan_for(self._n if THINNEST * zone > self._n else length, self._known)
        return plan.seeded_links(length, zone)

    def _made(self, planned: PlannedLink) -> list[Recipe]:
        seed = self._widest(planned.seed_length, TYPE_I, self._known)
        return planned.rule.of_size(seed, planned.size)


class Layouts:
    def __init__(self, n: int, kind: ZoneKind, known: Known, widest: WidestOf) -> None:
        self._n, self._kind, self._known, self._widest = n, kind, known, widest
        self._plan, self._draw = plan_for(n, known), Draw(n, known)
        self._links = Links(n, known, widest, self._draw)
        self.proved = self._plan.table(0).zone(n, kind)

    def around_cross_pair(self) -> list[Layout]:
        """The widest, with a chip in front or one at each end. The plan does not know its luck."""
        if self._kind is CROSS or self._n < 3:
            return []
        return [(self._widest(self._n - 2 + self._n % 2, CROSS, self._known),)]

    def planned(self) -> list[Layout]:
        count = max(1, budgets.LAYOUT_CHIPS // self._n)
        layouts = [layout for attempt in _TRIES[:count] for layout in self._drawn(attempt)]
        alone = list(self.alone(max(2, self.proved - _SLACK))) if count > 1 else []
        alone.sort(key=lambda link: -link.shape.link_width)
        return layouts + [(link,) for link in alone[: min(count, budgets.MOST_ALONE)]]

    def with_zone(self, zone: int, count: int) -> list[Layout]:
        """Some that prove this zone, unless it is too wide, or narrower than the plan knows."""
        table = self._plan.table(0)
        if not table.least <= zone <= self.proved:
            return []
        drawn = (table.layout(self._n, self._kind, zone, self._draw) for _ in range(count))
        return [tuple(self._links.any(length, zone) for length in lengths) for lengths in drawn]

    def alone(self, zone: int) -> Iterator[Recipe]:
        """The links of this width that need no other, the longest first."""
        for length in self._plan.table(0).single_links(self._n, self._kind, zone):
            yield from self._links.every(length, zone)

    def _drawn(self, attempt: _Try) -> list[Layout]:
        table = self._plan.table(attempt.luck)
        zone = max(2, table.zone(self._n, self._kind) - attempt.slack)
        lengths = table.layout(self._n, self._kind, zone, self._draw)
        links = [self._links.any(length, zone, attempt.luck) for length in lengths]
        if self._kind is CROSS:  # The first link's head and the last one's tail are the chain's.
            links.sort(key=lambda link: -link.shape.tail)
            return [(*links[1:], links[0])]
        # Only next to a chip or an end can a narrow link's fault be cancelled.
        return [tuple(links), tuple(links[::-1])]
