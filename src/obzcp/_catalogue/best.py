"""The best known pair of a length: lowest peak, then lowest PSC."""

import itertools
from collections.abc import Iterable, Iterator

import numpy as np

from obzcp import _constructions as make
from obzcp._catalogue import store
from obzcp._errors import InputError, NoPairError, whole_number
from obzcp._pair import Pair, measure_all
from obzcp._search.units import SCHEMES

LONGEST = 1 << 22
_SEEDS = 64  # Catalogued pairs to try as halves of a Type-II pair.
_OPTIMAL = "optimal: no pair has a wider zone or a lower peak, but one may have a lower PSC"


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


def best(length: int, *, type: int = 1) -> BestPair:
    """The best known pair with a zone of Type I or II; a Golay pair if the length is even.

    Raises NoPairError, naming the nearest lengths that have one, if none is known.
    """
    n, type = whole_number(length, "the length"), make.checked_type(type)
    if not 1 <= n <= LONGEST:
        raise InputError(f"the length must be from 1 to {LONGEST:,}, not {n:,}")
    if make.is_golay_length(n):
        proved = "best of all pairs: its peak is 0 and its PSC is 1"
        return BestPair(make.golay_pair(n), "Turyn's product of Golay pairs", proved)
    if n % 2 and type == 2:
        return _type_ii(n)
    if n in store.entries("all"):
        (pair,) = store.load(n, "all", 1)
        proved = (
            "best of all pairs: no Z-optimal pair has a lower peak, or that peak and a lower PSC"
        )
        none = "" if pair.peak == 2 else "; no optimal pair exists"
        return BestPair(pair, "the catalogue's exhaustive search", proved + none)
    if not _has_pair(n):
        raise NoPairError(_none_known(n))
    found = dict.fromkeys(_insertions(n, 1), "insertion into a Golay pair")
    if n in store.entries("staggered"):
        found |= dict.fromkeys(store.load(n, "staggered", 1), "the catalogue's staggered family")
    pair = _lowest(found)
    return BestPair(pair, found[pair], _OPTIMAL)


def _lowest(pairs: Iterable[Pair]) -> Pair:
    listed = list(pairs)
    measure_all(listed)
    return min(listed, key=lambda pair: (pair.peak, pair.psc))


def _insertions(n: int, type: int) -> Iterator[Pair]:
    if make.is_golay_length(n // 2):
        golay = make.golay_pair(n // 2)
        for append, chip in itertools.product((False, True), (1, -1)):
            yield make.by_insertion(golay, type=type, append=append, chip=chip)


def _type_ii(n: int) -> BestPair:
    found = dict.fromkeys(_insertions(n, 2), "insertion into a Golay pair")
    if make.is_golay_length(n // 2 + 1):
        golay = make.golay_pair(n // 2 + 1)
        shorter = [make.by_deletion(golay, last=last) for last in (False, True)]
        found |= dict.fromkeys(shorter, "deletion from a Golay pair")
    found = found or dict.fromkeys(_joined(n // 2), "two sequences a and b joined as (a|b, a|-b)")
    pair = _lowest(found)
    weaker = "Z-optimal: no pair has a wider Type-II zone, but one may have a lower peak"
    return BestPair(pair, found[pair], _OPTIMAL if pair.peak == 2 else weaker)


def _joined(n: int) -> Iterator[Pair]:
    """Type-II pairs of length 2n + 1, from halves that are close to complementary."""
    odd = n | 1
    seeds = store.load(odd, "all", _SEEDS) if odd in store.entries("all") else []
    seeds += itertools.islice(_insertions(odd, 1), 1)
    for seed in seeds:
        for x, y in itertools.permutations((seed.a, seed.b)):
            for z in (y, y[::-1]):
                if odd > n:
                    yield make.z_optimal_type_ii(z[1:], x)
                else:
                    yield from (make.z_optimal_type_ii(x, np.append(z, chip)) for chip in (1, -1))
    golay = make.golay_pair(next(filter(make.is_golay_length, itertools.count(n + 1))))
    yield make.z_optimal_type_ii(golay.a[:n], golay.b[: n + 1])


def _has_pair(n: int) -> bool:
    if n % 2 == 0:
        return make.is_golay_length(n)
    staggered = store.entries("staggered").get(n, {}).get("classes", 0)
    return n in store.entries("all") or staggered > 0 or make.is_golay_length(n // 2)


def _none_known(n: int) -> str:
    below = next(filter(_has_pair, range(n - 2, 0, -2)))
    above = next(filter(_has_pair, itertools.count(n + 2, 2)))
    nearest = f"the nearest lengths with one are {below} and {above}"
    if n % 2 == 0:
        odd = [str(m) for m in (n - 1, n + 1) if _has_pair(m)]
        also = f", or of odd length {' and '.join(odd)}" if odd else ""
        return f"no Golay pair of length {n} is known: {nearest}{also}"
    longest = SCHEMES["lift"].longest
    advice = f"`obzcp search` stops at {longest}"
    if n <= longest:
        advice = f"to look for one, run `obzcp search {n} --state {n}.db`"
    return f"no Z-optimal pair of length {n} is known here: {nearest}; {advice}"
