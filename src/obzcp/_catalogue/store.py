"""The catalogue that ships with the package."""

import functools
from pathlib import Path

from obzcp._catalogue import index
from obzcp._catalogue.index import Entry
from obzcp._errors import InputError, NoPairError
from obzcp._pair.pair import Pair, measure_all
from obzcp._pair.ranking import with_peak
from obzcp._pair.zones import CROSS, TYPE_I, ZoneKind, kind_of
from obzcp._search.questions import Peak, Question, ask
from obzcp._search.registry import FAMILIES, Family

FOLDER = Path(__file__).parent / "data"


@functools.cache
def all_entries() -> list[Entry]:
    return index.read_index(FOLDER)


@functools.cache
def entries(family: str = "all", kind: ZoneKind = TYPE_I) -> dict[int, Entry]:
    """By length, odd and even."""
    return {
        e["length"]: e for e in all_entries() if (e["family"], index.kind_in(e)) == (family, kind)
    }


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


def entry_for(question: Question, family: str) -> Entry:
    n = question.length
    known = searches(family, question.kind, n % 2 == 0)
    if n not in known:
        end = f": it ends at {max(known)}" * (n > max(known))
        raise NoPairError(f"the catalogue does not have length {n}{end}")
    return known[n]


def catalogue(
    length: int,
    *,
    type: int = 1,
    cross: bool = False,
    zone: int | None = None,
    peak: Peak | None = None,
    family: Family = "all",
) -> list[Pair]:
    """The pairs that `search` finds with the same arguments, from the catalogue."""
    question = ask(length, kind_of(type, cross), zone)
    wanted, entry = question.checked_peak(peak), entry_for(question, family)
    if question.zone and question.zone < entry["zone"]:
        raise NoPairError(
            f"the catalogue has only the widest zone of length {question.length}, "
            f"{entry['zone']}: a search can list narrower ones"
        )
    pairs = load(question.length, family, question.kind)
    measure_all(pairs)
    return with_peak([p for p in pairs if question.kind.width(p) >= question.least_zone], wanted)


def counts_of(entry: Entry) -> dict[int, int]:
    return {int(peak): count for peak, count in entry["by_peak"].items()}


def census(
    family: Family = "all", *, type: int = 1, even: bool = False, cross: bool = False
) -> dict[int, dict[int, int]]:
    """For each odd length in the catalogue, or each even one, the number of classes of each peak.

    They are the classes that `search` finds: Z-optimal, optimal of Type II, or of the widest zone.
    """
    if hasattr(family, "__index__"):
        raise InputError(f"census takes no length, and gives them all: use census()[{family}]")
    return {
        n: counts_of(entry) for n, entry in searches(family, kind_of(type, cross), even).items()
    }
