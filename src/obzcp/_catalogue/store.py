"""The catalogue that ships with the package."""

import functools
from pathlib import Path

from obzcp._catalogue import index
from obzcp._catalogue.index import Entry
from obzcp._errors import InputError, NoPairError
from obzcp._pair.existence import excluding_prime
from obzcp._pair.pair import Pair, measure_all
from obzcp._pair.ranking import with_peak
from obzcp._pair.zones import CROSS, TYPE_I, ZoneKind, kind_of
from obzcp._search.questions import Golay, Peak, Question, ask, least_zone
from obzcp._search.registry import FAMILIES, Family
from obzcp._search.task import Task

FOLDER = Path(__file__).parent / "data"
_LAST_GOLAY_ROW = 200


@functools.cache
def all_entries() -> list[Entry]:
    return index.read_index(FOLDER)


def entries(family: str = "all", kind: ZoneKind = TYPE_I) -> dict[int, Entry]:
    """By length, odd and even."""
    own = (entry for entry in all_entries() if entry["family"] == family)
    return {entry["length"]: entry for entry in own if index.kind_in(entry) is kind}


def load(
    length: int, family: str = "all", kind: ZoneKind = TYPE_I, most: int | None = None
) -> list[Pair]:
    return index.read_pairs(FOLDER, entries(family, kind)[length], most)


def searches(family: str, kind: ZoneKind, even: bool) -> dict[int, Entry]:
    """The exhaustive searches of one kind."""
    if not isinstance(family, str) or family not in FAMILIES:
        raise InputError(f"the catalogue has no family {family!r}")
    even = even or kind is CROSS
    found = {n: e for n, e in entries(family, kind).items() if n % 2 != bool(even)}
    if not found:
        subject = "cross pairs" if kind is CROSS else ask(4 if even else 3, kind).subject
        raise InputError(f"the {family} family has no {subject}")
    return found


def golay_entry(length: int) -> Entry | None:
    """That of the search for Golay pairs, or an empty one if a theorem excludes the length."""
    if length in entries(index.GOLAY):
        return entries(index.GOLAY)[length]
    if not excluding_prime(length):
        return None
    empty = {"family": index.GOLAY, "type": 1, "zone": None, "classes": 0, "by_peak": {}}
    return {"length": length, **empty}


def golay_entries() -> dict[int, Entry]:
    """Of the even lengths that are settled, as far as tables go."""
    last = max(_LAST_GOLAY_ROW, *entries(index.GOLAY))
    return {n: entry for n in range(2, last + 1, 2) if (entry := golay_entry(n))}


def entry_for(question: Question, family: str) -> Entry:
    n = question.length
    if isinstance(question, Golay) and family == "all":
        if entry := golay_entry(n):
            return entry
        raise NoPairError(f"the catalogue does not have the Golay pairs of length {n}")
    known = searches(family, question.kind, n % 2 == 0)
    if n not in known:
        end = f": it ends at {max(known)}" * (n > max(known))
        raise NoPairError(f"the catalogue has no census of length {n}{end}")
    return known[n]


def task_of(entry: Entry) -> Task:
    """The search that made a census. An entry with no scheme is from the default search."""
    n, golay = entry["length"], entry["family"] == index.GOLAY
    family, zone = ("all", n) if golay else (entry["family"], entry.get("least_zone"))
    return Task(n, None, family, index.kind_in(entry), zone, scheme_name=entry.get("scheme", ""))


def catalogue(
    length: int,
    *,
    type: int = 1,
    cross: bool = False,
    zone: int | None = None,
    peak: Peak | None = None,
    family: Family = "all",
    golay: bool = False,
) -> list[Pair]:
    """The pairs that `search` finds with the same arguments, from the catalogue."""
    question = ask(length, kind_of(type, cross), least_zone(length, zone, golay, cross))
    wanted, entry = question.checked_peak(peak), entry_for(question, family)
    if question.zone and question.zone < (entry["zone"] or 0):
        raise NoPairError(
            f"the catalogue has only the widest zone of length {question.length}, "
            f"{entry['zone']}: a search can list narrower ones"
        )
    pairs = index.read_pairs(FOLDER, entry)
    measure_all(pairs)
    return with_peak([p for p in pairs if question.kind.width(p) >= question.least_zone], wanted)


def counts_of(entry: Entry) -> dict[int, int]:
    return {int(peak): count for peak, count in entry["by_peak"].items()}


def census(
    family: Family = "all",
    *,
    type: int = 1,
    even: bool = False,
    cross: bool = False,
    golay: bool = False,
) -> dict[int, dict[int, int]]:
    """For each odd length in the catalogue, or each even one, the number of classes of each peak.

    They are the classes that `search` finds: Z-optimal, optimal of Type II, or of the widest zone.
    With `golay` they are Golay pairs, at each even length that a search or a theorem has settled.
    """
    if hasattr(family, "__index__"):
        raise InputError(f"census takes no length, and gives them all: use census()[{family}]")
    if golay:
        return {n: counts_of(entry) for n, entry in golay_entries().items()}
    return {
        n: counts_of(entry) for n, entry in searches(family, kind_of(type, cross), even).items()
    }
