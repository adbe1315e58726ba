"""A pair that is given chip for chip: from the catalogue, a record, or the user."""

from dataclasses import dataclass

from obzcp._pair.pair import Pair, checked_pair
from obzcp._rules import sources
from obzcp._rules.recipe import Recipe, Variety
from obzcp._rules.sources import Credit

_PUBLISHED_CROSS = {
    (12, 24): sources.ADHIKARY_ET_AL,
    (28, 56): sources.LARGE_CZC_RATIO,
    (18, 22, 34): sources.IEICE_CROSS_PAIRS,
}


@dataclass(frozen=True)
class Given(Recipe):
    rule = "given"
    chips: Pair
    name: str
    credit: str | None = None  # To whoever found it, if that was not obzcp.

    @property
    def length(self) -> int:
        return self.chips.length

    def _built(self) -> Pair:
        return self.chips

    @property
    def words(self) -> str:
        return self.name

    def varied(self, variety: Variety) -> Recipe:
        return variety.with_same_width(self)


class Catalogued(Given):
    """One that obzcp's searches found."""

    @property
    def sources(self) -> tuple[Credit, ...]:
        return (Credit("obzcp's searches, which follow Kazakov and Liu", sources.KAZAKOV_LIU),)


class CataloguedCross(Catalogued):
    @property
    def sources(self) -> tuple[Credit, ...]:
        papers = (paper for lengths, paper in _PUBLISHED_CROSS.items() if self.length in lengths)
        return *super().sources, *(Credit("a published width of cross pair", p) for p in papers)


def given(pair: Pair) -> Given:
    """A part with no name."""
    return Given(checked_pair(pair), "")


def credit_of(recipe: Recipe) -> str | None:
    """To whoever gave the pairs that it is made of."""
    credits = [part.credit for part in recipe.walk() if isinstance(part, Given) and part.credit]
    return "; ".join(dict.fromkeys(credits)) or None
