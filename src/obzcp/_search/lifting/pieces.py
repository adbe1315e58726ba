"""Cut a space of candidates into pieces, with axes that suit the equation at shift M.

That equation has no unknowns: it is a quadratic q in the candidate, and rules out half of them.
An axis is *flat* if a step along it changes q by the same amount everywhere in the piece. The sieve
wants one flat axis that changes q, as its parameter STEER, and one that does not, as TWIN.

Only speed depends on q here. Every step adds one axis to another, swaps two, or halves a piece
along an axis, so the pieces always hold each candidate once.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, load, parity, store, words
from obzcp._jit.words import Pointer, keep_rolled, lowest_bit, popcount, without_lowest_bit
from obzcp._search.lifting.forms import MAX_PARAMETERS, STEER, TWIN
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.tuning import UNCUT_BITS

# A space starts with a point and its axes, as from `spaces.solve`. The *image* of each says
# which couples are active at shift M, and above _SIGNS what their signs are. It is linear, so it
# takes the same steps. Then come the pieces that wait: a point, its image, a size, the flat axes.
_IMAGES, _STACK = MAX_ROWS, 2 * MAX_ROWS
_ENTRY = 4
_PAIRED = _STACK + _ENTRY * MAX_ROWS  # The axes that become flat, in turn, as the last are cut off.
_DEPTH = _PAIRED + 1
SPACE_WORDS = _DEPTH + 1
_SIGNS = 32
_ACTIVE = (1 << _SIGNS) - 1


@inlined
def _q(image: int) -> int:
    return (popcount(image & _ACTIVE) + 1 >> 1) + popcount(image & image >> _SIGNS) & 1


@inlined
def _dual(image: int) -> int:
    """The parity of `_dual(x) & y` is q(x + y) + q(x) + q(y)."""
    active = image & _ACTIVE
    return (image >> _SIGNS ^ active ^ -(popcount(active) & 1)) & _ACTIVE | active << _SIGNS


@inlined
def _pair_off(space: Pointer, size: int) -> int:
    """Make q a sum of products of two axes, the first with the last and so on inwards.

    Returns the axes that are in no product.
    """
    flat, low, high = 0, 1, size
    while low <= high:
        dual, partners = _dual(space[_IMAGES + low]), 0
        for k in range(low + 1, high + 1):
            keep_rolled()
            partners |= (popcount(dual & space[_IMAGES + k]) & 1) << k
        if partners:
            mate = lowest_bit(partners)
            axis, image = space[mate], space[_IMAGES + mate]
            space[mate], space[_IMAGES + mate] = space[high], space[_IMAGES + high]
            space[high], space[_IMAGES + high] = axis, image
            other = _dual(image)
            for k in range(low + 1, high):
                keep_rolled()
                own = space[_IMAGES + k]
                x, y = -(popcount(other & own) & 1), -(popcount(dual & own) & 1)
                space[k] ^= space[low] & x ^ axis & y
                space[_IMAGES + k] = own ^ space[_IMAGES + low] & x ^ image & y
            space[_PAIRED] |= 1 << low
            high -= 1
        else:
            flat |= 1 << low
        low += 1
    return flat


@inlined
def _push(space: Pointer, point: int, image: int, size: int, flat: int) -> None:
    at = _STACK + _ENTRY * space[_DEPTH]
    space[at], space[at + 1], space[at + 2], space[at + 3] = point, image, size, flat
    space[_DEPTH] += 1


@inlined
def start(space: Pointer, basis: Pointer, size: int, couples: Pointer, count: int) -> None:
    """Get a space of more than STEER axes ready. `couples` is from `candidates.last_couples`."""
    for k in range(size + 1):
        keep_rolled()
        space[k] = basis[k * WORDS]
    for at in range(0, size + 1, WORDS):
        axes, images = load(space, at), words(0)
        for i in range(count):
            keep_rolled()
            active, sign = parity(axes & couples[2 * i]), parity(axes & couples[2 * i + 1])
            images = images << 1 | active | sign << _SIGNS
        store(space, _IMAGES + at, images)
    space[_PAIRED] = space[_DEPTH] = 0
    _push(space, space[0], space[_IMAGES], size, _pair_off(space, size))


@inlined
def whole(basis: Pointer, size: int, axes: Pointer) -> int:
    """Like `take`, for a space that one batch holds without steering. Spare axes are 0."""
    for k in range(STEER):
        keep_rolled()
        axes[k] = basis[k * WORDS] if k < max(size, 1) else 0
    axes[STEER], axes[TWIN] = 0, basis[size * WORDS] if size else 0
    return TWIN


@inlined
def waiting(space: Pointer) -> int:
    return space[_DEPTH]


@inlined
def _first(best: int, good: int, other: int) -> int:
    return lowest_bit(best if best else good if good else other)


@inlined
def take(space: Pointer, axes: Pointer) -> int:
    """Write the next piece: a point, then an axis for each parameter. Returns the highest."""
    space[_DEPTH] -= 1
    at = _STACK + _ENTRY * space[_DEPTH]
    point, image, size, flat = space[at], space[at + 1], space[at + 2], space[at + 3]
    axes[0] = point
    while True:
        every = (2 << size) - 2
        flat &= every
        paired, changing, rest = space[_PAIRED] & every & ~flat, 0, flat
        while rest:
            k, rest = lowest_bit(rest), without_lowest_bit(rest)
            changing |= (_q(image) ^ _q(image ^ space[_IMAGES + k])) << k
        suits = changing != 0 and popcount(flat) > 1
        if size <= MAX_PARAMETERS and (suits or not paired or size <= TWIN + UNCUT_BITS):
            break
        flat |= paired & -paired
        _push(space, point ^ space[size], image ^ space[_IMAGES + size], size - 1, flat)
        size -= 1

    steer = _first(changing, paired, every)
    others = every ^ 1 << steer
    twin = _first(flat & others, paired & others, others)
    others ^= 1 << twin
    axes[STEER], axes[TWIN] = space[steer], space[twin] ^ space[steer] & -(changing >> twin & 1)
    for k in range(1, size + 1):
        if k != STEER and k != TWIN:
            axes[k], others = space[lowest_bit(others)], without_lowest_bit(others)
    return size
