"""Open a state file with SQLite, and say in one line why that fails.

It uses a rollback journal, because WAL fails on NFS and Lustre. Only SQLite ever opens the file:
closing any other descriptor of it would drop every lock that this process holds there.
"""

import contextlib
import os
import sqlite3
from collections.abc import Iterator
from pathlib import Path, PurePath

from obzcp._errors import InputError

APPLICATION_ID = int.from_bytes(b"OBZC")


def exists(path: Path) -> bool:
    try:
        path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return False
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    return True


def uri(path: PurePath, query: str) -> str:
    """SQLite takes no host in a URI, so that of a Windows share goes into the path."""
    rest = path.as_uri().removeprefix("file:")
    return f"file:{'' if rest.startswith('///') else '//'}{rest}?{query}"


def _connect(path: Path, query: str) -> contextlib.closing[sqlite3.Connection]:
    address = uri(path.resolve(), query)
    return contextlib.closing(sqlite3.connect(address, uri=True, isolation_level=None, timeout=30))


def require_ours(path: Path) -> None:
    """Look without touching: an ordinary connection would roll back a foreign file's journal."""
    if not path.is_file():
        raise InputError(f"{path} is not a file")
    if not os.access(path, os.R_OK):
        raise InputError(f"cannot read {path}: Permission denied")
    if path.stat().st_size == 0:
        return
    found = None
    with contextlib.suppress(sqlite3.Error), _connect(path, "mode=ro&immutable=1") as db:
        db.execute("PRAGMA writable_schema = ON")  # Read the header of a file cut short, too.
        (found,) = db.execute("PRAGMA application_id").fetchone()
    if found != APPLICATION_ID and path.stat().st_size:
        raise InputError(f"{path} is not an obzcp state file")


@contextlib.contextmanager
def transaction(path: Path, write: bool) -> Iterator[sqlite3.Connection]:
    try:
        # Even a reader opens for writing where it may, to roll back a save that was killed.
        with _connect(path, "mode=rwc" if write else "mode=rw") as db:
            db.execute("PRAGMA synchronous = FULL")
            db.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            yield db
            db.execute("COMMIT")
    except sqlite3.Error as error:
        raise InputError(_explained(path, error, write)) from None


def _explained(path: Path, error: sqlite3.Error, write: bool) -> str:
    cause = getattr(error, "sqlite_errorname", "SQLITE_CORRUPT")
    journal = Path(f"{path.resolve()}-journal")
    unwritable = ("SQLITE_READONLY", "SQLITE_CANTOPEN", "SQLITE_IOERR_DELETE")
    if cause.startswith(unwritable) and journal.exists():
        return (
            f"{path} has an unfinished save, which cannot be undone where it is read-only: "
            f"copy it with {journal.name} to a writable folder"
        )
    if cause.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB", "SQLITE_ERROR")):
        return f"{path} is damaged: {error}"
    if write:
        return f"cannot save to {path}: {error}; earlier saves are kept"
    return f"cannot read {path}: {error}"
