"""What a pair can be required to be, and why one is not."""

import numpy as np

from obzcp._pair.pair import Pair

# The kinds that meet each requirement.
REQUIREMENTS = {
    "optimal": ("optimal",),
    "z-optimal": ("optimal", "z-optimal"),
    "golay": ("golay",),
}


def fault(pair: Pair, requirement: str) -> str:
    """The first shift at fault, for a pair that does not meet the requirement."""
    n, sums = pair.length, pair.sums
    allowed = np.zeros(n, np.int64)
    if requirement != "golay":
        if n % 2 == 0 or n < 3:
            return f"its length is {n}, and that takes an odd length from 3"
        allowed[(n + 1) // 2 :] = 2 if requirement == "optimal" else 2 * n
    t = 1 + int(np.argmax(np.abs(sums[1:]) > allowed[1:]))
    return f"at shift {t}, S({t}) = {sums[t]} and must be {'2 or -2' if allowed[t] else 0}"
