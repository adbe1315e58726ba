"""Count the near misses of an odd length N = 2M + 1. This file needs only Python and NumPy.

    python checker.py 21            all of length 21
    python checker.py 41 7/1024     the work of `obzcp search 41 --shard 7/1024`, which is block 7

S(t) is the sum of the aperiodic autocorrelations of a and b. A near miss has S(t) = 0 mod 16 for
t = 1..M. We count those whose centre chips are +1, and whose a has equal chips at distance 1.

S = 0 mod 4 forces a pattern (Kazakov and Liu, equation 4). At each distance from the centre below
M, exactly one sequence has equal chips; at M, both have or neither. A work unit says which one. The
flips that keep its pattern negate both chips of a sequence at some distances. We use two facts:

  A. S/4 mod 2 is affine in those flips.
  B. Where S = 0 mod 8, S/8 mod 2 is affine in the flips of all four chips that keep it so.

So we get each linear system by measuring S before and after flips. Both facts are tested as we go.
A pair, or a set of flips, is an integer: bit i is chip i of a, bit N + i that of b, and 1 means -1.
"""

import random
import re
import sys
from collections.abc import Iterator
from functools import reduce
from operator import xor

import numpy as np
from numpy.typing import NDArray

Bits = NDArray[np.uint8]  # The last axis is packed: it has a bit for each candidate.
BATCH = 13  # Candidates are taken 2^BATCH at a time.


def chips(pair: int, n: int) -> Bits:
    """Two rows of n bits."""
    return np.array([pair >> i & 1 for i in range(2 * n)], np.uint8).reshape(2, n)


