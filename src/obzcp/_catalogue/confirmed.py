"""How far a second program has searched every whole length, and found the catalogue's classes.

benchmarks/confirm.py does that. docs/results.md has the details.
"""

from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind

_LONGEST = {(TYPE_I, 1): 57, (TYPE_II, 1): 57, (TYPE_I, 0): 56, (TYPE_II, 0): 56, (CROSS, 0): 48}


def longest_confirmed(kind: ZoneKind, parity: int) -> int:
    return _LONGEST[kind, parity]
