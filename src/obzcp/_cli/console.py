"""Messages for people, which all go to stderr."""

import contextlib
import sys


def say(message: str) -> None:
    with contextlib.suppress(OSError):  # A full log must not end a search.
        print(message, file=sys.stderr, flush=True)
