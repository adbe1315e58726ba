"""obzcp explain"""

from pathlib import Path
from typing import Any

import click

from obzcp._catalogue.known import known
from obzcp._choosing.records import gains
from obzcp._cli import options, sources
from obzcp._cli.console import say
from obzcp._cli.output import Output, samples_option, table_options
from obzcp._cli.progress import showing_time
from obzcp._explaining.explain import explain_among
from obzcp._formats.reading.model import Reading
from obzcp._formats.records import Extras, pair_table
from obzcp._formats.writing import TABLE_FORMATS
from obzcp._pair.pair import measure_all
from obzcp._pair.zones import ZoneKind

_FIELDS = ("origin", "recipe", "catalogued", "standing", "steps", "record")
_IN_A_TERMINAL = (
    "length", "a", "b", "kind", "zone", "peak", "name_a", "name_b",
    "origin", "catalogued", "standing", "recipe",
)  # fmt: skip
_MOST_HINTS = 10


@click.command("explain")
@sources.options
@samples_option
@options.type_or_cross
@options.catalogue
@table_options
def command(
    arguments: tuple[str, ...],
    kind: ZoneKind,
    catalogue: Path | None,
    format_: str | None,
    output: Path | None,
    **choices: Any,
) -> None:
    """Tell where pairs come from, and whether they are new.

    \b
    Examples:
      obzcp explain 1F35 1709
      obzcp explain codes.m --type 2 --format json
    """
    destination = Output(output, format_, TABLE_FORMATS, sources.files(arguments))
    stored = known(catalogue)
    pairs, origins, _ = sources.read_pairs(arguments, Reading(**choices))
    measure_all(pairs)
    with showing_time("Comparing with the known pairs"):
        explained = [explain_among(stored, pair, kind) for pair in pairs]
    fields = [field for field in _FIELDS if field != "steps" or destination.format == "json"]
    columns = {field: [getattr(pair, field) for pair in explained] for field in fields}
    table = pair_table(pairs, Extras(origins=origins, columns=columns))
    brief = [kind.field if column == "zone" else column for column in _IN_A_TERMINAL]
    destination.table(table.only(brief) if destination.format == "table" else table)

    records = [(i, pair) for i, pair in enumerate(explained, 1) if pair.record]
    for i, pair in records[:_MOST_HINTS]:
        short = pair.length <= 256
        source = f"0x{pair.hex[0]} 0x{pair.hex[1]} --length {pair.length}" if short else "FILE"
        say(
            f"Pair {i} is a record: it has {gains(pair, kind, stored)[0].words}. To add it: "
            f"obzcp record {source}{kind.flag} "
            f'--credit "WHO FOUND IT" --into {catalogue or "FOLDER"}'
        )
