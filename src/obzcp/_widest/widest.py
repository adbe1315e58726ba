"""The pair with the widest zone known, and how that compares with what is possible."""

import math

from obzcp._catalogue import store
from obzcp._catalogue.best import checked_length
from obzcp._constructions.golay import is_golay_length
from obzcp._errors import SearchError
from obzcp._pair.pair import Pair
from obzcp._pair.zones import checked_type, width
from obzcp._widest import type_i, type_ii


class WidestPair(Pair):
    """A pair, with how it was made and whether any pair of its length has a wider zone."""

    __slots__ = ("_bound", "_proved", "_recipe")

    def __init__(self, pair: Pair, recipe: str, bound: int, proved: bool) -> None:
        self._a, self._b, self._measured = pair._a, pair._b, pair._measured
        self._recipe, self._bound, self._proved = recipe, bound, proved

    @property
    def recipe(self) -> str:
        return self._recipe

    @property
    def bound(self) -> int:
        """No pair of this length has a wider zone of the type asked for. It may not be reached."""
        return self._bound

    @property
    def proved(self) -> bool:
        """Whether the zone meets the bound, or an exhaustive search found none wider."""
        return self._proved


def _has_prime_factor_3_mod_4(n: int) -> bool:
    odd = n // (n & -n)
    return any(odd % d == 0 and 3 in (d % 4, odd // d % 4) for d in range(1, math.isqrt(odd) + 1))


def upper_bound(n: int, type: int) -> int:
    """docs/constructions.md has the sources."""
    if n % 2:
        return n // 2 + 1
    searched = n in store.entries() or n in store.entries(type=2)
    if is_golay_length(n) or not (searched or _has_prime_factor_3_mod_4(n)):
        return n
    return n - 2 if type == 1 else n - 1


def widest(length: int, *, type: int = 1) -> WidestPair:
    """The pair with the widest zone of Type I or II that obzcp can give, at any length."""
    n, type = checked_length(length), checked_type(type)
    pair, promised, recipe = type_i.make(n) if type == 1 else type_ii.make(n)
    zone, bound = width(pair, type), upper_bound(n, type)
    if pair.length != n or not promised <= zone <= bound:
        raise SearchError(f"{recipe} has length {pair.length} and zone {zone}, which cannot be")
    return WidestPair(pair, recipe, bound, zone == bound or n in store.entries(type=type))
