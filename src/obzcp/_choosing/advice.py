"""What else an engineer should know: better lengths nearby, and what silence would buy."""

import math
from collections.abc import Iterable

import numpy as np

from obzcp._choosing.chains import MOST_LUCK
from obzcp._choosing.chooser import choose
from obzcp._choosing.known import Known
from obzcp._choosing.objectives import Widest
from obzcp._choosing.plans import plan_for
from obzcp._formats.limits import MAX_LENGTH
from obzcp._pair.pair import Pair
from obzcp._pair.zones import TYPE_I
from obzcp._rules.golay import golay_lengths, is_golay_length

_LUCK_COUNTS = 8192  # To this length, a length whose plan nearly has a zone is built, to see.
_MUCH_WIDER = 1.5


def _widest(n: int, known: Known) -> Pair:
    return choose(n, Widest(TYPE_I), known).pair


def _first_with_zone(lengths: Iterable[int], zone: int, longest: int, known: Known) -> list[int]:
    planned, lengths = plan_for(longest, known).zones, np.fromiter(lengths, int)
    slack = MOST_LUCK + zone // 16 if longest <= _LUCK_COUNTS else 0  # Products multiply luck.
    for m in lengths[planned[lengths] + slack >= zone].tolist():
        if planned[m] >= zone or _widest(m, known).zone >= zone:
            return [m]
    return []


def nearest_with_zone(n: int, zone: int, known: Known) -> list[int]:
    """The nearest length below n, if there is one, and the nearest above."""
    golay = next(g for g in golay_lengths(MAX_LENGTH) if g >= max(n, zone))
    above = _first_with_zone(range(max(n + 1, zone), golay + 1), zone, golay, known)
    return _first_with_zone(range(n - 1, zone - 1, -1), zone, n, known) + above


def advice(n: int, known: Known) -> list[str]:
    """Sentences. There are none at a Golay length, which cannot be bettered."""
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
        lines.append(f"If the length can change: {m} has {has} (`obzcp widest {m}`).")
    g = golay_lengths(n)[-1]
    lines.append(
        f"If the transmitter can be silent: the Golay pair of length {g} (`obzcp best {g}`), "
        f"followed by {n - g} zero{'s' * (n - g > 1)}, has no sidelobes at all. It gives up "
        f"{10 * math.log10(n / g):.2g} dB of energy, and is no binary pair of length {n}."
    )
    return lines


def quieter_peak(n: int, known: Known) -> int:
    """About what `lowest` reaches, without its search. Where that is stored, it is exact."""
    if stored := known.lowest(n):
        return stored.pair.peak
    added = n - golay_lengths(n)[-1]
    return min(2 * added, 2 * math.ceil(1.5 * math.sqrt(2 * added)))
