"""`best`, `widest`, `lowest` and `tradeoff`. They pick from the front, and say what is proved."""

import shlex

from obzcp._catalogue import index
from obzcp._catalogue.known import Folder, Known, folder_of, known
from obzcp._choosing import advice, budgets
from obzcp._choosing.front import front
from obzcp._choosing.objectives import FIGURES, Figure, Lowest, Widest, full_zone, staircase
from obzcp._choosing.results import BestPair, LowestPair, WidestPair, described
from obzcp._errors import InputError, NoPairError, SearchError, whole_number
from obzcp._formats.limits import MAX_LENGTH, checked_length
from obzcp._pair.zones import TYPE_I, ZoneKind, kind_of
from obzcp._rules.recipe import Recipe

# By a rule, or by the family of a stored pair.
_SOURCES = {
    "golay": "Turyn's product of Golay pairs",
    "insertion": "insertion into a Golay pair",
    "deletion": "deletion from a Golay pair",
    "joined": "two sequences a and b joined as (a|b, a|-b)",
    "all": "the catalogue's exhaustive search",
    "staggered": "the catalogue's staggered family",
    index.RECORD: "a record: {credit}",
    index.LOWEST: "a record: {credit}",
}
_FOUND = "the catalogue, where `obzcp find {n}` put it; the length was not searched in full"


def best(length: int, *, type: int = 1, catalogue: Folder = None) -> BestPair:
    """The best known Z-optimal pair of Type I or II; a Golay pair if the length is even.

    Raises NoPairError, naming the nearest lengths that have one, if none is known. `catalogue` is
    as for `widest`.
    """
    n, kind, stored = checked_length(length), kind_of(type), known(catalogue)
    recipe = front(n, stored).widest(kind).recipe()
    pair, is_searched = recipe.pair, stored.is_searched(n, kind)
    if kind.width(pair) < full_zone(n):
        raise NoPairError(advice.instead_of_best(pair, kind, stored))
    if n % 2 == 0 or n == 1:
        proved = "best of all pairs, of either type: its peak is 0 and its PSC is 1"
    elif is_searched:
        proved = (
            f"best of all pairs of {kind.words.replace('-', ' ')}: no Z-optimal {kind.words} pair "
            "has a lower peak, or that peak and a lower PSC"
        )
        proved += "; no optimal pair exists" if pair.peak != 2 else ""
    elif pair.peak == 2:
        proved = "optimal: no pair has a wider zone or a lower peak, but one may have a lower PSC"
    else:
        zone = "zone" if kind is TYPE_I else "Type-II zone"
        proved = f"Z-optimal: no pair has a wider {zone}, but one may have a lower peak"
    result = BestPair(pair, _source(recipe, kind, stored), proved)
    return described(result, recipe, is_searched or pair.peak <= 2, f"Proved {proved}.")


def _source(recipe: Recipe, kind: ZoneKind, stored: Known) -> str:
    n = recipe.length
    for family, first in zip(stored.families(n, kind), stored.firsts(n, kind), strict=True):
        if first == recipe:
            family = "all" if family == index.GOLAY else family
            return _SOURCES.get(family, _FOUND).format(n=n, credit=first.credit)
    return _SOURCES.get(recipe.rule, recipe.words)


def _claim(figure: str, bound: str, quality: str, is_proved: bool, meets_bound: bool) -> str:
    if is_proved and not meets_bound:
        return f"{figure}, and it is proved {quality}, by exhaustive search."
    return f"{figure}, and {bound}, so it is {'' if is_proved else 'not '}proved {quality}."


def widest_among(stored: Known, n: int, kind: ZoneKind) -> WidestPair:
    kind.check_parity(checked_length(n))
    recipe, bound = front(n, stored).widest(kind).recipe(), Widest(kind).bound(n, stored)
    if (zone := kind.width(recipe.pair)) > bound:
        raise SearchError(f"{recipe.words} has a zone of {zone}, which cannot be")
    recipe = recipe.as_measured() if zone > recipe.shape.width(kind) else recipe
    proved = zone == bound or stored.is_searched(n, kind)
    figure = f"The {kind.words} zone is {zone}"
    claim = _claim(figure, f"the upper bound {bound}", "widest", proved, zone == bound)
    return described(WidestPair(recipe.pair, "", bound, proved), recipe, proved, claim)


