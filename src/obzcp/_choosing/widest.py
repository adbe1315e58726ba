"""The pair with the widest zone known, and how that compares with what is possible."""

import math

from obzcp._choosing.choose import choose
from obzcp._choosing.known import Folder, Known, known
from obzcp._constructions.golay import is_golay_length
from obzcp._errors import InputError, SearchError, whole_number
from obzcp._formats.limits import MAX_LENGTH
from obzcp._pair.pair import Pair
from obzcp._pair.zones import CROSS, check_parity, checked_type, width
from obzcp._recipes.seeds import credit_of
from obzcp._recipes.steps import Steps, steps_of


class WidestPair(Pair):
    """A pair, with how it was made and whether any pair of its length has a wider zone."""

    __slots__ = ("_bound", "_credit", "_proved", "_recipe", "_steps")

    def __init__(
        self,
        pair: Pair,
        recipe: str,
        bound: int,
        proved: bool,
        steps: Steps | None = None,
        credit: str | None = None,
    ) -> None:
        self._a, self._b, self._measured = pair._a, pair._b, pair._measured
        self._recipe, self._bound, self._proved = recipe, bound, proved
        self._steps, self._credit = steps, credit

    @property
    def recipe(self) -> str:
        return self._recipe

    @property
    def steps(self) -> Steps | None:
        """The recipe as a tree, which `constructions.build` takes. Older pickles have none."""
        return getattr(self, "_steps", None)

    @property
    def credit(self) -> str | None:
        """For the records that it is made of, if there are any."""
        return getattr(self, "_credit", None)

    @property
    def bound(self) -> int:
        """No pair of this length has a wider zone of the type asked for. It may not be reached."""
        return self._bound

    @property
    def proved(self) -> bool:
        """Whether the zone meets the bound, or an exhaustive search found none wider."""
        return self._proved


def checked_length(length: int) -> int:
    n = whole_number(length, "the length")
    if not 1 <= n <= MAX_LENGTH:
        raise InputError(f"the length must be from 1 to {MAX_LENGTH:,}, not {n:,}")
    return n


def _has_prime_factor_3_mod_4(n: int) -> bool:
    odd = n // (n & -n)
    return any(odd % d == 0 and 3 in (d % 4, odd // d % 4) for d in range(1, math.isqrt(odd) + 1))


def upper_bound(n: int, type: int, stored: Known) -> int:
    """docs/constructions.md has the sources."""
    if n % 2:
        return n // 2 + 1
    searched = stored.is_searched(n, 1) or stored.is_searched(n, 2)
    golay_may_exist = is_golay_length(n) or not (searched or _has_prime_factor_3_mod_4(n))
    if type == CROSS:
        return n // 2 - (not golay_may_exist)
    return n if golay_may_exist else n - 2 if type == 1 else n - 1


def widest_among(stored: Known, n: int, type: int) -> WidestPair:
    check_parity(checked_length(n), type)
    recipe = choose(n, type, stored)
    pair, bound = recipe.pair, upper_bound(n, type, stored)
    zone = width(pair, type)
    if pair.length != n or not recipe.shape.width(type) <= zone <= bound:
        raise SearchError(
            f"{recipe.words} has length {pair.length} and zone {zone}, which cannot be"
        )
    proved = zone == bound or stored.is_searched(n, type)
    return WidestPair(pair, recipe.words, bound, proved, steps_of(recipe), credit_of(recipe))


def widest(
    length: int, *, type: int = 1, cross: bool = False, catalogue: Folder = None
) -> WidestPair:
    """The pair with the widest zone of Type I or II that obzcp can give, at any length.

    With `cross` it is the widest cross pair, at any even length. `catalogue` is a folder of further
    records and searches; by default the one that the variable OBZCP_CATALOGUE names, if it is set.
    """
    return widest_among(known(catalogue), checked_length(length), checked_type(type, cross))
