"""The best known pair of a length: lowest peak, then lowest PSC."""

import itertools
from collections.abc import Iterable, Iterator

import numpy as np

from obzcp import constructions as make
from obzcp._catalogue import index, store
from obzcp._errors import InputError, whole_number
from obzcp._pair.pair import Pair, measure_all

LONGEST = 1 << 22
_SEEDS = 64  # Catalogued pairs to try as halves of a Type-II pair.
_OPTIMAL = "optimal: no pair has a wider zone or a lower peak, but one may have a lower PSC"
_PARTIAL = {
    "staggered": "the catalogue's staggered family",
    index.FOUND: "the catalogue, where `obzcp find {}` put it; the length was not searched in full",
}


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


def checked_length(length: int) -> int:
    n = whole_number(length, "the length")
    if not 1 <= n <= LONGEST:
        raise InputError(f"the length must be from 1 to {LONGEST:,}, not {n:,}")
    return n


def best_known(n: int, type: int) -> BestPair | None:
    if make.is_golay_length(n):
        proved = "best of all pairs: its peak is 0 and its PSC is 1"
        return BestPair(make.golay_pair(n), "Turyn's product of Golay pairs", proved)
    if n % 2 == 0:
        return None
    if _catalogued(n, "all", type):
        (pair,) = store.load(n, "all", type, most=1)
        proved = (
            "best of all pairs: no Z-optimal pair has a lower peak, or that peak and a lower PSC"
        )
        none = "" if pair.peak == 2 else "; no optimal pair exists"
        return BestPair(pair, "the catalogue's exhaustive search", proved + none)
    found = dict.fromkeys(_insertions(n, type), "insertion into a Golay pair")
    for family, source in _PARTIAL.items():
        if _catalogued(n, family, type):
            found |= dict.fromkeys(store.load(n, family, type, most=1), source.format(n))
    if type == 2:
        found |= dict.fromkeys(_deletions(n), "deletion from a Golay pair")
        found = found or dict.fromkeys(
            _joined(n // 2), "two sequences a and b joined as (a|b, a|-b)"
        )
    if not found:
        return None
    pair = _lowest(found)
    zone = "zone" if type == 1 else "Type-II zone"
    weaker = f"Z-optimal: no pair has a wider {zone}, but one may have a lower peak"
    return BestPair(pair, found[pair], _OPTIMAL if pair.peak == 2 else weaker)


def _catalogued(n: int, family: str, type: int = 1) -> bool:
    return bool(store.entries(family, type).get(n, {}).get("classes"))


def _lowest(pairs: Iterable[Pair]) -> Pair:
    listed = list(pairs)
    measure_all(listed)
    return min(listed, key=lambda pair: (pair.peak, pair.psc))


def _insertions(n: int, type: int) -> Iterator[Pair]:
    if make.is_golay_length(n // 2):
        golay = make.golay_pair(n // 2)
        for append, chip in itertools.product((False, True), (1, -1)):
            yield make.by_insertion(golay, type=type, append=append, chip=chip)


def _deletions(n: int) -> Iterator[Pair]:
    if make.is_golay_length(n // 2 + 1):
        golay = make.golay_pair(n // 2 + 1)
        yield from (make.by_deletion(golay, last=last) for last in (False, True))


def _joined(n: int) -> Iterator[Pair]:
    """Type-II pairs of length 2n + 1, from halves that are close to complementary."""
    odd = n | 1
    seeds = store.load(odd, most=_SEEDS) if odd in store.entries("all") else []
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


def has_pair(n: int) -> bool:
    """Whether `best_known` has one of Type I."""
    if n % 2 == 0:
        return make.is_golay_length(n)
    return make.is_golay_length(n // 2) or any(_catalogued(n, f) for f in ("all", *_PARTIAL))
