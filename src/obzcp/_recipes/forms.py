"""The changes to a pair that keep each |S(t)|. A *form* is a choice among them."""

import itertools
from typing import Any

import numpy as np
from numpy.typing import NDArray

from obzcp._pair.pair import Pair, from_arrays
from obzcp._recipes.shape import Shape

Form = tuple[str, ...]

CHANGES = ("reverse a", "reverse b", "negate a", "negate b", "swap", "alternate")  # In this order.
FORMS: tuple[Form, ...] = tuple(
    form for count in range(len(CHANGES) + 1) for form in itertools.combinations(CHANGES, count)
)
CLASS_FORMS = tuple(form for form in FORMS if "alternate" not in form)
# These keep a link a link: it still starts alike and ends opposite.
LINK_FORMS = tuple(
    form
    for form in FORMS
    if ("reverse a" in form)
    == ("reverse b" in form)
    == (("negate a" in form) != ("negate b" in form))
)
BACKWARDS: Form = ("reverse a", "reverse b", "negate b")


def chips_in_form(chips: NDArray[Any], form: Form) -> NDArray[Any]:
    """The last two axes are the sequences of a pair and their chips."""
    changed = np.empty_like(chips)
    for side, name in enumerate("ab"):
        own = chips[..., side, :: -1 if f"reverse {name}" in form else 1]
        changed[..., side ^ ("swap" in form), :] = -own if f"negate {name}" in form else own
    if "alternate" in form:
        changed[..., 1::2] *= -1
    return changed


def pair_in_form(pair: Pair, form: Form) -> Pair:
    return from_arrays(*chips_in_form(np.asarray(pair), form)) if form else pair


def shape_in_form(shape: Shape, form: Form) -> Shape:
    if form not in LINK_FORMS:
        return shape._replace(head=0, tail=0)
    return shape._replace(head=shape.tail, tail=shape.head) if "reverse a" in form else shape
