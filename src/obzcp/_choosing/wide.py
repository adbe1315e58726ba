"""The offers for the widest zone."""

from collections.abc import Iterator

from obzcp._choosing import chains, optimal
from obzcp._choosing.known import Known
from obzcp._choosing.links import head_first, ready_links
from obzcp._choosing.objectives import Choose, Widest
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind
from obzcp._rules.golay import GOLAY_FACTORS, golay_lengths, headed_golay, is_golay_length
from obzcp._rules.padded import Padded
from obzcp._rules.product import Product
from obzcp._rules.recipe import Recipe

_CHIPS = 1 << 20  # To build and measure in search of a lower peak, which limits long offers.


def offers(n: int, kind: ZoneKind, known: Known, choose: Choose) -> list[Recipe]:
    if kind is not CROSS and (unbeaten := optimal.offers(n, kind, known)):
        return unbeaten
    options: list[Recipe] = [*known.firsts(n, kind)]
    if known.is_searched(n, kind):
        return options[:1]
    options += {TYPE_I: type_i, TYPE_II: _type_ii, CROSS: _cross}[kind](n, known, choose)
    options.sort(key=lambda option: -option.shape.width(kind))
    widest = options[0].shape.width(kind) if options else 0
    chained: list[Recipe] = []
    if kind is not TYPE_II:
        widest, chained = chains.offers(n, kind, widest, known, choose)
    near = [option for option in options if option.shape.width(kind) + chains.MOST_LUCK >= widest]
    return near[: max(1, _CHIPS // n)] + chained


def _times(seed: Recipe, g: int, kind: ZoneKind = TYPE_I) -> Product:
    """One product, also of a seed that is a product itself."""
    if isinstance(seed, Product) and seed.type is kind and not (seed.form or seed.measured):
        return Product(seed.seed, headed_golay(g * seed.golay.length), kind)
    return Product(seed, headed_golay(g), kind)


def type_i(n: int, known: Known, choose: Choose) -> Iterator[Recipe]:
    """Padded pairs and products."""
    for pad in golay_lengths(n // 2) if n % 2 == 0 else ():
        if is_golay_length(g := n // 2 - pad):
            yield Padded(headed_golay(g), headed_golay(pad) if pad > 1 else None)
        if is_golay_length(g - 1):
            yield Padded(headed_golay(g - 1), headed_golay(pad), twice=True)
    for g in GOLAY_FACTORS:
        if n % g == 0:
            yield _times(choose(n // g, Widest(TYPE_I), known), g)


def _type_ii(n: int, known: Known, choose: Choose) -> Iterator[Recipe]:
    """A product leaves as many shifts outside its zone as its seed does: half, of an odd seed."""
    stored = known.zones(TYPE_II)
    seeds = (n // g for g in golay_lengths(n)[1:] if n % g == 0)
    outside = {m: m - stored.get(m, m // 2 + 1) for m in seeds if m % 2 or m in stored}
    for m in outside:
        if outside[m] == min(outside.values()):
            yield _times(choose(m, Widest(TYPE_II), known), n // m, TYPE_II)


def _cross(n: int, known: Known, choose: Choose) -> Iterator[Recipe]:
    yield from ready_links(n, known)
    for g in GOLAY_FACTORS:
        if n % (2 * g) == 0:
            yield _times(head_first(choose(n // g, Widest(CROSS), known)), g)
