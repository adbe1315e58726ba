"""The order in which classes are listed, and the choice among them by peak."""

from collections import Counter
from collections.abc import Iterable, Sequence

from obzcp._errors import InputError, whole_number
from obzcp._notation import Code
from obzcp._pair import Pair, from_code, measure_all


def ranked(codes: Iterable[Code], length: int) -> list[Pair]:
    """Sorted by peak, then PSC, then a, then b."""
    pairs = [from_code(code, length) for code in sorted(codes)]
    measure_all(pairs)
    return sorted(pairs, key=lambda pair: (pair.peak, pair.psc))


def checked_peak(peak: int | str) -> int | str:
    if peak in ("best", "any"):
        return peak
    if isinstance(peak, str):
        raise InputError(f"the peak must be 'best', 'any' or a whole number, not {peak!r}")
    peak = whole_number(peak, "the peak")
    if peak < 2:
        raise InputError(f"no pair of odd length has a peak of {peak} or less: the lowest is 2")
    return peak


def with_peak(pairs: Sequence[Pair], peak: int | str) -> list[Pair]:
    if isinstance(peak, str):
        peak = (min if peak == "best" else max)((pair.peak for pair in pairs), default=0)
    return [pair for pair in pairs if pair.peak <= peak]


def count_by_peak(pairs: Iterable[Pair]) -> dict[int, int]:
    return dict(sorted(Counter(pair.peak for pair in pairs).items()))
