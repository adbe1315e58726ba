"""A pair's origin, and how it stands against what is known."""

from obzcp._choosing.known import Folder, Known, known
from obzcp._choosing.plans import USELESS
from obzcp._choosing.widest import checked_length, widest_among
from obzcp._explaining.origins import taken_apart
from obzcp._pair.pair import Pair, checked_pair
from obzcp._recipes.steps import Steps, steps_of


class ExplainedPair(Pair):
    """A pair, with where it comes from and how it compares with what is known."""

    __slots__ = ("_catalogued", "_origin", "_recipe", "_standing", "_steps")

    def __init__(
        self,
        pair: Pair,
        origin: str,
        recipe: str | None,
        steps: Steps | None,
        catalogued: bool,
        standing: str,
    ) -> None:
        self._a, self._b, self._measured = pair._a, pair._b, pair._measured
        self._origin, self._recipe, self._steps = origin, recipe, steps
        self._catalogued, self._standing = catalogued, standing

    @property
    def origin(self) -> str:
        """The first that applies of golay, insertion, deletion, staggered, padded, product and
        chain; or none."""
        return self._origin

    @property
    def recipe(self) -> str | None:
        """In words. There is none if the origin is none."""
        return self._recipe

    @property
    def steps(self) -> Steps | None:
        """The recipe as a tree, from which `constructions.build` makes `canonical()`."""
        return self._steps

    @property
    def catalogued(self) -> bool:
        """Whether the catalogue has a pair of its class."""
        return self._catalogued

    @property
    def standing(self) -> str:
        """Its Type-I zone against that of `widest`: wider, equal or narrower."""
        return self._standing


def _standing(pair: Pair, stored: Known) -> str:
    if pair.zone < pair.length // USELESS:  # This spares building a long pair.
        return "narrower"
    zone = widest_among(stored, pair.length, 1).zone
    return "wider" if pair.zone > zone else "equal" if pair.zone == zone else "narrower"


def explain_among(stored: Known, pair: Pair) -> ExplainedPair:
    checked_length(pair.length)
    origin, recipe = taken_apart(pair)
    words, steps = (recipe.words, steps_of(recipe)) if recipe else (None, None)
    return ExplainedPair(pair, origin, words, steps, stored.has(pair), _standing(pair, stored))


def explain(pair: Pair, *, catalogue: Folder = None) -> ExplainedPair:
    """Take a pair apart, and compare it with what is known. `catalogue` is as for `widest`.

    >>> found = explain(Pair.from_hex("1C5667EDFB48F14", "1C5667ED04B70EA"))
    >>> found.origin, found.catalogued, found.standing
    ('staggered', True, 'equal')
    """
    return explain_among(known(catalogue), checked_pair(pair))
