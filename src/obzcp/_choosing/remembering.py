"""A cache for what is chosen. A recipe keeps the pair that it built, so few long ones are kept."""

import functools
from collections.abc import Callable
from typing import Concatenate, ParamSpec, TypeVar

_Rest = ParamSpec("_Rest")
_Result = TypeVar("_Result")

_SHORT = 4096


def remembered(
    function: Callable[Concatenate[int, _Rest], _Result],
) -> Callable[Concatenate[int, _Rest], _Result]:
    """The first argument of the function is a length."""
    short, long = (functools.lru_cache(most)(function) for most in (2048, 32))

    @functools.wraps(function)
    def cached(length: int, /, *rest: _Rest.args, **named: _Rest.kwargs) -> _Result:
        return (short if length <= _SHORT else long)(length, *rest, **named)  # type: ignore[arg-type]

    return cached
