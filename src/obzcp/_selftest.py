"""Known answers, computed on this machine."""

import functools
from collections.abc import Callable
from typing import NamedTuple

from obzcp._catalogue import index, store
from obzcp._curating.rebuild import rebuild
from obzcp._errors import SearchError
from obzcp._pair.pair import Pair
from obzcp._search.registry import SCHEMES
from obzcp._search.task import Task
from obzcp.constructions import by_insertion, golay_pair


class Check(NamedTuple):
    """One known answer, and whether this machine gave it."""

    name: str
    passed: bool


def _matches_the_catalogue(task: Task) -> bool:
    """Like any search, this first tries the known answers of its method."""
    named = task.kind.arguments
    named.update(family=task.family, method=task.method)
    return rebuild(task.length, zone=task.zone, found=task.goal == "one", **named)


def _catalogue_is_whole() -> bool:
    """Reading a file checks its checksum."""
    for entry in store.all_entries():
        index.read_pairs(store.FOLDER, entry, 1)
        index.read_evidence(store.FOLDER, entry)
        index.read_colourings(store.FOLDER, entry)
    return True


_CHECKS: dict[str, Callable[[], bool]] = {
    "a published pair of length 37 has PSC 1.0515": (
        lambda: round(Pair.from_hex("1D29F4D110", "11273940E8").psc, 4) == 1.0515
    ),
    "insertion gives an optimal pair of length 521": (
        lambda: by_insertion(golay_pair(260)).kind == "optimal"
    ),
    "the catalogue matches its checksums": _catalogue_is_whole,
}


def _run(name: str, check: Callable[[], bool]) -> Check:
    try:
        return Check(name, check())
    except SearchError as error:
        return Check(f"{name}: {error}", False)


def selftest() -> list[Check]:
    """Run every check; each result has a `name` and whether it `passed`."""
    tasks = [Task.of_scheme(scheme, **sample) for scheme in SCHEMES for sample in scheme.samples]
    searches = {
        f"`{task.command}` matches the catalogue": functools.partial(_matches_the_catalogue, task)
        for task in tasks
    }
    return [_run(name, check) for name, check in (searches | _CHECKS).items()]
