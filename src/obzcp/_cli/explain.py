"""obzcp explain"""

from pathlib import Path
from typing import Any

import click

from obzcp._choosing.known import known
from obzcp._cli import options, sources
from obzcp._cli.console import say
from obzcp._cli.output import Output, samples_option, table_options
from obzcp._explaining.explain import explain_among
from obzcp._formats.reading.model import Reading
from obzcp._formats.records import Extras, pair_table
from obzcp._formats.tables import Table
from obzcp._formats.writing import TABLE_FORMATS
from obzcp._pair.pair import measure_all

_FIELDS = ("origin", "recipe", "catalogued", "standing")
_IN_A_TERMINAL = (
    "length", "a", "b", "kind", "zone", "peak", "name_a", "name_b",
    "origin", "catalogued", "standing", "recipe",
)  # fmt: skip
_MOST_HINTS = 10


@click.command("explain")
@sources.options
@samples_option
@options.catalogue
@table_options
def command(
    arguments: tuple[str, ...],
    catalogue: Path | None,
    format_: str | None,
    output: Path | None,
    **choices: Any,
) -> None:
    """Tell where pairs come from, and whether they are new.

    \b
    Examples:
      obzcp explain 1F35 1709
      obzcp explain codes.m --format json
    """
    destination = Output(output, format_, TABLE_FORMATS, sources.files(arguments))
    stored = known(catalogue)
    pairs, origins = sources.read_pairs(arguments, Reading(**choices))
    measure_all(pairs)
    explained = [explain_among(stored, pair) for pair in pairs]
    fields = (*_FIELDS, "steps") if destination.format == "json" else _FIELDS
    records = pair_table(pairs, Extras(origins=origins)).records()
    for record, pair in zip(records, explained, strict=True):
        record.update((field, getattr(pair, field)) for field in fields)
    columns = _IN_A_TERMINAL if destination.format == "table" else list(records[0])
    destination.table(Table("pairs", columns, [[r[c] for c in columns] for r in records]))

    wider = [(i, pair) for i, pair in enumerate(explained, 1) if pair.standing == "wider"]
    for i, pair in wider[:_MOST_HINTS]:
        short = pair.length <= 256
        source = f"0x{pair.hex[0]} 0x{pair.hex[1]} --length {pair.length}" if short else "FILE"
        say(
            f"Pair {i} is wider than any known at length {pair.length}. To add it as a record: "
            f'obzcp record {source} --credit "WHO FOUND IT" --into {catalogue or "FOLDER"}'
        )
