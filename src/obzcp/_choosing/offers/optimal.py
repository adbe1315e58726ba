"""The offers that no zone can beat: Golay pairs, and Z-optimal pairs of odd length."""

import itertools
from collections.abc import Iterator

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._choosing.objectives import full_zone
from obzcp._choosing.offers.walks.rounds import quietest
from obzcp._pair.notation import to_signs
from obzcp._pair.zones import TYPE_I, TYPE_II, ZoneKind
from obzcp._rules.edits import Deletion, Insertion
from obzcp._rules.golay import Golay, is_golay_length
from obzcp._rules.joined import Joined
from obzcp._rules.recipe import Recipe


def offers(n: int, kind: ZoneKind, known: Known) -> list[Recipe]:
    """The Golay or Z-optimal pairs of length n that are stored or that a rule builds, if any."""
    if is_golay_length(n):
        return [Golay(n)]
    stored: list[Recipe] = [s for s in known.firsts(n, kind) if s.shape.width(kind) == full_zone(n)]
    if n % 2 == 0 or known.is_searched(n, kind):
        return stored[:1]
    options = [*_insertions(n, kind), *stored]
    if kind is TYPE_II and is_golay_length(n // 2 + 1):
        options += [Deletion.optimal(Golay(n // 2 + 1), last) for last in (False, True)]
    if kind is TYPE_II and all(option.pair.peak > 2 for option in options):
        options += itertools.islice(_joined(n // 2, known), 1 + budgets.JOINED_CHIPS // n)
    return options


def is_known(n: int, known: Known) -> bool:
    """Whether there is any of Type I, without building it."""
    return is_golay_length(n // 2 if n % 2 else n) or known.zones(TYPE_I).get(n) == full_zone(n)


def _insertions(n: int, kind: ZoneKind) -> Iterator[Recipe]:
    if is_golay_length(n // 2):
        for append, chip in itertools.product((False, True), (1, -1)):
            yield Insertion.optimal(Golay(n // 2), kind, append, chip)


def _joined(half: int, known: Known) -> Iterator[Joined]:
    """Of length 2 half + 1, from the quietest pairs with a chip put on or taken off.

    That changes the halves' sum by 1 at each shift, and the joined pair has twice that sum.
    """
    for length in (half, half + 1):
        seeds = [quietest(length, known).pair]
        seeds += [
            seed.pair
            for kind in (TYPE_I, TYPE_II)
            for seed in known.classes(length, kind, budgets.JOINED_CLASSES)
        ]
        for seed in seeds:
            for x, y in itertools.permutations((to_signs(seed.a), to_signs(seed.b))):
                for z in (y, y[::-1]):
                    yield from (
                        [Joined(z[1:], x)]
                        if length > half
                        else [Joined(x, z + chip) for chip in "+-"]
                    )
