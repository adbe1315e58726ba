"""The changes to a pair that keep each |S(t)|. A *form* is a choice among them."""

import functools
import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from obzcp._pair.pair import Pair, from_arrays
from obzcp._rules.shape import Shape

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


def pair_in_form(pair: Pair, form: Form) -> Pair:
    if not form:
        return pair
    a, b = pair.a[:: -1 if "reverse a" in form else 1], pair.b[:: -1 if "reverse b" in form else 1]
    a, b = -a if "negate a" in form else a, -b if "negate b" in form else b
    changed = from_arrays(b, a) if "swap" in form else from_arrays(a, b)
    if "alternate" not in form:
        return changed
    signs = np.frombuffer(b"\x01\xff" * (pair.length // 2 + 1), np.int8, pair.length)
    return from_arrays(changed.a * signs, changed.b * signs)


def shape_in_form(shape: Shape, form: Form) -> Shape:
    if form not in LINK_FORMS:
        return shape._replace(head=0, tail=0)
    return shape._replace(head=shape.tail, tail=shape.head) if "reverse a" in form else shape


def in_forms(chips: NDArray[Any], forms: Sequence[Form], which: NDArray[Any]) -> NDArray[Any]:
    """Many pairs, each in the one of `forms` that `which` numbers."""
    reversed_, sides, signs = (table[which] for table in _tabled(tuple(forms)))
    changed = np.array([chips, chips[..., ::-1]])[reversed_, np.arange(len(chips))[:, None], sides]
    n = chips.shape[-1]
    both = np.ascontiguousarray(signs).view(np.int16)  # Repeating is far quicker than tiling.
    return np.asarray(changed * both.repeat(-(-n // 2), axis=-1).view(np.int8)[..., :n])


def excerpts(chips: NDArray[Any], forms: Sequence[Form], places: NDArray[Any]) -> NDArray[Any]:
    """Just these places of many pairs in many forms: by form and pair, sequence, and place.

    A place outside the pair gives 0.
    """
    n = chips.shape[-1]
    inside = (places >= 0) & (places < n)
    places = places * inside
    both_ways = np.array([chips[..., places], chips[..., n - 1 - places]])
    reversed_, sides, signs = _tabled(tuple(forms))
    chosen = both_ways[reversed_, :, sides] * (signs[..., places % 2] * inside)[:, :, None]
    return np.asarray(chosen.swapaxes(1, 2).reshape(-1, 2, len(places)))


@functools.cache
def _tabled(forms: tuple[Form, ...]) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """By form and sequence: whether it is reversed, which it was, and its signs by parity."""
    numbered = from_arrays(*np.array([[1, 2], [3, 4]], np.int8))  # No pair, but it shows the moves.
    marks = np.array([pair_in_form(numbered, form) for form in forms])
    sides, reversed_ = np.divmod(np.abs(marks[..., 0]) - 1, 2)
    return reversed_, sides, np.sign(marks)
