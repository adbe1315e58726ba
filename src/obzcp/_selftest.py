"""Known answers, computed on this machine."""

from collections.abc import Callable
from typing import NamedTuple

from obzcp._catalogue import index, store
from obzcp._curating.rebuild import rebuild
from obzcp._errors import SearchError
from obzcp._pair.pair import Pair
from obzcp._runs.search import find, search
from obzcp._search.schemes import METHODS
from obzcp.constructions import by_insertion, golay_pair


class Check(NamedTuple):
    """One known answer, and whether this machine gave it."""

    name: str
    passed: bool


def _methods_agree() -> bool:
    return len({search(17, peak="any", method=m).pairs for m in METHODS}) == 1


def _catalogue_is_whole() -> bool:
    """Reading a file checks its checksum."""
    for entry in store.all_entries():
        index.read_pairs(store.FOLDER, entry, 1)
        index.read_evidence(store.FOLDER, entry)
    return True


_CHECKS: dict[str, Callable[[], bool]] = {
    "a published pair of length 37 has PSC 1.0515": (
        lambda: round(Pair.from_hex("1D29F4D110", "11273940E8").psc, 4) == 1.0515
    ),
    "insertion gives an optimal pair of length 521": (
        lambda: by_insertion(golay_pair(260)).kind == "optimal"
    ),
    "lift, paper and brute agree at length 17": _methods_agree,
    "a search of length 41 matches the catalogue": lambda: rebuild(41),
    "the staggered family at length 57 matches it": lambda: rebuild(57, family="staggered"),
    "so does a search for Type II at 41": lambda: rebuild(41, type=2),
    "so does a search of length 42": lambda: rebuild(42),
    "so does a search for cross pairs at 38": lambda: rebuild(38, cross=True),
    "find --zone gives a zone of 36 at length 93": lambda: find(93, zone=36).zone >= 36,
    "find gives the catalogue's pair of length 69": lambda: rebuild(69, found=True),
    "the catalogue matches its checksums": _catalogue_is_whole,
}


def _run(name: str, check: Callable[[], bool]) -> Check:
    try:
        return Check(name, check())
    except SearchError as error:
        return Check(f"{name}: {error}", False)


def selftest() -> list[Check]:
    """Run every check; each result has a `name` and whether it `passed`."""
    return [_run(name, check) for name, check in _CHECKS.items()]
