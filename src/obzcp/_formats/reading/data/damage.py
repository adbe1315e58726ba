"""One line for whatever another library makes of a damaged file."""

import contextlib
from collections.abc import Iterator

from obzcp._errors import InputError


@contextlib.contextmanager
def damage_named(kind: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # These libraries raise a dozen types.
        cause = " ".join(str(error).split())[:100] or type(error).__name__
        raise InputError(f"not a {kind} that can be read: {cause}") from None
