"""A pair that is given chip for chip: from the catalogue, a record, or the user."""

from dataclasses import dataclass

from obzcp._pair.pair import Pair, checked_pair
from obzcp._rules import sources
from obzcp._rules.recipe import Recipe, Variety
from obzcp._rules.sources import Credit

CATALOGUES = "the catalogue's"  # The name of a pair that obzcp's searches found starts so.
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

    @property
    def sources(self) -> tuple[Credit, ...]:
        """They go by its name, since that is all that its steps keep of where it is from."""
        if not self.name.startswith(CATALOGUES):
            return ()
        found = Credit("obzcp's searches, which follow Kazakov and Liu", sources.KAZAKOV_LIU)
        if not self.name.startswith(f"{CATALOGUES} cross pair"):
            return (found,)
        papers = (paper for lengths, paper in _PUBLISHED_CROSS.items() if self.length in lengths)
        return found, *(Credit("a published width of cross pair", paper) for paper in papers)


def given(pair: Pair) -> Given:
    """A part with no name."""
    return Given(checked_pair(pair), "")


def credit_of(recipe: Recipe) -> str | None:
    """To whoever gave the pairs that it is made of."""
    credits = [part.credit for part in recipe.walk() if isinstance(part, Given) and part.credit]
    return "; ".join(dict.fromkeys(credits)) or None
