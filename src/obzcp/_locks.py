"""Lock files. The system releases a lock when its process ends, however it ends.

Some cluster file systems refuse `flock`, but have the older locks of `fcntl`. Those belong to a
whole process, and closing any descriptor of the file drops them. So a process first takes turns
within itself, and opens a lock file only once.
"""

import contextlib
import errno
import os
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from obzcp._errors import InputError

# Cray DVS gives 524. The last two are one number on Linux, but not on macOS.
_UNSUPPORTED = (524, errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP, errno.ENOTSUP)
_TAKEN = (errno.EAGAIN, errno.EACCES)
_PAUSE_SECONDS = 0.02

_turns: dict[tuple[int, Path], object] = {}  # By process, since a fork copies this.


class InUse(OSError):
    """Another process or thread holds the lock."""


def _take(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            if error.errno not in _UNSUPPORTED:
                raise
            fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _try(path: Path, stack: contextlib.ExitStack) -> None:
    key, mine = (os.getpid(), path), object()
    if _turns.setdefault(key, mine) is not mine:
        raise InUse
    stack.callback(_turns.pop, key)
    while True:
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
        stack.callback(os.close, descriptor)
        try:
            _take(descriptor)
        except OSError as error:
            if error.errno in _UNSUPPORTED:
                _remove(path)
                raise InputError(
                    f"the file system of {path.parent} has no file locks: use a folder on another, "
                    "such as your home, or have it mounted with the option flock"
                ) from None
            raise InUse if error.errno in _TAKEN else error from None
        with contextlib.suppress(FileNotFoundError):  # The last holder may just have removed it.
            if os.path.samestat(os.fstat(descriptor), path.stat()):
                stack.callback(_remove, path)
                return


def _remove(path: Path) -> None:
    with contextlib.suppress(OSError):
        path.unlink()


@contextlib.contextmanager
def locked(path: Path, wait: bool = False) -> Iterator[None]:
    """Hold a lock file, and remove it afterwards. Unless it waits, it may raise InUse."""
    with contextlib.ExitStack() as stack:
        while True:
            try:
                _try(path.resolve(), stack)
                break
            except InUse:
                stack.close()
                if not wait:
                    raise
                time.sleep(_PAUSE_SECONDS)
        yield
