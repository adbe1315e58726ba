"""A doubled Golay pair, padded at both ends: a zone of up to 3/4 of the length.

From Golay pairs (c, d) and (e, f), it is (rev e | rev c | d | -f, -rev e | rev c | -d | -f). The
middle is a Golay pair, and the ends' own products cancel. Their products with the middle cancel to
shift G, and then for as long as both pairs start alike.
"""

from dataclasses import dataclass

import numpy as np

from obzcp._errors import InputError
from obzcp._pair.pair import Pair, from_arrays
from obzcp._rules import sources
from obzcp._rules.blocks import PLUS, end_to_end, equal, opposite
from obzcp._rules.forms import FORMS
from obzcp._rules.given import given
from obzcp._rules.members import members, run_length, section
from obzcp._rules.recipe import Recipe, part_words, require_golay
from obzcp._rules.shape import Shape
from obzcp._rules.sources import Credit


@dataclass(frozen=True)
class Padded(Recipe):
    rule = "padded"
    golay: Recipe
    ends: Recipe | None = None  # (e, f). Without it, e and f are one chip each.
    twice: bool = False  # One more chip at each end.

    @property
    def length(self) -> int:
        return 2 * (self.golay.length + (self.ends.length if self.ends else 1) + self.twice)

    def _check(self) -> None:
        if self.twice and not self.ends:
            raise InputError("a pair that is padded twice needs a Golay pair for its `ends`")
        require_golay(self.golay)
        require_golay(self.ends)

    @staticmethod
    def proves(golay: Shape, ends: Shape | None, twice: bool) -> Shape:
        pad, head = ends.length if ends else 1, np.minimum(golay.head, golay.tail)
        if ends:
            head = np.minimum(head, np.minimum(ends.head, ends.tail))
        zone = golay.length + head + 1
        if twice:  # Each new chip passes an end, and then meets the tail of (c, d).
            zone = np.minimum(zone, pad + golay.tail + 1)
        return Shape(2 * (golay.length + pad + twice), zone)

    def _proved(self) -> Shape:
        return self.proves(self.golay.shape, self.ends.shape if self.ends else None, self.twice)

    def _built(self) -> Pair:
        c, d = np.asarray(self.golay.pair)
        e, f = np.asarray(self.ends.pair) if self.ends else (PLUS, PLUS)
        last = -c[0] * d[0] * e[0] * f[0] * f  # That is -f, if both pairs start alike.
        blocks = [opposite(e[::-1]), equal(c[::-1]), opposite(d), equal(last)]
        if self.twice:
            blocks = [equal(PLUS), *blocks, opposite(-c[-1:] * d[-1:])]
        return end_to_end(*blocks)

    @property
    def words(self) -> str:
        pad = part_words(self.ends) if self.ends else "a chip at each end"
        again = ", and then with a chip at each end" * self.twice
        return f"{part_words(self.golay)}, doubled and padded with {pad}{again}"

    @property
    def sources(self) -> tuple[Credit, ...]:
        return (Credit("padding, whose parameters are published", sources.ADHIKARY_SARKAR_MAJHI),)

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        """The places where a and b change from opposite to equal give the parts' lengths."""
        if pair.length % 2 or pair.zone < 2:
            return None
        for member in members(pair, FORMS):
            twice = bool(member.a[0] == member.b[0])
            inner = section(member, twice, pair.length - twice)
            a, half, pad = inner.a, inner.length // 2, run_length(inner.a != inner.b)
            if not 0 < pad < half or run_length(a[pad:] == inner.b[pad:]) != half - pad:
                continue
            golay = from_arrays(a[pad:half][::-1], a[half:-pad])
            ends = from_arrays(a[:pad][::-1], -a[-pad:])
            recipe = cls(given(golay), given(ends) if pad > 1 or twice else None, twice)
            is_it = golay.a[0] == golay.b[0] and recipe.pair == member
            if is_it and golay.kind == ends.kind == "golay" and 2 * recipe.zone > pair.zone:
                return recipe
        return None


def padded(golay: Pair) -> Pair:
    """A pair of length 2G + 2 from a Golay pair (c, d) of length G.

    If c and d start with h equal chips, or h opposite ones, its zone is at least G + h + 1.

    >>> from obzcp.constructions import golay_pair
    >>> padded(golay_pair(20)).zone
    31
    """
    return Padded(given(golay)).checked().pair
