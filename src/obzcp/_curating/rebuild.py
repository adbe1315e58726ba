"""Search a length again, to check the catalogue or to extend it."""

import os
from collections.abc import Callable
from pathlib import Path

from obzcp._catalogue import index, saving, store
from obzcp._curating.lowest import rebuild_lowest
from obzcp._errors import InputError, as_path, whole_number
from obzcp._explaining.origins import count_by_origin
from obzcp._pair.ranking import count_by_peak
from obzcp._pair.zones import ZoneKind, kind_of
from obzcp._runs.driver import Progress
from obzcp._runs.result import first_pair, result_of
from obzcp._runs.running import run
from obzcp._search.registry import Family, Method
from obzcp._search.task import Task
from obzcp._version import __version__


def rebuild(
    length: int,
    *,
    type: int = 1,
    cross: bool = False,
    family: Family = "all",
    found: bool = False,
    zone: int | None = None,
    threads: int | None = None,
    state: str | os.PathLike[str] | None = None,
    into: str | os.PathLike[str] | None = None,
    progress: Callable[[Progress], None] | None = None,
    lowest: bool = False,
    method: Method | None = None,
) -> bool:
    """Search, and tell whether the catalogue holds exactly what was found.

    With `found`, run `find` in place of an exhaustive search. That is for a `zone` if one is given,
    or if the catalogue's pair was found so. With `lowest`, run the search for the lowest peak. With
    `into`, record the outcome in that catalogue folder instead, and return True. The other
    arguments are those of `search`.
    """
    folder = None if into is None else as_path(into, "the catalogue folder")
    if lowest:
        if (type, cross, family, found) != (1, False, "all", False) or zone or state or method:
            raise InputError("the search for the lowest peak takes only a length and a folder")
        return rebuild_lowest(length, folder)
    task = task_for(length, kind_of(type, cross), family, method, found, zone, into is None)
    n, kind = task.length, task.kind
    filed_as = family if not found else index.FOUND if task.zone is None else index.ZONE
    entry: index.Entry = {"length": n, "family": filed_as, "type": kind.value}
    if folder is not None:
        saving.check_folder(folder, entry)
        _check_wider(task, folder)
    elif n not in store.entries(filed_as, kind):
        raise InputError(f"the catalogue has no length {n} to compare with")
    ledger = run(task, threads=threads, state=state, client=None, progress=progress)
    pairs = [first_pair(ledger)] if found else list(result_of(ledger, "any").pairs)
    evidence = ledger.near_misses_by_block() if ledger.counts else {}
    if folder is None:
        stored = index.read_evidence(store.FOLDER, store.entries(filed_as, kind)[n])
        same_counts = all(stored.get(block, count) == count for block, count in evidence.items())
        return same_counts and pairs == store.load(n, filed_as, kind)
    entry |= {} if task.zone is None else {"least_zone": task.zone}
    entry |= {
        "zone": kind.width(pairs[0]) if pairs else None,
        "classes": len(pairs),
        "by_peak": count_by_peak(pairs),
    }
    if filed_as == "all" and n % 2:
        entry["by_origin"] = count_by_origin(pair for pair in pairs if pair.peak == 2)
    entry |= {
        "command": ledger.task.command + ("" if state is None else f" --state {Path(state).name}"),
        "version": __version__,
    }
    with saving.sole_writer(folder):
        _check_wider(task, folder)  # Another writer may have come first.
        saving.save(folder, entry, pairs, evidence)
    return True


def task_for(
    length: int,
    kind: ZoneKind,
    family: Family,
    method: Method | None,
    found: bool,
    zone: int | None,
    comparing: bool,
) -> Task:
    if not found:
        if zone is not None:
            raise InputError("a zone goes with a found pair: a search is recorded for the widest")
        return Task(length, method, family, kind)
    if family != "all":
        raise InputError("a found pair belongs to no family")
    n = whole_number(length, "the length")
    if comparing and zone is None and n not in store.entries(index.FOUND):
        zone = store.entries(index.ZONE).get(n, {}).get("least_zone")
    return Task(n, method, kind=kind, zone=zone, goal="one")


def _check_wider(task: Task, folder: Path) -> None:
    """A folder has one pair from `find --zone` at each length. A narrower must not replace it."""
    for entry in index.entries_in(folder) if task.zone else ():
        same = (entry["family"], entry["length"]) == (index.ZONE, task.length)
        if same and entry.get("least_zone") != task.zone and entry["zone"] >= (task.zone or 0):
            raise InputError(f"{folder} has a zone of {entry['zone']} at this length: ask for more")