def widest(
    length: int, *, type: int = 1, cross: bool = False, catalogue: Folder = None
) -> WidestPair:
    """The pair with the widest zone of Type I or II that obzcp can give, at any length.

    With `cross` it is the widest cross pair, at any even length. `catalogue` is a folder of further
    records and searches; by default the one that the variable OBZCP_CATALOGUE names, if it is set.
    """
    return widest_among(known(catalogue), checked_length(length), kind_of(type, cross))


def checked_objective(by: str, zone: int | None) -> Lowest:
    if not isinstance(by, str) or by not in FIGURES:
        raise InputError(f"by must be {' or '.join(FIGURES)}, not {by!r}")
    zone = 1 if zone is None else whole_number(zone, "the zone")
    if not 1 <= zone <= MAX_LENGTH:
        raise InputError(f"the zone must be from 1 to {MAX_LENGTH:,}, not {zone:,}")
    return Lowest(by, zone)


def catalogue_flag(catalogue: Folder) -> str:
    """What a command line needs, to choose from the same pairs."""
    return f" --catalogue {shlex.quote(str(folder))}" if (folder := folder_of(catalogue)) else ""


def lowest_among(stored: Known, n: int, objective: Lowest, flags: str = "") -> LowestPair | None:
    """None, if no known pair has the zone. `flags` go at the end of its command."""
    if (offer := front(n, stored).lowest(objective)) is None:
        return None
    recipe, bound, zone = offer.recipe(), objective.bound(n, stored), objective.zone
    in_a_census = stored.is_searched(n, TYPE_I) and zone >= stored.zones(TYPE_I)[n]
    meets_bound = offer.peak == 0 or (objective.by == "peak" and offer.peak == bound)
    proved = meets_bound or in_a_census or n <= budgets.LONGEST_EXHAUSTED
    command, quality = f"obzcp lowest {n}", "lowest"
    if zone > 1:
        command += f" --zone {zone}"
        quality += f" among pairs with a zone of {zone} or more"
    command += " --by psc" if objective.by == "psc" else ""
    result = LowestPair(recipe.pair, "", bound, proved, None, None, command + flags)
    figure = f"The peak is {offer.peak}" + (f" ({result.peak_db:.1f} dB)" if offer.peak else "")
    figure = f"The PSC is {offer.psc:.4f}" if objective.by == "psc" else figure
    claim = _claim(figure, f"the lower bound {bound:g}", quality, proved, meets_bound)
    return described(result, recipe, proved, claim)


def lowest(
    length: int, *, zone: int | None = None, by: Figure = "peak", catalogue: Folder = None
) -> LowestPair:
    """The pair with the lowest peak sidelobe that obzcp can give, at any length.

    It is the same pair on every machine. Raises NoPairError if no known pair has the zone.

    Args:
        zone: the least Type-I zone that the pair must have.
        by: "peak", or "psc" for the lowest PSC, which is nearly the least sidelobe energy.
        catalogue: as for `widest`.

    >>> lowest(1023).peak
    2
    """
    n, objective, stored = checked_length(length), checked_objective(by, zone), known(catalogue)
    if pair := lowest_among(stored, n, objective, catalogue_flag(catalogue)):
        return pair
    raise NoPairError(advice.instead_of_zone(n, objective.zone, stored))


def tradeoff(length: int, *, catalogue: Folder = None) -> list[LowestPair]:
    """All that `lowest` gives with any zone, from the widest Type-I zone down to the lowest peak.

    Each has a lower peak than all before it, and its `command` gives it again. Where one pair is
    best in both, as at a Golay length, there is just that. `catalogue` is as for `widest`.
    """
    n, stored, flags = checked_length(length), known(catalogue), catalogue_flag(catalogue)
    zones = [offer.zone for offer in staircase(front(n, stored).pairs, "peak")]
    return [pair for z in zones if (pair := lowest_among(stored, n, Lowest(zone=z), flags))]
