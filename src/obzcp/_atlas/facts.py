"""What the page shows, as plain data. The page's script measures pairs, but chooses none."""

from typing import Any

from obzcp._atlas.credits import built_on
from obzcp._choosing.choose import choose
from obzcp._choosing.known import Known
from obzcp._choosing.widest import widest_among
from obzcp._curating.tables import census_table, origins_table
from obzcp._formats.tables import Table
from obzcp._pair.zones import CROSS, TYPE_FLAGS, width
from obzcp._version import __version__

_OPEN_ROWS = 3  # To show past the end of a census.


def _entry(stored: Known, n: int, type: int) -> dict[str, Any]:
    pair = widest_among(stored, n, type)
    zone = width(pair, type)
    return {
        "length": n,
        "hex": pair.hex,
        "zone": zone,
        "bound": pair.bound,
        "status": "proved" if zone == pair.bound else "searched" if pair.proved else "found",
        "recipe": pair.recipe,
        "credit": pair.credit,
        "builtOn": built_on(choose(n, type, stored)),
    }


def _table(title: str, type: int, table: Table, parity: int) -> dict[str, Any]:
    """Its rows of one parity. A length that is not searched in full has a row with no counts."""
    shown = [i for i, column in enumerate(table.columns) if column != "type"]
    rows = {row[0]: [row[i] for i in shown] for row in table.rows if row[0] % 2 == parity}
    lengths = range(min(rows), max(rows) + 2 * _OPEN_ROWS + 1, 2)
    return {
        "title": title,
        "type": type,
        "columns": [table.columns[i] for i in shown],
        "rows": [rows.get(n, [n]) for n in lengths],
    }


def facts(stored: Known, longest: int) -> dict[str, Any]:
    lengths = {type: range(1, longest + 1) for type in (1, 2)} | {CROSS: range(2, longest + 1, 2)}
    return {
        "version": __version__,
        "longest": longest,
        "flags": TYPE_FLAGS,
        "entries": {type: [_entry(stored, n, type) for n in own] for type, own in lengths.items()},
        "census": [
            _table("Type I, odd lengths: Z-optimal classes", 1, census_table(1), 1),
            _table("Type II, odd lengths: optimal classes", 2, census_table(2), 1),
            _table("Type I, even lengths: the widest zone", 1, census_table(1, even=True), 0),
            _table("Type II, even lengths: the widest zone", 2, census_table(2), 0),
            _table("Cross pairs: the widest zone", CROSS, census_table(CROSS, even=True), 0),
        ],
        "origins": [
            _table("Type I: optimal classes by origin", 1, origins_table(1), 1),
            _table("Type II: optimal classes by origin", 2, origins_table(2), 1),
        ],
    }
