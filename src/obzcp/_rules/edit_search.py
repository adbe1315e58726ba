"""Find a chip to take from each sequence, or to put into each, that leaves a Golay pair.

With sequences as polynomials, a Golay pair of length n has A(z) A(1/z) + B(z) B(1/z) = 2n. Running
sums give A(z) A(1/z) modulo a prime for all the edits of a sequence at once, so the edits of a and
of b can be matched by value. A match is then measured: the modulus can only add false ones.
"""

import functools
import itertools
from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from obzcp._pair.pair import Pair

Residues = NDArray[np.int64]  # The last axis is the place.
Edits = Callable[[NDArray[np.int8]], Residues]

_PRIME = 2**31 - 1
_POINTS = (16807, 48271)  # Primitive roots.
# The values of z, and below them those of 1/z.
_Z = np.array([_POINTS, [pow(z, -1, _PRIME) for z in _POINTS]])[..., None]


@functools.lru_cache(maxsize=1)
def _powers(count: int) -> Residues:
    powers = np.ones_like(_Z)
    while powers.shape[-1] < count:
        step = powers[..., -1:] * _Z % _PRIME
        powers = np.concatenate(
            [powers, powers[..., : count - powers.shape[-1]] * step % _PRIME], 2
        )
    return powers


def _before_and_after(chips: NDArray[np.int8]) -> tuple[Residues, Residues]:
    """The polynomial's terms before each place from 0 to N, and the others."""
    before = np.zeros((*_Z.shape[:2], len(chips) + 1), np.int64)
    np.cumsum(_powers(len(chips) + 1)[..., :-1] * chips, axis=2, out=before[..., 1:])
    return before, (before[..., -1:] - before) % _PRIME


def with_chip_out(chips: NDArray[np.int8]) -> Residues:
    before, after = _before_and_after(chips)
    edited: Residues = before[..., :-1] + after[..., 1:] * _Z[::-1]
    return edited % _PRIME


def with_chip_in(chips: NDArray[np.int8]) -> Residues:
    """First +1 at each place, then -1."""
    before, after = _before_and_after(chips)
    others, new = before + after * _Z, _powers(len(chips) + 1)
    edited: Residues = np.concatenate([others + new, others - new], 2)
    return edited % _PRIME


def matches(pair: Pair, edits: Edits, length: int) -> Iterator[tuple[int, int]]:
    """The edits of a and of b that may give a Golay pair of this length."""
    x, y = int(pair.a.sum()), int(pair.b.sum())
    changes = itertools.product((1, -1), repeat=2)
    if all((x + i) ** 2 + (y + j) ** 2 != 2 * length for i, j in changes):  # That is z = 1.
        return
    a, b = (edits(chips).prod(axis=0) for chips in (pair.a, pair.b))
    have, wanted = ([_PRIME, 1] @ (values % _PRIME) for values in (a, 2 * length - b))
    ordered = np.sort(wanted)
    nearest = ordered.take(np.searchsorted(ordered, have), mode="clip")
    for i in np.flatnonzero(nearest == have).tolist():
        yield from ((i, j) for j in np.flatnonzero(wanted == have[i]).tolist())
