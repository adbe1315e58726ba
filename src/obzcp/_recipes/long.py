"""The rules that make long pairs from short ones."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from obzcp._constructions import products
from obzcp._constructions.golay import turyn_product
from obzcp._pair.pair import Pair
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.seeds import Golay, golay_words
from obzcp._recipes.shape import Shape


def _part(recipe: Recipe) -> str:
    is_golay = recipe.zone == recipe.length
    return golay_words(recipe.length) if is_golay else f"[{recipe.words}]"


@dataclass(frozen=True)
class Product(Recipe):
    rule = "product"
    seed: Recipe
    golay: Recipe
    type: int = 1

    @staticmethod
    def proves(seed: Shape, golay: Shape) -> Shape:
        """Of Type I."""
        g = golay.length
        # After the blocks that are all alike, a seed with a longer head has one that starts alike.
        ends = np.minimum(seed.head, seed.tail) * g + (seed.head > seed.tail) * golay.tail
        return Shape(seed.length * g, seed.zone * g, head=ends, tail=ends)

    def _proved(self) -> Shape:
        seed = self.seed.shape
        if self.type == 1:
            return self.proves(seed, self.golay.shape)
        length = seed.length * self.golay.length
        return Shape(length, zone_ii=length - (seed.length - seed.zone_ii))

    def _built(self) -> Pair:
        return turyn_product(self.seed.pair, self.golay.pair, interleave=self.type == 1)

    @property
    def words(self) -> str:
        kind = "product" if self.type == 1 else "Type-II product"
        return f"the {kind} of {_part(self.seed)} and {_part(self.golay)}"


@dataclass(frozen=True)
class Padded(Recipe):
    rule = "padded"
    golay: Recipe
    ends: Recipe | None = None  # A Golay pair, in place of two chips.

    def _proved(self) -> Shape:
        g, pad = self.golay.shape, self.ends.length if self.ends else 1
        head = min(
            min(part.shape.head, part.shape.tail) for part in (self.golay, self.ends) if part
        )
        return Shape(2 * (g.length + pad), g.length + head + 1)

    def _built(self) -> Pair:
        return products.padded_unchecked(self.golay.pair, self.ends.pair if self.ends else None)

    @property
    def words(self) -> str:
        pad = _part(self.ends) if self.ends else "a chip at each end"
        return f"{_part(self.golay)}, doubled and padded with {pad}"


@dataclass(frozen=True)
class Link(Recipe):
    rule = "link"
    seed: Recipe
    chip: bool = False
    golay: Recipe | None = None

    @staticmethod
    def proves(seed: Shape, filler: int) -> Shape:
        """The `filler` has no chips, one, or those of both sequences of a Golay pair."""
        length = 4 * seed.length + 2 * filler if filler else 2 * seed.length
        shortest = seed.length + filler // 2  # Of the blocks.
        zone = np.where(seed.zone < seed.length, seed.zone, shortest + 1 if filler else length)
        return Shape(length, zone, head=shortest + filler % 2, tail=shortest)

    @staticmethod
    def seed_length(length: int, filler: int) -> int:
        """The longest seed whose link is no longer than this."""
        return (length - 2 * filler) // 4 if filler else length // 2

    def _proved(self) -> Shape:
        return self.proves(self.seed.shape, 2 * self.golay.length if self.golay else self.chip)

    def _built(self) -> Pair:
        golay = self.golay.pair if self.golay else None
        return products.link_unchecked(self.seed.pair, self.chip, golay)

    @property
    def words(self) -> str:
        filler = f" and {_part(self.golay)}" if self.golay else " and a chip" * self.chip
        return f"a link from {_part(self.seed)}{filler}"


@dataclass(frozen=True)
class Chain(Recipe):
    rule = "chain"
    links: tuple[Recipe, ...]
    chip: bool = False
    ends: Recipe | None = None

    def _proved(self) -> Shape:
        shapes = [link.shape for link in self.links]
        added = 2 * self.ends.length if self.ends else self.chip
        shape = Shape(added + sum(s.length for s in shapes), min(s.link_width for s in shapes))
        return shape if added else shape._replace(head=shapes[0].head, tail=shapes[-1].tail)

    def _built(self) -> Pair:
        ends = self.ends.pair if self.ends else None
        return products.chain([link.pair for link in self.links], chip=self.chip, ends=ends)

    @property
    def words(self) -> str:
        links = Counter(
            link.words if isinstance(link, Link) else _part(link) for link in self.links
        )
        words = ["a chip"] * self.chip
        words += [own + f", {count} times" * (count > 1) for own, count in links.items()]
        words += [f"{_part(self.ends)} for its two ends"] if self.ends else []
        return f"a chain of {'; '.join(words)}"


def headed_golay(length: int) -> Recipe:
    """The Golay pair of this length that starts with the most equal chips."""
    options: list[Recipe] = [Golay(length)]
    if length % 26 == 0:
        options.append(Product(Golay(26), Golay(length // 26)))
    return max(options, key=lambda recipe: recipe.shape.head)
