"""Where a command's result goes: --format and -o."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from obzcp._cli.options import FILE, Decorator, together
from obzcp._errors import InputError
from obzcp._formats import writing
from obzcp._formats.files import check_writable, write_files
from obzcp._formats.tables import RENDERERS, Table
from obzcp._formats.writing import BINARY_FORMATS, PAIR_FORMATS, TABLE_FORMATS
from obzcp._pair import Pair


def _options(formats: Sequence[str]) -> Decorator:
    return together(
        click.option("--format", "format_", metavar="NAME", help=f"One of {', '.join(formats)}."),
        click.option(
            "-o", "--output", type=FILE, metavar="FILE", help="Its extension gives the format."
        ),
    )


pair_options = _options(PAIR_FORMATS)
table_options = _options(TABLE_FORMATS)


def check_target(target: Path, inputs: Iterable[Path | None]) -> None:
    check_writable(target)
    if any(other is not None and other.resolve() == target.resolve() for other in inputs):
        raise InputError(f"the output would overwrite {target}, which this command reads")


class Output:
    """Made before the work starts, so that a bad destination fails first."""

    def __init__(
        self,
        path: Path | None,
        name: str | None,
        allowed: Sequence[str] = PAIR_FORMATS,
        inputs: Sequence[Path | None] = (),
    ) -> None:
        self.path = None if path == Path("-") else path
        self.format = writing.choose_format(self.path, name, allowed)
        if self.path is not None:
            for target in writing.targets(self.path, self.format):
                check_target(target, inputs)
        elif self.format in BINARY_FORMATS and sys.stdout.isatty():
            raise InputError(f"{self.format} is a binary format: name a file with -o")

    def pairs(
        self, pairs: Sequence[Pair], facts: Mapping[str, Any], detailed: bool = False
    ) -> None:
        if self.path is None:
            self.send(writing.render(pairs, self.format, facts, detailed))
        else:
            writing.write_pairs(pairs, self.path, self.format, facts, detailed)

    def table(self, table: Table) -> None:
        self.send(RENDERERS[self.format](table).encode())

    def send(self, content: bytes) -> None:
        if self.path is None:
            rest = memoryview(content)
            while rest:  # Unbuffered output may take less than it is given.
                rest = rest[sys.stdout.buffer.write(rest) :]
            sys.stdout.flush()
        else:
            write_files({self.path: content})
