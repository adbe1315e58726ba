"""Search a length again, to check the catalogue or to extend it."""

import os
from collections.abc import Callable
from pathlib import Path

from obzcp._catalogue import index, saving, store
from obzcp._curating.lowest import rebuild_lowest
from obzcp._errors import InputError, as_path, whole_number
from obzcp._explaining.origins import count_by_origin
from obzcp._pair.pair import Pair, code_of
from obzcp._pair.ranking import count_by_peak
from obzcp._pair.zones import ZoneKind, kind_of
from obzcp._runs.driver import Progress
from obzcp._runs.ledger import Ledger
from obzcp._runs.result import first_pair, result_of
from obzcp._runs.running import run
from obzcp._search.questions import Golay, least_zone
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
    golay: bool = False,
) -> bool:
    """Search, and tell whether the catalogue holds exactly what was found.

    With `found`, run `find` in place of an exhaustive search. That is for a `zone` if one is given,
    or if the catalogue's pair was found so. Otherwise a `zone` must be the widest, which some
    methods need to be told. With `lowest`, run the search for the lowest peak. With `into`, record
    the outcome in that catalogue folder instead, and return True. The other arguments are those of
    `search`.
    """
    zone = least_zone(length, zone, golay, cross)
    folder = None if into is None else as_path(into, "the catalogue folder")
    if lowest:
        if (type, cross, family, found) != (1, False, "all", False) or zone or state or method:
            raise InputError("the search for the lowest peak takes only a length and a folder")
        return rebuild_lowest(length, folder)
    task = task_for(length, kind_of(type, cross), family, method, found, zone, into is None)
    entry = _key_of(task)
    stored = store.entries(entry["family"], index.kind_in(entry)).get(task.length)
    if task.scheme.theorem:
        raise InputError(f"there is nothing to search for, by {task.scheme.theorem(task.question)}")
    if folder is not None:
        saving.check_folder(folder, entry)
        _check_wider(task, folder)
    elif stored is None:
        raise InputError(f"the catalogue has no length {task.length} to compare with")
    ledger = run(task, threads=threads, state=state, client=None, progress=progress)
    pairs = [first_pair(ledger)] if found else list(result_of(ledger, "any").pairs)
    if entry["family"] == "all" and task.zone:
        _check_widest(task, pairs)
    if folder is None:
        return stored is not None and _is_as_stored(ledger, pairs, stored)
    entry |= _facts(ledger.task, entry["family"], pairs)
    entry["command"] += "" if state is None else f" --state {Path(state).name}"
    evidence = ledger.near_misses_by_block() if ledger.counts else {}
    with saving.sole_writer(folder):
        _check_wider(task, folder)  # Another writer may have come first.
        saving.save(folder, entry, pairs, evidence, ledger.colourings)
    return True


def _key_of(task: Task) -> index.Entry:
    """Where the outcome is filed."""
    if isinstance(task.question, Golay):
        return {"length": task.length, "family": index.GOLAY, "type": 1}
    single = index.FOUND if task.zone is None else index.ZONE
    family = single if task.goal == "one" else task.family
    return {"length": task.length, "family": family, "type": task.kind.value}


def _check_widest(task: Task, pairs: list[Pair]) -> None:
    if not pairs or task.kind.width(pairs[0]) != task.zone:
        widest = f"is {task.kind.width(pairs[0])}" if pairs else "is narrower"
        raise InputError(f"a search is recorded for the widest zone, which {widest}")


def _is_as_stored(ledger: Ledger, pairs: list[Pair], stored: index.Entry) -> bool:
    """The evidence is compared too, if it is from the same search."""
    if ledger.counts and ledger.task == store.task_of(stored):
        counts = index.read_evidence(store.FOLDER, stored)
        if any(counts.get(b, count) != count for b, count in ledger.near_misses_by_block().items()):
            return False
        if ledger.colourings != index.read_colourings(store.FOLDER, stored):
            return False
    return pairs == index.read_pairs(store.FOLDER, stored)


def _facts(task: Task, family: str, pairs: list[Pair]) -> index.Entry:
    n, kind = task.length, task.kind
    facts: index.Entry = {} if task.zone is None else {"least_zone": task.zone}
    facts |= {
        "zone": kind.width(pairs[0]) if pairs else None,
        "classes": len(pairs),
        "by_peak": count_by_peak(pairs),
    }
    if family == "all" and n % 2:
        facts["by_origin"] = count_by_origin(pair for pair in pairs if pair.peak == 2)
    if task.goal == "all":
        codes = map(code_of, pairs)
        facts["up_to_alternation"] = len({max(code, kind.alternate(code, n)) for code in codes})
        facts["scheme"] = task.scheme.name
    return facts | {"command": task.command, "version": __version__}


def task_for(
    length: int,
    kind: ZoneKind,
    family: Family,
    method: Method | None,
    found: bool,
    zone: int | None,
    comparing: bool,
) -> Task:
    n = whole_number(length, "the length")
    if not found:
        if comparing and zone is None and family == "all":
            zone = store.entries(family, kind).get(n, {}).get("least_zone")
        return Task(n, method, family, kind, zone)
    if family != "all":
        raise InputError("a found pair belongs to no family")
    if comparing and zone is None and n not in store.entries(index.FOUND):
        zone = store.entries(index.ZONE).get(n, {}).get("least_zone")
    return Task(n, method, kind=kind, zone=zone, goal="one")


def _check_wider(task: Task, folder: Path) -> None:
    """A folder has one pair from `find --zone` at each length. A narrower must not replace it."""
    for entry in index.entries_in(folder) if task.zone and task.goal == "one" else ():
        same = (entry["family"], entry["length"]) == (index.ZONE, task.length)
        if same and entry.get("least_zone") != task.zone and entry["zone"] >= (task.zone or 0):
            raise InputError(f"{folder} has a zone of {entry['zone']} at this length: ask for more")
