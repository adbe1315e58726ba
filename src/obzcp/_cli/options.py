"""Arguments that several commands share."""

import functools
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from obzcp._choosing.objectives import FIGURES
from obzcp._errors import InputError
from obzcp._pair.zones import CROSS, kind_of
from obzcp._search.questions import least_zone
from obzcp._search.registry import FAMILIES, METHODS

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]
FILE = click.Path(path_type=Path, readable=False)
_SECONDS = {"": 1, "s": 1, "m": 60, "h": 3600, "d": 86400}


def together(*decorators: Decorator) -> Decorator:
    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


def _as_integer(text: str) -> int | None:
    return int(text) if re.fullmatch(r"\s*[-+]?[0-9]{1,30}", text) else None


def _length(_context: click.Context, _parameter: click.Parameter, text: str | None) -> int | None:
    if text is not None and _as_integer(text) is None:
        raise InputError(f"the length must be a whole number, not {text.strip()!r}")
    return None if text is None else int(text)


def _peak(_context: click.Context, _parameter: click.Parameter, text: str | None) -> Any:
    return text if text is None or _as_integer(text) is None else int(text)


def _zone_kind(*flags: Decorator) -> Decorator:
    """The command gets these flags as one value, `kind`."""

    def decorate(command: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(command)
        def with_kind(type_: int, cross: bool = False, **others: Any) -> Any:
            return command(kind=kind_of(type_, cross), **others)

        return together(*flags)(with_kind)

    return decorate


def _duration(_context: Any, _parameter: Any, text: str | None) -> float | None:
    if text is None:
        return None
    if not (match := re.fullmatch(r"(\d+\.?\d*|\.\d+) ?([smhd]?)", text)):
        raise InputError(f"--time-limit takes seconds, or a time such as 20m or 2h, not {text!r}")
    return float(match[1]) * _SECONDS[match[2]]


def time_limit(help: str, default: str | None = None) -> Decorator:
    return click.option(
        "--time-limit", metavar="TIME", default=default, callback=_duration, help=help
    )


length = click.argument("length", metavar="N", callback=_length)
optional_length = click.argument("length", metavar="[N]", required=False, callback=_length)
_type = click.option("--type", "type_", default=1, metavar="1|2", help="Of the zone. Default: 1.")
_cross = click.option("--cross", is_flag=True, help="Cross Z-complementary pairs, of even length.")
type_ = _zone_kind(_type)
type_or_cross = _zone_kind(_type, _cross)
catalogue = click.option(
    "--catalogue", type=FILE, metavar="FOLDER", help="More records. Default: $OBZCP_CATALOGUE."
)
golay = click.option("--golay", is_flag=True, help="Golay pairs: the same as --zone N.")


def zone_or_golay(help: str) -> Decorator:
    """The command gets these flags as one value, `zone`. It must have a length and a kind."""

    def decorate(command: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(command)
        def with_zone(zone: int | None, golay: bool, **others: Any) -> Any:
            if golay and others["length"] is None:
                raise InputError("--golay needs a length")
            zone = least_zone(others["length"], zone, golay, others["kind"] is CROSS)
            return command(zone=zone, **others)

        return together(click.option("--zone", type=int, metavar="Z", help=help), golay)(with_zone)

    return decorate


zone = zone_or_golay("Even N: every zone from Z, not just the widest.")
peak = click.option(
    "--peak",
    metavar="best|any|P",
    callback=_peak,
    help="Keep the lowest peak (default for odd N), every peak, or peaks up to P.",
)
lowest = together(
    click.option("--zone", type=int, metavar="Z", help="The least Type-I zone to allow."),
    click.option("--by", type=click.Choice(FIGURES), default="peak", help="Default: peak."),
)
threads = click.option("--threads", type=int, metavar="T", help="Default: one for each core.")
method = click.option(
    "--method",
    type=click.Choice(METHODS),
    help="Default: the fastest, or the one that wrote the state file.",
)
family = click.option(
    "--family", type=click.Choice(FAMILIES), default="all", help="All pairs (default), or a family."
)
state = click.option("--state", type=FILE, metavar="FILE", help="Save here, and resume from here.")
own_search = click.option(
    "--state", type=FILE, metavar="FILE", help="A search of your own, in place of the catalogue's."
)
