"""Count the colourings of a Golay length N = 2L that 4 divides. This file needs only Python.

    python checker.py 40            all of length 40
    python checker.py 80 7/1024     the work of `obzcp search 80 --golay --shard 7/1024`

A colouring gives each level p < L one bit, in P or in R, at place p or N-1-p. Bit p of W is 1 if
the place is p, and bit p of U differs from that just if the bit is in P. K_t counts the couples of
bits that are t apart in P or in R, and in a Golay pair it is even for every t.

Over GF(2), make W and U whole by adding their complements backwards, and let J be N ones. The share
of W is its greatest common divisor with J. We count the colourings with W_0 = 1, U_0 = 0, every
K_t even, and a share of degree L or more. A work unit fixes the share, and some parities of W and
then of U. We use two facts, and test a colouring of each W against the definition:

  A. K_t + K_(N-t) is even for all t just if J divides W U.
  B. For a fixed W, K_t mod 2 is linear in U where t >= L.
"""

import functools
import sys
from collections.abc import Iterator

Space = tuple[int, list[int]]  # An origin and axes, over GF(2).


def divide(x: int, y: int) -> tuple[int, int]:
    """The quotient and the remainder. Bit i of a polynomial is the coefficient of x^i."""
    quotient = 0
    while x.bit_length() >= y.bit_length():
        step = x.bit_length() - y.bit_length()
        x, quotient = x ^ y << step, quotient ^ 1 << step
    return quotient, x


def common(x: int, y: int) -> int:
    return common(y, divide(x, y)[1]) if y else x


def reverse(x: int, size: int) -> int:
    return int(f"{x:0{size}b}"[::-1], 2)


def whole(half: int, n: int) -> int:
    return half | reverse(~half % 2 ** (n // 2), n)


def narrowed(space: Space | None, mask: int, value: int) -> Space | None:
    """The points whose bits under the mask have this parity."""
    if space is None:
        return None
    (origin, axes), pivot, kept = space, 0, []
    for axis in axes:
        if not (axis & mask).bit_count() & 1:
            kept.append(axis)
        elif pivot:
            kept.append(axis ^ pivot)
        else:
            pivot = axis
    if ((origin & mask).bit_count() ^ value) & 1:
        return (origin ^ pivot, kept) if pivot else None
    return origin, kept


@functools.cache
def shares(n: int) -> list[int]:
    """The divisors of J that read the same backwards and have degree L or more, in order."""
    odd_part = n // (n & -n)
    parts = {2**odd_part + 1}
    for i in range(odd_part):  # Where x^m = 1, this sum of powers is its own square and reverse.
        powers = {pow(2, k, odd_part) * e % odd_part for k in range(odd_part) for e in (i, -i)}
        own = sum(1 << e for e in powers)
        parts = {g for part in parts for g in (common(part, own), common(part, own ^ 1)) if g > 1}
    found, waiting = set(), [2**n - 1]
    while waiting:
        if (divisor := waiting.pop()) not in found and divisor.bit_length() > n // 2:
            found.add(divisor)
            waiting += [q for q, rest in (divide(divisor, part) for part in parts) if not rest]
    return sorted(found)


@functools.cache
def multiples(divisor: int, first: int, n: int) -> Space | None:
    """The left halves with this first bit whose whole the divisor divides."""
    constant = divide(whole(0, n), divisor)[1]
    effects = [divide(whole(1 << p, n), divisor)[1] ^ constant for p in range(n // 2)]
    space: Space | None = first, [1 << p for p in range(1, n // 2)]
    for i in range(n):
        mask = sum((effect >> i & 1) << p for p, effect in enumerate(effects))
        space = narrowed(space, mask, constant >> i)
    return space


def cut(space: Space, values: list[int]) -> Space:
    """Take values off the list, as the parities under those masks that the space leaves open."""
    k = 0
    while values and space[1]:
        smaller = narrowed(space, pow(3, 128 + k, 2**127 - 1), values[0])
        if smaller and len(smaller[1]) < len(space[1]):
            space = smaller
            values.pop(0)
        k += 1
    return space


def all_even(n: int, w: int, u: int) -> bool:
    p, r = whole(w, n) & ~whole(u, n), whole(w, n) & whole(u, n)
    return not any(((p & p >> t).bit_count() + (r & r >> t).bit_count()) % 2 for t in range(1, n))


def unit_bits(n: int) -> tuple[int, int]:
    return (len(shares(n)) - 1).bit_length(), max(0, n // 4 - 10)


def near_misses(n: int, unit: int) -> Iterator[int]:
    """Numbers that add up to the colourings of one work unit."""
    low, high = unit_bits(n)
    label = unit * (0x9E3779B97F4A7C15 >> 64 - low - high | 1)  # This only shuffles the units.
    if label % 2**low >= len(shares(n)):
        return
    share, values = shares(n)[label % 2**low], [label >> low + k & 1 for k in range(high)]
    ws, us = multiples(share, 1, n), multiples(divide(2**n - 1, share)[0], 0, n)
    if ws is None or us is None:
        return
    (w, axes), us = cut(ws, values), cut(us, values)
    for step in range(0 if any(values) else 2 ** len(axes)):
        w ^= axes[(step & -step).bit_length() - 1] if step else 0
        space = us if common(whole(w, n), 2**n - 1) == share else None
        for size in range(1, n // 2 + 1):
            space = space and narrowed(space, w % 2**size ^ reverse(w % 2**size, size), 0)
        if space and not all_even(n, w, functools.reduce(int.__xor__, space[1], space[0])):
            raise ArithmeticError("fact A or B fails")
        yield 2 ** len(space[1]) if space else 0


def main(length: str, part: str = "0/1") -> None:
    n, (index, count) = int(length), map(int, part.split("/"))
    if n % 4 or n < 4 or not 0 <= index < count:
        raise ValueError("4 must divide the length, and a shard I/K needs 0 <= I < K")
    units = 2 ** sum(unit_bits(n))
    shard = range(units * index // count, units * (index + 1) // count)
    print(sum(sum(near_misses(n, unit)) for unit in shard))


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except (TypeError, ValueError) as error:
        sys.exit(f"{error}\n\n{__doc__}")
