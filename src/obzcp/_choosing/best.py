"""The best pair of a length, or what to try where none is known."""

import itertools

from obzcp._catalogue import index
from obzcp._choosing.chooser import checked_length, choose
from obzcp._choosing.known import Folder, Known, known
from obzcp._choosing.objectives import Widest, full_zone, golay_may_exist
from obzcp._choosing.optimal import is_known
from obzcp._errors import NoPairError
from obzcp._pair.pair import Pair
from obzcp._pair.zones import TYPE_I, ZoneKind, kind_of
from obzcp._rules.given import Given
from obzcp._rules.recipe import Recipe
from obzcp._search.questions import LONGEST_SIEVE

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


class BestPair(Pair):
    """A pair, with where it comes from and what is proved of it."""

    __slots__ = ("_proved", "_source")

    def __init__(self, pair: Pair, source: str, proved: str) -> None:
        self._a, self._b, self._measured = pair._a, pair._b, pair._measured
        self._source, self._proved = source, proved

    @property
    def source(self) -> str:
        return self._source

    @property
    def proved(self) -> str:
        return self._proved


def best(length: int, *, type: int = 1, catalogue: Folder = None) -> BestPair:
    """The best known Z-optimal pair of Type I or II; a Golay pair if the length is even.

    Raises NoPairError, naming the nearest lengths that have one, if none is known. `catalogue` is
    as for `widest`.
    """
    n, kind, stored = checked_length(length), kind_of(type), known(catalogue)
    recipe = choose(n, Widest(kind), stored)
    pair = recipe.pair
    if kind.width(pair) < full_zone(n):
        raise NoPairError(_none_known(pair, kind, stored))
    name = kind.words.replace("-", " ")
    if n % 2 == 0 or n == 1:
        proved = "best of all pairs, of either type: its peak is 0 and its PSC is 1"
    elif stored.is_searched(n, kind):
        proved = (
            f"best of all pairs of {name}: no Z-optimal {kind.words} pair has a lower peak, "
            "or that peak and a lower PSC"
        )
        proved += "; no optimal pair exists" * (pair.peak != 2)
    elif pair.peak == 2:
        proved = "optimal: no pair has a wider zone or a lower peak, but one may have a lower PSC"
    else:
        zone = "zone" if kind is TYPE_I else "Type-II zone"
        proved = f"Z-optimal: no pair has a wider {zone}, but one may have a lower peak"
    return BestPair(pair, _source(recipe, kind, stored), proved)


def _source(recipe: Recipe, kind: ZoneKind, stored: Known) -> str:
    if not isinstance(recipe, Given):
        return _SOURCES.get(recipe.rule, recipe.words)
    n = recipe.length
    family = stored.families(n, kind)[stored.firsts(n, kind).index(recipe)]
    family = "all" if family == index.GOLAY else family
    return _SOURCES.get(family, _FOUND).format(n=n, credit=recipe.credit)


def _none_known(widest: Pair, kind: ZoneKind, stored: Known) -> str:
    n, zone = widest.length, kind.width(widest)
    below = next(m for m in range(n - 2, 0, -2) if is_known(m, stored))
    above = next(m for m in itertools.count(n + 2, 2) if is_known(m, stored))
    nearest = f"the nearest lengths with one are {below} and {above}"
    instead = f"`obzcp widest {n}{kind.flag}` gives a {kind.words} zone of {zone}"
    instead += f", `obzcp lowest {n}` the lowest sidelobes, and `obzcp tradeoff {n}` pairs between"
    if n % 2 == 0:
        odd = [str(m) for m in (n - 1, n + 1) if is_known(m, stored)]
        also = f", or of odd length {' and '.join(odd)}" if odd else ""
        verdict = "is known" if golay_may_exist(n, stored) else "exists"
        return f"no Golay pair of length {n} {verdict}: {nearest}{also}; {instead}"
    if n <= LONGEST_SIEVE:
        instead += f"; `obzcp find {n} --state {n}.db` looks for a zone of {n // 2 + 1}"
    return f"no Z-optimal pair of length {n} is known here: {nearest}; {instead}"
