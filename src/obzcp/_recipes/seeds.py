"""The rules that have no parts."""

from dataclasses import dataclass

from obzcp._constructions.golay import golay_pair, head_of
from obzcp._pair.pair import Pair
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.shape import Shape


@dataclass(frozen=True)
class Given(Recipe):
    rule = "given"
    chips: Pair
    name: str
    credit: str | None = None

    def _built(self) -> Pair:
        return self.chips

    @property
    def words(self) -> str:
        return self.name


@dataclass(frozen=True)
class Golay(Recipe):
    rule = "golay"
    size: int

    def _proved(self) -> Shape:
        head = head_of(self.size)
        return Shape(self.size, self.size, self.size, head, head)

    def _built(self) -> Pair:
        return golay_pair(self.size)

    @property
    def words(self) -> str:
        return golay_words(self.size)


def golay_words(length: int) -> str:
    return f"a Golay pair of length {length}"


def credit_of(recipe: Recipe) -> str | None:
    """To whoever gave the pairs that it is made of."""
    credits = [part.credit for part in recipe.walk() if isinstance(part, Given) and part.credit]
    return "; ".join(dict.fromkeys(credits)) or None
