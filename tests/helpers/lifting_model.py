"""The equations of docs/algorithm.md in plain Python, unit by unit. Nothing here uses obzcp."""

import itertools

import reference


def reduced(equation, pivots):
    for top in sorted(pivots, reverse=True):
        equation ^= pivots[top] * (equation >> top & 1)
    return equation


def echelon(equations):
    """By highest bit. An equation is an int: bit 0 the constant, bit i unknown i."""
    pivots = {}
    for equation in equations:
        while equation and (top := equation.bit_length() - 1) in pivots:
            equation ^= pivots[top]
        if equation:
            pivots[top] = equation
    return pivots


def solutions(equations, unknowns):
    """All solutions over GF(2)."""
    pivots = echelon(equations)
    if 0 in pivots:
        return
    free = [i for i in unknowns if i not in pivots]
    for values in itertools.product((0, 1), repeat=len(free)):
        x = sum(value << i for i, value in zip(free, values, strict=True))
        for top in sorted(pivots):
            x |= ((pivots[top] & (x | 1)).bit_count() & 1) << top
        yield x


def end_cases(half):
    yield False, (0, 0)
    for ends in itertools.product((0, 1), repeat=2):
        if half % 2 == 0 or ends[0] == 0:
            yield True, ends


def candidates(half, c, even, ends, couples):
    count = [0] * (2 * half)
    for i, j in couples:
        count[j - i] ^= 1 << i ^ 1 << j ^ 1
        count[i + j] ^= 1 << i ^ 1 << j
    h = {i: ends[c[i]] if even else 1 << i for i in c}
    equations = [count[t] ^ count[half - t] ^ h[t] ^ h[half - t] for t in c if 2 * t < half]
    if half % 2 == 0:
        equations.append(count[half // 2] ^ 1 ^ h[half // 2])
    equations.append(count[half] ^ (even and ends[0] == ends[1]))
    if even:
        equations += [1 << min(i for i in c if c[i] == value) for value in set(c.values())]
    elif half % 2:
        equations.append(1 << 1)
    return solutions(equations, c)


def sign_equations(half, c, w, even, ends, couples):
    """Those of alternation and (1); and those of (3), for t = 1..M."""
    rows, count = [0] * (2 * half), [0] * (2 * half)
    for i, j in couples:
        t = i + j if w[i] != w[j] else j - i
        rows[t] ^= 1 << i ^ 1 << j
        count[t] += 1
    equations = [1 << 1] if half % 2 == 0 else []
    for t in c:
        h = ends[c[half - t]] if even else w[half - t]
        equations.append(1 << t ^ 1 << half - t ^ (1 + h + count[t]) % 2)
    third = []
    for t in range(1, half + 1):
        own = 1 << t if t < half else ends[0]
        third.append(rows[t] ^ count[t] % 2 * own ^ (count[t] + 1) // 2 % 2)
    return equations, third


def lifts(half, c, *candidate):
    first, third = sign_equations(half, c, *candidate)
    return list(solutions(first + third[::-1], c))


def chips_of(half, c, w, z, even, ends):
    pair = [{0: 0, half: end, -half: end ^ (not even)} for end in ends]
    for i in c:
        symmetric, other, chip = pair[c[i]], pair[1 - c[i]], z >> i & 1
        symmetric[i] = symmetric[-i] = chip
        other[i], other[-i] = chip ^ w[i], chip ^ w[i] ^ 1
    return [[1 - 2 * bits[i] for i in sorted(bits)] for bits in pair]


def general_unit(half, label):
    c = {i: label << 2 >> i & 1 for i in range(1, half)}
    couples = couples_of(c)
    for even, ends in end_cases(half):
        for word in candidates(half, c, even, ends, couples):
            yield c, [word >> i & 1 for i in range(half)], even, ends, couples


def staggered_unit(half, label, bits):
    count = [0] * half
    for i, j in itertools.combinations(range(1, half), 2):
        count[j - i] ^= 1 << i ^ 1 << j ^ 1
    for w in (0,) if half % 2 else (0, 1):
        equations = [1 << 1] + [4 << k ^ label >> k & 1 for k in range(bits)]
        for t in range(1, half // 2 + 1):
            equations.append(count[t] ^ (count[half - t] if 2 * t < half else 1 ^ w))
        for word in solutions(equations, range(1, half)):
            c = {i: word >> i & 1 for i in range(1, half)}
            yield c, [w] * half, False, (0, 0), couples_of(c)


def couples_of(c):
    return [(i, j) for i, j in itertools.combinations(c, 2) if c[i] == c[j]]


def search(half, unit):
    """The counts of candidates, solvable systems and solutions; and the classes."""
    counts, classes = [0, 0, 0], set()
    for c, w, even, ends, couples in unit:
        found = lifts(half, c, w, even, ends, couples)
        counts = [counts[0] + 1, counts[1] + bool(found), counts[2] + len(found)]
        for z in found:
            a, b = chips_of(half, c, w, z, even, ends)
            if reference.is_z_optimal(a, b):
                classes.add(reference.canonical(a, b))
                classes.add(reference.canonical(*map(reference.alternated, (a, b))))
    return counts, classes


def label_of(a, b):
    """c_2..c_m of a Z-optimal pair, once it is swapped to make c_1 = 0."""
    half = len(a) // 2
    c = [int(a[half + i] != a[half - i]) for i in range(1, half)]
    return sum((bit ^ c[0]) << k for k, bit in enumerate(c[1:]))
