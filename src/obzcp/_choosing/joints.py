"""Choose the forms of a chain's links so that it is wider than it is proved to be.

At the first shifts past the proved zone only a few products are left, most of them at the joints.
S there is a sum of one term for each piece and one for each joint, so thousands of choices are
judged at once.
"""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._choosing.draws import indices
from obzcp._recipes.forms import Form, chips_in_form
from obzcp._recipes.long import Chain
from obzcp._recipes.recipe import Recipe

Chips = NDArray[np.int8]  # By choice, sequence and place.

_CHOICES = 4096  # To try for each chain.
_FURTHEST = 64  # Shifts to look at past the proved zone.
_OPPOSITE = np.array([[1], [-1]], np.int8)


class Pool(NamedTuple):
    """The choices for one part of a chain: each of some recipes in each of some forms."""

    recipes: Sequence[Recipe]
    forms: Sequence[Form]
    chips: Chips

    def choice(self, index: int) -> Recipe:
        form, recipe = divmod(index, len(self.recipes))
        return self.recipes[recipe].in_form(self.forms[form])


def pool_of(recipes: Sequence[Recipe], forms: Sequence[Form]) -> Pool:
    chips = np.array([(recipe.plain_pair.a, recipe.plain_pair.b) for recipe in recipes])
    return Pool(recipes, forms, np.concatenate([chips_in_form(chips, form) for form in forms]))


def _within(chips: Chips, chosen: NDArray[np.int64], t: int) -> NDArray[np.int32]:
    if len(chosen) < len(chips):
        chips, chosen = chips[chosen], np.arange(len(chosen))
    sums: NDArray[np.int32] = (chips[..., t:] * chips[..., :-t]).sum((1, 2), np.int32)
    return sums[chosen]


def _across(left: Chips, right: Chips, t: int, alike: int) -> tuple[Chips, Chips]:
    """The chips that meet over a joint, but for the `alike` chips each way, which cancel."""
    places = np.arange(max(0, t - left.shape[-1]), min(t, right.shape[-1]))
    places = places[(places >= alike) | (t - places > alike)]
    return left[..., places - t].reshape(len(left), -1), right[..., places].reshape(len(right), -1)


def widest_chain(
    links: Sequence[Pool], chip: bool, ends: Pool | None, proved: int
) -> tuple[int, Chain]:
    """The best of many choices from these pools, and a zone that it has."""
    pools = [*links, ends] if ends else links
    chosen = [indices(column, _CHOICES, len(pool.chips)) for column, pool in enumerate(pools)]
    pieces = [(pool.chips, own) for pool, own in zip(links, chosen, strict=False)]
    if chip:
        pieces.insert(0, (_OPPOSITE[None], np.zeros(_CHOICES, np.int64)))
    if ends:
        pieces.insert(0, (ends.chips[:, :1] * _OPPOSITE, chosen[-1]))
        pieces.append((ends.chips[:, [1, 1]], chosen[-1]))

    # Past the length of a link, pieces that are not neighbours would meet.
    last = min(proved + _FURTHEST, *(pool.chips.shape[-1] for pool in links))
    alive, zone = np.arange(_CHOICES), proved
    while zone < last:
        sums = sum(_within(chips, own[alive], zone) for chips, own in pieces)
        for (left, i), (right, j) in itertools.pairwise(pieces):
            x, y = _across(left, right, zone, proved - 1)
            sums += np.einsum("ck,ck->c", x.take(i[alive], 0), y.take(j[alive], 0), dtype=np.int32)
        if np.all(sums):
            break
        alive, zone = alive[sums == 0], zone + 1
    parts = [pool.choice(own[alive[0]]) for pool, own in zip(pools, chosen, strict=True)]
    return zone, Chain(tuple(parts[: len(links)]), chip, parts[-1] if ends else None)
