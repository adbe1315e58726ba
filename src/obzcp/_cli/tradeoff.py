"""obzcp tradeoff"""

from pathlib import Path
from typing import Any

import click

from obzcp._choosing.advice import advice
from obzcp._choosing.known import known
from obzcp._choosing.tradeoff import tradeoff
from obzcp._cli import options
from obzcp._cli.console import say
from obzcp._cli.output import Output, check_target, pair_options
from obzcp._formats.records import Extras, pair_table
from obzcp._pair.pair import pmepr_all
from obzcp._plotting import picture_format, save_tradeoff

_AT_A_GLANCE = ("zone", "peak", "peak_db", "psc", "pmepr_a", "pmepr_b", "command")


@click.command("tradeoff")
@options.length
@click.option("--plot", type=options.FILE, metavar="FILE", help="Draw it, as PNG, SVG or PDF.")
@options.catalogue
@pair_options
def command(
    length: int,
    plot: Path | None,
    catalogue: Path | None,
    format_: str | None,
    output: Path | None,
    samples_per_chip: int | None,
) -> None:
    """Show pairs of length N, from the widest zone to the lowest peak.

    The chips are left out, unless you give --format or -o.

    \b
    Examples:
      obzcp tradeoff 839
      obzcp tradeoff 1023 --plot 1023.png -o 1023.csv
    """
    destination = Output(output, format_, samples_per_chip=samples_per_chip)
    if plot is not None:
        picture_format(plot)
        check_target(plot, [output])
    pairs, notes = tradeoff(length, catalogue=catalogue), advice(length, known(catalogue))
    pmepr_a, pmepr_b = pmepr_all(pairs)
    columns: dict[str, list[Any]] = {
        "peak_db": [pair.peak_db if pair.peak else None for pair in pairs],
        "pmepr_a": pmepr_a,
        "pmepr_b": pmepr_b,
        "command": [pair.command for pair in pairs],
    }
    if format_ is None and output is None:
        destination.table(pair_table(pairs, Extras(columns=columns)).only(_AT_A_GLANCE))
    else:
        destination.pairs(pairs, {"length": length, "advice": notes}, columns=columns)
    if plot is not None:
        save_tradeoff(pairs, plot)
    for line in notes:
        say(line)
