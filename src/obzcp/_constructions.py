"""Pairs without a search. docs/results.md has the proofs and the sources."""

import numpy as np
from numpy.typing import ArrayLike

from obzcp._correlation import as_chips
from obzcp._errors import InputError, whole_number
from obzcp._pair import Pair

_GOLAY_KERNELS = {
    26: Pair.from_hex("26AD18", "2682E7", 26),
    10: Pair.from_hex("AC", "83", 10),
    2: Pair.from_hex("0", "1", 2),
}


def _golay_factors(length: int) -> list[int] | None:
    factors = []
    for kernel in _GOLAY_KERNELS:
        while length > 0 and length % kernel == 0:
            factors.append(kernel)
            length //= kernel
    return factors if length == 1 else None


def is_golay_length(length: int) -> bool:
    """Whether the length is 2^a 10^b 26^c."""
    return _golay_factors(length) is not None


def golay_pair(length: int) -> Pair:
    """A Golay pair of length 2^a 10^b 26^c, by Turyn's product.

    >>> golay_pair(520).kind
    'golay'
    """
    factors = _golay_factors(whole_number(length, "the length"))
    if factors is None:
        raise InputError(f"no Golay pair of length {length} is known: it is not 2^a 10^b 26^c")
    a = b = np.ones(1, np.int8)
    for factor in factors:
        c, d = _GOLAY_KERNELS[factor].a, _GOLAY_KERNELS[factor].b
        u, v = (a + b) // 2, (a - b) // 2
        a, b = np.kron(c, u) + np.kron(d[::-1], v), np.kron(d, u) - np.kron(c[::-1], v)
    return Pair(a, b)


def checked_type(type: int) -> int:
    if type not in (1, 2):
        raise InputError(f"the type must be 1 or 2, not {type!r}")
    return type


def _doubled(first: ArrayLike, second: ArrayLike) -> Pair:
    x, y = as_chips(first), as_chips(second)
    return Pair(np.concatenate([x, y]), np.concatenate([x, -y]))


def by_insertion(golay: Pair, *, type: int = 1, append: bool = False, chip: int = 1) -> Pair:
    """An optimal pair of length 2G + 1, from a Golay pair (c, d) of length G.

    `chip` goes before or after c|d, and it or its opposite before or after c|-d.

    >>> by_insertion(golay_pair(10)).kind, by_insertion(golay_pair(10), type=2).kind
    ('optimal', 'optimal-ii')
    """
    _require_golay(golay)
    base = _doubled(golay.a, golay.b)
    other = chip if append == (checked_type(type) == 1) else -chip
    at = base.length if append else 0
    return Pair(np.insert(base.a, at, chip), np.insert(base.b, at, other))


def by_deletion(golay: Pair, *, last: bool = False) -> Pair:
    """An optimal Type-II pair of length 2G - 1: (c|d, c|-d) less its first or last chips."""
    _require_golay(golay)
    base = _doubled(golay.a, golay.b)
    kept = slice(None, -1) if last else slice(1, None)
    return Pair(base.a[kept], base.b[kept])


def _require_golay(pair: Pair) -> None:
    if pair.kind != "golay":
        raise InputError(f"this is not a Golay pair: S({pair.zone}) is not 0")


def z_optimal_type_ii(a: ArrayLike, b: ArrayLike) -> Pair:
    """(a|b, a|-b), for any a and any b one chip longer. Its S is twice that of a and b.

    >>> z_optimal_type_ii([1, 1], [1, 1, 1]).zone_ii
    3
    """
    x, y = as_chips(a), as_chips(b)
    if len(y) != len(x) + 1:
        raise InputError(f"b must be one chip longer than a, but they have {len(y)} and {len(x)}")
    return _doubled(x, y)


def from_staggered(p: ArrayLike, q: ArrayLike) -> Pair:
    """The optimal pair (x|Q|P, x|-Q|P), where x is minus the last chip of P.

    P has M + 1 chips and Q has M - 1, and their autocorrelations cancel at shifts 1..M-1.

    >>> from_staggered([1, 1, -1], [1]).hex
    ('01', '09')
    """
    long = as_chips(p)
    short = as_chips(q) if np.size(q) else long[:0]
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
