"""Machine code on disk, in a cache that cannot hand back the wrong code.

A file's name covers the CPU, the compiler's settings and every kernel source. It holds a checksum,
a symbol and an object file, and appears whole or not at all.
"""

import contextlib
import hashlib
import os
from pathlib import Path
from typing import NamedTuple

import llvmlite
import platformdirs

from obzcp._jit import target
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
    settings = sorted(s for s in target.SETTINGS.items() if s[0] not in _NOT_FOR_THE_COMPILER)
    cpu = target.TRIPLE, target.CPU, target.FEATURES, target.VECTOR_BITS, target.REGISTERS
    key = search_digest(), llvmlite.__version__, settings, cpu
    return Path(folder, f"{name}-{hashlib.sha256(repr(key).encode()).hexdigest()[:16]}.code")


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


def _draft_of(path: Path) -> Path:
    return path.with_suffix(f".{os.urandom(8).hex()}")


def is_writable(path: Path) -> bool:
    """It tries once. On Windows, `tempfile` would try for ever in a folder that denies writing."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        (draft := _draft_of(path)).touch(exist_ok=False)
        draft.unlink()
    except OSError:
        return False
    return True


def write(path: Path, code: Code) -> None:
    """If this fails, the next process compiles again."""
    body = code.symbol.encode() + b"\n" + code.content
    draft = _draft_of(path)
    try:
        draft.write_bytes(_checksum(path, body) + b"\n" + body)
        draft.replace(path)
    except OSError:
        with contextlib.suppress(OSError):
            draft.unlink()
