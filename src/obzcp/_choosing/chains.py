"""The widest chain of a length: the best of several layouts, each with its best joints."""

import itertools
import random
from collections.abc import Callable, Iterator
from dataclasses import replace

from obzcp._choosing.draws import pick
from obzcp._choosing.joints import Pool, pool_of, widest_chain
from obzcp._choosing.known import Known
from obzcp._choosing.links import ready_links
from obzcp._choosing.plans import Plans, plans_for
from obzcp._choosing.remembering import remembered
from obzcp._constructions.golay import is_golay_length
from obzcp._pair.zones import CROSS
from obzcp._recipes.forms import FORMS, LINK_FORMS, Form
from obzcp._recipes.long import Link, Product
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.seeds import Given, Golay

Chooser = Callable[[int, int, Known], Recipe]  # Of a length and a type.

MOST_GAIN = 8  # The joints seldom add more shifts than this.

# For each layout: the shifts that a link of Golay blocks is expected to gain, as those often do,
# and how far below the widest the layout may then be. The last leaves nothing but such links.
_AIMS = (
    (0, 0),
    (2, 0),
    (0, 1),
    (4, 0),
    (1, 0),
    (8, 0),
    (0, 0),
    (2, 1),
    (0, 2),
    (0, 0),
    (1 << 24, 0),
)
_CLASSES, _END_CLASSES = 32, 4  # Stored ones, to draw variants from.
_CHIPS = 1 << 24  # For all the forms of all the layouts, which limits those of a long chain.
# Of each link, if a chain has one, two, or more. Many links have enough choices in their forms.
_VARIANTS = (128, 32, 8)
_SEED_FORMS = [FORMS[i * 37 % len(FORMS)] for i in range(len(FORMS))]  # Any few are a fair sample.


def _variant(link: Recipe, seed_form: Form, known: Known, draw: random.Random) -> Recipe:
    """A link that proves as much, from other classes or forms of the same parts."""
    if isinstance(link, Link):
        seed, golay = link.seed, link.golay and link.golay.in_form(pick(FORMS, draw))
        if isinstance(seed, Given):
            seed = pick(known.classes(seed.length, 1, _CLASSES), draw)
        return replace(link, seed=seed.in_form(seed_form), golay=golay)
    if isinstance(link, Product):
        return replace(link, golay=link.golay.in_form(pick(LINK_FORMS, draw)))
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
def _links(
    length: int, zone: int, gain: int, plans: Plans, known: Known, choose: Chooser
) -> list[Recipe]:
    """Those of this width. Or with a `gain`, those of Golay blocks that it would bring there."""

    def link(n: int, filler: int) -> Recipe:
        return Link(choose(n, 1, known), filler == 1, Golay(filler // 2) if filler > 1 else None)

    if gain:
        near = plans.seeded_links(length, zone - gain)
        if of_blocks := [link(n, filler) for n, filler in near if is_golay_length(n)]:
            return of_blocks
    ready = [link for link in ready_links(length, known) if link.shape.link_width >= zone]
    return ready + [link(n, filler) for n, filler in plans.seeded_links(length, zone)]


@remembered
def _ends(length: int, forms: int, known: Known) -> Pool:
    stored = known.classes(length, 1, _END_CLASSES)
    return pool_of([Golay(length), *stored], FORMS[:forms])


def _preferring_blocks(options: list[Recipe], otherwise: Recipe) -> Recipe:
    seeded = (link for link in options if isinstance(link, Link))
    return next((link for link in seeded if isinstance(link.seed, Golay)), otherwise)


def _layouts(
    length: int, cross: bool, count: int, known: Known, choose: Chooser
) -> Iterator[tuple[Recipe, ...]]:
    """The links of each, in their order."""
    plans, draw = plans_for(length, known), random.Random(length)
    for gain, slack in _AIMS[:count]:
        zone = max(2, plans.table(gain).zone(length, cross) - slack)
        lengths = plans.table(gain).layout(length, cross, zone, draw)
        options = [_links(n, zone, gain, plans, known, choose) for n in lengths]
        links = [pick(own, draw) for own in options]
        if cross:  # The head of the first link and the tail of the last are the chain's own.
            links.sort(key=lambda link: -link.shape.tail)
            yield *links[1:], links[0]
        else:  # Only next to a chip or an end can a narrow link's fault be cancelled.
            blocks = map(_preferring_blocks, options, links)
            yield from (tuple(links), tuple(links[::-1]), tuple(blocks))[:count]


def best_chain(length: int, cross: bool, known: Known, choose: Chooser) -> Recipe:
    """`choose` gives the seeds. With `cross`, it is the width as a cross pair that counts."""
    budget = _CHIPS // length
    forms = min(len(LINK_FORMS), max(2, budget))
    count = min(len(_AIMS), max(1, budget // forms // _VARIANTS[-1]))
    best, widest = None, -1
    for links in dict.fromkeys(_layouts(length, cross, count, known, choose)):
        proved = min(link.shape.link_width for link in links)
        if proved + MOST_GAIN <= widest:
            continue
        variants = min(_VARIANTS[: len(links)][-1], max(1, budget // forms // count))
        pools = [_pool(link.length, link, variants, forms, known) for link in links]
        added = length - sum(link.length for link in links)
        ends = _ends(added // 2, min(len(FORMS), max(2, budget)), known) if added > 1 else None
        reached, chain = widest_chain(pools, added == 1, ends, proved)
        if cross:
            reached = chain.shape._replace(zone=reached).link_width
        if reached > widest:
            best, widest = chain, reached
    assert best is not None
    if len(best.links) == 1 and not best.chip and not best.ends:
        return replace(best.links[0], measured=True)
    return replace(best, measured=True)
