"""obzcp tradeoff"""

from pathlib import Path
from typing import Any

import click

from obzcp._catalogue.known import known
from obzcp._choosing.advice import advice
from obzcp._choosing.queries import catalogue_flag, tradeoff
from obzcp._cli import options
from obzcp._cli.console import say
from obzcp._cli.output import Output, check_target, pair_options
from obzcp._cli.progress import choosing
from obzcp._errors import InputError
from obzcp._formats.records import Extras, pair_table
from obzcp._measuring.choosing import USUAL_SNR, checked_snr, decibels, expected_error
from obzcp._measuring.frame import at_least
from obzcp._pair.pair import pmepr_all
from obzcp._plotting import picture_format, save_tradeoff

_AT_A_GLANCE = ("zone", "peak", "peak_db", "psc")


@click.command("tradeoff")
@options.length
@click.option("--plot", type=options.FILE, metavar="FILE", help="Draw it, as PNG, SVG or PDF.")
@click.option("--taps", type=int, metavar="T", help="Add the error of a response of T taps.")
@click.option("--snr", type=float, metavar="DB", help="With --taps: of a sample. Default: 30.")
@options.catalogue
@pair_options
def command(
    length: int,
    plot: Path | None,
    taps: int | None,
    snr: float | None,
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
      obzcp tradeoff 839 --taps 300 --snr 20
      obzcp tradeoff 1023 --plot 1023.png -o 1023.csv
    """
    destination = Output(output, format_, samples_per_chip=samples_per_chip)
    if plot is not None:
        picture_format(plot)
        check_target(plot, [output])
    if taps is None and snr is not None:
        raise InputError("--snr needs --taps")
    snr = USUAL_SNR if snr is None else checked_snr(snr)
    taps = None if taps is None else at_least(1, taps, "the taps")
    flags = catalogue_flag(catalogue)
    with choosing(length):
        pairs, notes = (
            tradeoff(length, catalogue=catalogue),
            advice(length, known(catalogue), flags),
        )
    pmepr_a, pmepr_b = pmepr_all(pairs)
    columns: dict[str, list[Any]] = {
        "peak_db": [pair.peak_db if pair.peak else None for pair in pairs],
        "pmepr_a": pmepr_a,
        "pmepr_b": pmepr_b,
        "command": [pair.command for pair in pairs],
    }
    if taps is not None:
        columns["error_db"] = [decibels(expected_error(pair, taps, snr)) for pair in pairs]
        notes.append(
            f"`obzcp stimulus --length {length} --taps {taps} -o FILE{flags}` "
            "writes a signal to send."
        )
    if format_ is None and output is None:
        destination.table(
            pair_table(pairs, Extras(columns=columns)).only(
                list(dict.fromkeys([*_AT_A_GLANCE, *columns]))
            )
        )
    else:
        destination.pairs(pairs, {"length": length, "advice": notes}, columns=columns)
    if plot is not None:
        save_tradeoff(pairs, plot)
    for line in notes:
        say(line)
