"""Check a search for Golay pairs of a length N = 2L, with L odd. This file needs only Python.

    python checker.py 58                    the near misses of all of length 58
    python checker.py 74 7/1024             those of `obzcp search 74 --golay --shard 7/1024`
    python checker.py 74 7/1024 68          the same for `--type 2 --zone 68`
    python checker.py 106 colourings.txt    the Golay pairs of colourings, "W U" in hex to a line

A colouring gives each level p < L one bit, in P or in R, at place p or N-1-p. Bit p of W is 1 if
the place is p, and bit p of U differs from that just if the bit is in P. K_t counts the couples of
bits that are t apart in P or in R. In a Golay pair it is even, and their signs cancel.

A near miss has K_t + K_(N-t) even for each t past the free shifts, and K_t even at the last
L//2 + 3 shifts. We count those in which P starts at place 0, and R starts on the left or after
those levels. A work unit fixes the sums W_p + W_(L-1-p). We use two facts, and test what they give:

  A. Those sums make K_t + K_(N-t) + K_(L-t) + K_(L+t) affine in the like sums of U.
  B. Once both are fixed, K_t + K_(N-t) is affine in all that is left.

The search lists prefixes. We guess W bit by bit instead, which makes K_(N-1-p) linear in U.
"""

import functools
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

Space = tuple[int, list[int]]  # An origin and axes, over GF(2).


def narrowed(space: Space | None, mask: int, value: int) -> Space | None:
    """The points whose bits under the mask have this parity."""
    if space is None:
        return None
    origin, axes = space
    odd = [axis for axis in axes if (axis & mask).bit_count() & 1]
    wrong = ((origin & mask).bit_count() ^ value) & 1
    if not odd:
        return None if wrong else space
    even = [axis for axis in axes if not (axis & mask).bit_count() & 1]
    return origin ^ odd[0] * wrong, even + [axis ^ odd[0] for axis in odd[1:]]


def points(space: Space | None) -> Iterator[int]:
    if space is not None:
        point, axes = space
        yield point
        for step in range(1, 1 << len(axes)):
            point ^= axes[(step & -step).bit_length() - 1]
            yield point


def zeros(measure: Callable[[int], list[int]], origin: int, axes: list[int]) -> Space | None:
    """Where an affine measure is even throughout. Each axis has a highest bit of its own."""
    before = measure(origin)
    after = {1 << axis.bit_length() - 1: measure(origin ^ axis) for axis in axes}
    space: Space | None = origin, axes
    for k, value in enumerate(before):
        mask = sum(bit for bit, values in after.items() if (values[k] ^ value) & 1)
        space = narrowed(space, mask, value + (origin & mask).bit_count())
    return space


