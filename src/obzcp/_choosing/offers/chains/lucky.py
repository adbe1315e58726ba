"""The widest chains: of several layouts, those whose joints turn out luckiest."""

import itertools
from collections.abc import Iterator

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.draws import Draw
from obzcp._choosing.offers.chains.joints import luckiest
from obzcp._choosing.offers.chains.layouts import Layout, Layouts, WidestOf
from obzcp._choosing.offers.chains.pools import arranged
from obzcp._local_search.chains.arrangements import Pool
from obzcp._pair.zones import CROSS, ZoneKind
from obzcp._remembering import remembered
from obzcp._rules.chain import Chain
from obzcp._rules.forms import LINK_FORMS
from obzcp._rules.recipe import Recipe


@remembered(lambda link, variants, _: link.length * variants, most=1 << 24)
def _pool(link: Recipe, variants: int, known: Known) -> Pool:
    """A measured link stays as it is: a variant would lack its luck."""
    draw = Draw(link.length, known)
    varied = (link if link.measured else link.varied(draw) for _ in range(variants))
    return Pool(list(dict.fromkeys(varied)), LINK_FORMS)


def _luckiest_chains(
    n: int, links: Layout, proved: int, hope: int, known: Known
) -> tuple[int, Iterator[Recipe]]:
    """The zone that they reach, or `hope` if that is less."""
    variants = budgets.VARIANTS_IF_SHORT if n <= budgets.SHORT else budgets.VARIANTS
    variants = budgets.FEW_VARIANTS if len(links) > 2 or hope == proved else variants
    pools = [
        _pool(link, min(variants, max(1, budgets.VARIANT_CHIPS // n)), known) for link in links
    ]
    arrangement = arranged(n, pools, known)
    reached, trials = luckiest(arrangement, proved, hope)
    return reached, map(
        arrangement.chain, dict.fromkeys(map(tuple, trials[: budgets.LUCKY_OFFERS].tolist()))
    )


def offers(
    n: int, kind: ZoneKind, rival: int, known: Known, seed_of: WidestOf
) -> tuple[int, list[Recipe]]:
    """The width to beat, which is at least that of a `rival`, and the chains that reach it."""
    layouts = Layouts(n, kind, known, seed_of)
    widest = rival + (kind is CROSS)  # A cross pair's width is one less than its width as a link.
    tried = layouts.planned() if layouts.proved + budgets.MOST_LUCK >= widest else []
    tried += layouts.around_cross_pair() if 2 * widest <= n + 1 else []
    found: list[Iterator[Recipe]] = []
    for links in dict.fromkeys(tried):
        shape = Chain(links).shape
        hope = int(shape._replace(zone=n).link_width) if kind is CROSS else n
        if min(hope, shape.zone + budgets.MOST_LUCK) < widest:
            continue
        reached, chains = _luckiest_chains(n, links, shape.zone, hope, known)
        if reached > widest:
            widest, found = reached, []
        if reached == widest:
            found.append(chains)
    in_turn = filter(None, itertools.chain.from_iterable(itertools.zip_longest(*found)))
    most = min(budgets.LUCKY_OFFERS, max(1, budgets.LUCKY_CHIPS // n))
    return widest - (kind is CROSS), list(itertools.islice(in_turn, most))
