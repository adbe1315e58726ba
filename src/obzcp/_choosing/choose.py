"""The one place that chooses: for a length and a type of zone, the widest of all recipes."""

from collections.abc import Iterator

from obzcp._choosing.chains import MOST_GAIN, best_chain
from obzcp._choosing.known import Known
from obzcp._choosing.links import head_first, padded, ready_links
from obzcp._choosing.optimal import lowest_peak
from obzcp._choosing.plans import plans_for
from obzcp._choosing.remembering import remembered
from obzcp._constructions.golay import GOLAY_FACTORS, golay_lengths, is_golay_length
from obzcp._pair.zones import CROSS
from obzcp._recipes.long import Chain, Product, headed_golay
from obzcp._recipes.recipe import Recipe


@remembered
def choose(n: int, type: int, known: Known) -> Recipe:
    """Of recipes that are as wide, the first that is listed."""
    if type != CROSS and (optimal := lowest_peak(n, type, known)):
        return optimal.recipe
    stored = known.classes(n, type, 1)
    if known.is_searched(n, type):
        return stored[0]
    options = [*stored, *_OPTIONS[type](n, known)]
    if type != 2:
        widest = max((option.shape.width(type) for option in options), default=-1)
        if plans_for(n, known).table(0).zone(n, type == CROSS) + MOST_GAIN > widest:
            options.append(best_chain(n, type == CROSS, known, choose))
    return max(options, key=lambda option: option.shape.width(type))


def _times(seed: Recipe, g: int, type: int = 1) -> Product:
    """One product, also of a seed that is a product itself."""
    if isinstance(seed, Product) and seed.type == type and not seed.form:
        return Product(seed.seed, headed_golay(g * seed.golay.length), type)
    return Product(seed, headed_golay(g), type)


def _type_i(n: int, known: Known) -> Iterator[Recipe]:
    if n % 2:
        yield Chain((choose(n - 1, CROSS, known),), chip=True)
    else:
        pads = golay_lengths(n // 4)
        yield from (padded(n // 2 - pad, pad) for pad in pads if is_golay_length(n // 2 - pad))
    yield from (_times(choose(n // g, 1, known), g) for g in GOLAY_FACTORS if n % g == 0)


def _type_ii(n: int, known: Known) -> Iterator[Recipe]:
    """A product leaves as many shifts outside its zone as its seed does: half, of an odd seed."""
    stored = known.zones(2)
    seeds = [n // g for g in golay_lengths(n)[1:] if n % g == 0]
    m = min((m for m in seeds if m % 2 or m in stored), key=lambda m: m - stored.get(m, m // 2 + 1))
    yield _times(choose(m, 2, known), n // m, type=2)


def _cross(n: int, known: Known) -> Iterator[Recipe]:
    yield from ready_links(n, known)
    for g in GOLAY_FACTORS:
        if n % (2 * g) == 0:
            yield _times(head_first(choose(n // g, CROSS, known)), g)


_OPTIONS = {1: _type_i, 2: _type_ii, CROSS: _cross}
