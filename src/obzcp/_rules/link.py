"""A link from any pair (c, d): it is doubled, alone or with a chip or a Golay pair (e, f).

Its blocks are equal and opposite by turns, so up to the shortest block's length, S is twice the sum
of their autocorrelations. A block x|y beside x|-y counts as x and y twice.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from obzcp._errors import InputError
from obzcp._pair.pair import Pair, from_arrays
from obzcp._rules.blocks import PLUS
from obzcp._rules.given import given
from obzcp._rules.golay import Golay, golay_lengths
from obzcp._rules.members import run_length
from obzcp._rules.recipe import Recipe, Variety, part_words, require_golay
from obzcp._rules.seeded import SeededLink
from obzcp._rules.shape import Shape


@dataclass(frozen=True)
class Link(SeededLink):
    """Its size is that of e and f together: 0, 1 for a chip, or twice a Golay length."""

    rule = "link"
    chip: bool = False
    golay: Recipe | None = None

    @property
    def _size(self) -> int:
        return 2 * self.golay.length if self.golay else int(self.chip)

    @property
    def length(self) -> int:
        return 4 * self.seed.length + 2 * self._size if self._size else 2 * self.seed.length

    def _check(self) -> None:
        if self.chip and self.golay:
            raise InputError("a link takes a chip or a Golay pair, not both")
        require_golay(self.golay)

    @staticmethod
    def proves(seed: Shape, size: Any) -> Shape:
        length = np.where(size, 4 * seed.length + 2 * size, 2 * seed.length)
        shortest = seed.length + size // 2  # Of the blocks.
        zone = np.where(seed.zone < seed.length, seed.zone, np.where(size, shortest + 1, length))
        return Shape(length, zone, head=shortest + size % 2, tail=shortest)

    def _proved(self) -> Shape:
        return self.proves(self.seed.shape, self._size)

    def _built(self) -> Pair:
        c, d = self.seed.pair.a, self.seed.pair.b
        if not self._size:
            return from_arrays(np.concatenate([c, d]), np.concatenate([c, -d]))
        e, f = (self.golay.pair.a, self.golay.pair.b) if self.golay else (PLUS, c[:0])
        return from_arrays(
            np.concatenate([c, e, c, -e, d, f, d, -f]), np.concatenate([c, e, -c, e, d, f, -d, f])
        )

    @property
    def words(self) -> str:
        added = f" and {part_words(self.golay)}" if self.golay else " and a chip" * self.chip
        return f"a link from {part_words(self.seed)}{added}"

    @staticmethod
    def sizes(longest: int) -> NDArray[np.int64]:
        return np.array([0, 1, *(2 * g for g in golay_lengths(longest // 4))])

    @staticmethod
    def seed_length(length: Any, size: Any) -> Any:
        return np.where(size, (length - 2 * size) // 4, length // 2)

    @classmethod
    def of_size(cls, seed: Recipe, size: int) -> list[Recipe]:
        return [cls(seed, size == 1, Golay(size // 2) if size > 1 else None)]

    def varied(self, variety: Variety) -> Recipe:
        return self.with_parts(variety.with_same_zone)

    @classmethod
    def _read_off(cls, pair: Pair) -> Iterator[Recipe]:
        a, half, quarter = pair.a, pair.length // 2, pair.length // 4

        def part(start: int, stop: int, offset: int = half) -> Recipe:
            return given(from_arrays(a[start:stop], a[offset + start : offset + stop]))

        links = [cls(part(0, half))]
        if half % 2:
            links.append(cls(part(0, quarter, half + 1), chip=True))
        elif (n := run_length(a[:quarter] == a[quarter:half])) < quarter:
            links.append(cls(part(0, n), golay=part(n, quarter)))
        for link in links:
            is_it = link.seed.length and link.pair == pair
            if is_it and (link.golay is None or link.golay.pair.kind == "golay"):
                yield link


def link(pair: Pair, *, chip: bool = False, golay: Pair | None = None) -> Pair:
    """A piece for `chain`, from a pair (c, d) of length n with zone Z. A chain keeps that zone.

    It has length 2n. With `chip` it has 4n + 2, and with a Golay pair of length g, 4n + 4g.
    A Golay pair (c, d) counts as Z = n + 1, or n + g + 1.
    """
    return Link(given(pair), bool(chip), None if golay is None else given(golay)).checked().pair
