"""Three ways to retouch a pair, for low sidelobes: cut chips off, add chips, and flip chips.

They prove nothing, so what they give is always measured. Nor can they be recognised: any pair is a
retouching of any other.
"""

from dataclasses import dataclass

import numpy as np

from obzcp._errors import InputError
from obzcp._pair.pair import Pair, from_arrays
from obzcp._rules.blocks import end_to_end
from obzcp._rules.members import section
from obzcp._rules.recipe import Recipe, part_words


def _chips(count: int) -> str:
    return "a chip" if count == 1 else f"{count} chips"


@dataclass(frozen=True)
class Cut(Recipe):
    rule = "cut"
    seed: Recipe
    front: int = 0
    back: int = 0

    @property
    def length(self) -> int:
        return self.seed.length - self.front - self.back

    def _check(self) -> None:
        if min(self.front, self.back) < 0:
            raise InputError("the number of chips to cut cannot be negative")

    def _built(self) -> Pair:
        return section(self.seed.pair, self.front, self.front + self.length)

    @property
    def words(self) -> str:
        return f"{part_words(self.seed)} with {_chips(self.front + self.back)} cut off"


@dataclass(frozen=True)
class Extended(Recipe):
    rule = "extended"
    seed: Recipe
    before: Pair | None = None
    after: Pair | None = None

    @property
    def length(self) -> int:
        return sum(part.length for part in (self.before, self.seed, self.after) if part)

    def _built(self) -> Pair:
        return end_to_end(*map(np.asarray, filter(None, (self.before, self.seed.pair, self.after))))

    @property
    def words(self) -> str:
        return f"{part_words(self.seed)} with {_chips(self.length - self.seed.length)} added"


@dataclass(frozen=True)
class Flipped(Recipe):
    rule = "flipped"
    seed: Recipe
    a: tuple[int, ...] = ()  # The places, from 0.
    b: tuple[int, ...] = ()

    @property
    def length(self) -> int:
        return self.seed.length

    def _check(self) -> None:
        if wrong := [place for place in self.a + self.b if not 0 <= place < self.length]:
            raise InputError(f"a pair of length {self.length} has no place {wrong[0]}")

    def _built(self) -> Pair:
        a, b = np.asarray(self.seed.pair)
        a[list(self.a)] *= -1
        b[list(self.b)] *= -1
        return from_arrays(a, b)

    @property
    def words(self) -> str:
        return f"{part_words(self.seed)} with {_chips(len(self.a + self.b))} flipped"
