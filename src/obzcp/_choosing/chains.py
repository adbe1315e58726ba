"""The offers that are chains: of several layouts, those whose joints turn out luckiest."""

import itertools
from collections.abc import Iterator

from obzcp._choosing.draws import Draw
from obzcp._choosing.joints import luckiest
from obzcp._choosing.known import Known
from obzcp._choosing.layouts import Layout, Layouts
from obzcp._choosing.objectives import Choose
from obzcp._choosing.pools import Pool, arranged, pool_of
from obzcp._choosing.remembering import remembered
from obzcp._pair.zones import CROSS, ZoneKind
from obzcp._rules.chain import Chain
from obzcp._rules.recipe import Recipe

MOST_LUCK = 8  # A pair is seldom wider than it is proved to be by more than this.

_VARIANTS = 32  # Of each link. A short pair gets more, as it is the seed of many others.
_SHORT, _VARIANTS_IF_SHORT = 768, 64
_FEW_VARIANTS = 8  # Where there are many links, and so choices enough, or no luck is to be had.
_CHIPS = 1 << 21  # For the variants of one layout, which limits those of a long chain.
_CHIPS_TO_MEASURE, _MOST_OFFERS = 1 << 14, 16  # Of chains that are as wide, for the lowest peak.


@remembered(lambda link, variants, _: link.length * variants, most=1 << 24)
def _pool(link: Recipe, variants: int, known: Known) -> Pool:
    return pool_of([link], variants, Draw(link.length, known))


def _luckiest_chains(
    n: int, links: Layout, proved: int, hope: int, known: Known
) -> tuple[int, Iterator[Recipe]]:
    """The zone that they reach, or `hope` if that is less."""
    variants = _VARIANTS_IF_SHORT if n <= _SHORT else _VARIANTS
    variants = _FEW_VARIANTS if len(links) > 2 or hope == proved else variants
    pools = [_pool(link, min(variants, max(1, _CHIPS // n)), known) for link in links]
    arrangement = arranged(n, pools, known)
    reached, trials = luckiest(arrangement, proved, hope)
    return reached, map(
        arrangement.chain, dict.fromkeys(map(tuple, trials[:_MOST_OFFERS].tolist()))
    )


def offers(
    n: int, kind: ZoneKind, rival: int, known: Known, choose: Choose
) -> tuple[int, list[Recipe]]:
    """The width to beat, which is at least that of a `rival`, and the chains that reach it."""
    layouts = Layouts(n, kind, known, choose)
    widest = rival + (kind is CROSS)  # A cross pair's width is one less than its width as a link.
    tried = layouts.planned() if layouts.proved + MOST_LUCK >= widest else []
    tried += layouts.around_cross_pair() if 2 * widest <= n + 1 else []
    found: list[Iterator[Recipe]] = []
    for links in dict.fromkeys(tried):
        shape = Chain(links).shape
        hope = int(shape._replace(zone=n).link_width) if kind is CROSS else n
        if min(hope, shape.zone + MOST_LUCK) < widest:
            continue
        reached, chains = _luckiest_chains(n, links, shape.zone, hope, known)
        if reached > widest:
            widest, found = reached, []
        if reached == widest:
            found.append(chains)
    in_turn = filter(None, itertools.chain.from_iterable(itertools.zip_longest(*found)))
    most = min(_MOST_OFFERS, max(1, _CHIPS_TO_MEASURE // n))
    return widest - (kind is CROSS), list(itertools.islice(in_turn, most))
