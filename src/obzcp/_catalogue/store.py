"""The catalogue's files: an index, and for each search its classes in the order `search` gives."""

import functools
import hashlib
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from obzcp._errors import InputError, NoPairError, SearchError, whole_number
from obzcp._formats.files import write_files
from obzcp._pair import Pair, measure_all
from obzcp._ranking import checked_peak, with_peak

FOLDER = Path(__file__).parent / "data"
FORMAT_VERSION = 1

Entry = dict[str, Any]


def _index(folder: Path) -> list[Entry]:
    path = folder / "index.json"
    index = json.loads(path.read_bytes())
    if index["format_version"] != FORMAT_VERSION:
        raise InputError(f"{path} has format version {index['format_version']}")
    listed: list[Entry] = index["searches"]
    return listed


@functools.cache
def entries(family: str) -> dict[int, Entry]:
    found = {entry["length"]: entry for entry in _index(FOLDER) if entry["family"] == family}
    if not found:
        raise InputError(f"the catalogue has no family {family!r}")
    return found


def _listing(pairs: Sequence[Pair]) -> bytes:
    return "".join("{} {}\n".format(*pair.hex) for pair in pairs).encode()


def checksum(pairs: Sequence[Pair]) -> str:
    return hashlib.sha256(_listing(pairs)).hexdigest()


def _file_name(length: int, family: str) -> str:
    return f"{family}-{length:03}.txt"


def load(length: int, family: str, most: int | None = None) -> list[Pair]:
    """The first `most` classes of a catalogued search, or all."""
    entry = entries(family)[length]
    path = FOLDER / _file_name(length, family)
    text = path.read_text() if entry["classes"] else ""
    if hashlib.sha256(text.encode()).hexdigest() != entry["sha256"]:
        raise SearchError(f"{path} does not match its checksum: install obzcp again")
    rows = [line.split() for line in text.splitlines()[:most]]
    return [Pair.from_hex(a, b, length) for a, b in rows]


def save(folder: Path, entry: Entry, pairs: Sequence[Pair]) -> None:
    """Add a search to the catalogue in `folder`, or replace it there."""
    known = _index(folder) if (folder / "index.json").exists() else []
    by_search = {(e["family"], e["length"]): e for e in [*known, entry]}
    lines = ",\n".join(json.dumps(by_search[key]) for key in sorted(by_search))
    index = f'{{"format_version": {FORMAT_VERSION}, "searches": [\n{lines}\n]}}\n'
    files = (
        {folder / _file_name(entry["length"], entry["family"]): _listing(pairs)} if pairs else {}
    )
    write_files({**files, folder / "index.json": index.encode()})


def catalogue(length: int, *, peak: int | str = "best", family: str = "all") -> list[Pair]:
    """The pairs that `search` finds with the same arguments, from the catalogue."""
    length, peak = whole_number(length, "the length"), checked_peak(peak)
    if length < 3 or length % 2 == 0:
        raise InputError(f"length {length} is not an odd number from 3")
    if length not in entries(family):
        raise NoPairError(
            f"the catalogue does not have length {length}: it ends at {max(entries(family))}"
        )
    pairs = load(length, family)
    measure_all(pairs)
    return with_peak(pairs, peak)


def census(family: str = "all") -> dict[int, dict[int, int]]:
    """For each catalogued length, the number of Z-optimal classes of each peak."""
    return {
        length: {int(peak): count for peak, count in entry["by_peak"].items()}
        for length, entry in entries(family).items()
    }
