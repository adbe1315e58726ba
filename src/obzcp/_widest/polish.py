"""Build the best of many chains whose proved zone is the widest, or nearly.

At the first shifts past that zone only a few products are left, at the joints. Signs, reversals and
the order of the links decide whether those cancel, which often adds a shift or three.
"""

import random
from collections import Counter
from collections.abc import Callable

import numpy as np

from obzcp._constructions.golay import golay_pair, head_of, headed_golay_pair
from obzcp._constructions.products import chain, link
from obzcp._pair.pair import Pair
from obzcp._widest.chains import Chains, Layout, Link, Widths
from obzcp._widest.luck import variant
from obzcp._widest.recipe import Made, golay_words

Maker = Callable[[int], Made]

LUCK = 3  # It seldom adds more than this.

_SLACKS = (0, 1, 2, 0, 2)  # How far below the widest each layout may start.
_TRIALS = 16  # Of each layout.
_CHIPS = 1 << 23  # To build in all trials together, which limits those of a long chain.
_FURTHEST = 64  # Shifts to look at past the proved zone.


def _layouts(zones: Widths, length: int, least: int, draw: random.Random) -> dict[Layout, int]:
    """Each with its proved zone. Some count on a cancellation at each link of Golay blocks."""
    layouts: dict[Layout, int] = {}
    slacks = _SLACKS[: -(-_CHIPS // length // _TRIALS)]
    for hope in (0, 1)[: len(slacks)]:
        chains = Chains(zones, length, hope)
        widest = chains.widest(least - LUCK, max(slacks))
        for slack in slacks if widest else ():
            zone = max(1 + hope, widest - slack)
            layouts.setdefault(chains.layout(zone, draw), zone - hope)
    return layouts


def best_chain(zones: Widths, length: int, least: int, make: Maker) -> Made | None:
    """None, if no chain has any hope of a zone of `least`."""
    draw, trials = random.Random(length), _CHIPS // length
    if not (layouts := _layouts(zones, length, least, draw)):
        return None
    best, widest, chosen = None, 0, next(iter(layouts))
    for layout, zone in layouts.items():
        seeds = [
            headed_golay_pair(part.seed) if part.itself else make(part.seed).pair
            for part in layout.links
        ]
        fillers = [make(part.golay).pair if part.golay else None for part in layout.links]
        ends = golay_pair(layout.ends // 2) if layout.ends > 1 else None
        for _ in range(min(_TRIALS, trials)):
            parts = sorted(
                zip(layout.links, seeds, fillers, strict=True), key=lambda _: draw.random()
            )
            links = [_link(*part, draw) for part in parts]
            pair = chain(links, chip=layout.ends == 1, ends=ends and variant(ends, draw))
            if (reached := _zone_from(pair, zone)) > widest:
                best, widest, chosen = pair, reached, layout
    assert best is not None
    return Made(best, widest, _words(chosen, make))


def _link(part: Link, seed: Pair, filler: Pair | None, draw: random.Random) -> Pair:
    if not part.itself:
        seed = link(variant(seed, draw), chip=part.chip, golay=filler and variant(filler, draw))
    return variant(seed, draw, link=True)


def _zone_from(pair: Pair, proved: int) -> int:
    chips, last = np.asarray(pair), min(pair.length, proved + _FURTHEST)
    return next((t for t in range(proved, last) if (chips[:, t:] * chips[:, :-t]).sum()), last)


def _words(layout: Layout, make: Maker) -> str:
    words = ["a chip"] * (layout.ends == 1)
    for part, count in Counter(layout.links).items():
        if part.itself:
            own = f"{golay_words(part.seed)} that starts with {head_of(part.seed)} equal chips"
        else:
            filler = f" and {golay_words(part.golay)}" if part.golay else " and a chip" * part.chip
            own = f"a link from [{make(part.seed).words}]{filler}"
        words.append(own + f", {count} times" * (count > 1))
    words += [f"{golay_words(layout.ends // 2)} for its two ends"] * (layout.ends > 1)
    return f"a chain of {'; '.join(words)}"
