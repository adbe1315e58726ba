"""Known answers, computed on this machine."""

from collections.abc import Callable
from typing import NamedTuple

from obzcp._catalogue import store
from obzcp._catalogue.rebuild import rebuild
from obzcp._constructions import by_insertion, golay_pair
from obzcp._errors import SearchError
from obzcp._pair import Pair
from obzcp._runs.search import search


class Check(NamedTuple):
    name: str
    passed: bool


def _methods_agree() -> bool:
    return len({search(17, peak="any", method=m).pairs for m in ("lift", "paper", "brute")}) == 1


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
    "the catalogue matches its checksums": lambda: all(
        store.load(n, "all", 1) for n in store.entries("all")
    ),
}


def _run(name: str, check: Callable[[], bool]) -> Check:
    try:
        return Check(name, check())
    except SearchError as error:
        return Check(f"{name}: {error}", False)


def selftest() -> list[Check]:
    """Run every check; each result has a `name` and whether it `passed`."""
    return [_run(name, check) for name, check in _CHECKS.items()]
