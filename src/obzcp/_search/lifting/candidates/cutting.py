"""Cut a space into pieces, with axes that suit the equation at shift M.

That equation has no unknowns: it is a quadratic q in the candidate, and rules out half of them.
An axis is *flat* if a step along it changes q by the same amount everywhere in the piece. The sieve
wants one flat axis that changes q, as its parameter STEER, and one that does not, as TWIN.

Only speed depends on q here. Every step adds one axis to another, swaps two, or halves a piece
along an axis, so the pieces always hold each candidate once.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, load, parity, store, words
from obzcp._jit.views import WORD, View, array
from obzcp._jit.words import keep_rolled, lowest_bit, mirror, popcount, without_lowest_bit
from obzcp._search.gf2.scalar import MAX_ROWS
from obzcp._search.lifting.candidates.equations import System
from obzcp._search.lifting.candidates.solving import Spaces
from obzcp._search.lifting.parameters import PARAMETERS, STEER, TWIN
from obzcp._search.lifting.tuning import UNCUT_BITS

_SIGNS = 32  # An *image* says which couples are active at shift M, and from this bit their signs.
_ACTIVE = (1 << _SIGNS) - 1


class Piece(View):
    """Its candidates are the sums of x_k axes[k]. A parameter whose axis is 0 is spare."""

    axes = array(WORD, PARAMETERS)
    c = WORD


class _Part(View):
    """Of a space: a point plus the sums of the axes 1..size."""

    point = image = size = flat = WORD


class Space(View):
    c = WORD
    paired = WORD  # The axes that become flat, in turn, as the last are cut off.
    depth = WORD  # How many parts are waiting.
    waiting = array(_Part, MAX_ROWS)
    axes = images = array(WORD, MAX_ROWS)  # An image is linear, so it takes its axis's steps.


@inlined
def _q(image: int) -> int:
    return (popcount(image & _ACTIVE) + 1 >> 1) + popcount(image & image >> _SIGNS) & 1


@inlined
def _dual(image: int) -> int:
    """The parity of `_dual(x) & y` is q(x + y) + q(x) + q(y)."""
    active = image & _ACTIVE
    return (image >> _SIGNS ^ active ^ -(popcount(active) & 1)) & _ACTIVE | active << _SIGNS


@inlined
def _pair_off(space: Space, size: int) -> int:
    """Make q a sum of products of two axes, the first with the last and so on inwards.

    Returns the axes that are in no product.
    """
    axes, images, flat, low, high = space.axes, space.images, 0, 1, size
    while low <= high:
        dual, partners = _dual(images[low]), 0
        for k in range(low + 1, high + 1):
            keep_rolled()
            partners |= (popcount(dual & images[k]) & 1) << k
        if partners:
            mate = lowest_bit(partners)
            axis, image = axes[mate], images[mate]
            axes[mate], images[mate] = axes[high], images[high]
            axes[high], images[high] = axis, image
            other = _dual(image)
            for k in range(low + 1, high):
                keep_rolled()
                x, y = -(popcount(other & images[k]) & 1), -(popcount(dual & images[k]) & 1)
                axes[k] ^= axes[low] & x ^ axis & y
                images[k] ^= images[low] & x ^ image & y
            space.paired |= 1 << low
            high -= 1
        else:
            flat |= 1 << low
        low += 1
    return flat


@inlined
def _push(space: Space, point: int, image: int, size: int, flat: int) -> None:
    part = space.waiting[space.depth]
    part.point, part.image, part.size, part.flat = point, image, size, flat
    space.depth += 1


@inlined
def start(
    half: int, staggered: bool, system: System, spaces: Spaces, word: int, space: Space
) -> None:
    """Make the whole space in this word the one part that waits."""
    size, flat = popcount(spaces.free[word]) - 1, 0
    for k in range(size + 1):
        keep_rolled()
        space.axes[k] = spaces.axes[k, word]
    space.paired = space.depth = 0
    if size > STEER:
        alike = 0 if staggered else ~(space.c ^ mirror(space.c, half)) & (1 << (half + 1) // 2) - 2
        for k in range(0, size + 1, WORDS):
            axes, images, rest = load(space.axes, k), words(0), alike
            while rest:  # By (1) a couple's sign is affine too. It is taken relative to e_0.
                keep_rolled()
                i, rest = lowest_bit(rest), without_lowest_bit(rest)
                sign = parity(axes & (system.counts[i, word] ^ 1 << half ^ 1))
                images = images << 1 | (axes >> i ^ axes >> half - i) & 1 | sign << _SIGNS
            store(space.images, k, images)
        flat = _pair_off(space, size)
    _push(space, space.axes[0], space.images[0], size, flat)


@inlined
def _first(best: int, good: int, other: int) -> int:
    return lowest_bit(best if best else good if good else other)


@inlined
def take(space: Space, piece: Piece) -> int:
    """Cut the next piece from the parts that wait. Returns its top."""
    space.depth -= 1
    part, axes, images = space.waiting[space.depth], space.axes, space.images
    point, image, size, flat = part.point, part.image, part.size, part.flat
    piece.c, piece.axes[0] = space.c, point
    if size <= STEER:  # One batch holds it without steering.
        for k in range(1, STEER + 1):
            keep_rolled()
            piece.axes[k] = axes[k] if k < size else 0
        piece.axes[TWIN] = axes[size] if size else 0
        return TWIN
    while True:
        every = (2 << size) - 2
        flat &= every
        paired, changing, rest = space.paired & every & ~flat, 0, flat
        while rest:
            k, rest = lowest_bit(rest), without_lowest_bit(rest)
            changing |= (_q(image) ^ _q(image ^ images[k])) << k
        suits = changing != 0 and popcount(flat) > 1
        if size < PARAMETERS and (suits or not paired or size <= TWIN + UNCUT_BITS):
            break
        flat |= paired & -paired
        _push(space, point ^ axes[size], image ^ images[size], size - 1, flat)
        size -= 1

    steer = _first(changing, paired, every)
    others = every ^ 1 << steer
    twin = _first(flat & others, paired & others, others)
    others ^= 1 << twin
    piece.axes[STEER] = axes[steer]
    piece.axes[TWIN] = axes[twin] ^ axes[steer] & -(changing >> twin & 1)
    for k in range(1, size + 1):
        if k != STEER and k != TWIN:
            piece.axes[k], others = axes[lowest_bit(others)], without_lowest_bit(others)
    return size
