"""Kernels keep their work space on the stack, and a caller's thread may have very little."""

import contextlib
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from typing import TypeVar

from obzcp._errors import InputError

_Result = TypeVar("_Result")

_BYTES = 16 << 20  # A kernel takes under 2 MB. LLVM, while it compiles, counts on 8.
_starting = threading.Lock()


@contextlib.contextmanager
def large_stacks() -> Iterator[None]:
    """For the threads that are started meanwhile."""
    with _starting:
        usual = threading.stack_size(_BYTES)  # It holds for the whole process, so it is put back.
        try:
            yield
        except RuntimeError:
            raise InputError("the system will not start more threads: ask for fewer") from None
        finally:
            threading.stack_size(usual)


def with_large_stack(function: Callable[[], _Result]) -> _Result:
    """Call it in a new thread, and wait."""
    outcome: Future[_Result] = Future()

    def call() -> None:
        try:
            outcome.set_result(function())
        except BaseException as error:
            outcome.set_exception(error)

    with large_stacks():
        threading.Thread(target=call, name="obzcp-kernel").start()
    return outcome.result()
