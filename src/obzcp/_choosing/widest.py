"""The pair with the widest zone known, and how that compares with what is possible."""

from obzcp._choosing.chooser import checked_length, choose
from obzcp._choosing.known import Folder, Known, known
from obzcp._choosing.objectives import Widest
from obzcp._choosing.results import WidestPair
from obzcp._errors import SearchError
from obzcp._pair.zones import ZoneKind, kind_of
from obzcp._rules.given import credit_of
from obzcp._rules.steps import steps_of


def widest_among(stored: Known, n: int, kind: ZoneKind) -> WidestPair:
    kind.check_parity(checked_length(n))
    recipe, bound = choose(n, Widest(kind), stored), Widest(kind).bound(n, stored)
    if (zone := kind.width(recipe.pair)) > bound:
        raise SearchError(f"{recipe.words} has a zone of {zone}, which cannot be")
    proved = zone == bound or stored.is_searched(n, kind)
    return WidestPair(recipe.pair, recipe.words, bound, proved, steps_of(recipe), credit_of(recipe))


def widest(
    length: int, *, type: int = 1, cross: bool = False, catalogue: Folder = None
) -> WidestPair:
    """The pair with the widest zone of Type I or II that obzcp can give, at any length.

    With `cross` it is the widest cross pair, at any even length. `catalogue` is a folder of further
    records and searches; by default the one that the variable OBZCP_CATALOGUE names, if it is set.
    """
    return widest_among(known(catalogue), checked_length(length), kind_of(type, cross))
