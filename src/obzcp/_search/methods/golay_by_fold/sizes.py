"""The sizes of a fold. Only `near_miss_levels` decides what is stored."""

from obzcp._search.limits import Limit

# A prefix stops so early that a line has this many directions left. The sieve tries all their sums
# at once: more of them waste what the next outer equations would rule out, and fewer leave more
# prefixes to pay for.
DIRECTIONS = 4
# The sieve has tables for two groups of this many variables, at the end of a prefix. Larger ones
# are set up less often, but leave the first-level cache.
GROUP = 5

VARIABLES = Limit("variables in a line", 48)
FOLDED_BITS = Limit("bits in a or b", 42)  # A record has b and an index in one word.
INDEX_BITS = 20
NEAR_MISS_LEVELS = Limit("levels in a near miss", 48)


def prefix_levels(levels: int) -> int:
    return max(1, (levels // 2 + 2 - DIRECTIONS) // 2)


def variables(levels: int) -> int:
    return DIRECTIONS + 2 * prefix_levels(levels) - 1


def near_miss_levels(levels: int) -> int:
    """The outer equations that a near miss meets. This leaves a work unit about four of them."""
    return min(levels, levels // 2 + 3)
