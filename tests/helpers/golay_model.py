"""Golay pairs by their definition, and by the known constructions. No obzcp here."""

import functools
import itertools

import numpy as np
import reference


def polynomials(w, u, signs, n):
    """P and R, with their signs."""
    both = np.zeros((2, n), int)
    for p in range(n // 2):
        both[1 - (w >> p ^ u >> p) % 2, p if w >> p & 1 else n - 1 - p] = 1 - 2 * (signs >> p & 1)
    return both


def pair_of(w, u, signs, n):
    p, r = polynomials(w, u, signs, n)
    return p + p[::-1] + r - r[::-1], p - p[::-1] + r + r[::-1]


def normal(w, u, n):
    """The one of a colouring's 8 images in which P and R both start on the left, and P first."""
    ones = 2 ** (n // 2) - 1
    images = [(x ^ i, y ^ j) for x, y in ((w, u), (u, w)) for i in (0, ones) for j in (0, ones)]
    return max(((x, y) for x, y in images if x & 1 > y & 1), key=lambda c: c[0] & _first_r(*c) > 0)


def _first_r(w, u):
    return ~(w ^ u) & -~(w ^ u)


def _images(a, b):
    """Under swapping, negating, reversing, and alternating along any axes."""
    for flips in itertools.product((0, 1), repeat=a.ndim):
        signs = (-1) ** np.tensordot(flips, np.indices(a.shape), 1)
        for x, y in ((a * signs, b * signs), (b * signs, a * signs)):
            yield from itertools.product((x, np.flip(x)), (y, -y, np.flip(y), -np.flip(y)))


def _product(x, y, c, d):
    s, t, outer = (c + d) // 2, (c - d) // 2, np.multiply.outer
    return outer(x, s) + outer(np.flip(y), t), outer(y, s) - outer(np.flip(x), t)


@functools.cache
def _arrays(sizes, kernels):
    """Pairs of arrays with an axis to each kernel, by Turyn's product, some of each class."""
    own = [
        np.array([reference.chips(v, sizes[-1]) for v in code]) for code in dict(kernels)[sizes[-1]]
    ]
    if len(sizes) == 1:
        return own
    found = {}
    for a, b in _arrays(sizes[:-1], kernels):
        for (x, y), (c, d) in itertools.product(
            _images(a, b), [i for k in own for i in _images(*k)]
        ):
            for pair in (_product(x, y, c, d), [s.T for s in _product(c.T, d.T, x.T, y.T)]):
                found[reference.canonical(*(each.ravel() for each in pair))] = pair
    return list(found.values())


def derived(sizes, kernels):
    """The classes that products of kernels of these lengths give, laid out in every order.

    `kernels` has each length with the codes of its pairs.
    """
    classes = set()
    for order in set(itertools.permutations(sizes)):
        for a, b in _arrays(order, kernels):
            for axes in itertools.permutations(range(len(sizes))):
                classes.add(reference.canonical(*(s.transpose(axes).ravel() for s in (a, b))))
    return classes
