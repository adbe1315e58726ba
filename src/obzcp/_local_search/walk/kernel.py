"""The walk. Speed: judging a flip is one pass over the shifts, 32 at a time, with four loads each.

Flipping chip i of x takes x_i (x_(i+t) + x_(i-t)) from s(t) = S(t)/2. So `rows` has each sequence
forwards and backwards, with zeros after it, and `sums` has s and then -s, from shift 1. The cost of
a pair is the sum of the squares of what each |s(t)| has above its `allowance`.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import (
    SHORTS,
    Vector,
    ints,
    larger,
    largest,
    load,
    shorts,
    squares,
    store,
    total,
)
from obzcp._jit.words import Pointer, advance
from obzcp._local_search.walk.engine import WINDOW

_PLUS = 1  # As a short. Any other chip is -1.


@inlined
def _magnitude(values: Vector) -> Vector:
    return larger(values, shorts(0) - values)


@inlined
def _places(n: int, span: int, chip: int) -> tuple[int, int]:
    """Where chip i of a, or chip n + i of b, is in `rows`: forwards and backwards."""
    row, i = (0, chip) if chip < n else (4 * span, chip - n)
    return row + i, row + 2 * span + n - 1 - i


@inlined
def _cost_of_flip(
    n: int, span: int, chip: int, rows: Pointer, sums: Pointer, allowance: Pointer
) -> int:
    ahead, behind = _places(n, span, chip)
    signed, cost = advance(sums, 0 if rows[ahead] == _PLUS else span), ints(0)
    for t in range(0, span, SHORTS):
        after = load(signed, t) - load(rows, ahead + 1 + t) - load(rows, behind + 1 + t)
        cost = cost + squares(larger(_magnitude(after) - load(allowance, t), 0))
    return total(cost)


@inlined
def _flip(n: int, span: int, chip: int, rows: Pointer, sums: Pointer) -> int:
    """Returns the new peak of s."""
    ahead, behind = _places(n, span, chip)
    own, peak = 0 if rows[ahead] == _PLUS else span, shorts(0)
    for t in range(0, span, SHORTS):
        after = load(sums, own + t) - load(rows, ahead + 1 + t) - load(rows, behind + 1 + t)
        store(sums, own + t, after)
        store(sums, span - own + t, shorts(0) - after)
        peak = larger(peak, _magnitude(after))
    rows[ahead] = rows[behind] = -rows[ahead]
    return largest(peak)


def walk(
    n: int,
    span: int,
    rows: Pointer,
    sums: Pointer,
    allowance: Pointer,
    free: Pointer,
    count: int,
    steps: int,
    zone: int,
    by_peak: int,
    seed: int,
    barred_until: Pointer,
    best: Pointer,
) -> None:
    """Flip among the `count` chips in `free`, and leave their signs in `best` as they were at best.

    The best has the fewest sums that are not 0 within the `zone`; then the lowest peak, if that is
    asked for; then the lowest cost. `span` is n, rounded up to whole vectors.
    """
    record, at = (n, 0, 0), 0
    for step in range(steps):
        least, chosen = 1 << 62, at
        for _ in range(min(count, WINDOW)):
            if barred_until[at] <= step:
                cost = _cost_of_flip(n, span, free[at], rows, sums, allowance)
                if cost < least:
                    least, chosen = cost, at
            at = at + 1 if at + 1 < count else 0
        peak = _flip(n, span, free[chosen], rows, sums)
        seed = seed * 1103515245 + 12345 & 0x7FFFFFFF
        barred_until[chosen] = step + 2 + (seed >> 8) % (1 + min(count, WINDOW) // 4)
        faults = 0
        for t in range(zone - 1):
            faults += sums[t] != 0
        if (faults, peak * by_peak, least) < record:
            record = faults, peak * by_peak, least
            for k in range(count):
                best[k] = rows[_places(n, span, free[k])[0]]
