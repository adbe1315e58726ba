"""A Golay pair with a chip put into each sequence, or taken from each.

That changes one product at each shift in each sequence. At an end of (c|d, c|-d), the two changes
cancel over one half of the shifts and give +-2 over the other, so the pair is optimal.
"""

from dataclasses import dataclass

import numpy as np

from obzcp._errors import InputError
from obzcp._pair.pair import Pair
from obzcp._pair.zones import TYPE_I, ZoneKind, kind_of
from obzcp._rules import edit_search, sources
from obzcp._rules.given import given
from obzcp._rules.link import Link
from obzcp._rules.recipe import Recipe, require_golay
from obzcp._rules.sources import Credit


@dataclass(frozen=True)
class Insertion(Recipe):
    rule = "insertion"
    golay: Recipe
    places: tuple[int, int]  # In a and in b: how many chips come before the new one.
    chips: tuple[int, int]

    @classmethod
    def optimal(cls, half: Recipe, kind: ZoneKind, append: bool, chip: int) -> "Insertion":
        """At one end of the doubled Golay pair."""
        place, other = 2 * half.length * append, chip if append == (kind is TYPE_I) else -chip
        return cls(Link(half), (place, place), (chip, other))

    @property
    def length(self) -> int:
        return self.golay.length + 1

    def _check(self) -> None:
        if any(chip not in (1, -1) for chip in self.chips):
            raise InputError(f"chips must be +1 or -1, not {self.chips[0]!r}")
        _check_edit(self.golay, self.places, self.golay.length)

    def _built(self) -> Pair:
        return Pair(*map(np.insert, np.asarray(self.golay.pair), self.places, self.chips))

    @property
    def words(self) -> str:
        return f"a Golay pair of length {self.golay.length} with a chip put into each sequence"

    @property
    def sources(self) -> tuple[Credit, ...]:
        if self.golay.length.bit_count() == 1:
            return (Credit("insertion", sources.LIU_PARAMPALLI_GUAN),)
        return (Credit("insertion at other lengths than 2^k + 1", sources.ADHIKARY_MAJHI_LIU_GUAN),)

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        for i, j in edit_search.matches(pair, edit_search.with_chip_out, pair.length - 1):
            if (golay := Deletion(given(pair), (i, j)).pair).kind == "golay":
                return cls(given(golay), (i, j), (int(pair.a[i]), int(pair.b[j])))
        return None


@dataclass(frozen=True)
class Deletion(Recipe):
    rule = "deletion"
    golay: Recipe
    places: tuple[int, int]

    @classmethod
    def optimal(cls, half: Recipe, last: bool) -> "Deletion":
        """Of Type II, at one end of the doubled Golay pair."""
        place = (2 * half.length - 1) * last
        return cls(Link(half), (place, place))

    @property
    def length(self) -> int:
        return self.golay.length - 1

    def _check(self) -> None:
        _check_edit(self.golay, self.places, self.golay.length - 1)

    def _built(self) -> Pair:
        return Pair(*map(np.delete, np.asarray(self.golay.pair), self.places))

    @property
    def words(self) -> str:
        return f"a Golay pair of length {self.golay.length} with a chip taken from each sequence"

    @property
    def sources(self) -> tuple[Credit, ...]:
        return (Credit("deletion", sources.LIU_PARAMPALLI_GUAN),)

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        n = pair.length + 1
        for i, j in edit_search.matches(pair, edit_search.with_chip_in, n):
            places, chips = (i % n, j % n), (1 if i < n else -1, 1 if j < n else -1)
            if (golay := Insertion(given(pair), places, chips).pair).kind == "golay":
                return cls(given(golay), places)
        return None


def _check_edit(golay: Recipe, places: tuple[int, int], last: int) -> None:
    """A negative place counts from the end."""
    require_golay(golay)
    if min(places) < -golay.length or max(places) > last:
        raise InputError(f"a pair of length {golay.length} has no places {list(places)}")


def by_insertion(golay: Pair, *, type: int = 1, append: bool = False, chip: int = 1) -> Pair:
    """An optimal pair of length 2G + 1, from a Golay pair (c, d) of length G.

    `chip` goes before or after c|d, and it or its opposite before or after c|-d.

    >>> from obzcp.constructions import golay_pair
    >>> by_insertion(golay_pair(10)).kind, by_insertion(golay_pair(10), type=2).kind
    ('optimal', 'optimal-ii')
    """
    return Insertion.optimal(given(golay), kind_of(type), bool(append), chip).checked().pair


def by_deletion(golay: Pair, *, last: bool = False) -> Pair:
    """An optimal Type-II pair of length 2G - 1: (c|d, c|-d) less its first or last chips."""
    return Deletion.optimal(given(golay), bool(last)).checked().pair
