"""What else an engineer should know: better lengths nearby, and what silence would buy."""

import itertools
import math
from collections.abc import Iterable

import numpy as np

from obzcp._catalogue import fronts
from obzcp._catalogue.fronts import Offer
from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.front import front
from obzcp._choosing.objectives import golay_may_exist
from obzcp._choosing.offers.chains.plans import plan_for
from obzcp._choosing.offers.optimal import is_known
from obzcp._formats.limits import MAX_LENGTH
from obzcp._pair.pair import Pair
from obzcp._pair.zones import TYPE_I, ZoneKind
from obzcp._rules.golay import golay_lengths, is_golay_length
from obzcp._search.questions import LONGEST_SIEVE

_LUCK_COUNTS = 8192  # To this length, a length whose plan nearly has a zone is built, to see.
_MUCH_WIDER = 1.5


def _widest(n: int, known: Known) -> Offer:
    return front(n, known).widest(TYPE_I)


def _first_with_zone(lengths: Iterable[int], zone: int, longest: int, known: Known) -> list[int]:
    planned, lengths = plan_for(longest, known).zones, np.fromiter(lengths, int)
    luck = budgets.MOST_LUCK + zone // 16  # Products multiply it.
    near = planned[lengths] + (luck if longest <= _LUCK_COUNTS else 0) >= zone
    for m in lengths[near | (lengths <= fronts.LONGEST)].tolist():
        if planned[m] >= zone or any(p.zone >= zone for p in known.front(m) or [_widest(m, known)]):
            return [m]
    return []


def nearest_with_zone(n: int, zone: int, known: Known) -> list[int]:
    """The nearest length below n, if there is one, and the nearest above."""
    golay = next(g for g in golay_lengths(MAX_LENGTH) if g >= max(n, zone))
    above = _first_with_zone(range(max(n + 1, zone), golay + 1), zone, golay, known)
    return _first_with_zone(range(n - 1, zone - 1, -1), zone, n, known) + above


def instead_of_zone(n: int, zone: int, known: Known) -> str:
    """Why there is no pair of this length and zone, and where there is one."""
    refusal = f"no known pair of length {n} has a zone of {zone}"
    refusal += f": the widest known is {_widest(n, known).zone}"
    if zone > max(n, _LUCK_COUNTS):  # A plan of so long a length would take seconds.
        return f"{refusal}, and no zone is wider than the length"
    lengths = [str(m) for m in nearest_with_zone(n, zone, known)]
    nearest = "length with one is" if len(lengths) == 1 else "lengths with one are"
    return f"{refusal}, and the nearest {nearest} {' and '.join(lengths)}"


def instead_of_best(widest: Pair, kind: ZoneKind, known: Known) -> str:
    """Likewise, where no Golay or Z-optimal pair is known."""
    n, zone = widest.length, kind.width(widest)
    below = next(m for m in range(n - 2, 0, -2) if is_known(m, known))
    above = next(m for m in itertools.count(n + 2, 2) if is_known(m, known))
    nearest = f"the nearest lengths with one are {below} and {above}"
    instead = f"`obzcp widest {n}{kind.flag}` gives a {kind.words} zone of {zone}"
    instead += f", `obzcp lowest {n}` the lowest sidelobes, and `obzcp tradeoff {n}` pairs between"
    if n % 2 == 0:
        odd = [str(m) for m in (n - 1, n + 1) if is_known(m, known)]
        also = f", or of odd length {' and '.join(odd)}" if odd else ""
        verdict = "is known" if golay_may_exist(n, known) else "exists"
        return f"no Golay pair of length {n} {verdict}: {nearest}{also}; {instead}"
    if n <= LONGEST_SIEVE:
        instead += f"; `obzcp find {n} --state {n}.db` looks for a zone of {n // 2 + 1}"
    return f"no Z-optimal pair of length {n} is known here: {nearest}; {instead}"


def advice(n: int, known: Known, flags: str = "") -> list[str]:
    """Sentences. There are none at a Golay length, which cannot be bettered.

    `flags` go at the end of a command whose answer depends on the catalogue.
    """
    if is_golay_length(n):
        return []
    reach, lines = max(2, n // 32), []
    near = [m for step in range(1, reach + 1) for m in (n - step, n + step) if 1 <= m <= MAX_LENGTH]
    zone = math.ceil(_MUCH_WIDER * _widest(n, known).zone)
    wider = _first_with_zone(near, zone, max(near), known)
    for m in dict.fromkeys(wider + [m for m in near if is_golay_length(m)][:1]):
        pair = _widest(m, known)
        has = f"a zone of {pair.zone} with a peak of {pair.peak}"
        has = has if pair.peak else "a Golay pair, which has no sidelobes"
        lines.append(f"If the length can change: {m} has {has} (`obzcp widest {m}{flags}`).")
    g = golay_lengths(n)[-1]
    lines.append(
        f"If the transmitter can be silent: the Golay pair of length {g} (`obzcp best {g}`), "
        f"followed by {n - g} zero{'s' * (n - g > 1)}, has no sidelobes at all. It gives up "
        f"{10 * math.log10(n / g):.2g} dB of energy, and is no binary pair of length {n}."
    )
    return lines


def quieter_peak(n: int, known: Known) -> int:
    """About what `lowest` reaches, without its search. Where that is stored, it is exact."""
    if stored := known.front(n):
        return min(offer.peak for offer in stored)
    added = n - golay_lengths(n)[-1]
    return min(2 * added, 2 * math.ceil(1.5 * math.sqrt(2 * added)))
