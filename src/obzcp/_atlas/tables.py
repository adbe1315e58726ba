"""The page's tables of counts, and what each rests on."""

from typing import Any

from obzcp._choosing.chooser import choose
from obzcp._choosing.known import Known
from obzcp._choosing.objectives import Widest, full_zone
from obzcp._curating.tables import census_table, origins_table
from obzcp._formats.tables import Table
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind

_LAST_ODD_ROW = 129
_UNCOUNTED_ROWS = 3  # To show past the end of a census of even lengths.
_ODD_TYPE_I = (
    "obzcp's lifting search. Other programs confirm whole lengths to 45, and 49. Every length has "
    "a count of near misses, which `obzcp audit` samples with a separate checker."
)
_QUADS = (
    "obzcp's search for Type II and even lengths. A separate program confirms the counts to 45, "
    "and the numbers of Golay pairs are those published. Longer lengths rest on that search alone."
)
_CROSS = (
    "obzcp's search for cross pairs. A separate program confirms the counts to 40. Longer lengths "
    "rest on that search alone."
)


def optimal_status(n: int, kind: ZoneKind, stored: Known) -> str:
    """Whether an optimal pair of an odd length exists."""
    pair = choose(n, Widest(kind), stored).pair
    if (kind.width(pair), pair.peak) == (full_zone(n), 2):
        return "exists"
    return "none exists" if stored.is_searched(n, kind) else "unknown"


def _rows(table: Table, parity: int) -> tuple[list[str], dict[int, list[Any]]]:
    """The columns that are not 0 throughout, and the counts by length."""
    table = Table(table.name, table.columns, [row for row in table.rows if row[0] % 2 == parity])
    used = (name for name, *cells in zip(table.columns, *table.rows, strict=True) if any(cells))
    table = table.only([name for name in used if name != "type"])
    return list(table.columns), {row[0]: list(row[1:]) for row in table.rows}


def _census(title: str, kind: ZoneKind, odd: bool, rests_on: str, stored: Known) -> dict[str, Any]:
    columns, counts = _rows(census_table(kind, even=not odd), odd)
    last = _LAST_ODD_ROW if odd else max(counts) + 2 * _UNCOUNTED_ROWS
    rows = [
        {"length": n, "counts": counts.get(n)}
        | ({"optimal": optimal_status(n, kind, stored)} if odd else {})
        for n in range(min(counts), last + 1, 2)
    ]
    return {
        "title": title,
        "type": kind.value,
        "restsOn": rests_on,
        "columns": columns,
        "rows": rows,
    }


def census_tables(stored: Known) -> list[dict[str, Any]]:
    return [
        _census("Type I, odd lengths: Z-optimal classes", TYPE_I, True, _ODD_TYPE_I, stored),
        _census("Type II, odd lengths: optimal classes", TYPE_II, True, _QUADS, stored),
        _census("Type I, even lengths: the widest zone", TYPE_I, False, _QUADS, stored),
        _census("Type II, even lengths: the widest zone", TYPE_II, False, _QUADS, stored),
        _census("Cross pairs: the widest zone", CROSS, False, _CROSS, stored),
    ]


def origin_tables() -> list[dict[str, Any]]:
    tables = []
    for kind, name in ((TYPE_I, "Type I"), (TYPE_II, "Type II")):
        columns, counts = _rows(origins_table(kind), 1)
        rows = [{"length": n, "counts": own} for n, own in counts.items()]
        title = f"{name}: optimal classes by origin"
        tables.append({"title": title, "type": kind.value, "columns": columns, "rows": rows})
    return tables
