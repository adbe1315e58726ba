"""A pair's origin, and how it stands against what is known."""

from obzcp._catalogue.known import Folder, Known, known
from obzcp._choosing.front import front
from obzcp._choosing.records import gains, lowest_rival, widest_rival
from obzcp._explaining.origins import building, taken_apart
from obzcp._formats.limits import checked_length
from obzcp._pair.pair import Pair, checked_pair
from obzcp._pair.zones import ZoneKind, kind_of
from obzcp._rules.given import Given
from obzcp._rules.recipe import Recipe
from obzcp._rules.steps import Steps, steps_of


class ExplainedPair(Pair):
    """A pair, with where it comes from and how it compares with what is known."""

    __slots__ = ("_catalogued", "_origin", "_recipe", "_record", "_standing", "_steps")

    def __init__(
        self,
        pair: Pair,
        origin: str,
        recipe: str | None,
        steps: Steps | None,
        catalogued: bool,
        standing: str,
        record: bool = False,
    ) -> None:
        self._a, self._b, self._measured = pair._a, pair._b, pair._measured
        self._origin, self._recipe, self._steps = origin, recipe, steps
        self._catalogued, self._standing, self._record = catalogued, standing, record

    @property
    def origin(self) -> str:
        """The first that applies of golay, insertion, deletion, staggered, padded, product,
        bordered, chain, joined and lowest; or none."""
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
        """Its zone, of the kind asked for, against that of `widest`: wider, equal or narrower."""
        return self._standing

    @property
    def record(self) -> bool:
        """Whether `record` would take it: for its zone, its peak at that zone, or its peak."""
        return getattr(self, "_record", self._standing == "wider")


def _standing(pair: Pair, kind: ZoneKind, stored: Known) -> str:
    rival = widest_rival(pair, kind, stored)
    if rival is None or kind.width(pair) < kind.width(rival):
        return "narrower"
    return "equal" if kind.width(pair) == kind.width(rival) else "wider"


def _as_lowest(pair: Pair, stored: Known) -> Recipe | None:
    """Retouching leaves no pattern, so the pair is compared with what `lowest` builds."""
    for offer in front(pair.length, stored).pairs if lowest_rival(pair, stored) else ():
        if (offer.zone, offer.peak) == (pair.zone, pair.peak):
            recipe = offer.recipe()
            if not isinstance(recipe, Given) and recipe.pair.canonical() == pair.canonical():
                return building(pair.canonical(), recipe.in_form(()))
    return None


def explain_among(stored: Known, pair: Pair, kind: ZoneKind) -> ExplainedPair:
    kind.check_parity(checked_length(pair.length))
    origin, recipe = taken_apart(pair)
    catalogued = stored.has(pair)
    if recipe is None and not catalogued and (recipe := _as_lowest(pair, stored)):
        origin = "lowest"
    words, steps = (recipe.words, steps_of(recipe)) if recipe else (None, None)
    standing, is_record = _standing(pair, kind, stored), bool(gains(pair, kind, stored))
    return ExplainedPair(pair, origin, words, steps, catalogued, standing, is_record)


def explain(
    pair: Pair, *, type: int = 1, cross: bool = False, catalogue: Folder = None
) -> ExplainedPair:
    """Take a pair apart, and compare it with what is known. The arguments are as for `widest`.

    >>> found = explain(Pair.from_hex("1C5667EDFB48F14", "1C5667ED04B70EA"))
    >>> found.origin, found.catalogued, found.standing
    ('staggered', True, 'equal')
    """
    return explain_among(known(catalogue), checked_pair(pair), kind_of(type, cross))
