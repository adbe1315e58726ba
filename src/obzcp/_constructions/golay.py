"""Golay pairs."""

import functools

import numpy as np
from numpy.typing import NDArray

from obzcp._errors import InputError, whole_number
from obzcp._pair.pair import Pair, checked_pair, from_arrays

GOLAY_FACTORS = (26, 10, 2)
_GOLAY_KERNELS = {
    26: Pair.from_hex("26AD18", "2682E7", 26),
    10: Pair.from_hex("AC", "83", 10),
    2: Pair.from_hex("0", "1", 2),
}


def _golay_factors(length: int) -> list[int] | None:
    factors = []
    for kernel in GOLAY_FACTORS:
        while length > 0 and length % kernel == 0:
            factors.append(kernel)
            length //= kernel
    return factors if length == 1 else None


def is_golay_length(length: int) -> bool:
    """Whether the length is 2^a 10^b 26^c."""
    return _golay_factors(whole_number(length, "the length")) is not None


def golay_pair(length: int) -> Pair:
    """A Golay pair of length 2^a 10^b 26^c, by Turyn's product.

    >>> golay_pair(520).kind
    'golay'
    """
    factors = _golay_factors(whole_number(length, "the length"))
    if factors is None:
        raise InputError(f"no Golay pair of length {length} is known: it is not 2^a 10^b 26^c")
    return _golay_product(tuple(factors))


@functools.lru_cache(maxsize=64)
def _golay_product(factors: tuple[int, ...]) -> Pair:
    if not factors:
        return Pair([1], [1])
    return turyn_product(_GOLAY_KERNELS[factors[-1]], _golay_product(factors[:-1]))


def turyn_product(pair: Pair, golay: Pair, interleave: bool = True) -> Pair:
    """Each chip of `pair` becomes a block as long as `golay`, or else the other way round."""
    u, v = (golay.a + golay.b) // 2, (golay.a - golay.b) // 2

    def times(x: NDArray[np.int8], y: NDArray[np.int8]) -> NDArray[np.int8]:
        return (np.outer(x, y) if interleave else np.outer(y, x)).ravel()

    a, b = pair.a, pair.b
    return from_arrays(times(a, u) + times(b[::-1], v), times(b, u) - times(a[::-1], v))


@functools.lru_cache(maxsize=256)
def golay_lengths(longest: int) -> tuple[int, ...]:
    lengths = {1}
    for kernel in GOLAY_FACTORS:
        lengths = {n * kernel**k for n in lengths for k in range(longest.bit_length())}
        lengths = {n for n in lengths if n <= longest}
    return tuple(sorted(lengths))


def head_of(length: int) -> int:
    """How many equal chips `golay_pair` starts with. It ends with as many opposite ones."""
    factors = _golay_factors(length)
    if not factors:
        return 0
    last = _GOLAY_KERNELS[factors[-1]]
    return int(np.argmax(last.a != last.b)) * (length // last.length)


def require_golay(pair: Pair) -> None:
    if checked_pair(pair).kind != "golay":
        raise InputError(f"this is not a Golay pair: S({pair.zone}) is not 0")
