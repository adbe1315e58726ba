"""The equations of docs/type-ii-and-even.md in plain Python, unit by unit. No obzcp here."""

import itertools

import reference
from lifting_model import solutions


def search(n, zeros, label):
    """The classes whose c_2, c_3, ... are the bits of `label`, with S = 0 at the shifts `zeros`.

    At an odd length, S is also +-2 at all the others. Every equation is used.
    """
    levels = range(1, n // 2 + 1)
    c = {i: label << 2 >> i & 1 for i in levels}
    couples = [(i, j) for i, j in itertools.combinations(levels, 2) if c[i] == c[j]]
    firsts = [1 << min(i for i in c if c[i] == value) for value in set(c.values())]
    parity = [0] * (n + 1)
    for i, j in couples:
        parity[j - i] ^= 1 << i ^ 1 << j ^ 1
        parity[i + j - 1 + n % 2] ^= 1 << i ^ 1 << j
    classes = set()
    for w in solutions([*firsts, *(parity[t] for t in zeros)], levels):
        rows, count = [0] * (n + 1), [0] * (n + 1)
        for i, j in couples:
            t = i + j - 1 + n % 2 if (w >> i ^ w >> j) & 1 else j - i
            rows[t] ^= 1 << i ^ 1 << j
            count[t] += 1
        equations = [rows[t] ^ count[t] // 2 % 2 for t in zeros]
        if n % 2:
            equations += [rows[t] ^ count[t] % 2 << t ^ (count[t] + 1) // 2 % 2 for t in levels]
        for z in solutions(equations + ([] if n % 2 else firsts), levels):
            a, b = chips_of(n, c, w, z)
            sums = abs(reference.sums(a, b))
            if not sums[list(zeros)].any() and (n % 2 == 0 or sums[1:].max() == 2):
                classes.add(reference.canonical(a, b))
    return classes


def chips_of(n, c, w, z):
    pair = [{0: 0} if n % 2 else {} for _ in "ab"]
    for i in c:
        symmetric, other, chip = pair[c[i]], pair[1 - c[i]], z >> i & 1
        symmetric[i] = symmetric[-i] = chip
        other[i] = chip ^ w >> i & 1
        other[-i] = other[i] ^ 1
    return [[1 - 2 * bits[i] for i in sorted(bits)] for bits in pair]


def label_of(pair):
    half = pair.length // 2
    c = [int(pair.a[i] != pair.a[-1 - i]) for i in reversed(range(half))]
    return sum((bit ^ c[0]) << k for k, bit in enumerate(c[1:]))
