"""obzcp plot"""

from pathlib import Path
from typing import Any

import click

from obzcp._cli import sources
from obzcp._cli.options import FILE
from obzcp._cli.output import check_target
from obzcp._plotting import picture_format, save_plot


@click.command("plot")
@sources.options
@click.option("-o", "--output", type=FILE, required=True, metavar="FILE", help="PNG, SVG or PDF.")
@click.option("--autocorrelation", is_flag=True, help="Add each sequence's own autocorrelation.")
@click.option("--spectrum", is_flag=True, help="Add the power spectra, and their mean.")
def command(output: Path, autocorrelation: bool, spectrum: bool, **source: Any) -> None:
    """Draw |S(t)| with the zone shaded, one panel to a pair.

    \b
    Example:
      obzcp plot 1D29F4D110 11273940E8 --spectrum -o pair.png
    """
    picture_format(output)
    check_target(output, sources.files(source["arguments"]))
    pairs = sources.read_pairs(**source)
    save_plot(pairs, output, autocorrelation=autocorrelation, spectrum=spectrum)
