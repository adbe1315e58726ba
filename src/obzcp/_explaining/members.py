"""The members of a pair's class, in which a rule's pattern is looked for."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from obzcp._pair.pair import Pair, from_arrays
from obzcp._recipes.forms import CLASS_FORMS, FORMS, Form, chips_in_form
from obzcp._recipes.recipe import Recipe

Part = Callable[[Pair], Recipe]  # Gives a recipe for a part, which builds that very pair.

# These are enough for a pattern that only says where the two sequences agree.
UNSWAPPED_FORMS = tuple(form for form in CLASS_FORMS if not {"swap", "negate a"} & set(form))


def members(pair: Pair, forms: Sequence[Form]) -> Iterator[Pair]:
    chips = np.asarray(pair)
    return (from_arrays(*chips_in_form(chips, form)) for form in forms)


def section(pair: Pair, start: int, stop: int) -> Pair:
    return from_arrays(pair.a[start:stop], pair.b[start:stop])


def run_length(same: NDArray[np.bool_]) -> int:
    """Of the true values at the start."""
    return len(same) if same.all() else int(same.argmin())


def building(pair: Pair, recipe: Recipe) -> Recipe:
    """The recipe, in the form that gives this very pair."""
    built = zip(FORMS, members(recipe.pair, FORMS), strict=True)
    form = next(form for form, member in built if member == pair)
    return replace(recipe, form=form) if form else recipe
