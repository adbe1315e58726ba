"""The stored pairs to choose from: the package's catalogue, and a user's folder if there is one."""

import functools
import json
import os
from pathlib import Path
from typing import NamedTuple

from obzcp._catalogue import fronts, index, lowest, store
from obzcp._catalogue.fronts import Offer
from obzcp._catalogue.index import Entry
from obzcp._errors import InputError, SearchError, as_path
from obzcp._pair.pair import Pair, measure_all
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind
from obzcp._rules.given import CATALOGUES, Given
from obzcp._rules.golay import is_golay_length
from obzcp._rules.recipe import Recipe
from obzcp._search.registry import FAMILIES

Folder = str | os.PathLike[str] | None

_ZONE_WORDS = {TYPE_I: "zone", TYPE_II: "Type-II zone", CROSS: "width"}


class _Stored(NamedTuple):
    folder: Path
    entry: Entry
    lines: list[str] | None

    def pairs(self, most: int | None = None) -> list[Pair]:
        lines = self.lines or index.read_listing(self.folder, self.entry)
        return index.pairs_in(lines[:most], self.folder, self.entry)


class Known:
    """There is one object for each content, so it can be the key of a cache."""

    def __init__(self, folders: dict[Path, list[Entry]]) -> None:
        self._entries: dict[tuple[int, ZoneKind], list[_Stored]] = {}
        self.without_golay_pairs: set[int] = set()  # The lengths at which a search found none.
        for folder, entries in folders.items():
            for entry in entries:
                if entry["family"] == index.GOLAY and not entry["classes"]:
                    self.without_golay_pairs.add(entry["length"])
                by_a_rule = entry["family"] == index.GOLAY and is_golay_length(entry["length"])
                if by_a_rule or not entry["classes"]:
                    continue
                # A writer may replace a user's single pair at any time, so that is read at once.
                may_change = folder != store.FOLDER and entry["family"] not in FAMILIES
                stored = _Stored(
                    folder, entry, index.read_listing(folder, entry) if may_change else None
                )
                self._entries.setdefault((entry["length"], index.kind_in(entry)), []).append(stored)
        for own in self._entries.values():  # The widest first, and of those a census.
            own.sort(key=lambda stored: (-stored.entry["zone"], stored.entry["family"] != "all"))

    @functools.lru_cache(maxsize=32)  # noqa: B019
    def zones(self, kind: ZoneKind) -> dict[int, int]:
        """The widest that is stored, by length."""
        return {n: own[0].entry["zone"] for (n, t), own in self._entries.items() if t is kind}

    def families(self, length: int, kind: ZoneKind) -> list[str]:
        """That have a pair of this length, the widest first."""
        return [stored.entry["family"] for stored in self._entries.get((length, kind), [])]

    def is_searched(self, length: int, kind: ZoneKind) -> bool:
        return "all" in self.families(length, kind)

    @functools.lru_cache(maxsize=1024)  # noqa: B019
    def classes(self, length: int, kind: ZoneKind, most: int | None, rank: int = 0) -> list[Given]:
        """The first of one family, by its rank in `families`. None, if there is no such family."""
        if rank >= len(own := self._entries.get((length, kind), [])):
            return []
        (folder, entry, _), pairs = own[rank], own[rank].pairs(most)
        measure_all(pairs)
        if not pairs or any(kind.width(pair) != entry["zone"] for pair in pairs):
            raise InputError(
                f"{folder} is damaged: its index has the wrong zone at length {length}; "
                "correct it, or remove that entry"
            )
        is_record = entry["family"] in (index.RECORD, index.LOWEST)
        whose = "a record" if is_record else CATALOGUES
        noun = "cross pair" if kind is CROSS else "pair"
        name = f"{whose} {noun} of length {length} and {_ZONE_WORDS[kind]} {entry['zone']}"
        if entry["family"] in (index.FOUND, index.ZONE):
            name += f", found by `{entry.get('command', 'obzcp find').partition(' --state')[0]}`"
        return [Given(pair, name, entry.get("credit") if is_record else None) for pair in pairs]

    def firsts(self, length: int, kind: ZoneKind) -> list[Given]:
        """The best class of each family, in the order of `families`."""
        ranks = range(len(self.families(length, kind)))
        return [self.classes(length, kind, 1, rank)[0] for rank in ranks]

    def every_class(self, length: int, *, shipped: bool) -> list[Given]:
        """Of every kind and family: from a user's folder, and if asked from the package too."""
        return [
            given
            for kind in ZoneKind
            for rank, stored in enumerate(self._entries.get((length, kind), []))
            if shipped or stored.folder != store.FOLDER
            for given in self.classes(length, kind, None, rank)
        ]

    @functools.lru_cache(maxsize=256)  # noqa: B019
    def front(self, length: int, *, extras: bool = True) -> list[Offer]:
        """That of the shipped catalogue alone, if it is stored.

        Without its extras it is what the searches give, and only that may seed other searches.
        """
        names = [fronts.NAME, fronts.EXTRAS][: 1 + extras] if length <= fronts.LONGEST else []
        return [offer for name in names for offer in fronts.offers_at(store.FOLDER / name, length)]

    def lowest(self, length: int) -> Recipe | None:
        """The recipe that the walk for the lowest peak gave, if it is stored."""
        return lowest.recipe_at(store.FOLDER, length)

    def has(self, pair: Pair) -> bool:
        """Whether any family has its class."""
        # A class has members that are no cross pairs, so only the other widths can rule it out.
        return any(
            pair.canonical() in self._canonical(pair.length, kind, rank)
            for kind in ZoneKind
            for rank, (_, entry, _) in enumerate(self._entries.get((pair.length, kind), []))
            if kind is CROSS or entry["zone"] == kind.width(pair)
        )

    @functools.lru_cache(maxsize=16)  # noqa: B019
    def _canonical(self, length: int, kind: ZoneKind, rank: int) -> set[Pair]:
        return {p.canonical() for p in self._entries[length, kind][rank].pairs()}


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
    while True:
        entries = index.entries_in(folder)
        try:
            return _with_folder(store.FOLDER, folder.resolve(), json.dumps(entries))
        except SearchError:  # It is damaged, unless a writer has just replaced a pair.
            if entries == index.entries_in(folder):
                raise


def shipped() -> Known:
    return _with_folder(store.FOLDER, None, "")


@functools.lru_cache(maxsize=8)
def _with_folder(own: Path, folder: Path | None, entries: str) -> Known:
    return Known({own: store.all_entries()} | ({folder: json.loads(entries)} if folder else {}))
