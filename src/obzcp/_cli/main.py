"""The entry point: finds the command, and turns errors and signals into exit statuses."""

import gc
import importlib
import logging
import os
import signal
import sys
import traceback
from typing import NoReturn

import click

from obzcp._cli.arguments import prepared
from obzcp._cli.console import fill_closed_descriptors, say
from obzcp._errors import InputError, NoPairError, SearchError
from obzcp._version import __version__

_JOBS = {
    "Get a pair": ("widest", "lowest", "tradeoff", "best"),
    "Measure a channel": ("stimulus", "response"),
    "Check or convert a pair": ("verify", "explain", "convert", "plot"),
    "Search": ("search", "find", "estimate", "status", "merge", "audit"),
    "The catalogue": ("table", "atlas", "record", "rebuild"),
    "Check obzcp": ("selftest", "reproduce"),
}
_COMMANDS = [name for names in _JOBS.values() for name in names]
_SIGPIPE = 13


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"obzcp._cli.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for job, names in _JOBS.items():
            commands = filter(None, (self.get_command(ctx, name) for name in names))
            with formatter.section(job):
                formatter.write_dl([(f"{c.name:9}", c.get_short_help_str(66)) for c in commands])


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, "--version", message="obzcp %(version)s")
def _obzcp() -> None:
    """Search, verify and construct binary Z-complementary pairs.

    \b
    Examples:
      obzcp widest 57                    the widest zone known, at any length
      obzcp lowest 1023 -o pair.h        the lowest sidelobes, as a C header
      obzcp tradeoff 839                 from the widest zone to the lowest peak
      obzcp verify 1F35 1709             measure a pair
      obzcp search 37                    every optimal class of length 37
      obzcp search 59 --state 59.db      a long search that can be resumed
    """


class _Interrupted(BaseException):
    def __init__(self, number: int) -> None:
        self.number = number


def _interrupt(number: int, _frame: object) -> NoReturn:
    # A hang-up comes from the terminal and from the shell. Only Ctrl-C may cut the saving short.
    for other in _signals():
        if other != signal.SIGINT:
            signal.signal(other, lambda *_: None)
    raise _Interrupted(number)


def _signals() -> list[signal.Signals]:
    hang_up = getattr(signal, "SIGHUP", None)  # Windows has none, and nohup ignores it.
    heeded = [hang_up] if hang_up and signal.getsignal(hang_up) != signal.SIG_IGN else []
    return [signal.SIGINT, signal.SIGTERM, *heeded]


class _ToStderr(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        say(record.getMessage())


def _run(arguments: list[str]) -> int:
    try:
        with _obzcp.make_context("obzcp", prepared(_obzcp, arguments) or ["--help"]) as context:
            _obzcp.invoke(context)
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.ClickException as error:
        say(f"obzcp: {' '.join(error.format_message().split())}")
        return 2
    except (InputError, SearchError, NoPairError) as error:
        say(f"obzcp: {error}")
        return 2 if isinstance(error, InputError) else 1
    return 0


def _cause(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename or 'output'}: {error.strerror}"
    words = " ".join(str(error).split())[:300]
    return f"{type(error).__name__}: {words} (OBZCP_TRACEBACK=1 shows where)"


def _keep_freed_memory() -> None:
    """Getting fresh pages for the arrays of a transform takes longer than the transform itself.

    glibc holds on to freed memory, up to twice the largest block under 32 MB that was ever freed.
    So this frees such a block. Nothing touches it, so it costs no time.
    """
    bytes(31 << 20)


def main() -> NoReturn:
    fill_closed_descriptors()
    _keep_freed_memory()
    # Large inputs make millions of objects, and only Numba's compiler makes much garbage. This is
    # set for the whole process: turning the collector on again would cost a sweep through them all.
    gc.set_threshold(0 if sys.argv[1:2] in (["verify"], ["convert"]) else 200_000)
    logger = logging.getLogger("obzcp")
    logger.addHandler(_ToStderr())
    logger.setLevel(logging.INFO)
    logger.propagate = False
    for number in _signals():
        signal.signal(number, _interrupt)
    try:
        status = _run(sys.argv[1:])
    except _Interrupted as interrupt:
        say(" ".join(["obzcp: interrupted.", *getattr(interrupt, "__notes__", [])]))
        status = 128 + interrupt.number
    except BrokenPipeError:
        status = 128 + _SIGPIPE
    except Exception as error:
        if os.environ.get("OBZCP_TRACEBACK"):
            say(traceback.format_exc())
        say(f"obzcp: {_cause(error)}")
        status = 2  # Status 1 would be read as a verdict.
    if status:
        # An ordinary exit would wait for a thread that is still compiling, and flush the output
        # again.
        os._exit(status)
    gc.freeze()  # Spare the exit a sweep through all that Numba made.
    sys.exit(status)
