"""Golay pairs, and optimal and Z-optimal pairs of odd length, without a search."""

from obzcp._constructions import (
    by_deletion,
    by_insertion,
    from_staggered,
    from_turyn,
    golay_pair,
    is_golay_length,
    z_optimal_type_ii,
)

__all__ = [
    "by_deletion",
    "by_insertion",
    "from_staggered",
    "from_turyn",
    "golay_pair",
    "is_golay_length",
    "z_optimal_type_ii",
]
