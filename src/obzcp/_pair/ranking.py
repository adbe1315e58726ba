"""The order in which classes are listed, and the choice among them by peak."""

from collections import Counter
from collections.abc import Iterable, Sequence

from obzcp._pair.notation import Code
from obzcp._pair.pair import Pair, from_code, measure_all
from obzcp._pair.zones import ZoneKind


def ranked(codes: Iterable[Code], length: int, kind: ZoneKind) -> list[Pair]:
    """The widest zone of this kind first; then sorted by peak, PSC, a and b."""
    pairs = [from_code(code, length) for code in sorted(codes)]
    measure_all(pairs)
    return sorted(pairs, key=lambda pair: (-kind.width(pair), pair.peak, pair.psc))


def with_peak(pairs: Sequence[Pair], peak: int | str) -> list[Pair]:
    if isinstance(peak, str):
        peak = (min if peak == "best" else max)((pair.peak for pair in pairs), default=0)
    return [pair for pair in pairs if pair.peak <= peak]


def count_by_peak(pairs: Iterable[Pair]) -> dict[int, int]:
    return dict(sorted(Counter(pair.peak for pair in pairs).items()))
