"""The quietest pair of a given zone that needs no search: stored, a product, or doubled again."""

from obzcp._choosing.known import Known
from obzcp._choosing.objectives import Choose, Lowest, Widest
from obzcp._choosing.remembering import remembered
from obzcp._pair.pair import measure_all
from obzcp._pair.zones import TYPE_I, ZoneKind
from obzcp._rules.chain import Chain
from obzcp._rules.golay import golay_lengths, headed_golay
from obzcp._rules.link import Link
from obzcp._rules.product import Product
from obzcp._rules.recipe import Recipe

_CHIPS = 1 << 20  # To build and measure of products, which limits the long ones.


@remembered(lambda n, *_: n, most=1 << 22)
def quiet_seed(n: int, objective: Lowest, known: Known, choose: Choose) -> Recipe:
    """The widest pair, if none has the zone."""
    factors = (g for g in golay_lengths(n) if n % g == 0)
    stored = ((g, s) for g in factors for kind in ZoneKind for s in known.firsts(n // g, kind))
    options: list[Recipe] = [
        Product(seed, headed_golay(g)) if g > 1 else seed for g, seed in stored
    ]
    options = [option for option in options if option.zone >= objective.zone][: 1 + _CHIPS // n]
    if n > 3 and n // 2 >= objective.zone:  # A link has twice its seed's sums, and a chip adds 2.
        link = Link(quiet_seed(n // 2, objective, known, choose))
        options.append(Chain((link,), chip=True) if n % 2 else link)
    options.append(choose(n, Widest(TYPE_I), known))
    measure_all(option.pair for option in options)
    return min(options, key=lambda option: objective.rank(option.pair)).as_measured()
