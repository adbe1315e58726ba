"""The W and U of one share, and the work units that cut them up. This is a format.

A unit's label is the index of a share, and above that a *part*. The part fixes the first
*coordinates* of W and, if W has too few, of U. Coordinates are parities under fixed, scrambled
masks, so the parts cut evenly even the solutions U of a single W.
"""

import functools
import itertools
from collections.abc import Callable
from typing import NamedTuple

from obzcp._pair.notation import Code
from obzcp._search.colourings.equations import Colouring, colouring_of, whole
from obzcp._search.methods.golay_by_split.shares import divided, gcd, shares

_UNIT_BITS = 10  # A unit has at most 2^10 values of W.


class Space(NamedTuple):
    """Axis k flips the parity under mask k, and no other. At the origin all those are 0."""

    origin: int
    axes: list[int]
    masks: list[int]

    def at(self, coordinates: int) -> int:
        point = self.origin
        for k, axis in enumerate(self.axes):
            point ^= axis * (coordinates >> k & 1)
        return point

    def coordinates(self, point: int) -> int:
        return sum((point & mask).bit_count() % 2 << k for k, mask in enumerate(self.masks))


def share_bits(length: int) -> int:
    return (len(shares(length)) - 1).bit_length()


def part_bits(length: int) -> int:
    return max(0, length // 4 - _UNIT_BITS)


def most_unknowns(length: int) -> int:
    """The coordinates of U that a point leaves open. W and U have fewer than L between them."""
    return length // 2 - part_bits(length)


def _zeros(
    measure: Callable[[int], int], origin: int, axes: list[int]
) -> tuple[int, list[int]] | None:
    """The origin and axes of the points at which an affine measure is 0."""
    pivots: list[tuple[int, int]] = []

    def reduced(effect: int, axis: int) -> tuple[int, int]:
        for own_effect, own_axis in pivots:
            if effect ^ own_effect < effect:
                effect, axis = effect ^ own_effect, axis ^ own_axis
        return effect, axis

    before, kept = measure(origin), []
    for axis in axes:
        effect, axis = reduced(measure(origin ^ axis) ^ before, axis)
        if effect:
            pivots.append((effect, axis))
        else:
            kept.append(axis)
    left, origin = reduced(before, origin)
    return None if left else (origin, kept)


def _with_coordinates(origin: int, axes: list[int]) -> Space:
    """Take each mask in turn that is independent of those before it."""
    vectors, masks = [*axes, origin], list[int]()
    for k in itertools.count():
        if (done := len(masks)) == len(axes):
            break
        mask = pow(3, 128 + k, 2**127 - 1)
        odd = [i for i, vector in enumerate(vectors) if (vector & mask).bit_count() % 2]
        if pivots := [i for i in odd if done <= i < len(axes)]:
            pivot = vectors[pivots[0]]
            for i in odd:
                vectors[i] ^= pivot
            vectors[pivots[0]], vectors[done] = vectors[done], pivot
            masks.append(mask)
    return Space(vectors[-1], vectors[:-1], masks)


def _multiples(divisor: int, first: int, levels: int) -> Space | None:
    """The left halves with this first bit whose whole is a multiple of the divisor."""
    axes = [1 << p for p in range(1, levels)]
    found = _zeros(lambda half: divided(whole(half, levels), divisor)[1], first, axes)
    return found and _with_coordinates(*found)


@functools.lru_cache(maxsize=4096)
def spaces_of(share: int, length: int) -> tuple[Space, Space] | None:
    """The W that the share divides, and the U that the rest of J divides, if there are both."""
    ws = _multiples(share, 1, length // 2)
    us = ws and _multiples(divided((1 << length) - 1, share)[0], 0, length // 2)
    return (ws, us) if ws and us else None


def _share_of(w: int, length: int) -> int:
    return gcd(whole(w, length // 2), (1 << length) - 1)


def as_listed(colouring: Colouring, length: int) -> Colouring:
    """Of it and the same with R reversed, the one that stands for both: its W has a large share."""
    (w, u), everything = colouring, (1 << length // 2) - 1
    both = (w, u), (u ^ everything, w ^ everything)
    return max(each for each in both if _share_of(each[0], length).bit_length() > length // 2)


def label_of(code: Code, length: int) -> int:
    """That of the unit which lists this Golay pair."""
    w, u = as_listed(colouring_of(code, length // 2), length)
    share = _share_of(w, length)
    spaces = spaces_of(share, length)
    assert spaces is not None  # They hold this colouring.
    ws, us = spaces
    part = ws.coordinates(w) | us.coordinates(u) << len(ws.axes)
    return shares(length).index(share) | part % (1 << part_bits(length)) << share_bits(length)
