"""Reading a catalogue folder: an index, and for each search its classes as `search` orders them."""

import contextlib
import hashlib
import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from obzcp._errors import InputError, SearchError
from obzcp._formats.limits import MAX_LENGTH
from obzcp._pair.pair import Pair, from_code
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind
from obzcp._search.colourings.notation import from_lines

FORMAT_VERSION = 2
NAME = "index.json"
FOUND = "found"  # In place of a family: one pair from `find`, and no census.
ZONE = "zone"  # One pair from `find --zone`.
RECORD = "record"  # One pair from anywhere, with a credit, for its zone.
LOWEST = "lowest"  # Likewise, for its peak.
GOLAY = "golay"  # Every Golay pair, which is not the widest zone where there is none.
# The files that may go with a listing, by the key of their checksum.
EVIDENCE, COLOURINGS = "evidence_sha256", "colourings_sha256"
_SUFFIXES = {TYPE_I: "", TYPE_II: "-ii", CROSS: "-cross"}
_LISTING = re.compile(
    rf"(all|staggered|{GOLAY}|{FOUND}|{ZONE}|{RECORD}|{LOWEST})(-ii|-cross)?-\d{{3,}}\.txt"
)

Entry = dict[str, Any]


def _is_number(value: Any, least: int, most: float = MAX_LENGTH) -> bool:
    return type(value) is int and least <= value <= most


def is_line(value: Any) -> bool:
    """Names in Persian and in Indic scripts need the zero-width non-joiner and joiner."""
    return isinstance(value, str) and re.sub("[\u200c\u200d]", "", value).isprintable()


def _is_checksum(value: Any) -> bool:
    return isinstance(value, str) and bool(re.fullmatch(r"[0-9a-f]{64}", value))


_NEEDED: dict[str, Callable[[Any], bool]] = {
    "length": lambda value: _is_number(value, 1),
    "family": lambda value: isinstance(value, str) and value.isalpha(),
    "classes": lambda value: _is_number(value, 0),
    "sha256": _is_checksum,
}
_OPTIONAL: dict[str, Callable[[Any], bool]] = {
    "type": lambda value: _is_number(value, 1, len(ZoneKind)),
    "least_zone": lambda value: _is_number(value, 1),
    "command": is_line,
    "credit": is_line,
    "scheme": is_line,
    EVIDENCE: _is_checksum,
    COLOURINGS: _is_checksum,
}


def kind_in(entry: Entry) -> ZoneKind:
    return ZoneKind(entry["type"])


def key_of(entry: Entry) -> tuple[str, int, int]:
    return entry["family"], entry["type"], entry["length"]


def _checked(entry: Any, place: str) -> Entry:
    """Version 1 had only odd Type I, and did not state the zone."""

    def fault(key: str) -> InputError:
        cause = (
            f"cannot have the {key} {json.dumps(entry[key]):.40}"
            if key in entry
            else f"has no {key}"
        )
        return InputError(f"{place} {cause}: correct it, or remove that entry")

    if not isinstance(entry, dict):
        raise InputError(f"{place} is not an object: remove it")
    for key, is_good in (_NEEDED | _OPTIONAL).items():
        if not is_good(entry[key]) if key in entry else key in _NEEDED:
            raise fault(key)
    entry = entry | {"type": entry.get("type", 1)}
    entry.setdefault("zone", entry["length"] // 2 + 1 if entry["classes"] else None)
    if entry["classes"] and not _is_number(entry["zone"], 1, entry["length"]):
        raise fault("zone")
    if kind_in(entry) is CROSS and entry["length"] % 2:
        raise fault("length")
    return dict(entry)


def read_index(folder: Path) -> list[Entry]:
    path = folder / NAME
    foreign = f"{path} is not the index of an obzcp catalogue"
    try:
        index = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except json.JSONDecodeError as error:
        raise InputError(f"{foreign}: its JSON breaks at line {error.lineno}") from None
    except (RecursionError, ValueError):
        raise InputError(foreign) from None
    if not isinstance(index, dict) or not _is_number(index.get("format_version"), 1):
        raise InputError(foreign)
    if (version := index["format_version"]) > FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, newer than {FORMAT_VERSION}: upgrade obzcp"
        )
    if not isinstance(searches := index.get("searches"), list):
        raise InputError(foreign)
    entries = (_checked(entry, f"{foreign}: entry {i}") for i, entry in enumerate(searches, 1))
    return sorted(entries, key=key_of)


