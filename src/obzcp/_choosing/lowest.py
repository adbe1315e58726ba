"""The pair with the lowest sidelobes known, and how that compares with what is possible."""

from obzcp._choosing.advice import nearest_with_zone
from obzcp._choosing.chooser import checked_length, choose
from obzcp._choosing.exhaustive import LONGEST_EXHAUSTED
from obzcp._choosing.known import Folder, Known, known
from obzcp._choosing.objectives import FIGURES, Figure, Lowest, Widest
from obzcp._choosing.results import LowestPair
from obzcp._errors import InputError, NoPairError, whole_number
from obzcp._formats.limits import MAX_LENGTH
from obzcp._pair.zones import TYPE_I
from obzcp._rules.given import credit_of
from obzcp._rules.steps import steps_of


def checked_objective(by: str, zone: int | None) -> Lowest:
    if not isinstance(by, str) or by not in FIGURES:
        raise InputError(f"by must be {' or '.join(FIGURES)}, not {by!r}")
    zone = 1 if zone is None else whole_number(zone, "the zone")
    if not 1 <= zone <= MAX_LENGTH:
        raise InputError(f"the zone must be from 1 to {MAX_LENGTH:,}, not {zone:,}")
    return Lowest(by, zone)


def lowest_among(stored: Known, n: int, objective: Lowest) -> LowestPair | None:
    """None, if no known pair has the zone."""
    recipe = choose(n, objective, stored)
    pair, bound = recipe.pair, objective.bound(n, stored)
    if pair.zone < objective.zone:
        return None
    in_a_census = stored.is_searched(n, TYPE_I) and objective.zone >= stored.zones(TYPE_I)[n]
    meets_bound = pair.peak == 0 or (objective.by == "peak" and pair.peak == bound)
    proved = meets_bound or in_a_census or n <= LONGEST_EXHAUSTED
    command = f"obzcp lowest {n}" + f" --zone {objective.zone}" * (objective.zone > 1)
    command += " --by psc" * (objective.by == "psc")
    made = steps_of(recipe), credit_of(recipe), command
    return LowestPair(pair, recipe.words, bound, proved, *made)


def lowest(
    length: int, *, zone: int | None = None, by: Figure = "peak", catalogue: Folder = None
) -> LowestPair:
    """The pair with the lowest peak sidelobe that obzcp can give, at any length.

    It is the same pair on every machine. Raises NoPairError if no known pair has the zone.

    Args:
        zone: the least Type-I zone that the pair must have.
        by: "peak", or "psc" for the lowest PSC, which is nearly the least sidelobe energy.
        catalogue: as for `widest`.

    >>> lowest(1023).peak
    2
    """
    n, objective, stored = checked_length(length), checked_objective(by, zone), known(catalogue)
    if pair := lowest_among(stored, n, objective):
        return pair
    widest = choose(n, Widest(TYPE_I), stored).pair.zone
    lengths = [str(m) for m in nearest_with_zone(n, objective.zone, stored)]
    nearest = "length with one is" if len(lengths) == 1 else "lengths with one are"
    raise NoPairError(
        f"no known pair of length {n} has a zone of {objective.zone}: the widest known is "
        f"{widest}, and the nearest {nearest} {' and '.join(lengths)}"
    )
