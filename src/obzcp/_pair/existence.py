"""The lengths at which a theorem leaves no Golay pair."""

import math

THEOREM = "the theorem of Eliahou, Kervaire and Saffari"


def excluding_prime(length: int) -> int | None:
    """The least prime factor that is 3 mod 4. By the THEOREM, no Golay length has one."""
    odd = length // (length & -length)
    small = [d for d in range(1, math.isqrt(odd) + 1, 2) if odd % d == 0]
    return min((d for own in small for d in (own, odd // own) if d % 4 == 3), default=None)
