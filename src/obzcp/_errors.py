"""The errors that obzcp raises on purpose. Each message is one line that names the cause."""

import numbers
import operator
import os
from pathlib import Path
from typing import Any, TypeVar

_Callback = TypeVar("_Callback")


class Error(Exception):
    """The base of every error that obzcp raises on purpose."""


class InputError(Error, ValueError):
    """An argument or a file cannot be used."""


class SearchError(Error, RuntimeError):
    """A search failed one of its own checks, or lost its workers. No result is given."""


class NoPairError(Error, LookupError):
    """No pair of the length asked for is known."""


def whole_number(value: Any, name: str) -> int:
    """`value` as an int, NumPy's included; `name` says what it is in the error."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise InputError(f"{name} must be a whole number, not {value!r}")
    return operator.index(value)


def as_path(value: Any, name: str) -> Path:
    if not isinstance(value, str | os.PathLike):
        raise InputError(f"{name} must be a path, not {type(value).__name__}")
    if "\0" in (text := os.fsdecode(value)):
        raise InputError(f"{name} must be a path, and no path holds a null character")
    return Path(text)


def as_seconds(value: Any, name: str) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or not float(value) >= 0:
        raise InputError(f"{name} must be a number of seconds from 0, not {value!r}")
    return float(value)


def checked_callback(value: _Callback, name: str) -> _Callback:
    if value is not None and not callable(value):
        raise InputError(f"{name} must be a function, not {type(value).__name__}")
    return value
