"""A pair's origin is the first rule that gives it. The rule's parts are taken apart in turn."""

import functools
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from obzcp._pair.pair import Pair
from obzcp._rules.bordered import Bordered
from obzcp._rules.chain import Chain
from obzcp._rules.edits import Deletion, Insertion
from obzcp._rules.forms import FORMS
from obzcp._rules.given import Given
from obzcp._rules.golay import Golay
from obzcp._rules.joined import Joined
from obzcp._rules.members import members
from obzcp._rules.padded import Padded
from obzcp._rules.product import Product
from obzcp._rules.recipe import Recipe
from obzcp._rules.registry import SEEDED_LINKS
from obzcp._rules.staggered import Staggered

# Of the rules of one origin, that which proves the widest zone is taken.
_ORDER: dict[str, tuple[type[Recipe], ...]] = {
    "golay": (Golay,),
    "insertion": (Insertion,),
    "deletion": (Deletion,),
    "staggered": (Staggered,),
    "padded": (Padded,),
    "product": (Product,),
    "bordered": (Bordered,),
    "chain": (*SEEDED_LINKS, Chain),
    "joined": (Joined,),
}
ORIGINS = (*_ORDER, "none")


def _first(pair: Pair) -> tuple[str, Recipe | None]:
    for origin, rules in _ORDER.items():
        if found := [recipe for rule in rules if (recipe := rule.recognised(pair))]:
            return origin, max(found, key=lambda recipe: recipe.zone)
    return "none", None


def building(pair: Pair, recipe: Recipe) -> Recipe:
    """The recipe, in the form that gives this very pair."""
    built = zip(FORMS, members(recipe.pair, FORMS), strict=True)
    return replace(recipe, form=next(form for form, member in built if member == pair))


def taken_apart(pair: Pair) -> tuple[str, Recipe | None]:
    """The origin, and a recipe that builds the canonical member: the same for the whole class."""

    @functools.cache
    def explained(part: Recipe) -> Recipe:
        piece, recipe = part.pair, _first(part.pair)[1]
        if recipe is None:
            return Given(piece, f"a pair of length {piece.length} and zone {piece.zone}")
        if isinstance(recipe, Given):
            return recipe
        return replace(building(piece, recipe).with_parts(explained), measured=True)

    canonical = pair.canonical()
    origin, recipe = _first(canonical)
    return origin, recipe and building(canonical, recipe).with_parts(explained)


def count_by_origin(pairs: Iterable[Pair]) -> dict[str, int]:
    counts = Counter(_first(pair)[0] for pair in pairs)
    return {origin: counts[origin] for origin in ORIGINS if counts[origin]}
