"""Compile kernels, through a disk cache that cannot hand back the wrong code.

Numba's cache has no lock, misses edits to callees in other files, and fails where no folder is
writable. So each cached function has one signature, the folder's name covers the CPU and every
kernel source, and without a writable folder there is no cache.
"""

import functools
import hashlib
import inspect
import logging
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs

from obzcp._jit import target
from obzcp._version import search_digest

_log = logging.getLogger("obzcp")
_Function = TypeVar("_Function", bound=Callable[..., Any])

# Kernels allocate nothing, so reference counting is off; nor do they divide by zero.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def compiled(function: _Function) -> _Function:
    """Mark a function that only other compiled code calls."""
    return cast(_Function, numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function))


def inlined(function: _Function) -> _Function:
    """Like `compiled`, for a function that must melt into its callers."""
    decorate = numba.njit(no_cpython_wrapper=True, forceinline=True, **_OPTIONS)
    return cast(_Function, decorate(function))


def expanded(function: _Function) -> _Function:
    """Like `inlined`, for a large function with one caller: LLVM then optimises it only once."""
    return cast(_Function, numba.njit(inline="always", **_OPTIONS)(function))


def entry_point(function: _Function, signature: str) -> _Function:
    """Compile `function` now, or load it from the cache. The result releases the GIL."""
    decorator = functools.partial(numba.njit, signature, nogil=True, **_OPTIONS)
    return cast(_Function, _through_cache(function, decorator))


def callback(function: Callable[[int, Any, Any, Any], None]) -> Any:
    """Compile `function` apart from any kernel. One that is given its `address` can `call` it."""
    signature = numba.void(numba.int64, *[numba.types.CPointer(numba.int64)] * 3)
    options = _OPTIONS | {"no_cfunc_wrapper": False}
    return _through_cache(function, functools.partial(numba.cfunc, signature, **options))


def _through_cache(function: Callable[..., Any], decorator: Callable[..., Any]) -> Any:
    folder = _cache_folder(function)
    if folder is None:
        _say_once("Compiling the search: no cache folder is writable, so set OBZCP_CACHE_DIR.")
    else:
        if not any(folder.glob("*/*.nbc")):
            _say_once("Compiling the search for this CPU. That takes some seconds, only once.")
        previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
        try:
            return decorator(cache=True)(function)
        except Exception:  # A torn entry can raise anything; a real error recurs below.
            shutil.rmtree(folder, ignore_errors=True)
        finally:
            numba.config.CACHE_DIR = previous
    return decorator()(function)


@functools.cache
def _say_once(message: str) -> None:
    _log.info(message)


def _cache_folder(function: Callable[..., Any]) -> Path | None:
    root = (
        os.environ.get("OBZCP_CACHE_DIR")
        or os.environ.get("NUMBA_CACHE_DIR")
        or platformdirs.user_cache_dir("obzcp")
    )
    source = Path(inspect.getfile(function))
    # Numba tells the last few apart itself. They are here so that only an empty folder is a miss.
    key = search_digest(), target.TRIPLE, target.CPU, target.FEATURES
    full_key = *key, numba.__version__, sys.version, source, source.stat().st_mtime
    digest = hashlib.sha256(repr(full_key).encode()).hexdigest()[:16]
    folder = Path(root, f"{source.parent.name}-{digest}")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder
