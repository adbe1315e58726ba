"""What needs no seed: padded pairs, and links that are Golay pairs, cross pairs or products."""

import functools
from dataclasses import replace

from obzcp._choosing.known import Known
from obzcp._choosing.remembering import remembered
from obzcp._constructions.golay import golay_lengths, is_golay_length
from obzcp._pair.zones import CROSS
from obzcp._recipes.forms import BACKWARDS
from obzcp._recipes.long import Padded, Product, headed_golay
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.seeds import Golay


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


@remembered
def ready_links(length: int, known: Known) -> list[Recipe]:
    """Those of one even length."""
    links = [headed_golay(length)] if is_golay_length(length) else []
    for n in known.zones(CROSS):
        if length % n == 0 and is_golay_length(g := length // n):
            factor = _best_factor(n, known)
            links.append(factor if g == 1 else Product(factor, headed_golay(g)))
    return links


def ready_lengths(longest: int, known: Known) -> set[int]:
    """Where `ready_links` has any."""
    return {n * g for n in {2, 10, 26, *known.zones(CROSS)} for g in golay_lengths(longest // n)}


def padded(g: int, pad: int) -> Padded:
    """Of length 2 (g + pad), for two Golay lengths."""
    return Padded(headed_golay(g), headed_golay(pad) if pad > 1 else None)
