"""Where a command's result goes: --format and -o."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from obzcp._cli.arguments import command_of
from obzcp._cli.console import show, standard_output
from obzcp._cli.options import FILE, Decorator, together
from obzcp._errors import InputError
from obzcp._formats import writing
from obzcp._formats.files import check_writable, real, write_files
from obzcp._formats.records import Extras, Origin
from obzcp._formats.tables import RENDERERS, Table
from obzcp._formats.writing import BINARY_FORMATS, PAIR_FORMATS, TABLE_FORMATS
from obzcp._pair.pair import Pair
from obzcp._pair.zones import TYPE_I, ZoneKind


def _options(formats: Sequence[str]) -> Decorator:
    return together(
        click.option("--format", "format_", metavar="NAME", help=f"One of {', '.join(formats)}."),
        click.option(
            "-o", "--output", type=FILE, metavar="FILE", help="Its extension gives the format."
        ),
    )


samples_option = click.option(
    "--samples-per-chip", type=int, metavar="K", help="For WAV and SigMF."
)
_name_option = click.option(
    "--name", metavar="NAME", help="For C and Verilog: the name of the arrays.",
    expose_value=False, callback=lambda context, _, name: context.meta.update(name=name),
)  # fmt: skip
pair_options = together(_options(PAIR_FORMATS), _name_option, samples_option)
table_options = _options(TABLE_FORMATS)
mate_option = click.option(
    "--mate", is_flag=True, help="Follow each pair with its mate, for a second antenna."
)


def with_mates(pairs: Sequence[Pair], wanted: bool) -> Sequence[Pair]:
    return [each for pair in pairs for each in (pair, pair.mate())] if wanted else pairs


def check_target(target: Path, inputs: Iterable[Path | None]) -> None:
    check_writable(target)
    is_input = any(other is not None and real(other) == real(target) for other in inputs)
    if is_input and (target.is_file() or not target.exists()):
        raise InputError(f"the output would overwrite {target}, which this command reads")


class Output:
    """Made before the work starts, so that a bad destination fails first."""

    def __init__(
        self,
        path: Path | None,
        name: str | None,
        allowed: Sequence[str] = PAIR_FORMATS,
        inputs: Sequence[Path | None] = (),
        samples_per_chip: int | None = None,
    ) -> None:
        self.path = None if path == Path("-") else path
        self.format = writing.choose_format(self.path, name, allowed)
        self.repeats = writing.repeats_for(self.format, samples_per_chip)
        self._context = click.get_current_context()
        self._name = writing.array_name_for(self.format, self._context.meta.get("name"))
        if self.path is not None:
            for target in writing.targets(self.path, self.format):
                check_target(target, inputs)
        elif standard_output().isatty() and self.format in BINARY_FORMATS:
            raise InputError(f"{self.format} is a binary format: name a file with -o")

    def pairs(
        self,
        pairs: Sequence[Pair],
        facts: Mapping[str, Any],
        kind: ZoneKind = TYPE_I,
        origins: Sequence[Origin] | None = None,
        columns: Mapping[str, Sequence[Any]] | None = None,
    ) -> None:
        extras = Extras(facts, kind, origins, columns or {}, self._name, command_of(self._context))
        if self.path is None:
            show(writing.render(pairs, self.format, extras, self.repeats))
        else:
            writing.write_pairs(pairs, self.path, self.format, extras, self.repeats)

    def table(self, table: Table) -> None:
        self.send(RENDERERS[self.format](table).encode())

    def send(self, content: bytes) -> None:
        if self.path is None:
            show(content)
        else:
            write_files({self.path: content})
