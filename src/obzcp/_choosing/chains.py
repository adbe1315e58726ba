"""The widest chain of a length: the best of several layouts, each with its best joints."""

import itertools
import random
from collections.abc import Callable
from dataclasses import replace

from obzcp._choosing.draws import pick
from obzcp._choosing.joints import Pool, pool_of, widest_chain
from obzcp._choosing.known import Known
from obzcp._choosing.links import ready_links
from obzcp._choosing.plans import Plans, plans_for
from obzcp._choosing.remembering import remembered
from obzcp._pair.zones import CROSS
from obzcp._recipes.forms import FORMS, LINK_FORMS, Form
from obzcp._recipes.long import Link, Product
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.seeds import Given, Golay

Chooser = Callable[[int, int, Known], Recipe]  # Of a length and a type.

MOST_GAIN = 4  # The joints seldom add more shifts than this.

_SLACKS = (0, 1, 0, 2, 1, 0, 1, 2)  # For each layout, how far below the widest its proof may be.
_CLASSES = 32  # Stored ones, to draw variants from.
_CHIPS = 1 << 24  # For all the forms of all the layouts, which limits those of a long chain.
# Of each link, if a chain has one, two, or more. Many links have enough choices in their forms.
_VARIANTS = (128, 32, 8)
# The other forms of a seed only give forms of its link.
_SEED_FORMS = [form for form in FORMS if "negate a" not in form]


def _variant(link: Recipe, seed_form: Form, known: Known, draw: random.Random) -> Recipe:
    """A link that proves as much, from other classes or forms of the same parts."""
    if isinstance(link, Link):
        seed, golay = link.seed, link.golay and replace(link.golay, form=pick(FORMS, draw))
        if isinstance(seed, Given):
            seed = pick(known.classes(seed.length, 1, _CLASSES), draw)
        return replace(link, seed=replace(seed, form=seed_form), golay=golay)
    if isinstance(link, Product):
        return replace(link, golay=replace(link.golay, form=pick(LINK_FORMS, draw)))
    if isinstance(link, Given):
        return pick(known.classes(link.length, CROSS, _CLASSES), draw)
    return link


@remembered
def _pool(length: int, link: Recipe, variants: int, forms: int, known: Known) -> Pool:
    draw = random.Random(length)
    seed_forms = itertools.islice(itertools.cycle(_SEED_FORMS), variants)
    distinct = dict.fromkeys(_variant(link, form, known, draw) for form in seed_forms)
    return pool_of(list(distinct), LINK_FORMS[:forms])


@remembered
def _links(length: int, zone: int, plans: Plans, known: Known, choose: Chooser) -> list[Recipe]:
    links = [link for link in ready_links(length, known) if link.shape.link_width >= zone]
    for n, filler in plans.seeded_links(length, zone):
        golay = Golay(filler // 2) if filler > 1 else None
        links.append(Link(choose(n, 1, known), filler == 1, golay))
    return links


@remembered
def _ends(length: int, forms: int) -> Pool:
    return pool_of([Golay(length)], FORMS[:forms])


def best_chain(length: int, cross: bool, known: Known, choose: Chooser) -> Recipe:
    """`choose` gives the seeds. With `cross`, it is the width as a cross pair that counts."""
    plans, draw = plans_for(length, known), random.Random(length)
    budget = _CHIPS // length
    forms = min(len(LINK_FORMS), max(2, budget))
    slacks = _SLACKS[: max(1, budget // forms // _VARIANTS[-1])]
    best, widest, planned = None, -1, plans.chain_zone(length, cross)
    for slack in slacks:
        zone = max(2, planned - slack)
        layout = plans.layout(length, cross, zone, draw)
        links = [pick(_links(n, zone, plans, known, choose), draw) for n in layout.links]
        if cross:  # The head of the first link and the tail of the last are the chain's own.
            links.sort(key=lambda link: -link.shape.tail)
            links.append(links.pop(0))
        variants = min(_VARIANTS[: len(links)][-1], max(1, budget // forms // len(slacks)))
        pools = [_pool(link.length, link, variants, forms, known) for link in links]
        ends = _ends(layout.ends // 2, min(len(FORMS), max(2, budget))) if layout.ends > 1 else None
        proved = min(link.shape.link_width for link in links)
        reached, chain = widest_chain(pools, layout.ends == 1, ends, proved)
        if cross:
            reached = chain.shape._replace(zone=reached).link_width
        if reached > widest:
            best, widest = chain, reached
    assert best is not None
    if len(best.links) == 1 and not best.chip and not best.ends:
        return replace(best.links[0], measured=True)
    return replace(best, measured=True)
