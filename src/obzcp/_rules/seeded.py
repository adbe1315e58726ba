"""What the rules that make a link from any seed have in common, so that they can be planned.

A *link* is a pair whose sequences start alike and end opposite. Its *width* is the zone that a
chain of such links has: see `chain`.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from obzcp._pair.pair import Pair
from obzcp._rules.forms import FORMS
from obzcp._rules.members import members, zone_to_explain
from obzcp._rules.recipe import Recipe
from obzcp._rules.shape import Shape


@dataclass(frozen=True)
class SeededLink(Recipe):
    """Its length depends on that of the seed, and on the *size* of what is added to it.

    In the static methods, a size and a length may each be an array, to speak of many links at once.
    """

    seed: Recipe

    @staticmethod
    def sizes(longest: int) -> NDArray[np.int64]:
        """Those that the rule can add in a link of at most this length, in order."""
        raise NotImplementedError

    @staticmethod
    def seed_length(length: Any, size: Any) -> Any:
        """The longest seed whose link is no longer than this."""
        raise NotImplementedError

    @staticmethod
    def proves(seed: Shape, size: Any) -> Shape:
        """Of the first link that `of_size` gives."""
        raise NotImplementedError

    @classmethod
    def of_size(cls, seed: Recipe, size: int) -> list[Recipe]:
        raise NotImplementedError

    @classmethod
    def _read_off(cls, pair: Pair) -> Iterator[Recipe]:
        """Each link of this rule that the pair is, just as it stands."""
        raise NotImplementedError

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        """The one that proves the widest zone."""
        needed = zone_to_explain(pair)
        if pair.length % 2 or needed > pair.zone:
            return None
        # Alternation keeps a link a link, so `widest` uses it, but it may change a link's pattern.
        linking = (m for m in members(pair, FORMS) if m.a[0] == m.b[0] and m.a[-1] != m.b[-1])
        links = (link for member in linking for link in cls._read_off(member))
        return max((k for k in links if k.zone >= needed), key=lambda k: k.zone, default=None)
