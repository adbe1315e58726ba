"""The links that need no seed: Golay pairs, bordered ones, cross pairs and their products."""

import functools
import itertools
from collections.abc import Iterator
from dataclasses import replace

from obzcp._catalogue.known import Known
from obzcp._choosing import budgets
from obzcp._pair.zones import CROSS
from obzcp._remembering import remembered
from obzcp._rules.bordered import Bordered
from obzcp._rules.forms import BACKWARDS
from obzcp._rules.golay import Golay, golay_lengths, headed_golay, is_golay_length
from obzcp._rules.insert import InsertLink
from obzcp._rules.product import Product
from obzcp._rules.recipe import Recipe


def head_first(link: Recipe) -> Recipe:
    """The way round that has the wider products."""
    if link.shape.head >= link.shape.tail:
        return link
    return replace(link, form=() if link.form else BACKWARDS)


@functools.lru_cache(maxsize=256)
def _best_factor(length: int, known: Known) -> Recipe:
    """Of the stored classes, the one that has the widest products."""
    perfect = 2 * known.zones(CROSS)[length] == length  # Then all have the same.
    classes = map(head_first, known.classes(length, CROSS, 1 if perfect else None))
    return max(classes, key=lambda link: Product(link, Golay(4)).shape.zone_cross)


@remembered(lambda length, _: length, most=1 << 20)
def ready_links(length: int, known: Known) -> list[Recipe]:
    """Those of one even length."""
    links = [headed_golay(length)] if is_golay_length(length) else []
    if is_golay_length(length // 2 - 1):
        links.append(Bordered(headed_golay(length // 2 - 1)))
    for n in known.zones(CROSS):
        if length % n == 0 and is_golay_length(g := length // n):
            factor = _best_factor(n, known)
            links.append(factor if g == 1 else Product(factor, headed_golay(g)))
    return links


@functools.lru_cache(maxsize=1 << 14)
def ready_width(length: int, known: Known) -> int:
    return max(int(link.shape.link_width) for link in ready_links(length, known))


def lone_links(n: int, zone: int) -> Iterator[Recipe]:
    """Those that need no other link, and may reach this zone though they are not proved to.

    They are products of a bordered pair, between any ends; and inserts in a Golay seed, with at
    most a chip at each end.
    """
    golays = golay_lengths(n // 2) if n % 2 == 0 else ()
    for length, g in itertools.product((n - 2 * ends for ends in golays), golays[1:]):
        if length % (2 * g) == 0 and is_golay_length(half := length // (2 * g) - 1):
            link = Product(Bordered(headed_golay(half)), headed_golay(g))
            if link.shape.link_width + budgets.MOST_LUCK >= zone:
                yield link
    for seed, added in itertools.product(golay_lengths(n // 4)[::-1], (1,) if n % 2 else (2, 0)):
        if (size := (n - added) // 2 - 2 * seed) > 0 and seed + size // 2 >= zone > seed > size:
            yield from InsertLink.of_size(Golay(seed), size)


@functools.lru_cache(maxsize=512)
def ready_lengths(longest: int, known: Known) -> set[int]:
    """Where `ready_links` has any."""
    factors = {2, 10, 26, *known.zones(CROSS)}
    products = {n * g for n in factors for g in golay_lengths(longest // n)}
    return products | {2 * g + 2 for g in golay_lengths(longest // 2 - 1)}
