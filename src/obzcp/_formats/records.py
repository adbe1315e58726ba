"""Pairs as the rows of a table."""

import functools
import operator
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from obzcp._formats.tables import Table
from obzcp._pair.pair import Pair, checked_pairs, hex_all, measure_all, pmepr_all
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind

COLUMNS = ("length", "a", "b", "kind", "zone", "peak", "psc", "adf_a", "adf_b", "cdf")
DETAILS = ("zone_ii", "pmepr_a", "pmepr_b")
SORT_FIELDS = (*COLUMNS[4:], *DETAILS, "pmepr", "zone_cross")
ORIGINS = ("name_a", "name_b", "line")


class Origin(NamedTuple):
    """Where a pair was read. What the input does not give is empty, or 0."""

    name_a: str
    name_b: str
    line: int


class Extras(NamedTuple):
    """What a format shows beyond the pairs and their usual figures."""

    facts: Mapping[str, Any] = {}  # Further keys for JSON.
    kind: ZoneKind = TYPE_I  # Of the zone that was asked for.
    origins: Sequence[Origin] | None = None  # With these come all the DETAILS, and `zone_cross`.
    columns: Mapping[str, Sequence[Any]] = {}  # Any others, which come last.
    name: str | None = None  # Of the arrays, in C and Verilog.
    command: str | None = None  # That made the pairs, for a comment there.


@functools.lru_cache(maxsize=16)
def _cell(name: str) -> str | None:
    """A name as one word, which no spreadsheet takes for a formula."""
    return name if name.isidentifier() else re.sub(r"\W", "_", name) or None


def pair_table(pairs: Sequence[Pair], extras: Extras) -> Table:
    measure_all(pairs)
    figures = COLUMNS[3:] + DETAILS[:1] * (extras.kind is TYPE_II or extras.origins is not None)
    measured = [pair._measure() for pair in pairs]
    columns: dict[str, Iterable[Any]] = {"length": [pair.length for pair in pairs]}
    for name, digits in zip("ab", hex_all(pairs), strict=True):
        columns[name] = map("0x".__add__, digits)  # So that a spreadsheet keeps 1E8 as text.
    columns |= {name: map(operator.attrgetter(name), measured) for name in figures}
    if (origins := extras.origins) is not None:
        columns["pmepr_a"], columns["pmepr_b"] = pmepr_all(pairs)
        columns["name_a"] = [_cell(origin.name_a) for origin in origins]
        columns["name_b"] = [_cell(origin.name_b) for origin in origins]
        columns["line"] = [origin.line or None for origin in origins]
    if extras.kind is CROSS or origins is not None:
        columns["zone_cross"] = [pair.zone_cross for pair in pairs]
    columns |= {name: values for name, values in extras.columns.items() if name not in columns}
    return Table("pairs", tuple(columns), list(zip(*columns.values(), strict=True)), extras.facts)


def to_dicts(pairs: Pair | Iterable[Pair]) -> list[dict[str, Any]]:
    """A dict of figures to each pair, as `verify` gives them. `pandas.DataFrame` takes the list.

    If any pair has an `origin` or a `recipe`, as those of `explain` and `widest` do, each dict has
    that key too.

    >>> to_dicts(Pair("+++-", "++-+"))[0]["kind"]
    'golay'
    """
    listed = checked_pairs(pairs)
    kept = [key for key in ("origin", "recipe") if any(hasattr(pair, key) for pair in listed)]
    columns = {key: [getattr(pair, key, None) for pair in listed] for key in kept}
    table = pair_table(listed, Extras(origins=[Origin("", "", 0)] * len(listed), columns=columns))
    return table.only([name for name in table.columns if name not in ORIGINS]).records()


def sorted_by(pairs: Sequence[Pair], field: str) -> tuple[list[Pair], dict[str, list[Any]]]:
    """The best first, and the column that shows it. `pmepr` is the higher of the two sequences'."""
    values = [row.get(field, max(row["pmepr_a"], row["pmepr_b"])) for row in to_dicts(pairs)]
    order = sorted(range(len(pairs)), key=values.__getitem__, reverse=field.startswith("zone"))
    return [pairs[i] for i in order], {field: [values[i] for i in order]}
