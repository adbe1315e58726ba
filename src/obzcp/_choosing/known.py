"""The stored pairs to choose from: the package's catalogue, and a user's folder if there is one."""

import functools
import json
import os
from pathlib import Path

from obzcp._catalogue import index, store
from obzcp._catalogue.index import Entry
from obzcp._errors import InputError, as_path
from obzcp._pair.pair import Pair, measure_all
from obzcp._pair.zones import CROSS, width
from obzcp._recipes.seeds import Given

Folder = str | os.PathLike[str] | None

_ZONE_WORDS = {1: "zone", 2: "Type-II zone", CROSS: "width"}


class Known:
    """There is one object for each content, so it can be the key of a cache."""

    def __init__(self, folders: dict[Path, list[Entry]]) -> None:
        self._entries: dict[tuple[int, int], list[tuple[Path, Entry]]] = {}
        for folder, entries in folders.items():
            for entry in entries:
                if entry["classes"]:
                    key = entry["length"], entry["type"]
                    self._entries.setdefault(key, []).append((folder, entry))
        for own in self._entries.values():  # The widest first, and of those a census.
            own.sort(key=lambda stored: (-stored[1]["zone"], stored[1]["family"] != "all"))

    @functools.lru_cache(maxsize=32)  # noqa: B019
    def zones(self, type: int) -> dict[int, int]:
        """The widest that is stored, by length."""
        return {n: own[0][1]["zone"] for (n, t), own in self._entries.items() if t == type}

    def families(self, length: int, type: int) -> list[str]:
        """That have a pair of this length, the widest first."""
        return [entry["family"] for _, entry in self._entries.get((length, type), [])]

    def is_searched(self, length: int, type: int) -> bool:
        return "all" in self.families(length, type)

    @functools.lru_cache(maxsize=1024)  # noqa: B019
    def classes(self, length: int, type: int, most: int | None, rank: int = 0) -> list[Given]:
        """The first of one family, by its rank in `families`. None, if there is no such family."""
        if rank >= len(own := self._entries.get((length, type), [])):
            return []
        folder, entry = own[rank]
        pairs = index.read_pairs(folder, entry, most)
        measure_all(pairs)
        if any(width(pair, type) != entry["zone"] for pair in pairs):
            raise InputError(
                f"{folder} is damaged: its index has the wrong zone at length {length}"
            )
        whose = "a record" if entry["family"] == index.RECORD else "the catalogue's"
        noun = "cross pair" if type == CROSS else "pair"
        name = f"{whose} {noun} of length {length} and {_ZONE_WORDS[type]} {entry['zone']}"
        if entry["family"] in (index.FOUND, index.ZONE):
            name += f", found by `{entry.get('command', 'obzcp find').partition(' --state')[0]}`"
        return [Given(pair, name, entry.get("credit")) for pair in pairs]

    def has(self, pair: Pair) -> bool:
        """Whether any family has its class."""
        # A class has members that are no cross pairs, so only the other widths can rule it out.
        return any(
            pair.canonical() in self._canonical(pair.length, type, rank)
            for type in (1, 2, CROSS)
            for rank, (_, entry) in enumerate(self._entries.get((pair.length, type), []))
            if type == CROSS or entry["zone"] == width(pair, type)
        )

    @functools.lru_cache(maxsize=16)  # noqa: B019
    def _canonical(self, length: int, type: int, rank: int) -> set[Pair]:
        return {p.canonical() for p in index.read_pairs(*self._entries[length, type][rank])}


def folder_of(catalogue: Folder) -> Path | None:
    if catalogue is None:
        catalogue = os.environ.get("OBZCP_CATALOGUE") or None
    return None if catalogue is None else as_path(catalogue, "the catalogue folder")


def known(catalogue: Folder = None) -> Known:
    """The folder is `catalogue`, or else that of the variable OBZCP_CATALOGUE."""
    folder = folder_of(catalogue)
    if folder is None:
        return shipped()
    if not os.path.isdir(folder):  # noqa: PTH112
        raise InputError(f"there is no catalogue folder {folder}")
    return _with_folder(store.FOLDER, folder.resolve(), json.dumps(index.entries_in(folder)))


def shipped() -> Known:
    return _with_folder(store.FOLDER, None, "")


@functools.lru_cache(maxsize=8)
def _with_folder(own: Path, folder: Path | None, entries: str) -> Known:
    return Known({own: store.all_entries()} | ({folder: json.loads(entries)} if folder else {}))
