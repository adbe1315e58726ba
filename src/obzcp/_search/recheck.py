"""The last word on a pair, by the definition. It shares no arithmetic with any search."""

from collections.abc import Iterable

import numpy as np

from obzcp._errors import SearchError
from obzcp._pair.notation import Code, in_hex, to_chips
from obzcp._pair.zones import CROSS
from obzcp._search.questions import Question


def recheck(codes: Iterable[Code], question: Question, zone: int = 0) -> None:
    """Raise unless each is in canonical form and answers the question, with at least this zone."""
    n = question.length
    bounds = np.full(n, question.highest_peak or 2 * n)
    bounds[0] = 2 * n
    bounds[question.zeros(zone)] = 0
    last = len(question.zeros(zone)) if question.kind is CROSS else 0
    bounds[n - last :] = 0
    for code in codes:
        if not _within(code, bounds, last) or code != question.kind.canonical_code(code, n):
            raise SearchError(
                f"{in_hex(code)} is not one of the canonical {question.noun(zone)} of length {n}"
            )


def _within(code: Code, bounds: np.typing.NDArray[np.int64], last: int) -> bool:
    """Whether |S| is within bounds, and the cross-correlations cancel at the `last` shifts."""
    n = len(bounds)
    if any(value >> n for value in code):
        return False
    a, b = (np.frombuffer(to_chips(value, n), np.int8).astype(float) for value in code)
    sums = np.correlate(a, a, "full") + np.correlate(b, b, "full")
    if last:
        cross = np.correlate(a, b, "full")
        if (cross + cross[::-1])[:last].any():
            return False
    return bool((np.abs(sums[n - 1 :]) <= bounds).all())
