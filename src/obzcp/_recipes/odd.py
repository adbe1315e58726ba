"""The rules for optimal and Z-optimal pairs of odd length."""

from dataclasses import dataclass

from obzcp._constructions.optimal import deleted, from_staggered, inserted, z_optimal_type_ii
from obzcp._pair.notation import from_signs
from obzcp._pair.pair import Pair
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.shape import Shape


@dataclass(frozen=True)
class Insertion(Recipe):
    rule = "insertion"
    golay: Recipe
    places: tuple[int, int]  # In a and in b: how many chips come before the new one.
    chips: tuple[int, int]

    def _built(self) -> Pair:
        return inserted(self.golay.pair, self.places, self.chips)

    @property
    def words(self) -> str:
        return f"a Golay pair of length {self.golay.length} with a chip put into each sequence"


@dataclass(frozen=True)
class Deletion(Recipe):
    rule = "deletion"
    golay: Recipe
    places: tuple[int, int]

    def _built(self) -> Pair:
        return deleted(self.golay.pair, self.places)

    @property
    def words(self) -> str:
        return f"a Golay pair of length {self.golay.length} with a chip taken from each sequence"


@dataclass(frozen=True)
class Staggered(Recipe):
    rule = "staggered"
    p: str  # As + and -.
    q: str

    def _proved(self) -> Shape:
        return Shape(2 * len(self.p) - 1, zone=len(self.p))

    def _built(self) -> Pair:
        return from_staggered(from_signs(self.p), from_signs(self.q))

    @property
    def words(self) -> str:
        return f"the staggered pair of halves with {len(self.p)} and {len(self.q)} chips"


@dataclass(frozen=True)
class Joined(Recipe):
    rule = "joined"
    a: str  # As + and -.
    b: str

    def _proved(self) -> Shape:
        return Shape(len(self.a) + len(self.b), zone_ii=len(self.b))

    def _built(self) -> Pair:
        return z_optimal_type_ii(from_signs(self.a), from_signs(self.b))

    @property
    def words(self) -> str:
        return f"sequences a and b of {len(self.a)} and {len(self.b)} chips, joined as (a|b, a|-b)"
