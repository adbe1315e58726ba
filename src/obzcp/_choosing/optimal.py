"""The recipes that no pair can beat: Golay pairs, and Z-optimal pairs of odd length."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from obzcp._catalogue import index
from obzcp._choosing.known import Known
from obzcp._choosing.remembering import remembered
from obzcp._constructions.golay import golay_pair, is_golay_length
from obzcp._constructions.optimal import end_chips
from obzcp._pair.notation import to_signs
from obzcp._pair.pair import measure_all
from obzcp._recipes.long import Link
from obzcp._recipes.odd import Deletion, Insertion, Joined
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.seeds import Golay

_HALVES = 64  # Catalogued pairs to try as the halves of a Type-II pair.
_SOURCES = {
    "all": "the catalogue's exhaustive search",
    "staggered": "the catalogue's staggered family",
    index.RECORD: "a record: {credit}",
}
_FOUND = "the catalogue, where `obzcp find {n}` put it; the length was not searched in full"


class Optimal(NamedTuple):
    recipe: Recipe
    source: str


@remembered
def lowest_peak(n: int, type: int, known: Known) -> Optimal | None:
    """Of those that are known, the one of lowest peak, and then of lowest PSC."""
    if is_golay_length(n):
        return Optimal(Golay(n), "Turyn's product of Golay pairs")
    options = list(_stored(n, type, known))
    if n % 2 and not known.is_searched(n, type):
        options = [*_insertions(n, type), *options, *(_deletions(n) if type == 2 else ())]
        if type == 2 and not options:
            joined = "two sequences a and b joined as (a|b, a|-b)"
            options = [Optimal(recipe, joined) for recipe in _joined(n // 2, known)]
    elif known.is_searched(n, type):
        del options[1:]
    measure_all(option.recipe.pair for option in options)
    return min(options, key=lambda o: (o.recipe.pair.peak, o.recipe.pair.psc), default=None)


def is_known(n: int, known: Known) -> bool:
    """Whether `lowest_peak` has one of Type I, without building it."""
    return is_golay_length(n // 2 if n % 2 else n) or known.zones(1).get(n) == _full_zone(n)


def _full_zone(n: int) -> int:
    return n // 2 + 1 if n % 2 else n


def _stored(n: int, type: int, known: Known) -> Iterator[Optimal]:
    for rank, family in enumerate(known.families(n, type)):
        (given,) = known.classes(n, type, 1, rank)
        if given.shape.width(type) == _full_zone(n):
            yield Optimal(given, _SOURCES.get(family, _FOUND).format(n=n, credit=given.credit))


def _insertions(n: int, type: int) -> Iterator[Optimal]:
    if is_golay_length(n // 2):
        golay = Link(Golay(n // 2))
        for append, chip in itertools.product((False, True), (1, -1)):
            recipe = Insertion(golay, (append * (n - 1),) * 2, end_chips(type, append, chip))
            yield Optimal(recipe, "insertion into a Golay pair")


def _deletions(n: int) -> Iterator[Optimal]:
    if is_golay_length(n // 2 + 1):
        golay = Link(Golay(n // 2 + 1))
        for place in (0, n):
            yield Optimal(Deletion(golay, (place, place)), "deletion from a Golay pair")


def _joined(n: int, known: Known) -> Iterator[Joined]:
    """Type-II pairs of length 2n + 1, from halves that are close to complementary."""
    odd = n | 1
    seeds: list[Recipe] = [*known.classes(odd, 1, _HALVES)] if known.is_searched(odd, 1) else []
    seeds += [option.recipe for option in itertools.islice(_insertions(odd, 1), 1)]
    for seed in seeds:
        for x, y in itertools.permutations((to_signs(seed.pair.a), to_signs(seed.pair.b))):
            for z in (y, y[::-1]):
                yield from [Joined(z[1:], x)] if odd > n else [Joined(x, z + chip) for chip in "+-"]
    golay = golay_pair(next(filter(is_golay_length, itertools.count(n + 1))))
    yield Joined(to_signs(golay.a[:n]), to_signs(golay.b[: n + 1]))
