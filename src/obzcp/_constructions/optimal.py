"""Optimal and Z-optimal pairs of odd length."""

from collections.abc import Sized

import numpy as np
from numpy.typing import ArrayLike, NDArray

from obzcp._constructions.golay import require_golay
from obzcp._errors import InputError
from obzcp._pair.correlation import as_chips
from obzcp._pair.pair import Pair, from_arrays
from obzcp._pair.zones import checked_type


def doubled(x: NDArray[np.int8], y: NDArray[np.int8]) -> Pair:
    """(x|y, x|-y)."""
    return from_arrays(np.concatenate([x, y]), np.concatenate([x, -y]))


def inserted(pair: Pair, places: tuple[int, int], chips: tuple[int, int]) -> Pair:
    return Pair(np.insert(pair.a, places[0], chips[0]), np.insert(pair.b, places[1], chips[1]))


def deleted(pair: Pair, places: tuple[int, int]) -> Pair:
    return Pair(np.delete(pair.a, places[0]), np.delete(pair.b, places[1]))


def end_chips(type: int, append: bool, chip: int) -> tuple[int, int]:
    """What to put at one end of (c|d, c|-d) for an optimal pair of this type."""
    return chip, chip if append == (type == 1) else -chip


def by_insertion(golay: Pair, *, type: int = 1, append: bool = False, chip: int = 1) -> Pair:
    """An optimal pair of length 2G + 1, from a Golay pair (c, d) of length G.

    `chip` goes before or after c|d, and it or its opposite before or after c|-d.

    >>> from obzcp.constructions import golay_pair
    >>> by_insertion(golay_pair(10)).kind, by_insertion(golay_pair(10), type=2).kind
    ('optimal', 'optimal-ii')
    """
    require_golay(golay)
    base = doubled(golay.a, golay.b)
    at = base.length if append else 0
    return inserted(base, (at, at), end_chips(checked_type(type), append, chip))


def by_deletion(golay: Pair, *, last: bool = False) -> Pair:
    """An optimal Type-II pair of length 2G - 1: (c|d, c|-d) less its first or last chips."""
    require_golay(golay)
    at = -1 if last else 0
    return deleted(doubled(golay.a, golay.b), (at, at))


def z_optimal_type_ii(a: ArrayLike, b: ArrayLike) -> Pair:
    """(a|b, a|-b), for any a and any b one chip longer. Its S is twice that of a and b.

    >>> z_optimal_type_ii([1, 1], [1, 1, 1]).zone_ii
    3
    """
    x, y = as_chips(a), as_chips(b)
    if len(y) != len(x) + 1:
        raise InputError(f"b must be one chip longer than a, but they have {len(y)} and {len(x)}")
    return doubled(x, y)


def from_staggered(p: ArrayLike, q: ArrayLike) -> Pair:
    """The optimal pair (x|Q|P, x|-Q|P), where x is minus the last chip of P.

    P has M + 1 chips and Q has M - 1, and their autocorrelations cancel at shifts 1..M-1.

    >>> from_staggered([1, 1, -1], [1]).hex
    ('01', '09')
    """
    long = as_chips(p)
    short = long[:0] if isinstance(q, Sized) and not len(q) else as_chips(q)
    if len(long) != len(short) + 2:
        raise InputError(f"P must be two chips longer than Q, not {len(long)} and {len(short)}")
    pair = Pair(*(np.concatenate([-long[-1:], sign * short, long]) for sign in (1, -1)))
    if pair.kind != "optimal":
        raise InputError(f"the autocorrelations of P and Q do not cancel at shift {pair.zone}")
    return pair


def from_turyn(x: ArrayLike, u: ArrayLike, y: ArrayLike, v: ArrayLike) -> Pair:
    """The optimal pair of length 4l - 3, from Turyn sequences of lengths l, l, l - 1 and l - 1."""
    x, u, y, v = (as_chips(sequence) for sequence in (x, u, y, v))
    if not len(x) == len(u) == len(y) + 1 == len(v) + 1:
        raise InputError("Turyn sequences have lengths l, l, l - 1 and l - 1")
    p = np.insert(x, range(1, len(x)), y)
    q = np.insert(v, range(1, len(v)), u[1:-1])
    try:
        return from_staggered(p, q)
    except InputError as error:
        raise InputError(f"these are not Turyn sequences: {error}") from None
