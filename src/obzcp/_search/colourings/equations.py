"""The parity equations of a colouring, in plain integers: bit i is the coefficient of x^i."""

from obzcp._pair.notation import Code, backwards

Colouring = tuple[int, int]
WORD_LEVELS = 63  # Levels to a word, in what a kernel is given and what it reports.


def times(x: int, y: int) -> int:
    """The product of two polynomials over GF(2)."""
    product = 0
    while x:
        lowest = x & -x
        product, x = product ^ y * lowest, x ^ lowest
    return product


def whole(half: int, levels: int) -> int:
    """W or U from its left half: the right half is the complement, reversed."""
    return half | backwards(half ^ (1 << levels) - 1, levels) << levels


def parities(w: int, u: int, levels: int) -> int:
    """F = W U + R J, to the coefficient N - 2. That of x^n is K at the shift N - 1 - n, mod 2."""
    w, u, n = whole(w, levels), whole(u, levels), 2 * levels
    return (times(w, u) ^ times(w & u, (1 << n) - 1)) & (1 << n - 1) - 1


def colouring_of(code: Code, levels: int) -> Colouring:
    """That of a pair with a zone past L, with P and R each starting on the left."""
    everything, n = (1 << levels) - 1, 2 * levels
    a, b = code
    a_differs = (a ^ backwards(a, n)) & everything
    in_r = a_differs ^ (everything if a_differs & 1 else 0)
    on_left = ~(a ^ b) & everything  # Or else the two sequences agree on the right.
    for colour in (in_r, in_r ^ everything):
        if not on_left & colour & -colour:
            on_left ^= colour
    return on_left, on_left ^ in_r ^ everything
