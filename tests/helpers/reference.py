"""What the tests compare with. Nothing here uses obzcp."""

import functools
from collections import Counter, defaultdict
from itertools import product

import numpy as np

# Z-optimal classes: in all, and of peak 2, 6 and 10. From a separate prototype of the search.
CENSUS = {
    5: (4, 4, 0, 0),
    7: (8, 8, 0, 0),
    9: (30, 28, 2, 0),
    11: (32, 22, 10, 0),
    13: (104, 44, 60, 0),
    15: (132, 32, 92, 8),
    17: (350, 158, 174, 18),
    19: (388, 28, 302, 58),
    21: (716, 86, 464, 162),
    23: (752, 26, 482, 214),
    25: (1186, 32, 596, 466),
    27: (1334, 18, 662, 548),
    29: (1682, 18, 682, 816),
    31: (1938, 8, 676, 1008),
    33: (3168, 776, 668, 1342),
    35: (2364, 0, 476, 1368),
    37: (2772, 2, 462, 1614),
    39: (2906, 0, 418, 1632),
    41: (3374, 546, 274, 1536),
    43: (2864, 0, 242, 1458),
    45: (2854, 0, 116, 1406),
    49: (2534, 16, 74, 1026),
}

# By length and type: the widest zone, and its classes (the optimal ones at an odd length).
# From a separate prototype of that search.
WIDEST = {
    (3, 2): (2, 2), (5, 2): (3, 6), (7, 2): (4, 18), (9, 2): (5, 56),
    (11, 2): (6, 76), (13, 2): (7, 176), (15, 2): (8, 350), (17, 2): (9, 706),
    (19, 2): (10, 454), (21, 2): (11, 694), (23, 2): (12, 1078), (25, 2): (13, 1262),
    (27, 2): (14, 1164), (29, 2): (15, 1634), (31, 2): (16, 3116), (33, 2): (17, 4744),
    (35, 2): (18, 1332), (37, 2): (19, 1466), (39, 2): (20, 2280), (41, 2): (21, 3110),
    (43, 2): (22, 1432), (45, 2): (23, 1292), (4, 1): (4, 1), (4, 2): (4, 1),
    (6, 1): (4, 4), (6, 2): (5, 4), (8, 1): (8, 6), (8, 2): (8, 6),
    (10, 1): (10, 4), (10, 2): (10, 4), (12, 1): (10, 4), (12, 2): (11, 32),
    (14, 1): (12, 10), (14, 2): (13, 2), (16, 1): (16, 48), (16, 2): (16, 48),
    (18, 1): (13, 18), (18, 2): (16, 8), (20, 1): (20, 34), (20, 2): (20, 34),
    (22, 1): (17, 8), (22, 2): (20, 42), (24, 1): (20, 16), (24, 2): (23, 288),
    (26, 1): (26, 2), (26, 2): (26, 2), (28, 1): (24, 56), (28, 2): (27, 8),
    (30, 1): (21, 4), (30, 2): (29, 64), (32, 1): (32, 480), (32, 2): (32, 480),
    (34, 1): (26, 2), (34, 2): (32, 2), (36, 1): (26, 76), (36, 2): (34, 32),
    (38, 1): (24, 2), (38, 2): (35, 12), (40, 1): (40, 304), (40, 2): (40, 304),
    (42, 1): (31, 64), (42, 2): (39, 42), (44, 1): (34, 32), (44, 2): (42, 168),

}  # fmt: skip

# Golay pairs, 32 to a class: OEIS A208924.
GOLAY_PAIRS = {32: 15360, 40: 9728, 52: 512, 64: 184320}

# X U Y V. Values from Seberry (2017) and Cohen et al. (1989), as SageMath lists them.
TURYN = [
    "+- ++ + +",
    "+++ ++- +- +-",
    "++-- ++-+ +++ +-+",
    "++-++ ++++- ++-- +-+-",
    "+++--- ++-+-+ ++-++ ++-++",
    "+++-+++ ++---+- ++-+-- ++-+--",
    "++-+-+-- ++++---+ +++-+++ +--+--+",
    "++++-+-+-++++ +++--+-+--++- +++-++--+--- +++--+-++---",
    "++-+++-+-+++-++ +++-++---++-++- ++++--+-++---- +----+-+-++++-",
]


def signs(text):
    return [1 if sign == "+" else -1 for sign in text]


def chips(value, n):
    return [-1 if value >> i & 1 else 1 for i in reversed(range(n))]


def number(sequence):
    return sum(1 << i for i, chip in enumerate(reversed(list(sequence))) if chip < 0)


def sums(a, b):
    a, b = np.asarray(a, float), np.asarray(b, float)
    return (np.correlate(a, a, "full") + np.correlate(b, b, "full"))[len(a) - 1 :].astype(int)


