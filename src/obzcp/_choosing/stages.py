"""Which sources are asked at a length, in the order in which the questions need them."""

from obzcp._catalogue.fronts import Offer, measured
from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.objectives import Lowest
from obzcp._choosing.offers import doubled, wide
from obzcp._choosing.offers.chains.quiet import QuietChains
from obzcp._choosing.offers.walks import rounds
from obzcp._pair.zones import CROSS, TYPE_I


def for_widest(n: int, known: Known) -> list[Offer]:
    """A chain may be the widest both of Type I and as a cross pair, so they share these."""
    found = measured(wide.widest(n, kind, known) for kind in (TYPE_I, CROSS) if kind.lengths(n, n))
    if n > budgets.LONGEST_POLISHED:
        return found
    zone, width = found[0].zone, found[-1].zone_cross + 1
    chains = QuietChains(n, known, budgets.effort(n, hasty=True))
    found += measured(doubled.offers(n, known, zone if n % 2 else min(zone, width)))
    found += chains.of_one_link(zone) + chains.with_zone(Lowest(zone=zone))
    return found if n % 2 else found + chains.with_zone(Lowest(zone=width), CROSS)


def for_lowest(n: int, by: str, known: Known) -> list[Offer]:
    """For one figure, with little or no zone."""
    ruled = [*doubled.offers(n, known, 1), *wide.padded(n)] if by == "peak" else []
    chains = QuietChains(n, known, budgets.effort(n, hasty=True)).with_zone(Lowest(by, 2))
    return [*measured([*ruled, *rounds.walked(n, by, known)]), *chains]


def for_the_rest(n: int, rivals: list[Offer], known: Known) -> list[Offer]:
    """For the zones between. It skips those at which the `rivals` are best."""
    chains = QuietChains(n, known, budgets.effort(n))
    found = chains.at_each_zone("peak", rivals)
    return found + chains.at_each_zone("psc", rivals + found)
