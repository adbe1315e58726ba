"""Run kernels as plain machine code. Numba is slow to load, so only a cache miss loads it."""

import contextlib
import ctypes
import functools
import logging
from collections.abc import Iterator
from typing import Any

import llvmlite.binding as llvm
import numpy as np
from numpy.typing import NDArray

from obzcp._errors import InputError, SearchError
from obzcp._jit import cache, target
from obzcp._jit.preparing import PREPARING
from obzcp._jit.stack import with_large_stack

_log = logging.getLogger("obzcp")
_COMPILERS = ("numba", "llvmlite")
_Start = ctypes.c_char * 0


class Kernel:
    """The function at a dotted `path` under `obzcp`, compiled or loaded when first used.

    Each of its `arguments` is "int64", or a pointer such as "uint8*", for which a caller gives a
    contiguous array of that type. It returns a tuple of `results` whole numbers.
    """

    def __init__(self, path: str, arguments: str, results: int = 0) -> None:
        self._path, self._arguments, self._results = path, tuple(arguments.split()), results
        self._items = [np.dtype(kind[:-1]) if "*" in kind else None for kind in self._arguments]
        self._address = 0
        self._function: Any = None

    @property
    def address(self) -> int:
        if not self._address:
            with PREPARING, _tested_versions():
                self._load()
        return self._address

    def prepare(self) -> None:
        """For a call from the user's own thread, whose stack may be too small to compile on."""
        if not self._address:
            with_large_stack(lambda: self.address)

    def __call__(self, *arguments: int | NDArray[Any]) -> list[int]:
        """Other threads run meanwhile."""
        values = [_value(*given) for given in zip(arguments, self._items, strict=True)]
        results, error = (ctypes.c_int64 * max(1, self._results))(), ctypes.c_void_p()
        if not self.address or self._function(results, ctypes.byref(error), *values):
            raise SearchError(f"the kernel {self._path} failed")
        return results[: self._results]

    def _load(self) -> None:
        """By Numba's convention a status comes back, and results and errors go through pointers."""
        if self._address:  # Another thread came first.
            return
        code = self._code()
        _linker().add_object_file(llvm.ObjectFileRef.from_data(code.content))
        _linker().finalize_object()
        address = _linker().get_function_address(code.symbol)
        kinds = [ctypes.c_int64 if item is None else ctypes.c_void_p for item in self._items]
        shape = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_void_p, *kinds)
        self._function, self._address = shape(address), address

    def _code(self) -> cache.Code:
        file = cache.path_for(self._path)
        if code := cache.read(file):
            return code
        from obzcp._jit.compiler import check_enabled, machine_code

        check_enabled()
        if cache.is_writable(file):
            _say_once("Compiling the search for this CPU. That takes some seconds, only once.")
        else:
            _say_once("Compiling the search: no cache folder is writable, so set OBZCP_CACHE_DIR.")
        code = machine_code(f"obzcp.{self._path}", self._arguments, self._results)
        cache.write(file, code)
        return code


@contextlib.contextmanager
def _tested_versions() -> Iterator[None]:
    """We call Numba and llvmlite below their public interfaces, which any release may change."""
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:
        from importlib.metadata import distributions

        installed = [f"{d.name} {d.version}" for n in _COMPILERS for d in distributions(name=n)]
        cause = f"{type(error).__name__}: {error}".splitlines()[0][:200]
        raise InputError(
            f"cannot compile with {' and '.join(installed)} ({cause}): install obzcp again, "
            "which brings the versions that it is tested with"
        ) from error


def _value(argument: Any, item: np.dtype[Any] | None) -> Any:
    if item is None:
        return argument
    if argument.dtype != item:
        raise TypeError(f"a kernel needs an array of {item}, not of {argument.dtype}")
    return _Start.from_buffer(argument)  # Which refuses gaps, and is far quicker than `.ctypes`.


@functools.cache
def _linker() -> Any:
    machine = llvm.Target.from_triple(target.TRIPLE).create_target_machine(jit=True)
    return llvm.create_mcjit_compiler(llvm.parse_assembly(""), machine)


@functools.cache
def _say_once(message: str) -> None:
    _log.info(message)
