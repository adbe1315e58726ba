"""obzcp response"""

import json
from pathlib import Path

import click

from obzcp._cli import options, sources
from obzcp._cli.console import say, show
from obzcp._cli.output import check_target
from obzcp._errors import InputError
from obzcp._formats import writing
from obzcp._formats.reading.model import Reading
from obzcp._formats.tables import JSON_VERSION
from obzcp._measuring import files
from obzcp._measuring.apart import as_sent, response_apart
from obzcp._measuring.response import REPORT, Response
from obzcp._measuring.stimulus import response, same_rate
from obzcp._plotting import picture_format, save_response


def _measured(arguments: tuple[str, ...], taps: int | None, delay: int | None) -> Response:
    if len(arguments) == 2 and taps is None:
        return response(*arguments, delay=delay)
    if len(arguments) != 4 or taps is None:
        raise InputError("give SENT and HEARD, or else A B HEARD_A HEARD_B and --taps")
    sent, heard = arguments[:2], [files.read(Path(name)) for name in arguments[2:]]
    if all(Path(name).suffix.lower() in files.READERS for name in sent):
        signals = [files.read(Path(name)) for name in sent]
        rate = same_rate(*(signal.rate for signal in signals))
        return response_apart(*as_sent(signals), rate, heard, taps, delay)
    pair, *others = sources.read_pairs(sent, Reading()).pairs
    if others:
        raise InputError("A and B must each be one sequence")
    return response_apart(pair, 1, None, heard, taps, delay)


def _files_of(path: Path) -> list[Path]:
    return writing.targets(path, "sigmf" if path.suffix.lower().startswith(".sigmf") else "")


@click.command("response")
@click.argument("arguments", metavar="SENT HEARD | A B HEARD_A HEARD_B", nargs=-1)
@click.option(
    "-o", "--output", type=options.FILE, metavar="FILE", help="WAV, SigMF, .npy, .mat or .csv."
)
@click.option(
    "--delay", type=int, metavar="D", help="The sample of tap 0. Default: the first arrival."
)
@click.option("--taps", type=int, metavar="T", help="For sequences that were sent apart.")
@click.option("--plot", type=options.FILE, metavar="FILE", help="Draw it, as PNG, SVG or PDF.")
@click.option("--format", "format_", type=click.Choice(["json"]), help="Print the report.")
def command(
    arguments: tuple[str, ...],
    output: Path | None,
    delay: int | None,
    taps: int | None,
    plot: Path | None,
    format_: str | None,
) -> None:
    """Recover the impulse response from a recording.

    SENT is a file that `obzcp stimulus` wrote. HEARD is WAV, SigMF, NumPy or MATLAB.

    \b
    Examples:
      obzcp response room.wav heard.wav -o response.wav --plot response.png
      obzcp response a.wav b.wav heard_a.wav heard_b.wav --taps 4096 -o response.npy
    """
    inputs = [path for own in sources.files(arguments) for path in _files_of(own)]
    if output is not None:
        files.format_of(output, files.RESPONSE_FORMATS)
    if plot is not None:
        picture_format(plot)
    for target in [*(_files_of(output) if output else []), *([plot] if plot else [])]:
        check_target(target, inputs)
    found = _measured(arguments, taps, delay)
    if output is not None:
        found.write(output)
    if plot is not None:
        save_response(found.taps, found.rate, plot)
    if format_:
        report = {name: getattr(found, name) for name in REPORT}
        show(json.dumps({"format_version": JSON_VERSION, **report}))
    say(
        f"Tap 0 is at sample {found.delay:,}. The recording's SNR is {found.snr_db:.1f} dB, and "
        f"the taps' expected error {found.error_db:.1f} dB."
    )
    if found.frequency_offset:
        say(f"A carrier offset of {found.frequency_offset:.4g} cycles to a sample was removed.")
    for line in found.warnings:
        say(line)
