"""The errors that obzcp raises on purpose. Each message is one line that names the cause."""

import operator
from typing import Any


class InputError(ValueError):
    """An argument or a file cannot be used."""


class SearchError(RuntimeError):
    """A search failed one of its own checks, or lost its workers. No result is given."""


class NoPairError(LookupError):
    """No pair of the length asked for is known."""


def whole_number(value: Any, name: str) -> int:
    """`value` as an int, NumPy's included; `name` says what it is in the error."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise InputError(f"{name} must be a whole number, not {value!r}")
    return operator.index(value)
