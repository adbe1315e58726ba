"""The entry point: finds the command, and turns errors and signals into exit statuses."""

import gc
import importlib
import logging
import os
import re
import signal
import sys
from typing import NoReturn

import click

from obzcp._cli.console import say
from obzcp._errors import InputError, NoPairError, SearchError
from obzcp._version import __version__

_COMMANDS = (
    "best", "search", "verify", "convert", "plot", "table",
    "estimate", "status", "merge", "reproduce", "rebuild", "selftest",
)  # fmt: skip
_SIGPIPE = 13


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"obzcp._cli.{cmd_name}").command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, "--version", message="obzcp %(version)s")
def _obzcp() -> None:
    """Search, verify and construct odd-length binary Z-complementary pairs.

    \b
    Examples:
      obzcp best 57                      the best pair of length 57, at once
      obzcp best 1025 -o pair.h          a long one, as a C header
      obzcp search 37                    every optimal class of length 37
      obzcp verify 1F35 1709             measure a pair
      obzcp search 59 --state 59.db      a long search that can be resumed
    """


class _Interrupted(BaseException):
    def __init__(self, number: int) -> None:
        self.number = number


def _interrupt(number: int, _frame: object) -> NoReturn:
    raise _Interrupted(number)


class _ToStderr(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        say(record.getMessage())


def _shielded(arguments: list[str]) -> list[str]:
    """Put a space before negative numbers and chips, so that they are not taken for options."""
    two_chips = (
        arguments[:1] in (["verify"], ["convert"], ["plot"])
        and sum(bool(re.fullmatch(r"[-+]{2}", argument)) for argument in arguments) == 2
    )
    return [
        f" {argument}"
        if re.match(r"-[\d.]|-[-+,\s]+$", argument) and (argument != "--" or two_chips)
        else argument
        for argument in arguments
    ]


def _run(arguments: list[str]) -> int:
    try:
        with _obzcp.make_context("obzcp", _shielded(arguments) or ["--help"]) as context:
            _obzcp.invoke(context)
        sys.stdout.flush()
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.ClickException as error:
        say(f"obzcp: {' '.join(error.format_message().split())}")
        return 2
    except (InputError, SearchError, NoPairError) as error:
        say(f"obzcp: {error}")
        return 2 if isinstance(error, InputError) else 1
    except BrokenPipeError:
        os._exit(128 + _SIGPIPE)
    except OSError as error:
        say(f"obzcp: {error.filename or 'output'}: {error.strerror}")
        os._exit(2)  # An ordinary exit would try to flush the output again.
    return 0


def main() -> NoReturn:
    gc.set_threshold(200_000)  # Large inputs make millions of objects, and no cycles.
    logger = logging.getLogger("obzcp")
    logger.addHandler(_ToStderr())
    logger.setLevel(logging.INFO)
    logger.propagate = False
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, _interrupt)
    try:
        status = _run(sys.argv[1:])
        gc.freeze()  # Spare the exit a sweep through all that Numba made.
        sys.exit(status)
    except _Interrupted as interrupt:
        notes = getattr(interrupt, "__notes__", [])
        say(" ".join(["obzcp: interrupted.", *notes]))
        os._exit(128 + interrupt.number)  # An ordinary exit would wait for the compiler's thread.
