"""The widest pair that the catalogue and the rules give. It is also the seed of longer pairs."""

from collections.abc import Iterator

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.objectives import Widest
from obzcp._choosing.offers import optimal
from obzcp._choosing.offers.chains import lucky
from obzcp._choosing.offers.chains.links import head_first, ready_links
from obzcp._errors import SearchError
from obzcp._pair.pair import measure_all
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind
from obzcp._remembering import remembered
from obzcp._rules.golay import GOLAY_FACTORS, golay_lengths, headed_golay, is_golay_length
from obzcp._rules.padded import Padded
from obzcp._rules.product import Product
from obzcp._rules.recipe import Recipe


@remembered(lambda n, *_: n, most=1 << 23)
def widest(n: int, kind: ZoneKind, known: Known) -> Recipe:
    """Of recipes that rank the same, the first that is offered."""
    offers = _offers(n, kind, known)
    measure_all(offer.pair for offer in offers)
    recipe = min(offers, key=lambda offer: Widest(kind).rank(offer.pair))
    if recipe.pair.length != n or any(
        k.width(recipe.pair) < recipe.shape.width(k) for k in ZoneKind
    ):
        raise SearchError(f"{recipe.words} lacks the length or the zone that it is proved to have")
    if kind.width(recipe.pair) > recipe.shape.width(kind):
        return recipe.as_measured()  # So that a longer pair can count on its luck.
    return recipe


def _offers(n: int, kind: ZoneKind, known: Known) -> list[Recipe]:
    if kind is not CROSS and (unbeaten := optimal.offers(n, kind, known)):
        return unbeaten
    options: list[Recipe] = [*known.firsts(n, kind)]
    if known.is_searched(n, kind):
        return options[:1]
    options += {TYPE_I: _type_i, TYPE_II: _type_ii, CROSS: _cross}[kind](n, known)
    options.sort(key=lambda option: -option.shape.width(kind))
    width = options[0].shape.width(kind) if options else 0
    chained: list[Recipe] = []
    if kind is not TYPE_II:
        width, chained = lucky.offers(n, kind, width, known, widest)
    near = [option for option in options if option.shape.width(kind) + budgets.MOST_LUCK >= width]
    return near[: max(1, budgets.RULED_CHIPS // n)] + chained


def _times(seed: Recipe, g: int, kind: ZoneKind = TYPE_I) -> Product:
    """One product, also of a seed that is a product itself."""
    if isinstance(seed, Product) and seed.type is kind and not (seed.form or seed.measured):
        return Product(seed.seed, headed_golay(g * seed.golay.length), kind)
    return Product(seed, headed_golay(g), kind)


def padded(n: int) -> Iterator[Recipe]:
    for pad in golay_lengths(n // 2) if n % 2 == 0 else ():
        if is_golay_length(g := n // 2 - pad):
            yield Padded(headed_golay(g), headed_golay(pad) if pad > 1 else None)
        if is_golay_length(g - 1):
            yield Padded(headed_golay(g - 1), headed_golay(pad), twice=True)


def _type_i(n: int, known: Known) -> Iterator[Recipe]:
    yield from padded(n)
    for g in GOLAY_FACTORS:
        if n % g == 0:
            yield _times(widest(n // g, TYPE_I, known), g)


def _type_ii(n: int, known: Known) -> Iterator[Recipe]:
    """A product leaves as many shifts outside its zone as its seed does: half, of an odd seed."""
    stored = known.zones(TYPE_II)
    seeds = (n // g for g in golay_lengths(n)[1:] if n % g == 0)
    outside = {m: m - stored.get(m, m // 2 + 1) for m in seeds if m % 2 or m in stored}
    for m in outside:
        if outside[m] == min(outside.values()):
            yield _times(widest(m, TYPE_II, known), n // m, TYPE_II)


def _cross(n: int, known: Known) -> Iterator[Recipe]:
    yield from ready_links(n, known)
    for g in GOLAY_FACTORS:
        if n % (2 * g) == 0:
            yield _times(head_first(widest(n // g, CROSS, known)), g)
