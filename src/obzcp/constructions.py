"""Pairs without a search: Golay pairs, optimal ones of odd length, and long ones from short."""

from obzcp._rules.chain import chain
from obzcp._rules.edits import by_deletion, by_insertion
from obzcp._rules.golay import golay_pair, is_golay_length
from obzcp._rules.joined import z_optimal_type_ii
from obzcp._rules.link import link
from obzcp._rules.padded import padded
from obzcp._rules.product import product
from obzcp._rules.staggered import from_staggered, from_turyn
from obzcp._rules.steps import build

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
