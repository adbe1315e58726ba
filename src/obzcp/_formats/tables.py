"""A table of anything, as text for a terminal, CSV, JSON, Markdown or LaTeX."""

import csv
import io
import itertools
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from obzcp._formats import latex

JSON_VERSION = 1
_WIDEST_PADDING = 64


@dataclass(frozen=True)
class Table:
    name: str  # JSON's key for the list of rows.
    columns: Sequence[str]
    rows: Sequence[Sequence[Any]]
    facts: Mapping[str, Any] = field(default_factory=dict)  # Further keys for JSON.

    def records(self) -> list[dict[str, Any]]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]

    def only(self, columns: Sequence[str]) -> "Table":
        places = list(map(self.columns.index, columns))
        return Table(
            self.name, columns, [[row[i] for i in places] for row in self.rows], self.facts
        )


def _for_people(column: Sequence[Any]) -> list[str]:
    kinds = set(map(type, column))
    if type(None) in kinds:  # A dot stands for each value that is missing.
        cells = iter(_for_people([value for value in column if value is not None]))
        return ["." if value is None else next(cells) for value in column]
    if kinds == {int}:
        shown = {value: str(value) for value in set(column)}  # Long tables repeat their figures.
    elif kinds == {float}:
        shown = {value: f"{value:.4f}" if value < 1e6 else f"{value:.4e}" for value in set(column)}
    elif kinds == {bool}:
        shown = {True: "yes", False: "no"}
    else:
        return [str(value).removeprefix("0x") for value in column]
    return list(map(shown.__getitem__, column))


def _numeric(table: Table) -> list[bool]:
    """For each column, whether it is set flush right."""
    first = table.rows[0] if table.rows else table.columns
    return [not isinstance(value, str | bool) for value in first]


def _values(table: Table) -> list[tuple[Any, ...]]:
    """By column."""
    return list(zip(*table.rows, strict=True)) or [()] * len(table.columns)


def _cells(table: Table) -> list[list[str]]:
    """By column, without the heading."""
    return list(map(_for_people, _values(table)))


def _width(cells: list[str]) -> int:
    return min(max(map(len, cells)), _WIDEST_PADDING)


def _aligned(table: Table) -> list[tuple[str, ...]]:
    """By row."""
    headed = [[name, *cells] for name, cells in zip(table.columns, _cells(table), strict=True)]
    columns = []
    for cells, numeric in zip(headed, _numeric(table), strict=True):
        width, pad = _width(cells), str.rjust if numeric else str.ljust
        columns.append(list(map(pad, cells, itertools.repeat(width))))
    return list(zip(*columns, strict=True))


def _terminal(table: Table) -> str:
    """Without the columns that are empty. One template sets every row, which is quick."""
    columns, fields = [], []
    for name, values, numeric in zip(table.columns, _values(table), _numeric(table), strict=True):
        if not values or any(value is not None for value in values):
            columns.append(cells := [name, *_for_people(values)])
            fields.append(f"%{_width(cells) if numeric else -_width(cells)}s")
    lines = map("  ".join(fields).__mod__, zip(*columns, strict=True))
    return "\n".join([*map(str.rstrip, lines), ""])


def _markdown(table: Table) -> str:
    head, *body = _aligned(table)
    rule = [
        "-" * max(1, len(cell) - 1) + (":" if numeric else "-")
        for cell, numeric in zip(head, _numeric(table), strict=True)
    ]
    return "".join(f"| {' | '.join(row)} |\n" for row in [head, rule, *body])


def _latex(table: Table) -> str:
    return latex.table(list(map(latex.Column, table.columns, _cells(table), _numeric(table))))


def _csv(table: Table) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(table.columns)
    writer.writerows(
        [round(cell, 10) if isinstance(cell, float) else cell for cell in row] for row in table.rows
    )
    return text.getvalue()


def _json(table: Table) -> str:
    facts = {"format_version": JSON_VERSION, **table.facts}
    lines = [f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in facts.items()]
    rows = ",".join(f"\n    {json.dumps(record)}" for record in table.records())
    lines.append(f'  "{table.name}": [{rows}\n  ]')
    return "{\n" + ",\n".join(lines) + "\n}\n"


RENDERERS: dict[str, Callable[[Table], str]] = {
    "table": _terminal,
    "csv": _csv,
    "json": _json,
    "markdown": _markdown,
    "latex": _latex,
}
