"""Long pairs with wide zones from short ones: products, padding and chains."""

from collections.abc import Iterable

import numpy as np

from obzcp._constructions.golay import require_golay, turyn_product
from obzcp._constructions.optimal import doubled
from obzcp._errors import InputError
from obzcp._pair.pair import Pair, checked_pair, checked_pairs, from_arrays
from obzcp._pair.zones import checked_type


def product(pair: Pair, golay: Pair, *, type: int = 1) -> Pair:
    """A pair G times as long, for a Golay pair of length G.

    Of Type I, its zone is G times as wide. Of Type II, it leaves as many shifts outside its zone.

    >>> from obzcp.constructions import golay_pair
    >>> longer = product(Pair.from_hex("1D", "11"), golay_pair(10))
    >>> longer.length, longer.zone
    (50, 30)
    """
    require_golay(golay)
    return turyn_product(checked_pair(pair), golay, interleave=checked_type(type) == 1)


def padded(golay: Pair) -> Pair:
    """A pair of length 2G + 2 from a Golay pair (c, d) of length G.

    If c and d start with h equal chips, or h opposite ones, its zone is at least G + h + 1.

    >>> from obzcp.constructions import golay_pair
    >>> padded(golay_pair(20)).zone
    31
    """
    require_golay(golay)
    return padded_unchecked(golay)


def padded_unchecked(golay: Pair, ends: Pair | None = None) -> Pair:
    """With `ends`, a Golay pair pads it in place of two chips."""
    e, f = (np.ones(1, np.int8),) * 2 if ends is None else (ends.a, ends.b)
    base, last = doubled(golay.a[::-1], golay.b), -golay.a[0] * golay.b[0] * e[0] * f[0] * f
    return Pair(np.r_[e[::-1], base.a, last], np.r_[-e[::-1], base.b, last])


def link(pair: Pair, *, chip: bool = False, golay: Pair | None = None) -> Pair:
    """A piece for `chain`, from a pair (c, d) of length n with zone Z. A chain keeps that zone.

    It has length 2n. With `chip` it has 4n + 2, and with a Golay pair of length g, 4n + 4g.
    A Golay pair (c, d) counts as Z = n + 1, or n + g + 1.
    """
    checked_pair(pair)
    if golay is not None:
        if chip:
            raise InputError("a link takes a chip or a Golay pair, not both")
        require_golay(golay)
    return link_unchecked(pair, chip, golay)


def link_unchecked(pair: Pair, chip: bool, golay: Pair | None) -> Pair:
    c, d = pair.a, pair.b
    if golay is None and not chip:
        return doubled(c, d)
    e, f = (np.ones(1, np.int8), c[:0]) if golay is None else (golay.a, golay.b)
    return from_arrays(
        np.concatenate([c, e, c, -e, d, f, d, -f]), np.concatenate([c, e, -c, e, d, f, -d, f])
    )


def chain(links: Pair | Iterable[Pair], *, chip: bool = False, ends: Pair | None = None) -> Pair:
    """Links end to end. `chip` adds one chip in front; `ends`, a Golay pair, adds one to each end.

    A link is any pair whose sequences start alike and end opposite. If each link does so for
    Z - 1 chips, and has a zone of Z, the chain has a zone of at least Z.

    >>> from obzcp.constructions import golay_pair
    >>> pair = chain([link(golay_pair(20)), link(golay_pair(20), chip=True)], chip=True)
    >>> pair.length, pair.zone
    (123, 21)
    """
    pieces = [np.asarray(piece) for piece in checked_pairs(links)]
    if not pieces:
        raise InputError("a chain needs at least one link")
    for i, (a, b) in enumerate(pieces, 1):
        if a[0] != b[0] or a[-1] == b[-1]:
            raise InputError(
                f"pair {i} is no link: its sequences must start alike and end opposite"
            )
    if ends is not None:
        if chip:
            raise InputError("a chain takes a chip or a Golay pair for its ends, not both")
        require_golay(ends)
        pieces = [np.array([ends.a, -ends.a]), *pieces, np.array([ends.b, ends.b])]
    return Pair(*np.hstack([np.array([[1], [-1]], np.int8)] * bool(chip) + pieces))
