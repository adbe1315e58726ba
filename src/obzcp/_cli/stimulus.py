"""obzcp stimulus"""

from pathlib import Path
from typing import Any

import click

from obzcp._cli import options, sources
from obzcp._cli.console import say
from obzcp._cli.output import check_target
from obzcp._errors import InputError
from obzcp._formats import wav, writing
from obzcp._formats.reading.model import Reading
from obzcp._measuring import files
from obzcp._measuring.choosing import USUAL_SNR
from obzcp._measuring.frame import ORDERS
from obzcp._measuring.stimulus import stimulus


@click.command("stimulus")
@sources.options_with(length="With no pair: choose one of at most N chips.")
@click.option("--taps", type=int, required=True, metavar="T", help="Samples in the response.")
@click.option(
    "-o", "--output", type=options.FILE, required=True, metavar="FILE", help="WAV or SigMF."
)
@click.option("--repeats", default=1, metavar="R", help="Of a and b, to average. Default: 1.")
@click.option(
    "--order", type=click.Choice(ORDERS), default=ORDERS[0], help="The second resists Doppler."
)
@click.option("--gap", type=int, metavar="G", help="Samples after each sequence. Default: T.")
@click.option("--rate", default=float(wav.RATE), metavar="HZ", help=f"Default: {wav.RATE}.")
@click.option("--level", default=0.5, metavar="A", help="Amplitude, to 1. Default: 0.5.")
@click.option("--samples-per-chip", default=1, metavar="K", help="Default: 1.")
@click.option("--snr", default=USUAL_SNR, metavar="DB", help="To choose a pair by. Default: 30.")
@options.catalogue
def command(arguments: tuple[str, ...], output: Path, length: int | None, **choices: Any) -> None:
    """Write the signal that measures a channel with a pair.

    It is a, a gap, b and a gap, on one channel. Send it, record it, and run `obzcp response`.

    \b
    Examples:
      obzcp stimulus --length 65536 --taps 24000 --repeats 4 -o room.wav
      obzcp stimulus pair.csv --taps 16 --rate 2e6 -o sent.sigmf-meta
    """
    for target in writing.targets(output, files.format_of(output, files.STIMULUS_FORMATS)):
        check_target(target, sources.files(arguments))
    reading = {name: choices.pop(name) for name in ("names", "notation", "layout")}
    if arguments or length is None:
        pairs = sources.read_pairs(arguments, Reading(length=length, **reading)).pairs
        if len(pairs) != 1:
            raise InputError(f"a signal takes one pair, not {len(pairs)}: pick one with --names")
        sent = stimulus(pairs[0], **choices)
    else:
        sent = stimulus(length=length, **choices)
    sent.write(output)
    pair, size = sent.pair, len(sent.samples)
    what = f"pair of length {pair.length}, with a zone of {pair.zone}"
    what = what if pair.peak else f"Golay pair of length {pair.length}"
    say(f"{output} has a {what}: {size:,} samples, or {size / sent.rate:.3g} seconds.")
    for line in sent.warnings:
        say(line)
