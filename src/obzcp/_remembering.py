"""A cache that is bounded in chips, since a recipe keeps the pairs that it has built."""

import functools
import threading
from collections import OrderedDict
from collections.abc import Callable
from typing import Any, TypeVar, cast

_Function = TypeVar("_Function", bound=Callable[..., Any])

_OVERHEAD = 256  # An entry's objects take about as much memory as this many chips do.


def remembered(chips: Callable[..., int], most: int) -> Callable[[_Function], _Function]:
    """`chips` gets the arguments, all positional. What was used least lately goes first."""

    def decorate(function: _Function) -> _Function:
        results: OrderedDict[tuple[Any, ...], Any] = OrderedDict()
        lock, held = threading.Lock(), 0

        @functools.wraps(function)
        def cached(*arguments: Any) -> Any:
            nonlocal held
            with lock:
                if arguments in results:
                    results.move_to_end(arguments)
                    return results[arguments]
            result = function(*arguments)
            with lock:
                held += (chips(*arguments) + _OVERHEAD) * (arguments not in results)
                results[arguments] = result
                while held > most:
                    held -= chips(*results.popitem(last=False)[0]) + _OVERHEAD
            return result

        return cast(_Function, cached)

    return decorate
