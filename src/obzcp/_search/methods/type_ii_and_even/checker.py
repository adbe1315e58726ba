"""Count the near misses of the search for Type II and even lengths. This file needs only Python.

    python checker.py 23 2            all of length 23, Type II
    python checker.py 44 1 7/1024     the units of `obzcp search 44 --shard 7/1024`

S(t) is the sum of the aperiodic autocorrelations of a and b, and L = N // 2. At each distance from
the middle exactly one sequence has equal chips, and a work unit says which. Centre chips are +1.

For even N, a near miss has S = 0 mod 16 at the first L shifts (Type I) or the last L (Type II). For
odd N, it has S = 0 mod 8 at the last L shifts and, mod 16, S = 0 at L+1 and L+2, and S = +-2 at
1..L. We count one of those that reversal and negation, or for odd N alternation, make of each
other.

We use two facts, get each linear system by measuring S, and test every solution by the definition:

  A. S/4 mod 2 is affine in the flips that negate the two opposite chips at some distances.
  B. What is left to meet is then affine in the flips of all four chips.

A pair, or a set of flips, is an integer: bit i is chip i of a, bit N + i that of b, and 1 means -1.
"""

import sys
from collections.abc import Callable, Iterator


def sums(pair: int, n: int, shifts: range) -> list[int]:
    both = pair % 2**n, pair >> n
    return [
        sum(n - t - 2 * ((s ^ s >> t) % 2 ** (n - t)).bit_count() for s in both) for t in shifts
    ]


def solutions(
    faults: Callable[[int], list[bool]], pair: int, flips: list[int], n: int
) -> Iterator[int]:
    """Each sum of the pair and of flips that has no fault. Faults must be affine in the flips."""

    def measured(x: int) -> int:
        return sum(fault << k for k, fault in enumerate(faults(x)))

    before, basis = measured(pair), list[int]()  # Flips, each with its effect in the bits above it.
    for row in [(measured(pair ^ flip) ^ before) << 2 * n | flip for flip in flips] + [
        before << 2 * n
    ]:
        for other in basis:
            row = min(row, row ^ other) if other >> 2 * n else row
        basis.append(row)
    if basis[-1] >> 2 * n:
        return
    pair ^= basis.pop()
    axes = [row for row in basis if row >> 2 * n == 0]
    for step in range(2 ** len(axes)):
        pair ^= axes[(step & -step).bit_length() - 1] if step else 0
        if any(faults(pair)):
            raise ArithmeticError("fact A or B fails")
        yield pair


def near_misses(n: int, type: int, unit: int) -> Iterator[int]:
    """Numbers that add up to the near misses of one work unit."""
    half = n // 2
    label = unit * (0x9E3779B97F4A7C15 >> 65 - half | 1) % 2 ** (half - 1)  # This only shuffles.
    zeros = range(1, half + 1) if type == 1 else range(n - half, n)
    opposite_in = [0 if label << 1 >> i & 1 else n for i in range(half)]  # From the middle out.
    twos = [1 << half - 1 - i | 1 << n - half + i for i in range(half)]
    start = sum(1 << half - 1 - i + at for i, at in enumerate(opposite_in))
    later = [i for i, at in enumerate(opposite_in) if at in opposite_in[:i]]

    def mod_8(pair: int) -> list[bool]:
        return [s % 8 != 0 for s in sums(pair, n, zeros)]

    def mod_16(pair: int) -> list[bool]:
        if n % 2 == 0:
            return [s % 16 != 0 for s in sums(pair, n, zeros)]
        return [s % 16 not in (0, 2, 14) for s in sums(pair, n, range(1, min(n, half + 3)))]

    fours = [twos[i] | twos[i] << n for i in (range(1, half) if n % 2 else later)]
    for candidate in solutions(mod_8, start, [twos[i] << opposite_in[i] for i in later], n):
        yield 0
        yield from (1 for _ in solutions(mod_16, candidate, fours, n))


def main(length: str, type: str, part: str = "0/1") -> None:
    n, (index, count) = int(length), map(int, part.split("/"))
    if n < 2 or type not in ("12"[n % 2], "2") or not 0 <= index < count:
        raise ValueError("there is no such length, type or shard")
    units = 2 ** (n // 2 - 1)
    shard = range(units * index // count, units * (index + 1) // count)
    print(sum(sum(near_misses(n, int(type), unit)) for unit in shard))


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except (TypeError, ValueError) as error:
        sys.exit(f"{error}\n\n{__doc__}")
