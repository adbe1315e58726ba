"""The standard streams. Messages for people all go to stderr."""

import contextlib
import os
import sys
from typing import BinaryIO

from obzcp._errors import InputError


def say(message: str) -> None:
    with contextlib.suppress(OSError):  # A full log must not end a search.
        print(message, file=sys.stderr, flush=True)


def fill_closed_descriptors() -> None:
    """Or the next file to be opened would become a standard stream, and `print` use stdout."""
    for number in range(3):
        try:
            os.fstat(number)
        except OSError:  # The lowest free number is this one. Only stderr can be used.
            os.open(os.devnull, os.O_RDONLY if number == 1 else os.O_WRONLY)
    if sys.stderr is None:
        sys.stderr = open(os.devnull, "w")  # noqa: PTH123, SIM115


def standard_input() -> BinaryIO:
    if sys.stdin is None:
        raise InputError("standard input is closed: give two sequences or a file")
    return sys.stdin.buffer


def standard_output() -> BinaryIO:
    if sys.stdout is None:
        raise InputError("standard output is closed, so the result would be lost")
    return sys.stdout.buffer


def show(content: bytes | str) -> None:
    """Write a result. Text gets a newline."""
    stream = standard_output()
    rest = memoryview(os.fsencode(f"{content}\n") if isinstance(content, str) else content)
    while rest:  # Unbuffered output may take less than it is given.
        rest = rest[stream.write(rest) :]
    stream.flush()
