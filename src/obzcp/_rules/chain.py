"""Links end to end.

A *link of width Z* has a zone of Z, and sequences that are equal on their first Z - 1 chips and
opposite on their last Z - 1. Below shift Z, a product across a joint therefore takes an opposite
chip and an equal one, and cancels. So a chain's zone is at least the least width of its links.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from obzcp._errors import InputError
from obzcp._pair.pair import Pair, checked_pairs, from_arrays
from obzcp._rules.blocks import PLUS, Chips, equal, opposite
from obzcp._rules.given import given
from obzcp._rules.members import UNSWAPPED_FORMS, members, run_length, section, zone_to_explain
from obzcp._rules.recipe import Recipe, part_words, require_golay
from obzcp._rules.seeded import SeededLink
from obzcp._rules.shape import Shape

# Random chips make links of width 2 or 3 by chance, so such a link counts only if it is short.
_CHANCE_WIDTH, _LONGEST_BY_CHANCE = 3, 128


@dataclass(frozen=True)
class Chain(Recipe):
    rule = "chain"
    links: tuple[Recipe, ...]
    chip: bool = False  # An opposite chip comes first.
    ends: Recipe | None = None  # A Golay pair (e, f): (e, -e) comes first, and (f, f) last.

    @property
    def length(self) -> int:
        added = 2 * self.ends.length if self.ends else self.chip
        return added + sum(link.length for link in self.links)

    def _check(self) -> None:
        if not self.links:
            raise InputError("a chain needs at least one link")
        if self.chip and self.ends:
            raise InputError("a chain takes a chip or a Golay pair for its ends, not both")
        for i, pair in enumerate((link.pair for link in self.links), 1):
            if pair.a[0] != pair.b[0] or pair.a[-1] == pair.b[-1]:
                raise InputError(
                    f"pair {i} is no link: its sequences must start alike and end opposite"
                )
        require_golay(self.ends)

    def _proved(self) -> Shape:
        shapes = [link.shape for link in self.links]
        shape = Shape(self.length, min(own.link_width for own in shapes))
        if self.chip or self.ends:
            return shape
        return shape._replace(head=shapes[0].head, tail=shapes[-1].tail)

    @staticmethod
    def laid_out(links: list[Chips], chip: bool, ends: Chips | None) -> Chips:
        """The last two axes are the sequences and their chips, so it can build many at once."""
        if chip:
            links = [np.broadcast_to(opposite(PLUS), (*links[0].shape[:-1], 1)), *links]
        if ends is not None:
            links = [opposite(ends[..., :1, :]), *links, equal(ends[..., 1:, :])]
        return np.concatenate(links, axis=-1)

    def _built(self) -> Pair:
        links, ends = [np.asarray(link.pair) for link in self.links], self.ends
        return from_arrays(
            *self.laid_out(links, self.chip, np.asarray(ends.pair) if ends else None)
        )

    @property
    def words(self) -> str:
        links = Counter(
            link.words if isinstance(link, SeededLink) else part_words(link) for link in self.links
        )
        words = ["a chip"] * self.chip
        words += [own + f", {count} times" * (count > 1) for own, count in links.items()]
        words += [f"{part_words(self.ends)} for its two ends"] if self.ends else []
        return f"a chain of {'; '.join(words)}"

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        """The one of two or more pieces that proves the widest zone."""
        best, needed = None, zone_to_explain(pair)
        for member in members(pair, UNSWAPPED_FORMS) if needed <= pair.zone else ():
            while needed <= pair.zone and (chain := _cut(member, needed)):
                best, needed = chain, chain.zone + 1
        return best


def _cut(pair: Pair, width: int) -> Chain | None:
    """As it stands."""
    n, front = pair.length, run_length(pair.a != pair.b)
    chip, g = n % 2 == 1, 0 if n % 2 else front
    if (chip and front != 1) or 2 * g >= n or run_length((pair.a == pair.b)[::-1]) != g:
        return None
    if chip and pair.a[0] < 0:  # A chain's chip is (+, -).
        pair = from_arrays(-pair.a, -pair.b)
    ends = from_arrays(pair.a[:g], pair.a[n - g :]) if g else None
    if ends and ends.kind != "golay":
        return None
    links = _shortest_links(section(pair, front, n - g), width) or []
    if len(links) + bool(front) < 2:
        return None
    return Chain(tuple(map(given, links)), chip, given(ends) if ends else None)


def _shortest_links(pair: Pair, width: int) -> list[Pair] | None:
    """Those of this width that make up the pair, if any do."""
    n, h = pair.length, width - 1
    if n < 2 * h:
        return None
    # How many of the h chips from each place on are alike.
    alike = np.cumsum(np.r_[0, pair.a == pair.b])
    alike = alike[h:] - alike[:-h]
    if alike[0] < h or alike[-1]:
        return None
    joints = np.flatnonzero((alike[:-h] == 0) & (alike[h:] == h)) + h
    links: list[Pair] = []
    start, previous, sums = 0, 0, np.zeros(h, np.int64)
    for joint in [*joints.tolist(), n]:  # The products across each cancel, so the sums add up.
        if width <= _CHANCE_WIDTH and joint - start > _LONGEST_BY_CHANCE:
            return None
        sums += section(pair, previous, joint).sums[1:width]
        previous = joint
        if not sums.any():
            links.append(section(pair, start, joint))
            start = joint
    return links if start == n else None


def chain(links: Pair | Iterable[Pair], *, chip: bool = False, ends: Pair | None = None) -> Pair:
    """Links end to end. `chip` adds one chip in front; `ends`, a Golay pair, adds one to each end.

    A link is any pair whose sequences start alike and end opposite. If each link does so for
    Z - 1 chips, and has a zone of Z, the chain has a zone of at least Z.

    >>> from obzcp.constructions import golay_pair, link
    >>> pair = chain([link(golay_pair(20)), link(golay_pair(20), chip=True)], chip=True)
    >>> pair.length, pair.zone
    (123, 21)
    """
    parts = tuple(map(given, checked_pairs(links)))
    return Chain(parts, bool(chip), None if ends is None else given(ends)).checked().pair