def places(n: int, w: int, u: int) -> list[int]:
    """P and R, as sets of bits."""
    colours = [0, 0]
    for p in range(n // 2):
        colours[~(w ^ u) >> p & 1] |= 1 << (p if w >> p & 1 else n - 1 - p)
    return colours


def couples(n: int, point: int) -> list[int]:
    """K_0..K_N, of the colouring W + 2^L U."""
    p, r = places(n, point % 2 ** (n // 2), point >> n // 2)
    return [(p & p >> t).bit_count() + (r & r >> t).bit_count() for t in range(n + 1)]


def near_misses(n: int, free: int, unit: int) -> Iterator[int]:
    """Numbers that add up to the near misses of one work unit."""
    levels, bits = n // 2, n // 4
    depth, shifts = min(levels, bits + 3), range(free + 1, levels)
    label = unit * (0x9E3779B97F4A7C15 >> 64 - bits | 1) % 2**bits  # This only shuffles the units.
    w = sum((label >> p & 1) << levels - 1 - p for p in range(bits))
    mirrors = [1 << p | 1 << levels - 1 - p for p in range(bits + 1)]

    def periodic(point: int) -> list[int]:
        k = couples(n, point)
        return [k[t] + k[n - t] for t in shifts]

    def folded(point: int) -> list[int]:
        k = couples(n, point)
        return [k[t] + k[n - t] + k[levels - t] + k[levels + t] for t in shifts if t <= bits]

    def grown(space: Space | None, p: int, known: int, mirrored: int) -> Iterator[int]:
        """`known` is W_0..W_(p-1), and `mirrored` the same backwards."""
        if space is None or p == depth:
            yield from points(space)
            return
        for bit in (0, 1):
            own, own_mirrored = known | bit << p, mirrored << 1 | bit
            fixed = narrowed(narrowed(space, 1 << p, bit), (own ^ own_mirrored) << levels, 0)
            yield from grown(fixed, p + 1, own, own_mirrored)

    for origin in points(zeros(folded, w, [1 << n - 1 - p for p in range(bits)])):
        space = zeros(periodic, origin, mirrors + [flip << levels for flip in mirrors])
        count = 0
        for point in grown(narrowed(narrowed(space, 1, 1), 1 << levels, 0), 1, 1, 1):
            if any(k % 2 for k in periodic(point) + couples(n, point)[n - depth :]):
                raise ArithmeticError("fact A or B fails")
            in_r = [p for p in range(depth) if (point >> p ^ point >> levels + p) & 1 == 0]
            count += not in_r or point >> in_r[0] & 1
        yield count


def pairs(n: int, w: int, u: int) -> Iterator[tuple[int, int]]:
    """The Golay pairs of a colouring, up to negating P or R. A bit 1 of a or b is a chip of -1."""
    if any(k % 2 for k in couples(n, w | u << n // 2)[1:]):
        raise ArithmeticError("it does not meet the parity equations")
    colours = [[i for i in range(n) if colour >> i & 1] for colour in places(n, w, u)]
    masks: list[list[int]] = [[] for _ in range(n)]  # By shift: the two levels of each couple.
    space: Space | None = 0, [1 << p for p in range(n // 2)]
    for colour in filter(None, colours):
        levels = {i: 1 << min(i, n - 1 - i) for i in colour}
        space = narrowed(space, levels[colour[0]], 0)
        for i, j in ((i, j) for i in colour for j in colour if i < j):
            masks[j - i].append(levels[i] | levels[j])
    for own in masks:  # Half of the products are -1.
        space = narrowed(space, functools.reduce(int.__xor__, own, 0), len(own) // 2)

    def chosen(space: Space | None, shifts: list[int]) -> Iterator[int]:
        """Test the shifts whose signs are all known, and guess a sign of the next nearest."""
        if space is None:
            return
        signs, loose = space[0], functools.reduce(int.__or__, space[1], 0)
        for t in (t for t in shifts if not involved[t] & loose):
            if 2 * sum((signs & mask).bit_count() & 1 for mask in masks[t]) != len(masks[t]):
                return
        shifts = [t for t in shifts if involved[t] & loose]
        wanted = min((involved[t] & loose for t in shifts), key=int.bit_count, default=loose)
        for bit in (0, 1) if loose else ():
            yield from chosen(narrowed(space, wanted & -wanted, bit), shifts)
        if not loose:
            yield signs

    involved = [functools.reduce(int.__or__, own, 0) for own in masks]
    for signs in chosen(space, list(range(1, n))):
        a = b = 0  # P + P* + R - R*, and P - P* + R + R*.
        for in_r, i in ((k, i) for k in (0, 1) for i in colours[k]):
            sign = signs >> min(i, n - 1 - i) & 1
            a |= sign << i | (sign ^ in_r) << n - 1 - i
            b |= sign << i | (sign ^ in_r ^ 1) << n - 1 - i
        yield a, b


def main(length: str, part: str = "0/1", zone: str = "") -> None:
    n = int(length)
    if n % 4 != 2 or n < 2:
        raise ValueError("the length must be 2 mod 4")
    if Path(part).is_file():
        text = Path(part).read_text()
        lines = [[int(half, 16) for half in line.split()] for line in text.splitlines()]
        found = [f"{a:X} {b:X}" for w, u in lines for a, b in pairs(n, w, u)]
        print(*found, f"{len(found)} pairs from {len(lines)} colourings", sep="\n")
        return
    (index, count), units, free = map(int, part.split("/")), 2 ** (n // 4), n - int(zone or n)
    if not (0 <= index < count and 0 <= free <= n // 4):
        raise ValueError("there is no such shard or zone")
    shard = range(units * index // count, units * (index + 1) // count)
    print(sum(sum(near_misses(n, free, unit)) for unit in shard))


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except (TypeError, ValueError) as error:
        sys.exit(f"{error}\n\n{__doc__}")
