"""The best pair of a length, or what to try where none is known."""

import itertools

from obzcp._choosing.known import Folder, Known, known
from obzcp._choosing.optimal import is_known, lowest_peak
from obzcp._choosing.widest import checked_length, widest_among
from obzcp._errors import NoPairError
from obzcp._pair.pair import Pair
from obzcp._pair.zones import TYPE_FLAGS, TYPE_NAMES, checked_type, width
from obzcp._search.questions import LONGEST_SIEVE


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
    n, type, stored = checked_length(length), checked_type(type), known(catalogue)
    optimal = lowest_peak(n, type, stored)
    if optimal is None:
        raise NoPairError(_none_known(n, type, stored))
    pair = optimal.recipe.pair
    if n % 2 == 0 or n == 1:
        proved = "best of all pairs: its peak is 0 and its PSC is 1"
    elif stored.is_searched(n, type):
        proved = (
            "best of all pairs: no Z-optimal pair has a lower peak, or that peak and a lower PSC"
        )
        proved += "; no optimal pair exists" * (pair.peak != 2)
    elif pair.peak == 2:
        proved = "optimal: no pair has a wider zone or a lower peak, but one may have a lower PSC"
    else:
        zone = "zone" if type == 1 else "Type-II zone"
        proved = f"Z-optimal: no pair has a wider {zone}, but one may have a lower peak"
    return BestPair(pair, optimal.source, proved)


def _none_known(n: int, type: int, stored: Known) -> str:
    below = next(m for m in range(n - 2, 0, -2) if is_known(m, stored))
    above = next(m for m in itertools.count(n + 2, 2) if is_known(m, stored))
    nearest = f"the nearest lengths with one are {below} and {above}"
    zone = width(widest_among(stored, n, type), type)
    instead = f"`obzcp widest {n}{TYPE_FLAGS[type]}` gives a {TYPE_NAMES[type]} zone of {zone}"
    if n % 2 == 0:
        odd = [str(m) for m in (n - 1, n + 1) if is_known(m, stored)]
        also = f", or of odd length {' and '.join(odd)}" if odd else ""
        return f"no Golay pair of length {n} is known: {nearest}{also}; {instead}"
    if n <= LONGEST_SIEVE:
        instead += f", and `obzcp find {n} --state {n}.db` looks for one of {n // 2 + 1}"
    return f"no Z-optimal pair of length {n} is known here: {nearest}; {instead}"
