"""The state file: a ledger in SQLite. docs/clusters.md describes the format.

Locks on a network file system may be local to a node, so a save adds to what the file holds at that
moment and never replaces it.
"""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from obzcp._errors import InputError, SearchError
from obzcp._locks import InUse, locked
from obzcp._runs.ledger import Ledger
from obzcp._runs.state import database, tables
from obzcp._search.recheck import recheck
from obzcp._search.task import Task


def load(path: Path) -> Ledger:
    """What the file holds, with every pair checked again."""
    if not database.exists(path):
        raise InputError(f"{path} does not exist")
    ledger = _load(path)
    if ledger is None:
        raise InputError(f"{path} is empty: no search has been saved in it")
    return ledger


def resume(path: Path, task: Task) -> Ledger:
    """What the file holds of `task`, by whichever scheme wrote it: nothing, if it is absent."""
    ledger = (_load(path) if database.exists(path) else None) or Ledger(task)
    if not task.is_met_by(ledger.task):
        require_task(path, ledger, task)
    return ledger


def require_task(path: Path, ledger: Ledger, task: Task) -> None:
    if ledger.task != task:
        raise InputError(f"{path} holds another search ({ledger.task}), not this one ({task})")


def save(path: Path, new: Ledger) -> None:
    """Add units and their pairs in one transaction, creating the file if need be."""
    with database.transaction(path, write=True) as db:
        old = tables.read(path, db, with_pairs=False) or tables.create(db, new.task)
        require_task(path, old.ledger, new.task)
        tables.add(db, old, new)


@contextlib.contextmanager
def sole_writer(path: Path) -> Iterator[None]:
    """Hold FILE.lock."""
    if database.exists(path):
        database.require_ours(path)
    lock_path = Path(f"{path.resolve()}.lock")
    if not lock_path.parent.is_dir():
        raise InputError(f"cannot write {path}: the folder {path.parent} does not exist")
    with contextlib.ExitStack() as stack:
        try:
            stack.enter_context(locked(lock_path))
        except InUse:
            raise InputError(
                f"{path} is in use by another search: give each its own file"
            ) from None
        except OSError as error:
            raise InputError(f"cannot write {path}: {error.strerror}") from None
        yield


def _load(path: Path) -> Ledger | None:
    database.require_ours(path)
    with database.transaction(path, write=False) as db:
        stored = tables.read(path, db, with_pairs=True)
        if db.execute("PRAGMA integrity_check").fetchall() != [("ok",)]:
            raise InputError(f"{path} is damaged: it fails SQLite's integrity check")
    if stored is None:
        return None
    ledger = stored.ledger
    try:
        recheck(ledger.codes, ledger.task.question, ledger.merit.zone)
    except SearchError as error:
        raise InputError(f"{path} is damaged: {error}") from None
    return ledger
