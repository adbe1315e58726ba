"""A link that takes up any remainder of the length, and still has a width near a quarter of it.

An *insert* is a middle pair K and two sequences x and y, with S_K + 2 R_x + 2 R_y = 0 at every
shift. With u for an equal block and v for an opposite one, its link with a seed (p, q) is

    u(x) u(p) K v(q) v(y)   followed by   u(-x) u(p) -K v(q) v(-y)   with a and b swapped.

To the seed's length, only neighbours meet. Each product of p or q with a neighbour comes once with
each sign, which leaves four times the seed's S and twice the insert's sum. The swap changes none of
that. It sets q against -q at shift N/2, to cancel the large sidelobe that p has there.
"""

import functools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from obzcp._errors import InputError
from obzcp._pair.correlation import autocorrelation
from obzcp._pair.notation import from_signs, to_signs
from obzcp._pair.pair import Pair, from_arrays
from obzcp._rules.blocks import Chips, checked_signs, end_to_end, equal, opposite
from obzcp._rules.forms import CLASS_FORMS, LINK_FORMS
from obzcp._rules.given import Given, given
from obzcp._rules.golay import Golay, golay_lengths, headed_golay, headed_golays, is_golay_length
from obzcp._rules.members import run_length, section
from obzcp._rules.recipe import Recipe, Variety, part_words
from obzcp._rules.seeded import SeededLink
from obzcp._rules.shape import Shape

_NEGATED = str.maketrans("+-", "-+")
_LINK_CLASS_FORMS = tuple(form for form in LINK_FORMS if form in CLASS_FORMS)


@dataclass(frozen=True)
class InsertLink(SeededLink):
    """Its size is that of K, x and y together."""

    rule = "insert"
    middle: Recipe
    x: str = ""  # As + and -.
    y: str = ""
    ends: Recipe | None = None  # A pair, for x and y.

    @property
    def _size(self) -> int:
        return self.middle.length + (2 * self.ends.length if self.ends else len(self.x + self.y))

    @property
    def length(self) -> int:
        return 4 * self.seed.length + 2 * self._size

    def _x_and_y(self) -> tuple[Chips, Chips]:
        if self.ends:
            return self.ends.pair.a, self.ends.pair.b
        return checked_signs(self.x), checked_signs(self.y)

    def _faulty_shifts(self) -> NDArray[np.int64]:
        terms = [
            self.middle.pair.sums,
            *(2 * autocorrelation(s) for s in self._x_and_y() if len(s)),
        ]
        total = np.zeros(max(map(len, terms)), np.int64)
        for term in terms:
            total[: len(term)] += term
        return np.flatnonzero(total[1:]) + 1

    def _check(self) -> None:
        if self.ends and (self.x or self.y):
            raise InputError("an insert takes x and y, or a pair for its ends, not both")
        if len(faults := self._faulty_shifts()):
            raise InputError(f"this is no insert: its sum is not 0 at shift {faults[0]}")

    @staticmethod
    def _shape(seed: Shape, size: Any, head: Any, tail: Any) -> Shape:
        """`head` and `tail` are K's if x and y are empty: then only the halves' joint limits S."""
        widest = seed.length + np.minimum(head, tail) + 1
        zone = np.where(seed.zone < seed.length, seed.zone, widest)
        return Shape(4 * seed.length + 2 * size, zone, 1, seed.length + head, seed.length + tail)

    @staticmethod
    def proves(seed: Shape, size: Any) -> Shape:
        golays = headed_golays(1 << int(np.max(size)).bit_length())
        at = np.searchsorted(golays.length, size)
        head = golays.head[at] * (golays.length[at] == size)
        return InsertLink._shape(seed, size, head, head)

    def _proved(self) -> Shape:
        middle = self.middle.shape if self._size == self.middle.length else Shape(0)
        return self._shape(self.seed.shape, self._size, middle.head, middle.tail)

    def _built(self) -> Pair:
        (x, y), p, q = self._x_and_y(), self.seed.pair.a, self.seed.pair.b
        middle = np.asarray(self.middle.pair)
        first = equal(x), equal(p), middle, opposite(q), opposite(y)
        return end_to_end(*first, equal(-x), equal(p), -middle[::-1], opposite(-q), opposite(y))

    @property
    def words(self) -> str:
        return f"a link from {part_words(self.seed)} and an insert of size {self._size}"

    @staticmethod
    def sizes(longest: int) -> NDArray[np.int64]:
        sizes = _sizes(longest.bit_length())
        return sizes[: np.searchsorted(sizes, longest // 2)]

    @staticmethod
    def seed_length(length: Any, size: Any) -> Any:
        return (length - 2 * size) // 4

    @classmethod
    def of_size(cls, seed: Recipe, size: int) -> list[Recipe]:
        links: list[Recipe] = [cls(seed, headed_golay(size))] if is_golay_length(size) else []
        if is_golay_length(size - 1):
            links.append(cls(seed, Golay(size - 1), "+"))
        for h in golay_lengths((size - 1) // 2):
            if is_golay_length(size - 2 * h):
                links.append(cls(seed, Golay(size - 2 * h), ends=Golay(h)))
        if size in short_inserts():
            links.append(cls(seed, *short_inserts()[size]))
        return links

    def varied(self, variety: Variety) -> Recipe:
        def any_form(signs: str) -> str:
            return variety.pick([signs, signs.translate(_NEGATED)])[:: variety.pick([1, -1])]

        # Alternating K alone would spoil its sum with x and y, and other forms its head and tail.
        form = variety.pick(_LINK_CLASS_FORMS if self._size == self.middle.length else CLASS_FORMS)
        x, y = (any_form(self.x), any_form(self.y))[:: variety.pick([1, -1])]
        seed, ends = (
            variety.with_same_zone(self.seed),
            self.ends and variety.with_same_zone(self.ends),
        )
        return replace(self, seed=seed, middle=self.middle.in_form(form), x=x, y=y, ends=ends)

    @classmethod
    def _read_off(cls, pair: Pair) -> Iterator[Recipe]:
        """From one half to the other x changes sign, p does not, and K's first equal chip does."""
        half = pair.length // 2
        a, same, alike = pair.a[:half], pair.a[:half] == pair.a[half:], (pair.a == pair.b)[:half]
        start, stop = run_length(alike & ~same), half - run_length((~alike & same)[::-1])
        n = run_length((alike & same)[start:])
        if not 0 < 2 * n < stop - start:
            return
        seed = given(from_arrays(a[start : start + n], a[stop - n : stop]))
        link = cls(
            seed, given(section(pair, start + n, stop - n)), to_signs(a[:start]), to_signs(a[stop:])
        )
        if link.pair == pair and not len(link._faulty_shifts()):
            if start == half - stop > 0:
                link = replace(link, x="", y="", ends=given(from_arrays(a[:start], a[stop:])))
            yield link


@functools.cache
def short_inserts() -> dict[int, tuple[Given, str, str]]:
    """K, x and y, by size."""
    inserts = {}
    for line in Path(__file__).with_name("inserts.txt").read_text().splitlines():
        if not line.startswith("#"):
            size, a, b, x, y, *credit = line.split(maxsplit=5)
            middle = from_arrays(from_signs(a), from_signs(b))
            name = f"the middle of an insert of size {size}"
            inserts[int(size)] = Given(middle, name, *credit), x, y.strip(".")
    return inserts


@functools.cache
def _sizes(bits: int) -> NDArray[np.int64]:
    """All below 2^bits, and some more."""
    golays = np.array(golay_lengths(1 << bits))
    return np.union1d(golays[:, None] + [0, 1, *(2 * golays)], list(short_inserts()))
