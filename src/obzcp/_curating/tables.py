"""The catalogue's counts, as tables."""

from collections.abc import Iterable

from obzcp._catalogue import store
from obzcp._catalogue.index import GOLAY, Entry, kind_in
from obzcp._formats.tables import Table
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II, ZoneKind

_PEAKS = (2, 6, 10)
_PAIRS_TO_A_CLASS = 32  # Swapping, and negating or reversing either sequence.
_ODD_ORIGINS = ("insertion", "deletion", "staggered", "product", "chain", "none", "joined")


def _census(entries: dict[int, Entry], family: str, kind: ZoneKind) -> Table:
    counts = {n: store.counts_of(entries[n]) for n in sorted(entries)}
    if kind is TYPE_I and min(entries) % 2:
        columns = ["length", "z_optimal_classes", *(f"peak_{peak}" for peak in _PEAKS)]
        rows = [
            [n, sum(c.values()), *(c.get(peak, 0) for peak in _PEAKS)] for n, c in counts.items()
        ]
    else:
        own = {} if kind is CROSS else {"type": kind.value}
        columns = ["length", *own, kind.field, "classes", "lowest_peak"]
        rows = [
            [n, *own.values(), entries[n]["zone"], sum(c.values()), min(c, default=0)]
            for n, c in counts.items()
        ]
    for row in rows:
        row.append(entries[row[0]]["up_to_alternation"])
    return Table("census", [*columns, "up_to_alternation"], rows, {"family": family})


def census_table(kind: ZoneKind, even: bool = False, family: str = "all") -> Table:
    """The odd lengths or the even ones. Type II has both, unless only the even are asked for."""
    entries = store.searches(family, kind, even) | store.searches(
        family, kind, even or kind is TYPE_II
    )
    return _census(entries, family, kind)


def golay_table(entries: Iterable[Entry] | None = None) -> Table:
    """A row to each of these entries; by default, to each even length that is settled."""
    rows = []
    for entry in store.golay_entries().values() if entries is None else entries:
        n, classes, task = entry["length"], entry["classes"], store.task_of(entry)
        reason = task.scheme.theorem
        how = reason(task.question) if reason else f"a search by {task.scheme.method}"
        # Of length 2, each sequence is its own reverse, or the negative of that.
        pairs = classes * (8 if n == 2 else _PAIRS_TO_A_CLASS)
        rows.append([n, classes, pairs, how, entry.get("up_to_alternation", 0)])
    columns = ["length", "classes", "pairs", "how", "up_to_alternation"]
    return Table("census", columns, rows, {"golay": True})


def census_row(entry: Entry) -> Table:
    if entry["family"] == GOLAY:
        return golay_table([entry])
    return _census({entry["length"]: entry}, entry["family"], kind_in(entry))


def origins_table(kind: ZoneKind) -> Table:
    """The optimal classes of each odd length, by origin."""
    counts = {n: entry["by_origin"] for n, entry in store.searches("all", kind, False).items()}
    rows = [[n, sum(c.values()), *(c.get(o, 0) for o in _ODD_ORIGINS)] for n, c in counts.items()]
    return Table("origins", ["length", "classes", *_ODD_ORIGINS], rows, {"type": kind.value})
