"""Random choices that are the same in every run, every Python and every NumPy."""

import functools
import random
from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._pair.zones import CROSS, TYPE_I
from obzcp._rules.forms import CHANGES, FORMS, LINK_FORMS, Form
from obzcp._rules.given import Given
from obzcp._rules.golay import Golay, golay_lengths, is_golay_length
from obzcp._rules.product import Product
from obzcp._rules.recipe import Recipe

_Item = TypeVar("_Item")

_CLASSES = 32  # The stored ones to draw from.


class Draw:
    """A seeded stream of choices. It is the `Variety` with which rules vary their links."""

    def __init__(self, seed: int, known: Known) -> None:
        self._random, self._known = random.Random(seed), known
        self._forms_left: dict[int, list[Form]] = {}  # By a part's length.

    def pick(self, items: Sequence[_Item] | NDArray[Any]) -> _Item:
        """Of all that `random` has, only `random()` promises not to change."""
        return items[int(self._random.random() * len(items))]

    def turn(self, i: int, count: int) -> int:
        """Which of some options, the best first, gets turn i. Each often yields to a better one."""
        return min(i % count, self.pick(range(2 * count)))

    def chips(self, length: int) -> NDArray[np.int8]:
        """Two rows of +1 and -1."""
        bits = np.random.RandomState(self.pick(range(1 << 30))).randint(
            2, size=(2, length), dtype=np.int8
        )
        return 1 - 2 * bits

    def with_same_zone(self, part: Recipe) -> Recipe:
        if isinstance(part, Given) and not part.measured:  # A measured one was chosen for itself.
            part = self.pick(self._known.classes(part.length, TYPE_I, _CLASSES) or [part])
        # A part goes through all its forms before any comes again.
        forms = self._forms_left[part.length] = self._forms_left.get(part.length) or list(FORMS)
        return part.in_form(forms.pop(self.pick(range(len(forms)))))

    def with_same_width(self, link: Recipe) -> Recipe:
        return self.pick(self._known.classes(link.length, CROSS, _CLASSES))

    def golay(self, length: int) -> Recipe:
        """Of any class and form that products give. They differ in how they meet other chips."""
        short = golay_lengths(min(length, budgets.LONGEST_SEED))[1:]
        factors = [g for g in short if length % g == 0 and is_golay_length(length // g)]
        if not factors or self.pick([True, False, False]):
            return Golay(length, form=self.pick(FORMS))
        g = self.pick(factors)
        classes: Sequence[Recipe] = self._known.classes(g, TYPE_I, budgets.SEEDS)
        first = self.pick(classes or [Golay(g)]).in_form(self.pick(FORMS))
        if g == length:
            return first
        second = Golay(length // g, form=self.pick(FORMS))
        seed, golay = self.pick([(first, second), (second, first)])
        return Product(seed, golay, form=self.pick(FORMS))

    def remade(self, recipe: Recipe, any_class: bool) -> Recipe:
        """With each Golay pair in it in another form, or of any class. It may lose its zone."""
        if recipe.zone < recipe.length:
            return recipe.with_parts(lambda part: self.remade(part, any_class))
        golay = self.golay(recipe.length) if any_class else recipe.in_form(self.pick(LINK_FORMS))
        if golay.pair.a[0] == golay.pair.b[0]:  # As a link must.
            return golay
        return golay.in_form(tuple(c for c in CHANGES if (c in golay.form) != (c == "negate b")))


def indices(column: int, count: int, below: int) -> NDArray[np.int64]:
    """`count` numbers below a bound, unrelated from one column to another."""
    return _words(column, 1 << count.bit_length())[:count] * below >> 31


@functools.lru_cache(maxsize=128)
def _words(column: int, count: int) -> NDArray[np.int64]:
    return np.random.RandomState(column).randint(1 << 31, size=count, dtype=np.int64)
