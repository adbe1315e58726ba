"""Arguments that several commands share."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from obzcp._errors import InputError
from obzcp._ranking import checked_peak
from obzcp._search.task import FAMILIES, METHODS

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]
FILE = click.Path(path_type=Path, readable=False)


def together(*decorators: Decorator) -> Decorator:
    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


def _as_integer(text: str) -> int | None:
    return int(text) if re.fullmatch(r"\s*[-+]?[0-9]{1,30}", text) else None


def _length(_context: click.Context, _parameter: click.Parameter, text: str) -> int:
    if (value := _as_integer(text)) is None:
        raise InputError(f"the length must be a whole number, not {text.strip()!r}")
    return value


def _peak(_context: click.Context, _parameter: click.Parameter, text: str) -> int | str:
    value = _as_integer(text)
    return checked_peak(text if value is None else value)


length = click.argument("length", metavar="N", callback=_length)
peak = click.option(
    "--peak",
    default="best",
    metavar="best|any|P",
    callback=_peak,
    help="Keep the lowest peak that exists (default), every peak, or peaks up to P.",
)
threads = click.option("--threads", type=int, metavar="T", help="Default: one for each core.")
method = click.option(
    "--method",
    type=click.Choice(METHODS),
    default="lift",
    help="The fast search (default), the paper's algorithm, or brute force.",
)
family = click.option(
    "--family", type=click.Choice(FAMILIES), default="all", help="All pairs (default), or a family."
)
state = click.option("--state", type=FILE, metavar="FILE", help="Save here, and resume from here.")
