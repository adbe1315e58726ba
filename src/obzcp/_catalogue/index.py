"""A catalogue folder: an index, and for each search its classes in the order `search` gives."""

import hashlib
import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from obzcp._errors import InputError, SearchError
from obzcp._formats.files import check_writable, write_files
from obzcp._pair.pair import Pair
from obzcp._pair.zones import CROSS

FORMAT_VERSION = 2
FOUND = "found"  # In place of a family: one pair from `find`, and no census.
ZONE = "zone"  # One pair from `find --zone`.
RECORD = "record"  # One pair from anywhere, with a credit.
_SUFFIXES = {1: "", 2: "-ii", CROSS: "-cross"}
_EVIDENCE = "evidence_sha256"

Entry = dict[str, Any]


def _key(entry: Entry) -> tuple[str, int, int]:
    return entry["family"], entry["type"], entry["length"]


def _completed(entry: Entry) -> Entry:
    """Version 1 had only odd Type I, and did not state the zone."""
    entry = {**entry, "type": entry.get("type", 1)}
    if "zone" not in entry:
        entry["zone"] = entry["length"] // 2 + 1 if entry["classes"] else None
    numbers = entry["length"], entry["classes"], entry["zone"] if entry["classes"] else 0
    texts = entry["family"], entry["sha256"], entry.get("credit", ""), entry.get(_EVIDENCE, "")
    if {*map(type, numbers)} != {int} or {*map(type, texts)} != {str} or min(numbers) < 0:
        raise ValueError
    if entry["type"] not in _SUFFIXES or not entry["family"].isalpha():
        raise ValueError
    return entry


def read_index(folder: Path) -> list[Entry]:
    path = folder / "index.json"
    try:
        index = json.loads(path.read_bytes())
        if (version := index["format_version"]) <= FORMAT_VERSION:
            return sorted(map(_completed, index["searches"]), key=_key)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except (AttributeError, KeyError, RecursionError, TypeError, ValueError):
        raise InputError(f"{path} is not the index of an obzcp catalogue") from None
    raise InputError(
        f"{path} has format version {version}, newer than {FORMAT_VERSION}: upgrade obzcp"
    )


def entries_in(folder: Path) -> list[Entry]:
    """None, in a folder that is yet to hold a catalogue."""
    return read_index(folder) if (folder / "index.json").exists() else []


def _path(folder: Path, entry: Entry) -> Path:
    family, type, length = _key(entry)
    return folder / f"{family}{_SUFFIXES[type]}-{length:03}.txt"


def _evidence_path(folder: Path, entry: Entry) -> Path:
    return folder / f"evidence-{entry['length']:03}.txt"


def _lines(path: Path, checksum: str) -> list[str]:
    try:
        text = path.read_text(errors="replace")
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if hashlib.sha256(text.encode()).hexdigest() != checksum:
        raise SearchError(f"{path} does not match its checksum: restore it, or install obzcp again")
    return text.splitlines()


def read_pairs(folder: Path, entry: Entry, most: int | None = None) -> list[Pair]:
    """The first `most` classes of a search, or all."""
    lines = _lines(_path(folder, entry), entry["sha256"]) if entry["classes"] else []
    return [Pair.from_hex(a, b, entry["length"]) for a, b in map(str.split, lines[:most])]


def read_evidence(folder: Path, entry: Entry) -> dict[int, int]:
    """The near misses of each block that has a count."""
    lines = _lines(_evidence_path(folder, entry), entry[_EVIDENCE]) if _EVIDENCE in entry else []
    return {int(block): int(count) for block, count in map(str.split, lines)}


def check_folder(folder: Path, key: Entry) -> None:
    """Fail now if saving an entry would fail later. A missing folder will be made."""
    nearest = next(
        place for place in (folder, *folder.absolute().parents) if os.path.lexists(place)
    )
    if not nearest.is_dir():
        raise InputError(f"cannot write to {folder}: {nearest} is not a folder")
    if nearest != folder:
        check_writable(nearest / folder.absolute().relative_to(nearest).parts[0])
        return
    check_writable(folder / "index.json")
    check_writable(_path(folder, key))
    entries_in(folder)


def save(
    folder: Path, entry: Entry, pairs: Sequence[Pair], evidence: Mapping[int, int] | None = None
) -> None:
    """Add a search to the catalogue in `folder`, or replace it there."""
    listing = "".join("{} {}\n".format(*pair.hex) for pair in pairs).encode()
    entry = {**entry, "sha256": hashlib.sha256(listing).hexdigest()}
    files = {_path(folder, entry): listing} if pairs else {}
    if evidence:
        counts = "".join(f"{block} {count}\n" for block, count in evidence.items()).encode()
        files[_evidence_path(folder, entry)] = counts
        entry[_EVIDENCE] = hashlib.sha256(counts).hexdigest()
    by_search = {_key(e): e for e in [*entries_in(folder), entry]}
    lines = ",\n".join(json.dumps(by_search[key]) for key in sorted(by_search))
    index = f'{{"format_version": {FORMAT_VERSION}, "searches": [\n{lines}\n]}}\n'
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make {folder}: {error.strerror}") from None
    write_files({**files, folder / "index.json": index.encode()})
