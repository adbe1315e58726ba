"""A cross pair of length 2G + 2: (+ | c | -rev d | +, + | d | rev c | -), for a Golay pair (c, d).

The middle is (c, d) followed by its mate, which is a Golay pair. At each shift to G the first chip
adds a chip of c + d to S, and the last takes the same away. If (c, d) has a head of h, then the new
pair has a head and a tail of h + 1.
"""

from dataclasses import dataclass, replace

import numpy as np

from obzcp._pair.pair import Pair
from obzcp._rules import sources
from obzcp._rules.blocks import PLUS, end_to_end, equal, opposite
from obzcp._rules.forms import FORMS, LINK_FORMS
from obzcp._rules.given import given
from obzcp._rules.members import members, section
from obzcp._rules.recipe import Recipe, Variety, part_words, require_golay
from obzcp._rules.shape import Shape
from obzcp._rules.sources import Credit


@dataclass(frozen=True)
class Bordered(Recipe):
    rule = "bordered"
    golay: Recipe

    @property
    def length(self) -> int:
        return 2 * self.golay.length + 2

    def _check(self) -> None:
        require_golay(self.golay)

    def _proved(self) -> Shape:
        ends = self.golay.shape.head + 1
        return Shape(self.length, self.golay.length + 1, head=ends, tail=ends)

    def _built(self) -> Pair:
        c, d = chips = np.asarray(self.golay.pair)
        return end_to_end(equal(PLUS), chips, np.array([-d[::-1], c[::-1]]), opposite(PLUS))

    @property
    def words(self) -> str:
        return f"{part_words(self.golay)} and its mate, bordered by a chip at each end"

    @property
    def sources(self) -> tuple[Credit, ...]:
        return (Credit("cross pairs of length 2G + 2", sources.ADHIKARY_ET_AL),)

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        if pair.length % 2 or not 1 < pair.length // 2 <= pair.zone:
            return None
        for member in members(pair, FORMS):
            golay = section(member, 1, pair.length // 2)
            if (recipe := cls(given(golay))).pair == member and golay.kind == "golay":
                return recipe
        return None

    def varied(self, variety: Variety) -> Recipe:
        return replace(self, golay=self.golay.in_form(variety.pick(LINK_FORMS)))
