"""Cut a pair into links, or see that it is one link made from a shorter pair."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from obzcp._constructions.products import link_unchecked
from obzcp._explaining.members import UNSWAPPED_FORMS, Part, members, run_length, section
from obzcp._pair.pair import Pair, from_arrays
from obzcp._recipes.forms import FORMS
from obzcp._recipes.long import Chain, Link
from obzcp._recipes.recipe import Recipe
from obzcp._recipes.seeds import Given

Chips = NDArray[np.int8]

# Random chips make links of width 2 or 3 by chance, so such a link counts only if it is short.
_CHANCE_WIDTH, _LONGEST_BY_CHANCE = 3, 128


def _bare(pair: Pair) -> Recipe:
    return Given(pair, "")


def _links(pair: Pair, width: int) -> list[Pair] | None:
    """The shortest links of this width that make up the pair, if any do."""
    n, h = pair.length, width - 1
    if n < 2 * h:
        return None
    # How many of the h chips from each place on are alike.
    alike = np.cumsum(np.r_[0, pair.a == pair.b])
    alike = alike[h:] - alike[:-h]
    if alike[0] < h or alike[-1]:
        return None
    joints = np.flatnonzero((alike[:-h] == 0) & (alike[h:] == h)) + h
    links: list[Pair] = []
    start, previous, sums = 0, 0, np.zeros(h, np.int64)
    for joint in [*joints.tolist(), n]:  # The products across each cancel, so the sums add up.
        if width <= _CHANCE_WIDTH and joint - start > _LONGEST_BY_CHANCE:
            return None
        sums += section(pair, previous, joint).sums[1:width]
        previous = joint
        if not sums.any():
            links.append(section(pair, start, joint))
            start = joint
    return links if start == n else None


def _cut(pair: Pair, width: int) -> Chain | None:
    """Into at least two pieces, as it stands. Its parts are left bare."""
    n, opposite = pair.length, run_length(pair.a != pair.b)
    chip, g = n % 2 == 1, 0 if n % 2 else opposite
    if (chip and opposite != 1) or 2 * g >= n or run_length((pair.a == pair.b)[::-1]) != g:
        return None
    if chip and pair.a[0] < 0:  # A chain's chip is (+, -).
        pair = from_arrays(-pair.a, -pair.b)
    ends = from_arrays(pair.a[:g], pair.a[n - g :]) if g else None
    if ends and ends.kind != "golay":
        return None
    links = _links(section(pair, opposite, n - g), width) or []
    if len(links) + bool(opposite) < 2:
        return None
    return Chain(tuple(map(_bare, links)), chip, _bare(ends) if ends else None)


def _as_link(pair: Pair) -> Iterator[Link]:
    """Each kind of link that the pair is, as it stands. Its parts are left bare."""
    a, half, quarter = pair.a, pair.length // 2, pair.length // 4
    options: list[tuple[Chips, Chips, bool, Pair | None]] = [(a[:half], a[half:], False, None)]
    if half % 2:
        options.append((a[:quarter], a[half + 1 : half + 1 + quarter], True, None))
    elif (n := run_length(a[:quarter] == a[quarter:half])) < quarter:
        golay = from_arrays(a[n:quarter], a[half + n : half + quarter])
        options.append((a[:n], a[half : half + n], False, golay))
    for c, d, chip, filler in options:
        seed = from_arrays(c, d)
        is_it = len(c) and link_unchecked(seed, chip, filler) == pair
        if is_it and (filler is None or filler.kind == "golay"):
            yield Link(_bare(seed), chip, _bare(filler) if filler else None)


def _widest(pair: Pair) -> Link | Chain | None:
    best: Link | Chain | None = None
    needed = max(2, pair.zone // 2 + 1)
    if needed > pair.zone:
        return None
    if pair.length % 2 == 0:
        # Alternation keeps a link a link, so `widest` uses it, but it may change a link's pattern.
        for link in (link for member in members(pair, FORMS) for link in _as_link(member)):
            if link.zone >= needed:
                best, needed = link, link.zone + 1
    for member in members(pair, UNSWAPPED_FORMS):
        while needed <= pair.zone and (chain := _cut(member, needed)):
            best, needed = chain, chain.zone + 1
    return best


def chains(pair: Pair, part: Part) -> Iterator[Recipe]:
    """The one that proves the widest zone, if that is more than half of the pair's."""
    best = _widest(pair)
    if isinstance(best, Link):
        yield replace(best, seed=part(best.seed.pair), golay=best.golay and part(best.golay.pair))
    elif best:
        links = tuple(part(link.pair) for link in best.links)
        yield replace(best, links=links, ends=best.ends and part(best.ends.pair))