def entries_in(folder: Path) -> list[Entry]:
    """None, in a folder that is yet to hold a catalogue."""
    # A writer makes the index before any listing, so the listings are looked for first.
    listings = sorted(path.name for path in folder.glob("*.txt") if _LISTING.fullmatch(path.name))
    if (folder / NAME).exists():
        return read_index(folder)
    if listings:
        raise InputError(
            f"{folder} has {listings[0]} but no {NAME}: restore the index, or move such files "
            "elsewhere and add them again with `obzcp record` or `obzcp rebuild --into`"
        )
    return []


def listing_path(folder: Path, entry: Entry) -> Path:
    return folder / f"{entry['family']}{_SUFFIXES[kind_in(entry)]}-{entry['length']:03}.txt"


def attached_path(folder: Path, entry: Entry, key: str) -> Path:
    """That of the EVIDENCE or the COLOURINGS."""
    suffix = "-golay" if entry["family"] == GOLAY else _SUFFIXES[kind_in(entry)]
    return folder / f"{key.removesuffix('_sha256')}{suffix}-{entry['length']:03}.txt"


def files_of(folder: Path, entry: Entry) -> dict[Path, str]:
    """Each with its checksum."""
    attached = {
        attached_path(folder, entry, k): entry[k] for k in (EVIDENCE, COLOURINGS) if k in entry
    }
    return {listing_path(folder, entry): entry["sha256"], **attached}


def staged(path: Path, checksum: str) -> Path:
    """Where a new file waits until the index has its checksum. See `saving`."""
    return path.with_name(f"{path.name}.{checksum[:16]}.new")


def _lines(path: Path, checksum: str) -> list[str]:
    mend = (
        "install obzcp again"
        if Path(__file__).parent in path.parents
        else f"restore it, or remove its entry from {NAME} and add it again"
    )
    try:
        try:
            text = staged(path, checksum).read_text(errors="replace")
        except FileNotFoundError:
            text = path.read_text(errors="replace")
    except OSError as error:
        raise InputError(f"cannot read {path} ({error.strerror}): {mend}") from None
    if hashlib.sha256(text.encode()).hexdigest() != checksum:
        raise SearchError(f"{path} does not match its checksum: {mend}")
    return text.splitlines()


def read_listing(folder: Path, entry: Entry) -> list[str]:
    """A line to each class."""
    return _lines(listing_path(folder, entry), entry["sha256"]) if entry["classes"] else []


def pairs_in(lines: list[str], folder: Path, entry: Entry) -> list[Pair]:
    n = entry["length"]
    with contextlib.suppress(ValueError):
        codes = [(int(a, 16), int(b, 16)) for a, b in map(str.split, lines)]
        if not any((a | b) >> n for a, b in codes):
            return [from_code(code, n) for code in codes]
    raise InputError(
        f"{listing_path(folder, entry)} does not list pairs of length {n} "
        f"in hex: remove its entry from {NAME}, and add it again"
    )


def read_pairs(folder: Path, entry: Entry, most: int | None = None) -> list[Pair]:
    """The first `most` classes of a search, or all."""
    return pairs_in(read_listing(folder, entry)[:most], folder, entry)


def _attached(folder: Path, entry: Entry, key: str) -> list[str]:
    return _lines(attached_path(folder, entry, key), entry[key]) if key in entry else []


def read_evidence(folder: Path, entry: Entry) -> dict[int, int]:
    """The near misses of each block that has a count."""
    lines = _attached(folder, entry, EVIDENCE)
    return {int(block): int(count) for block, count in map(str.split, lines)}


def read_colourings(folder: Path, entry: Entry) -> frozenset[tuple[int, int]]:
    return from_lines(_attached(folder, entry, COLOURINGS))
