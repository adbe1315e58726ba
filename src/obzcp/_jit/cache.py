"""Machine code on disk, in a cache that cannot hand back the wrong code.

A file's name covers the CPU, the compiler's settings and every kernel source. It holds a checksum,
a symbol and an object file, and appears whole or not at all.
"""

import contextlib
import hashlib
import os
import tempfile
from pathlib import Path
from typing import NamedTuple

import llvmlite
import llvmlite.binding as llvm
import platformdirs

from obzcp._version import search_digest

_NOT_FOR_THE_COMPILER = ("NUMBA_CACHE_DIR", "NUMBA_NUM_THREADS")


class Code(NamedTuple):
    symbol: str
    content: bytes


def path_for(name: str) -> Path:
    folder = (
        os.environ.get("OBZCP_CACHE_DIR")
        or os.environ.get("NUMBA_CACHE_DIR")
        or platformdirs.user_cache_dir("obzcp")
    )
    settings = sorted(
        (variable, value)
        for variable, value in os.environ.items()
        if variable.startswith("NUMBA_") and variable not in _NOT_FOR_THE_COMPILER
    )
    key = search_digest(), llvmlite.__version__, settings, _host()
    return Path(folder, f"{name}-{hashlib.sha256(repr(key).encode()).hexdigest()[:16]}.code")


def _host() -> tuple[str, str, str]:
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list them everywhere; the CPU's name then decides.
        features = ""
    return llvm.get_process_triple(), llvm.get_host_cpu_name(), features


def _checksum(path: Path, body: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + body).hexdigest().encode()


def read(path: Path) -> Code | None:
    try:
        checksum, _, body = path.read_bytes().partition(b"\n")
    except OSError:
        return None
    if checksum != _checksum(path, body):
        return None
    symbol, _, content = body.partition(b"\n")
    return Code(symbol.decode(), content)


def is_writable(path: Path) -> bool:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path.parent).close()
    except OSError:
        return False
    return True


def write(path: Path, code: Code) -> None:
    """If this fails, the next process compiles again."""
    body = code.symbol.encode() + b"\n" + code.content
    draft = path.with_suffix(f".{os.urandom(8).hex()}")
    try:
        draft.write_bytes(_checksum(path, body) + b"\n" + body)
        draft.replace(path)
    except OSError:
        with contextlib.suppress(OSError):
            draft.unlink()
