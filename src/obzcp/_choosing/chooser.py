"""The one place that chooses: for a length and an objective, the best of all that is offered."""

from obzcp._choosing import quiet, wide
from obzcp._choosing.known import Known
from obzcp._choosing.objectives import Objective, Widest
from obzcp._choosing.remembering import remembered
from obzcp._errors import InputError, SearchError, whole_number
from obzcp._formats.limits import MAX_LENGTH
from obzcp._pair.pair import measure_all
from obzcp._pair.zones import ZoneKind
from obzcp._rules.recipe import Recipe


def checked_length(length: int) -> int:
    n = whole_number(length, "the length")
    if not 1 <= n <= MAX_LENGTH:
        raise InputError(f"the length must be from 1 to {MAX_LENGTH:,}, not {n:,}")
    return n


@remembered(lambda n, *_: n, most=1 << 23)
def choose(n: int, objective: Objective, known: Known) -> Recipe:
    """Of recipes that rank the same, the first that is offered."""
    if isinstance(objective, Widest):
        offers = wide.offers(n, objective.kind, known, choose)
    else:
        offers = quiet.offers(n, objective, known, choose)
    measure_all(offer.pair for offer in offers)
    recipe = min(offers, key=lambda offer: objective.rank(offer.pair))
    pair, shape = recipe.pair, recipe.shape
    if pair.length != n or any(kind.width(pair) < shape.width(kind) for kind in ZoneKind):
        raise SearchError(f"{recipe.words} lacks the length or the zone that it is proved to have")
    if isinstance(objective, Widest) and objective.kind.width(pair) > shape.width(objective.kind):
        return recipe.as_measured()  # So that a longer pair can count on its luck.
    return recipe
