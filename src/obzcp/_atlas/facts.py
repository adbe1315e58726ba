"""What the page shows, as plain data. The page's script measures pairs, but chooses none."""

from typing import Any

from obzcp._choosing.chooser import choose
from obzcp._choosing.known import Known
from obzcp._choosing.objectives import Widest
from obzcp._choosing.widest import widest_among
from obzcp._curating.tables import census_table, origins_table
from obzcp._formats.tables import Table
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind
from obzcp._version import __version__

_OPEN_ROWS = 3  # To show past the end of a census.


def _entry(stored: Known, n: int, kind: ZoneKind) -> dict[str, Any]:
    pair = widest_among(stored, n, kind)
    zone = kind.width(pair)
    return {
        "length": n,
        "hex": pair.hex,
        "zone": zone,
        "bound": pair.bound,
        "status": "proved" if zone == pair.bound else "searched" if pair.proved else "found",
        "recipe": pair.recipe,
        "credit": pair.credit,
        "builtOn": "; ".join(map(str, choose(n, Widest(kind), stored).built_on())),
    }


def _table(title: str, kind: ZoneKind, table: Table, parity: int) -> dict[str, Any]:
    """Its rows of one parity. A length that is not searched in full has a row with no counts."""
    shown = [i for i, column in enumerate(table.columns) if column != "type"]
    rows = {row[0]: [row[i] for i in shown] for row in table.rows if row[0] % 2 == parity}
    lengths = range(min(rows), max(rows) + 2 * _OPEN_ROWS + 1, 2)
    return {
        "title": title,
        "type": kind.value,
        "columns": [table.columns[i] for i in shown],
        "rows": [rows.get(n, [n]) for n in lengths],
    }


def facts(stored: Known, longest: int) -> dict[str, Any]:
    lengths = {kind: kind.lengths(1, longest) for kind in ZoneKind}
    return {
        "version": __version__,
        "longest": longest,
        "flags": {kind.value: kind.flag for kind in ZoneKind},
        "entries": {
            kind.value: [_entry(stored, n, kind) for n in own] for kind, own in lengths.items()
        },
        "census": [
            _table("Type I, odd lengths: Z-optimal classes", TYPE_I, census_table(TYPE_I), 1),
            _table("Type II, odd lengths: optimal classes", TYPE_II, census_table(TYPE_II), 1),
            _table(
                "Type I, even lengths: the widest zone", TYPE_I, census_table(TYPE_I, even=True), 0
            ),
            _table("Type II, even lengths: the widest zone", TYPE_II, census_table(TYPE_II), 0),
            _table("Cross pairs: the widest zone", CROSS, census_table(CROSS, even=True), 0),
        ],
        "origins": [
            _table("Type I: optimal classes by origin", TYPE_I, origins_table(TYPE_I), 1),
            _table("Type II: optimal classes by origin", TYPE_II, origins_table(TYPE_II), 1),
        ],
    }
