"""A pair's origin is the first rule that gives it. The rule's parts are taken apart in turn."""

import functools
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from obzcp._explaining import chains, edits, patterns
from obzcp._explaining.members import Part, building
from obzcp._pair.pair import Pair
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.seeds import Given, golay_words


def _golay(pair: Pair, part: Part) -> Iterator[Recipe]:
    if pair.kind == "golay":
        yield Given(pair, golay_words(pair.length))


# Each gives recipes for members of the pair's class.
_RULES: dict[str, Callable[[Pair, Part], Iterator[Recipe]]] = {
    "golay": _golay,
    "insertion": edits.insertions,
    "deletion": edits.deletions,
    "staggered": patterns.staggered,
    "padded": patterns.padded,
    "product": patterns.products,
    "chain": chains.chains,
}
ORIGINS = (*_RULES, "none")


def _first(pair: Pair, part: Part) -> tuple[str, Recipe | None]:
    found = ((origin, recipe) for origin, rule in _RULES.items() for recipe in rule(pair, part))
    return next(found, ("none", None))


def _unexplained(pair: Pair) -> Recipe:
    return Given(pair, f"a pair of length {pair.length} and zone {pair.zone}")


def taken_apart(pair: Pair) -> tuple[str, Recipe | None]:
    """The origin, and a recipe that builds the canonical member: the same for the whole class."""

    @functools.cache
    def part(piece: Pair) -> Recipe:
        recipe = _first(piece, part)[1] or _unexplained(piece)
        if isinstance(recipe, Given):
            return recipe
        return replace(building(piece, recipe), measured=True)

    canonical = pair.canonical()
    origin, recipe = _first(canonical, part)
    return origin, recipe and building(canonical, recipe)


def count_by_origin(pairs: Iterable[Pair]) -> dict[str, int]:
    counts = Counter(_first(pair, _unexplained)[0] for pair in pairs)
    return {origin: counts[origin] for origin in ORIGINS if counts[origin]}
