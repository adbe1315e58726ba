"""Pairs without a search: Golay pairs, optimal ones of odd length, and long ones from short."""

from obzcp._constructions.golay import golay_pair, is_golay_length
from obzcp._constructions.optimal import (
    by_deletion,
    by_insertion,
    from_staggered,
    from_turyn,
    z_optimal_type_ii,
)
from obzcp._constructions.products import chain, link, padded, product
from obzcp._recipes.steps import build

__all__ = [
    "build",
    "by_deletion",
    "by_insertion",
    "chain",
    "from_staggered",
    "from_turyn",
    "golay_pair",
    "is_golay_length",
    "link",
    "padded",
    "product",
    "z_optimal_type_ii",
]