def is_z_optimal(a, b):
    return not sums(a, b)[1 : len(a) // 2 + 1].any()


def zone(a, b, type=1):
    shifts = sums(a, b)[1:][:: 1 if type == 1 else -1]
    return int(np.argmax(np.append(shifts, 1) != 0)) + 1


def peak(a, b):
    return int(np.abs(sums(a, b)[1:]).max())


def canonical(a, b):
    def largest(s):
        return max(number(sign * np.asarray(s)[::way]) for sign in (1, -1) for way in (1, -1))

    return tuple(sorted([largest(a), largest(b)], reverse=True))


def alternated(s):
    return [chip * (-1) ** i for i, chip in enumerate(s)]


def codes(pairs):
    return [(number(pair.a), number(pair.b)) for pair in pairs]


@functools.cache
def all_classes(n):
    by_zone = defaultdict(list)
    for s in product((1, -1), repeat=n):
        by_zone[tuple(np.correlate(s, s, "full")[n : n + n // 2])].append(s)
    return {
        canonical(a, b)
        for zone, firsts in by_zone.items()
        for a in firsts
        for b in by_zone.get(tuple(-value for value in zone), [])
    }


@functools.cache
def wide_classes(n, type):
    """Each class with a zone of more than n / 2, and that zone."""
    shifts = slice(n, n + n // 2) if type == 1 else slice(2 * n - 1 - n // 2, None)
    by_zone = defaultdict(list)
    for s in product((1,), *[(1, -1)] * (n - 1)):
        by_zone[tuple(np.correlate(s, s, "full")[shifts])].append(s)
    return {
        canonical(a, b): zone(a, b, type)
        for sums_of_a, firsts in by_zone.items()
        for a in firsts
        for b in by_zone.get(tuple(-value for value in sums_of_a), [])
        if a <= b
    }


# By length: the width of the widest cross pairs, and their classes. From a separate program.
CROSS = {
    2: (1, 1), 4: (2, 1), 6: (2, 6), 8: (4, 4), 10: (4, 2), 12: (5, 12), 14: (6, 2), 16: (8, 24),
    18: (7, 20), 20: (10, 16), 22: (9, 18), 24: (11, 12), 26: (12, 2), 28: (13, 8), 30: (12, 36),
    32: (16, 192), 34: (14, 6), 36: (15, 20), 38: (15, 26), 40: (20, 136),
}  # fmt: skip


def cross_width(a, b):
    """By the definition of Liu, Yang, Guan and Xiao, with the cross-correlation."""
    a, b, n = np.asarray(a, float), np.asarray(b, float), len(a)
    own = sums(a, b)
    cross = (np.correlate(a, b, "full") + np.correlate(b, a, "full"))[n - 1 :]
    z = 0
    while z + 1 < n and not (own[z + 1] or own[n - z - 1] or cross[n - z - 1]):
        z += 1
    return z


def canonical_cross(a, b):
    def of(x, y):
        return sorted((max(number(s), number(-np.asarray(s))) for s in (x, y)), reverse=True)

    return tuple(max(of(a, b), of(a[::-1], b[::-1])))


@functools.cache
def cross_classes(n, least):
    """Each class of at least this width, and its width."""
    by_zone = defaultdict(list)
    for s in product((1,), *[(1, -1)] * (n - 1)):
        own = np.correlate(s, s, "full")[n:]
        by_zone[(*own[:least], *own[-least:])].append(s)
    widths = {
        canonical_cross(a, b): cross_width(a, b)
        for sums_of_a, firsts in by_zone.items()
        for a in firsts
        for b in by_zone.get(tuple(-value for value in sums_of_a), [])
        if a <= b
    }
    return {code: width for code, width in widths.items() if width >= least}


# Near misses, from a separate program.
NEAR_MISSES = {
    9: 116, 11: 128, 13: 412, 15: 536, 17: 2000, 19: 2560, 21: 6156, 23: 8048, 25: 31564,
    27: 28904, 29: 48748, 31: 71648, 33: 244924, 35: 228712, 37: 410716, 39: 660864, 41: 2256952,
}  # fmt: skip


def near_misses(n):
    """By the definition, for each choice of the distances at which a has opposite chips."""
    half, by_residues, found = n // 2, defaultdict(list), Counter()
    for s in product(*[(1, -1)] * half, (1,), *[(1, -1)] * half):
        by_residues[tuple(np.correlate(s, s, "full")[n : n + half] % 16)].append(s)
    for residues, firsts in by_residues.items():
        mates = len(by_residues.get(tuple(-value % 16 for value in residues), []))
        for a in firsts:
            if a[half - 1] == a[half + 1]:
                found[sum((a[half - i] != a[half + i]) << i - 2 for i in range(2, half))] += mates
    return found
