"""Where a command's pairs come from: arguments, files or stdin."""

import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path

import click

from obzcp._cli.options import together
from obzcp._errors import InputError
from obzcp._formats.reading.model import LAYOUTS, NOTATIONS, Reading
from obzcp._formats.reading.sources import read_arguments, read_sources
from obzcp._pair import Pair

options = together(
    click.argument("arguments", metavar="[A B | FILE | -]", nargs=-1),
    click.option("--length", type=int, metavar="N", help="The length, where hex hides it."),
    click.option(
        "--notation", type=click.Choice(NOTATIONS), help="For digits that could be either."
    ),
    click.option("--layout", type=click.Choice(LAYOUTS), help="How a matrix holds its sequences."),
)


def files(arguments: Sequence[str]) -> list[Path]:
    # Path.exists would raise on a long sequence, as too long a name.
    return [Path(argument) for argument in arguments if os.path.exists(argument)]  # noqa: PTH110


def read_pairs(
    arguments: Sequence[str], length: int | None, notation: str | None, layout: str | None
) -> list[Pair]:
    reading = Reading(length, notation, layout)
    if not arguments and sys.stdin.isatty():
        raise InputError("give two sequences, a file, or - for stdin")
    if list(arguments) in ([], ["-"]):
        return read_sources([sys.stdin.buffer], reading)
    if len(paths := files(arguments)) == len(arguments):
        return read_sources(paths, reading)
    for argument in arguments:
        named = re.fullmatch(r"[^\[({]*(\.[a-zA-Z][-\w]+|\.[hm]|/.*)", argument)
        alone = len(arguments) == 1 and not re.search(r"[\s,;]", argument.strip())
        if (named or alone) and not files([argument]):
            mate = ", and one sequence is not a pair" if not named else ""
            raise InputError(f"there is no file {argument.strip()[:200]!r}{mate}")
    return read_arguments([argument.strip() for argument in arguments], reading)
