"""The search for cross pairs, derived in docs/cross-pairs.md.

Bit i of a word belongs to place i. A *pattern* has a 1 where a and b are opposite. Its zeros are
the places of u and its ones those of v, and each of those is a *side*. A word of *signs* is a.
"""
