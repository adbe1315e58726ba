"""obzcp convert"""

from pathlib import Path
from typing import Any

import click

from obzcp._cli import sources
from obzcp._cli.output import Output, pair_options


@click.command("convert")
@sources.options
@pair_options
def command(format_: str | None, output: Path | None, **source: Any) -> None:
    """Write pairs in another format, chip for chip.

    \b
    Examples:
      obzcp convert 1F35 1709 -o pair.mat
      obzcp convert pairs.csv --format signs
    """
    destination = Output(output, format_, inputs=sources.files(source["arguments"]))
    destination.pairs(sources.read_pairs(**source), {})
