"""Pairs as the rows of a table."""

from collections.abc import Mapping, Sequence
from typing import Any

from obzcp._formats.tables import Table
from obzcp._pair import Pair, measure_all, pmepr_all

COLUMNS = ("length", "a", "b", "kind", "zone", "peak", "psc", "adf_a", "adf_b", "cdf")
DETAILS = ("zone_ii", "pmepr_a", "pmepr_b")


def pair_table(pairs: Sequence[Pair], facts: Mapping[str, Any], detailed: bool = False) -> Table:
    measure_all(pairs)
    rows: list[list[Any]] = []
    for pair in pairs:
        a, b = pair.hex
        # With 0x in front, a spreadsheet keeps 1E8 as text.
        rows.append([pair.length, f"0x{a}", f"0x{b}", *(getattr(pair, c) for c in COLUMNS[3:])])
    if detailed:
        for row, pair, ratios in zip(rows, pairs, pmepr_all(pairs), strict=True):
            row += [pair.zone_ii, *(round(ratio, 4) for ratio in ratios)]
    return Table("pairs", COLUMNS + DETAILS if detailed else COLUMNS, rows, facts)
