"""The state file: a ledger in SQLite. docs/clusters.md describes the format.

It uses a rollback journal, because WAL fails on NFS and Lustre. Locks there may be local to a node,
so a save adds to what the file holds at that moment and never replaces it.
"""

import contextlib
import hashlib
import json
import sqlite3
from collections.abc import Iterator
from pathlib import Path

from obzcp._errors import InputError, SearchError
from obzcp._runs.ledger import Ledger
from obzcp._runs.spans import Spans
from obzcp._search.recheck import recheck
from obzcp._search.task import Task

FORMAT_VERSION = 1
_APPLICATION_ID = b"OBZC"
_SETUP = (
    f"PRAGMA application_id = {int.from_bytes(_APPLICATION_ID)}",
    f"PRAGMA user_version = {FORMAT_VERSION}",
    "CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID",
    "CREATE TABLE done (start INTEGER PRIMARY KEY, stop INTEGER NOT NULL)",
    "CREATE TABLE pairs (a TEXT, b TEXT, PRIMARY KEY (a, b)) WITHOUT ROWID",
)


def load(path: Path) -> Ledger:
    """What the file holds, with every pair checked again."""
    if not path.exists():
        raise InputError(f"{path} does not exist")
    ledger = _load(path)
    if ledger is None:
        raise InputError(f"{path} is empty: no search has been saved in it")
    return ledger


def resume(path: Path, task: Task) -> Ledger:
    """What the file holds of `task`: nothing, if it is absent or empty."""
    ledger = (_load(path) if path.exists() else None) or Ledger(task)
    require_task(path, ledger, task)
    return ledger


def require_task(path: Path, ledger: Ledger, task: Task) -> None:
    if ledger.task != task:
        raise InputError(f"{path} holds another search ({ledger.task}), not this one ({task})")


def save(path: Path, new: Ledger) -> None:
    """Add units and their pairs in one transaction, creating the file if need be."""
    with _transaction(path, write=True) as db:
        old = _read(path, db)
        if old is None:
            old = Ledger(new.task)
            for statement in _SETUP:
                db.execute(statement)
        require_task(path, old, new.task)
        ledger = old | new
        rows = [(f"{a:X}", f"{b:X}") for a, b in sorted(ledger.codes - old.codes)]
        db.executemany("INSERT INTO pairs VALUES (?, ?)", rows)
        db.execute("DELETE FROM done")
        db.executemany("INSERT INTO done VALUES (?, ?)", ledger.done)
        meta = {
            "length": ledger.task.length,
            "method": ledger.task.method,
            "family": ledger.task.family,
            "scheme": ledger.task.scheme.name,
            "units": ledger.task.units,
            "core_seconds": ledger.core_seconds,
            "timed_units": ledger.timed_units,
            "shard_counts": sorted(ledger.shard_counts),
        }
        meta["checksum"] = _checksum(meta, ledger)
        db.executemany("REPLACE INTO meta VALUES (?, ?)", [(k, json.dumps(meta[k])) for k in meta])


@contextlib.contextmanager
def sole_writer(path: Path) -> Iterator[None]:
    """Hold FILE.lock. The system releases it when the process ends, however it ends."""
    import filelock  # Slow to load, and most commands never need it.

    lock_path = Path(f"{path.resolve()}.lock")
    if not lock_path.parent.is_dir():
        raise InputError(f"cannot write {path}: the folder {path.parent} does not exist")
    lock = filelock.FileLock(lock_path, timeout=0)
    try:
        lock.acquire()
    except filelock.Timeout:
        raise InputError(f"{path} is in use by another search: give each its own file") from None
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    try:
        yield
    finally:
        with contextlib.suppress(OSError):
            lock_path.unlink()
        lock.release()


def _load(path: Path) -> Ledger | None:
    # Look before SQLite does: it would roll back a foreign database's journal.
    if not path.is_file():
        raise InputError(f"{path} is not a file")
    try:
        with path.open("rb") as file:
            header = file.read(72)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if header and (header[:16], header[68:]) != (b"SQLite format 3\0", _APPLICATION_ID):
        raise InputError(f"{path} is not an obzcp state file")
    with _transaction(path, write=False) as db:
        ledger = _read(path, db)
        if db.execute("PRAGMA integrity_check").fetchall() != [("ok",)]:
            raise InputError(f"{path} is damaged: it fails SQLite's integrity check")
    if ledger is not None:
        try:
            recheck(ledger.codes, ledger.task.length)
        except SearchError as error:
            raise InputError(f"{path} is damaged: {error}") from None
    return ledger


@contextlib.contextmanager
def _transaction(path: Path, write: bool) -> Iterator[sqlite3.Connection]:
    # Even a reader opens for writing where it may, to roll back a save that was killed.
    uri = f"{path.resolve().as_uri()}?mode={'rwc' if write else 'rw'}"
    try:
        with contextlib.closing(
            sqlite3.connect(uri, uri=True, isolation_level=None, timeout=30)
        ) as db:
            db.execute("PRAGMA synchronous = FULL")
            db.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            yield db
            db.execute("COMMIT")
    except sqlite3.Error as error:
        cause = getattr(error, "sqlite_errorname", "SQLITE_CORRUPT")
        if cause.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB", "SQLITE_ERROR")):
            raise InputError(f"{path} is damaged: {error}") from None
        if write:
            raise InputError(f"cannot save to {path}: {error}; earlier saves are kept") from None
        raise InputError(f"cannot read {path}: {error}") from None


def _read(path: Path, db: sqlite3.Connection) -> Ledger | None:
    (version,) = db.execute("PRAGMA user_version").fetchone()
    if version == 0 and not db.execute("SELECT 1 FROM sqlite_master").fetchone():
        return None
    if version > FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, newer than {FORMAT_VERSION}: upgrade obzcp"
        )
    try:
        meta = {key: json.loads(value) for key, value in db.execute("SELECT key, value FROM meta")}
        task = Task(meta["length"], meta["method"], meta["family"])
        ledger = Ledger(
            task,
            Spans(db.execute("SELECT start, stop FROM done")),
            frozenset((int(a, 16), int(b, 16)) for a, b in db.execute("SELECT a, b FROM pairs")),
            meta["core_seconds"],
            meta["timed_units"],
            frozenset(meta["shard_counts"]),
        )
        intact = meta.pop("checksum") == _checksum(meta, ledger)
    except (KeyError, TypeError, ValueError):
        intact = False
    if not intact:
        raise InputError(f"{path} is damaged: its contents do not match its checksum")
    if (meta["scheme"], meta["units"]) != (task.scheme.name, task.units):
        raise InputError(
            f"{path} counts work units as {meta['scheme']}, and this obzcp as {task.scheme.name}"
        )
    return ledger


def _checksum(meta: dict[str, object], ledger: Ledger) -> str:
    text = json.dumps([meta, list(ledger.done), sorted(ledger.codes)], sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()
