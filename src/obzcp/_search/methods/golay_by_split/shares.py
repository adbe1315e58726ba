"""The divisors of J that equal their own reverse. Units follow their order, so it is a format."""

import functools

from obzcp._search.colourings.equations import times


def divided(x: int, y: int) -> tuple[int, int]:
    """The quotient and remainder of two polynomials over GF(2)."""
    quotient = 0
    while (shift := x.bit_length() - y.bit_length()) >= 0:
        x, quotient = x ^ y << shift, quotient | 1 << shift
    return quotient, x


def gcd(x: int, y: int) -> int:
    while y:
        x, y = y, divided(x, y)[1]
    return x


@functools.cache
def factors(length: int) -> list[int]:
    """The least factors of x^N + 1 that equal their own reverse.

    They are those of x^m + 1, for the odd part m of N. Each set of exponents that is closed under
    doubling and negation mod m gives an idempotent, and between them these tell all factors apart.
    """
    m = length // (length & -length)
    found = {1 << m | 1}
    for first in range(1, m):
        idempotent = sum({1 << (sign * first << k) % m for sign in (1, -1) for k in range(m)})
        found = {gcd(factor, idempotent ^ value) for factor in found for value in (0, 1)} - {1}
    return sorted(found)


@functools.cache
def shares(length: int) -> list[int]:
    """Those of degree L or more, in ascending order."""
    divisors = [1]
    for factor in factors(length):
        most = (length & -length) - (factor == 0b11)  # J is x^N + 1 without one factor x + 1.
        powers = [functools.reduce(times, [factor] * k, 1) for k in range(most + 1)]
        divisors = [times(power, divisor) for divisor in divisors for power in powers]
    return sorted(divisor for divisor in divisors if divisor.bit_length() > length // 2)
