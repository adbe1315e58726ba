"""The variants of a link from which the trials of chains choose."""

import operator
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.draws import Draw
from obzcp._choosing.objectives import Lowest
from obzcp._local_search.chains.arrangements import Arrangement, Pool
from obzcp._pair.correlation import quick_sums_of
from obzcp._pair.zones import TYPE_I
from obzcp._remembering import remembered
from obzcp._rules.forms import FORMS, LINK_FORMS
from obzcp._rules.golay import Golay
from obzcp._rules.recipe import Recipe
from obzcp._rules.shape import is_link

Place = tuple[Recipe, ...]  # The links to choose from at one place in a chain.


def arranged(n: int, links: Sequence[Pool], known: Known) -> Arrangement:
    """What the links leave of the length is a chip, or ends."""
    added = n - sum(pool.length for pool in links)
    return Arrangement(links, added == 1, _ends(added // 2, known) if added > 1 else None)


@remembered(lambda length, _: length, most=1 << 21)
def _ends(length: int, known: Known) -> Pool:
    return Pool([Golay(length), *known.classes(length, TYPE_I, budgets.END_CLASSES)], FORMS)


class _Variant(NamedTuple):
    recipe: Recipe
    width: int
    peak: float
    psc: float  # The energy, which ranks nearly alike.


def _varied(link: Recipe, count: int, known: Known) -> list[Recipe]:
    """Half are remade, and half of those from any classes. So some are narrower, or no links."""
    draw = Draw(link.length, known)
    varied = [link, *(link if link.measured else link.varied(draw) for _ in range(count - 1))]
    varied = [draw.remade(own, i % 4 == 3) if i % 2 else own for i, own in enumerate(varied)]
    return [*{own.plain_pair: own for own in varied}.values()]  # A pool sets a form of its own.


def lone_pool(link: Recipe, count: int, known: Known) -> Pool:
    """Of about so many variants, all that are links. It measures none, which saves time."""
    kept = [own for own in _varied(link, count, known) if is_link(own.plain_pair)]
    return Pool(kept or [link], LINK_FORMS)


@remembered(lambda link, count, _: link.length * count, most=1 << 24)
def _variants(link: Recipe, count: int, known: Known) -> list[_Variant]:
    varied = _varied(link, count, known)
    chips = np.array([np.asarray(own.plain_pair) for own in varied])
    alike, sums = chips[:, 0] == chips[:, 1], np.abs(quick_sums_of(chips)[:, 1:])
    holds = (sums == 0) & alike[:, :-1] & ~alike[:, :0:-1]
    widths = 1 + np.logical_and.accumulate(holds, axis=1).sum(axis=1)
    figures = widths, sums.max(axis=1), np.einsum("ct,ct->c", sums, sums, dtype=float)
    return list(map(_Variant, varied, *(own.tolist() for own in figures)))


@remembered(lambda place, count, *_: place[0].length * count, most=1 << 23)
def quiet_pool(place: Place, count: int, objective: Lowest, known: Known) -> Pool:
    """Of about so many variants, those that are wide enough and quiet."""
    zone, each = objective.zone, max(1, count >> (len(place) - 1).bit_length())
    kept = [v for link in place[:count] for v in _variants(link, each, known) if v.width >= zone]
    if kept and len(place) == 1:
        figure = operator.attrgetter(objective.by)
        limit = sorted(map(figure, kept))[len(kept) // budgets.QUIET_SHARE[objective.by]]
        kept = [variant for variant in kept if figure(variant) <= limit]
    return Pool([variant.recipe for variant in kept] or place, LINK_FORMS)
