"""Files that appear whole or not at all, and streams, which are only ever added to."""

import contextlib
import os
import re
import secrets
import shutil
import stat
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from obzcp._errors import InputError

_DESCRIPTORS = re.compile(r"/dev/fd|/proc/(\d+)(/task/\d+)?/fd")


@contextlib.contextmanager
def named_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None


def real(path: Path) -> Path:
    """Like `resolve`, but a loop of links is left for the system to report."""
    return Path(os.path.realpath(path))


def _status(path: Path) -> os.stat_result | None:
    try:
        return path.stat()
    except FileNotFoundError:
        return None


def _named_descriptor(path: Path) -> tuple[int, int] | None:
    """The process and descriptor that a name such as /dev/stdout leads to."""
    while True:
        folder = real(path.parent)
        if (match := _DESCRIPTORS.fullmatch(folder.as_posix())) and path.name.isdecimal():
            return int(match[1] or os.getpid()), int(path.name)
        if not path.is_symlink():
            return None
        path = folder / path.readlink()


def _own_descriptor(path: Path, status: os.stat_result) -> int | None:
    """Our descriptor that this path names, or our standard output or error if it is that file."""
    if (named := _named_descriptor(path)) and named[0] == os.getpid():
        return named[1]
    for number in (1, 2):
        with contextlib.suppress(OSError):
            if stat.S_ISREG(status.st_mode) and os.path.samestat(status, os.fstat(number)):
                return number
    return None


def is_stream(path: Path) -> bool:
    """Whether this is a pipe, a device or an open log, which must not be replaced."""
    with named_errors(path):
        status = _status(path)
        if status is None or stat.S_ISDIR(status.st_mode):
            return False
        is_open = _named_descriptor(path) or _own_descriptor(path, status) is not None
        return bool(is_open) or not stat.S_ISREG(status.st_mode)


def _add_to_stream(path: Path, content: bytes) -> None:
    number = _own_descriptor(path, path.stat())
    for stream in filter(None, (sys.stdout, sys.stderr)):
        stream.flush()
    # Opening our own descriptor again would give it a position of its own.
    with path.open("ab") if number is None else os.fdopen(os.dup(number), "wb") as file:
        file.write(content)


def _draft_of(path: Path) -> Path:
    return real(path).with_name(f".obzcp-{secrets.token_hex(6)}.tmp")


def check_writable(path: Path) -> None:
    """Fail now if writing would fail later, and leave nothing behind."""
    with named_errors(path):
        if _status(path) and path.is_dir():
            raise InputError(f"cannot write {path}: it is a folder")
        if path.exists() and not _named_descriptor(path) and not os.access(path, os.W_OK):
            raise InputError(f"cannot write {path}: it is read-only")
        if not is_stream(path):
            draft = _draft_of(path)
            draft.touch(exist_ok=False)
            draft.unlink()


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its place, and only then move them all in."""
    drafts: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            check_writable(path)
            with named_errors(path):
                if is_stream(path):
                    _add_to_stream(path, content)
                    continue
                drafts[path] = _draft_of(path)
                with drafts[path].open("xb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
                if path.exists():
                    shutil.copymode(path, drafts[path])
        for path, draft in drafts.items():
            with named_errors(path):
                draft.replace(real(path))
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
