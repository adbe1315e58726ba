"""The three tables of a state file, in each version of the format.

The pairs' digest is a sum, so a save hashes only the pairs that it adds.
"""

import hashlib
import json
import sqlite3
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from obzcp._errors import InputError
from obzcp._pair.notation import Code
from obzcp._runs.ledger import Effort, Ledger
from obzcp._runs.spans import Spans
from obzcp._runs.state.database import APPLICATION_ID
from obzcp._search import registry
from obzcp._search.colourings.notation import as_lines, from_lines
from obzcp._search.harvest import Merit
from obzcp._search.near_misses import Count
from obzcp._search.task import Task

FORMAT_VERSION = 3
_TASK_KEYS = ("length", "method", "family", "type", "zone", "goal", "cross")
_OTHER_KEYS = ("scheme", "units", "merit", "runs", "shard_counts", "pairs_digest", "near_misses")
_SETUP = (
    f"PRAGMA application_id = {APPLICATION_ID}",
    "CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID",
    "CREATE TABLE done (start INTEGER PRIMARY KEY, stop INTEGER NOT NULL)",
    "CREATE TABLE pairs (a TEXT, b TEXT, PRIMARY KEY (a, b)) WITHOUT ROWID",
)


class Stored(NamedTuple):
    ledger: Ledger
    digest: int  # Of the pairs in the file, whether or not the ledger holds them.


def _hashed(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


def _digest(codes: Iterable[Code], start: int = 0) -> int:
    hashes = (hashlib.sha256(f"{a:X} {b:X}".encode()).digest() for a, b in codes)
    return sum(map(int.from_bytes, hashes), start) % (1 << 256)


def create(db: sqlite3.Connection, task: Task) -> Stored:
    for statement in _SETUP:
        db.execute(statement)
    return Stored(Ledger(task), 0)


def add(db: sqlite3.Connection, old: Stored, new: Ledger) -> None:
    """Write `old` joined with `new`, in the current version."""
    ledger, digest = old.ledger | replace(new, codes=frozenset()), old.digest
    if new.merit > old.ledger.merit:
        db.execute("DELETE FROM pairs")
        digest = 0
    if new.merit == ledger.merit:
        insert = "INSERT OR IGNORE INTO pairs VALUES (?, ?)"
        codes = sorted(new.codes)
        added = [(a, b) for a, b in codes if db.execute(insert, (f"{a:X}", f"{b:X}")).rowcount]
        digest = _digest(added, digest)
    db.execute("DELETE FROM done")
    db.executemany("INSERT INTO done VALUES (?, ?)", ledger.done)
    meta = {key: ledger.task.arguments[key] for key in _TASK_KEYS} | {
        "scheme": ledger.task.scheme.name,
        "units": ledger.task.units,
        "merit": sum(ledger.merit),  # At most one of its fields is not 0.
        "runs": ledger.efforts,
        "shard_counts": sorted(ledger.shard_counts),
        "pairs_digest": f"{digest:064x}",
        "near_misses": ledger.counts,
    }
    if ledger.colourings:
        meta["colourings"] = as_lines(ledger.colourings)
    meta["checksum"] = _hashed([meta, list(ledger.done)])
    db.execute("DELETE FROM meta")
    db.executemany("INSERT INTO meta VALUES (?, ?)", [(k, json.dumps(meta[k])) for k in meta])
    db.execute(f"PRAGMA user_version = {FORMAT_VERSION}")


def read(path: Path, db: sqlite3.Connection, with_pairs: bool) -> Stored | None:
    (version,) = db.execute("PRAGMA user_version").fetchone()
    if version == 0 and not db.execute("SELECT 1 FROM sqlite_master").fetchone():
        return None
    if version > FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, newer than {FORMAT_VERSION}: upgrade obzcp"
        )
    try:
        meta = {key: json.loads(value) for key, value in db.execute("SELECT key, value FROM meta")}
        done, checksum = Spans(db.execute("SELECT start, stop FROM done")), meta.pop("checksum")
        rows = db.execute("SELECT a, b FROM pairs") if with_pairs or version == 1 else []
        codes = frozenset((int(a, 16), int(b, 16)) for a, b in rows)
        if version == 1:
            intact = checksum == _hashed([meta, list(done), sorted(codes)])
            meta = _from_version_1(meta, codes, checksum)
        else:
            intact = checksum == _hashed([meta, list(done)])
        digest = int(meta["pairs_digest"], 16)
    except (KeyError, TypeError, ValueError):
        intact = False
    if not intact or (with_pairs and digest != _digest(codes)):
        raise InputError(f"{path} is damaged: its contents do not match its checksum")
    meta = {"cross": False, "near_misses": [], **meta}  # Version 2 lacks one or both.
    colourings = from_lines(meta.pop("colourings", []))
    task = _task(path, meta)
    efforts = {run: Effort(*effort) for run, effort in meta["runs"].items()}
    shard_counts = frozenset(meta["shard_counts"])
    counts = tuple(Count(*count) for count in meta["near_misses"])
    merit = Merit(units_spared=meta["merit"]) if task.goal == "one" else Merit(meta["merit"])
    ledger = Ledger(task, done, codes, merit, efforts, shard_counts, counts, colourings)
    return Stored(ledger, digest)


def _from_version_1(meta: dict[str, Any], codes: Iterable[Code], name: str) -> dict[str, Any]:
    """It knew only the full search for odd Type I, and kept one total of the time used."""
    meta = {"type": 1, "zone": None, "goal": "all", "merit": 0, **meta}
    meta["runs"] = {name[:16]: (meta.pop("timed_units"), meta.pop("core_seconds"))}
    meta["pairs_digest"] = f"{_digest(codes):064x}"
    return meta


def _task(path: Path, meta: dict[str, Any]) -> Task:
    """The file is intact, so whatever is not understood here comes from a later obzcp."""
    try:
        question = {key: meta[key] for key in ("length", "type", "cross", "zone")}
        task = Task.of_scheme(registry.by_name(meta["scheme"]), **question)
        known = meta["units"] == task.units and all(
            meta[k] == task.arguments[k] for k in _TASK_KEYS
        )
    except (InputError, KeyError):
        known = False
    if not known or meta.keys() != {*_TASK_KEYS, *_OTHER_KEYS}:
        raise InputError(
            f"{path} holds a search from a newer obzcp (length {meta.get('length')}, "
            f"scheme {meta.get('scheme')}): upgrade obzcp"
        )
    return task
