"""The offers for the lowest sidelobes."""

from obzcp._choosing import quiet_chains, retouching, wide
from obzcp._choosing.exhaustive import LONGEST_EXHAUSTED
from obzcp._choosing.known import Known
from obzcp._choosing.objectives import Choose, Lowest, Widest
from obzcp._choosing.quiet_seeds import quiet_seed
from obzcp._pair.zones import TYPE_I, TYPE_II, ZoneKind
from obzcp._rules.recipe import Recipe

_WIDEST_BY_WALKING = 8  # A walk seldom meets a pair with a wider zone.
_CHIPS = 1 << 20  # To build and measure of padded pairs and products, which limits the long ones.


def offers(n: int, objective: Lowest, known: Known, choose: Choose) -> list[Recipe]:
    """Whatever `widest` and `best` give is among them, so the choice is never worse."""
    widest = choose(n, Widest(TYPE_I), known)
    if widest.pair.peak == 0 or widest.pair.zone < objective.zone:
        return [widest]
    if n <= LONGEST_EXHAUSTED:
        return [retouching.quietest(n, objective, known)]
    options = [widest, choose(n, Widest(TYPE_II), known), *_stored(n, objective, known)]
    options.append(retouching.quietest(n, Lowest(objective.by), known))
    if objective.zone > 1:
        built = [
            recipe for recipe in wide.type_i(n, known, choose) if recipe.zone >= objective.zone
        ]
        options += [*built[: max(1, _CHIPS // n)], quiet_seed(n, objective, known, choose)]
        options += quiet_chains.offers(n, objective, known, choose)
    if 1 < objective.zone <= _WIDEST_BY_WALKING:
        options.append(retouching.quietest(n, objective, known))
    return options


def _stored(n: int, objective: Lowest, known: Known) -> list[Recipe]:
    """A census lists its lowest peak first, but its lowest PSC may be anywhere."""
    if objective.by == "peak":
        return [first for kind in ZoneKind for first in known.firsts(n, kind)]
    return [
        given
        for kind in ZoneKind
        for rank in range(len(known.families(n, kind)))
        for given in known.classes(n, kind, None, rank)
    ]
