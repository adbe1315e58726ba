"""Where a command's pairs come from: arguments, files or stdin."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from obzcp._cli.console import standard_input
from obzcp._cli.options import Decorator, together
from obzcp._cli.output import Output
from obzcp._errors import InputError
from obzcp._formats.reading.model import LAYOUTS, NOTATIONS, Reading
from obzcp._formats.reading.sources import Read, read_arguments, read_sources
from obzcp._formats.writing import PAIR_FORMATS, SAMPLED_FORMATS, choose_format


def options_with(length: str) -> Decorator:
    """`length` is the help for that flag."""
    return together(
        click.argument("arguments", metavar="[A B | FILE | -]", nargs=-1),
        click.option("--names", metavar="A,B", help="Read just the sequences of these names."),
        click.option("--length", type=int, metavar="N", help=length),
        click.option(
            "--notation", type=click.Choice(NOTATIONS), help="For digits that could be either."
        ),
        click.option(
            "--layout", type=click.Choice(LAYOUTS), help="How a matrix holds its sequences."
        ),
    )


options = options_with(length="The length, where hex hides it.")


def files(arguments: Sequence[str]) -> list[Path]:
    # Path.exists would raise on a long sequence, as too long a name.
    return [Path(argument) for argument in arguments if os.path.lexists(argument)]


def destination_and_reading(
    arguments: Sequence[str], format_: str | None, output: Path | None, **choices: Any
) -> tuple[Output, Reading]:
    """--samples-per-chip is for the output if that is sampled, and else for the input."""
    sampled = (
        choose_format(None if output == Path("-") else output, format_, PAIR_FORMATS)
        in SAMPLED_FORMATS
    )
    repeats = choices.pop("samples_per_chip") if sampled else None
    destination = Output(output, format_, inputs=files(arguments), samples_per_chip=repeats)
    return destination, Reading(**choices)


def read_pairs(arguments: Sequence[str], reading: Reading) -> Read:
    if not arguments and standard_input().isatty():
        raise InputError("give two sequences, a file, or - for stdin")
    if list(arguments) in ([], ["-"]):
        return read_sources([standard_input()], reading)
    if len(paths := files(arguments)) == len(arguments):
        return read_sources(paths, reading)
    for argument in arguments:
        named = re.fullmatch(r"[^\[({]*(\.[a-zA-Z][-\w]+|\.[hmcvr]|/.*)", argument)
        alone = len(arguments) == 1 and not re.search(r"[\s,;]", argument.strip())
        if (named or alone) and not files([argument]):
            mate = ", and one sequence is not a pair" if not named else ""
            raise InputError(f"there is no file {argument.strip()[:200]!r}{mate}")
    return read_arguments([argument.strip() for argument in arguments], reading)