def quarters(pair: int, n: int) -> int:
    """S(t)/4 mod 2 for t = 1..M, as the bits of an integer."""
    a, b = 1.0 - 2 * chips(pair, n)
    sums = (np.correlate(a, a, "full") + np.correlate(b, b, "full"))[n : n + n // 2]
    return sum(int(s) // 4 % 2 << t for t, s in enumerate(sums))


def any_sum(flips: list[int]) -> int:
    return reduce(xor, [flip for flip in flips if random.random() < 0.5], 0)


def candidates(pair: int, n: int) -> Iterator[tuple[Bits, int, list[int], int]]:
    """By fact A, the pairs of this pattern with S = 0 mod 8, in batches.

    Yields a batch of candidates, how many, the flips of four that keep S = 0 mod 8, and the number
    of pairs that each stands for: reversing a sequence changes nothing, so we try only one way.
    """
    half, before = n // 2, quarters(pair, n)
    in_a = [1 << half - i | 1 << half + i for i in range(1, half + 1)]
    in_both = [flip | flip << n for flip in in_a]
    reversals = [sum(f << s for f in in_a if (pair >> s & f).bit_count() == 1) for s in (0, n)]
    basis: list[int] = []  # Flips, each with its effect on `quarters` in the bits above it.

    def eliminated(flip: int, target: int) -> int:
        row = (quarters(pair ^ flip, n) ^ target) << 2 * n | flip
        return reduce(lambda row, other: min(row, row ^ other), basis, row)

    def without_effect(flips: list[int]) -> list[int]:
        known = len(basis)
        for flip in flips:
            basis.extend(filter(None, [eliminated(flip, before)]))
        return [row for row in basis[known:] if row >> 2 * n == 0]

    fours, symmetries, axes = map(without_effect, (in_both, reversals, in_a))
    if eliminated(any_sum(in_a + in_both), before):
        raise ArithmeticError("fact A fails")
    first = eliminated(0, 0)
    if first >> 2 * n:
        return
    batch = chips(pair ^ first, n)[..., None]
    for axis in axes[:BATCH]:
        batch = np.concatenate([batch, batch ^ chips(axis, n)[..., None]], axis=-1)
    size, batch, others = batch.shape[-1], np.packbits(batch, axis=-1), axes[BATCH:]
    for choice in range(1 << len(others)):
        flip = reduce(xor, [axis for k, axis in enumerate(others) if choice >> k & 1], 0)
        yield batch ^ 255 * chips(flip, n)[..., None], size, fours, 1 << len(symmetries)


def eighths(pairs: Bits, n: int) -> Bits:
    """For t = 1..M, whether S(t) is not 0 mod 8, and then S(t)/8 mod 2.

    We count -S(t)/2 mod 8, which is t - N plus the number of products that are -1.
    """
    rows = []
    for t in range(1, n // 2 + 1):
        start = [255 * ((t - n) >> k & 1) for k in range(3)]
        ones, twos, fours = (np.full_like(pairs[0, 0], bit) for bit in start)
        for sequence in pairs:
            for i in range(n - t):  # Add one product to a counter of three bits.
                product = sequence[i] ^ sequence[i + t]
                carry = ones & product
                ones ^= product
                fours ^= twos & carry
                twos ^= carry
        rows.append([ones | twos, fours])
    return np.array(rows)


def lifts(batch: Bits, size: int, fours: list[int], n: int) -> int:
    """By fact B, how many flips of four give S = 0 mod 16, summed over a batch of candidates."""
    tested = [k for k in range(len(fours)) if random.random() < 0.5]
    flips = [0, *fours, reduce(xor, [fours[k] for k in tested], 0)]
    pairs = np.stack([batch ^ 255 * chips(flip, n)[..., None] for flip in flips], axis=2)
    remainders, measured = eighths(pairs, n).swapaxes(0, 1)
    sides, effects = measured[:, :1], measured[:, 1:] ^ measured[:, :1]
    surprises = np.bitwise_xor.reduce(effects[:, [*tested, -1]], axis=1)
    if any(np.unpackbits(bits, axis=-1, count=size).any() for bits in (remainders, surprises)):
        raise ArithmeticError("fact A or B fails")

    equations = np.concatenate([effects[:, :-1], sides], axis=1)
    solutions = np.ones(size, np.int64)
    for column in range(len(fours)):  # Gaussian elimination, for every candidate at once.
        pivot = np.zeros_like(equations[0])
        for equation in equations:
            pivot ^= equation & (equation[column] & ~pivot[column])
        equations ^= pivot & equations[:, column, None]
        solutions <<= np.unpackbits(~pivot[column], count=size)  # No pivot: a free unknown.
    impossible = np.unpackbits(np.bitwise_or.reduce(equations[:, -1]), count=size)
    return int(solutions[impossible == 0].sum())


def near_misses(n: int, unit: int) -> Iterator[int]:
    """Numbers that add up to the near misses of one work unit."""
    half, bits = n // 2, max(0, n // 2 - 2)
    label = unit * (0x9E3779B97F4A7C15 >> 64 - bits | 1) % 2**bits  # This only shuffles the units.
    # Bit i - 2 of the label is 1 if a has opposite chips at distance i, and 0 if b has.
    pair = sum(1 << half + i + (0 if label << 2 >> i & 1 else n) for i in range(1, half))
    opposite_ends = 1 | 1 << n
    for ends in (0, opposite_ends) if n > 3 else (0,):  # At length 3, distance 1 is the ends.
        for batch, size, fours, weight in candidates(pair | ends, n):
            yield weight * lifts(batch, size, fours, n)


if __name__ == "__main__":
    given = re.fullmatch(r"(\d+)(?: (\d+)/(\d+))?", " ".join(sys.argv[1:]))
    length, index, count = map(int, (given[1], given[2] or 0, given[3] or 1) if given else "000")
    if length % 2 == 0 or not 3 <= length <= 131 or index >= count:
        sys.exit(f"It needs an odd length from 3, and a shard I/K needs I < K.\n\n{__doc__}")
    units = 2 ** max(0, length // 2 - 2)
    shard = range(units * index // count, units * (index + 1) // count)
    print(sum(sum(near_misses(length, unit)) for unit in shard))
