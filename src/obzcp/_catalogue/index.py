"""A catalogue folder: an index, and for each search its classes in the order `search` gives."""

import hashlib
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from obzcp._errors import InputError, SearchError
from obzcp._formats.files import write_files
from obzcp._pair.pair import Pair

FORMAT_VERSION = 2
FOUND = "found"  # In place of a family: one pair from `find`, and no census.

Entry = dict[str, Any]


def _key(entry: Entry) -> tuple[str, int, int]:
    return entry["family"], entry["type"], entry["length"]


def read_index(folder: Path) -> list[Entry]:
    path = folder / "index.json"
    try:
        index = json.loads(path.read_bytes())
        if (version := index["format_version"]) <= FORMAT_VERSION:
            # Version 1 had Type I alone.
            return sorted(({**e, "type": e.get("type", 1)} for e in index["searches"]), key=_key)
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
    return folder / f"{family}{'-ii' * (type == 2)}-{length:03}.txt"


def read_pairs(folder: Path, entry: Entry, most: int | None = None) -> list[Pair]:
    """The first `most` classes of a search, or all."""
    path = _path(folder, entry)
    text = path.read_text() if entry["classes"] else ""
    if hashlib.sha256(text.encode()).hexdigest() != entry["sha256"]:
        raise SearchError(f"{path} does not match its checksum: install obzcp again")
    rows = [line.split() for line in text.splitlines()[:most]]
    return [Pair.from_hex(a, b, entry["length"]) for a, b in rows]


def save(folder: Path, entry: Entry, pairs: Sequence[Pair]) -> None:
    """Add a search to the catalogue in `folder`, or replace it there."""
    listing = "".join("{} {}\n".format(*pair.hex) for pair in pairs).encode()
    entry = {**entry, "sha256": hashlib.sha256(listing).hexdigest()}
    by_search = {_key(e): e for e in [*entries_in(folder), entry]}
    lines = ",\n".join(json.dumps(by_search[key]) for key in sorted(by_search))
    index = f'{{"format_version": {FORMAT_VERSION}, "searches": [\n{lines}\n]}}\n'
    files = {_path(folder, entry): listing} if pairs else {}
    write_files({**files, folder / "index.json": index.encode()})
