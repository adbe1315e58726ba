"""The page's tables of counts, and what each rests on."""

from typing import Any

from obzcp._catalogue.confirmed import longest_confirmed
from obzcp._catalogue.known import Known
from obzcp._choosing.front import front
from obzcp._choosing.objectives import full_zone
from obzcp._curating.tables import census_table, golay_table, origins_table
from obzcp._formats.tables import Table
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind

_LAST_ODD_ROW = 129
_UNCOUNTED_ROWS = 3  # To show past the end of a census of even lengths.


def _rests_on(kind: ZoneKind, odd: bool) -> str:
    return (
        "obzcp's exhaustive search. A second program finds the same classes at every length to "
        f"{longest_confirmed(kind, odd)}. Longer lengths rest on obzcp's search, which "
        "`obzcp audit` checks by samples."
    )


def optimal_status(n: int, kind: ZoneKind, stored: Known) -> str:
    """Whether an optimal pair of an odd length exists."""
    widest = front(n, stored).widest(kind)
    if (getattr(widest, kind.field), widest.peak) == (full_zone(n), 2):
        return "exists"
    return "none exists" if stored.is_searched(n, kind) else "unknown"


def _rows(table: Table, parity: int) -> tuple[list[str], dict[int, list[Any]]]:
    """The columns that are not 0 throughout, and the counts by length."""
    table = Table(table.name, table.columns, [row for row in table.rows if row[0] % 2 == parity])
    used = (name for name, *cells in zip(table.columns, *table.rows, strict=True) if any(cells))
    table = table.only([name for name in used if name != "type"])
    return list(table.columns), {row[0]: list(row[1:]) for row in table.rows}


def _census(title: str, kind: ZoneKind, odd: bool, stored: Known) -> dict[str, Any]:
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
        "restsOn": _rests_on(kind, odd),
        "columns": columns,
        "rows": rows,
    }


def _golay_census() -> dict[str, Any]:
    table = golay_table()
    counts = {row[0]: list(row[1:]) for row in table.rows}
    return {
        "title": "Golay pairs",
        "type": TYPE_I.value,
        "restsOn": "a theorem, or obzcp's searches by split and by fold, as each row says.",
        "columns": list(table.columns),
        "rows": [{"length": n, "counts": counts.get(n)} for n in range(2, max(counts) + 1, 2)],
    }


def census_tables(stored: Known) -> list[dict[str, Any]]:
    return [
        _census("Type I, odd lengths: Z-optimal classes", TYPE_I, True, stored),
        _census("Type II, odd lengths: optimal classes", TYPE_II, True, stored),
        _census("Type I, even lengths: the widest zone", TYPE_I, False, stored),
        _census("Type II, even lengths: the widest zone", TYPE_II, False, stored),
        _census("Cross pairs: the widest zone", CROSS, False, stored),
        _golay_census(),
    ]


def origin_tables() -> list[dict[str, Any]]:
    tables = []
    for kind, name in ((TYPE_I, "Type I"), (TYPE_II, "Type II")):
        columns, counts = _rows(origins_table(kind), 1)
        rows = [{"length": n, "counts": own} for n, own in counts.items()]
        title = f"{name}: optimal classes by origin"
        tables.append({"title": title, "type": kind.value, "columns": columns, "rows": rows})
    return tables
