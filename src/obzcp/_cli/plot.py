"""obzcp plot"""

from pathlib import Path
from typing import Any

import click

from obzcp._cli import sources
from obzcp._cli.options import FILE
from obzcp._cli.output import check_target, samples_option
from obzcp._formats.reading.model import Reading
from obzcp._plotting import picture_format, save_plot


@click.command("plot")
@sources.options
@click.option("-o", "--output", type=FILE, required=True, metavar="FILE", help="PNG, SVG or PDF.")
@samples_option
@click.option(
    "--type", "type_", type=int, metavar="1|2", help="The zone to shade. Default: the wider."
)
@click.option("--autocorrelation", is_flag=True, help="Add each sequence's own autocorrelation.")
@click.option("--spectrum", is_flag=True, help="Add the power spectra, and their mean.")
def command(
    output: Path,
    type_: int | None,
    autocorrelation: bool,
    spectrum: bool,
    arguments: tuple[str, ...],
    **choices: Any,
) -> None:
    """Draw |S(t)| with the zone shaded, one panel to a pair.

    \b
    Example:
      obzcp plot 1D29F4D110 11273940E8 --spectrum -o pair.png
    """
    picture_format(output)
    check_target(output, sources.files(arguments))
    pairs = sources.read_pairs(arguments, Reading(**choices)).pairs
    save_plot(pairs, output, type=type_, autocorrelation=autocorrelation, spectrum=spectrum)
