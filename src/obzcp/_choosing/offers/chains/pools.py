"""The choices for each part of a chain, held as arrays so that thousands can be judged at once."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._catalogue.known import Known
from obzcp._choosing.remembering import remembered
from obzcp._pair.zones import TYPE_I
from obzcp._rules.blocks import Chips
from obzcp._rules.chain import Chain
from obzcp._rules.forms import FORMS, Form, excerpts, in_forms
from obzcp._rules.golay import Golay
from obzcp._rules.recipe import Recipe

Numbers = NDArray[np.int64]

_END_CLASSES = 4


class Pool:
    """Each of some recipes of one length, in each of some forms. A *choice* numbers them."""

    def __init__(self, recipes: Sequence[Recipe], forms: Sequence[Form]) -> None:
        self._recipes, self._forms = recipes, forms
        self._chips = np.array([np.asarray(recipe.plain_pair) for recipe in recipes])
        self._sums: dict[int, NDArray[np.int32]] = {}
        self.size, self.length = len(recipes) * len(forms), recipes[0].length

    def recipe(self, choice: int) -> Recipe:
        form, recipe = divmod(choice, len(self._recipes))
        return self._recipes[recipe].in_form(self._forms[form])

    def chips(self, choices: Numbers) -> Chips:
        """By choice, sequence and place."""
        forms, recipes = np.divmod(choices, len(self._recipes))
        return in_forms(self._chips[recipes], self._forms, forms)

    def excerpts(self, places: Numbers) -> Chips:
        """Just these places, of every choice."""
        return excerpts(self._chips, self._forms, places)

    def sums(self, t: int) -> NDArray[np.int32]:
        """S(t) of every choice."""
        if t not in self._sums:
            own = (self._chips[..., t:] * self._chips[..., :-t]).sum((1, 2), np.int32)
            signs = [(-1) ** t if "alternate" in form else 1 for form in self._forms]
            self._sums[t] = np.outer(signs, own).ravel().astype(np.int32)
        return self._sums[t]


class Arrangement(NamedTuple):
    """A chain whose parts are yet to be chosen."""

    links: Sequence[Pool]
    chip: bool
    ends: Pool | None

    @property
    def pools(self) -> list[Pool]:
        return [*self.links, self.ends] if self.ends else [*self.links]

    def chain(self, choices: Sequence[int]) -> Recipe:
        """There is a choice for each of `pools`."""
        links = tuple(map(Pool.recipe, self.links, choices))
        if len(self.pools) == 1 and not self.chip:
            return links[0]
        return Chain(links, self.chip, self.ends.recipe(choices[-1]) if self.ends else None)

    def chips(self, trials: Numbers) -> Chips:
        """What `chain` would build for each row of choices."""
        parts = list(map(Pool.chips, self.pools, trials.T))
        return Chain.laid_out(parts[: len(self.links)], self.chip, parts[-1] if self.ends else None)


def arranged(n: int, links: Sequence[Pool], known: Known) -> Arrangement:
    """What the links leave of the length is a chip, or ends."""
    added = n - sum(pool.length for pool in links)
    return Arrangement(links, added == 1, _ends(added // 2, known) if added > 1 else None)


@remembered(lambda length, _: length, most=1 << 21)
def _ends(length: int, known: Known) -> Pool:
    return Pool([Golay(length), *known.classes(length, TYPE_I, _END_CLASSES)], FORMS)
