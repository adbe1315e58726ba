"""The catalogue's counts, as tables."""

from obzcp._catalogue import store
from obzcp._catalogue.index import Entry
from obzcp._explaining.origins import ORIGINS
from obzcp._formats.tables import Table
from obzcp._pair.zones import CROSS, WIDTH_FIELDS

_PEAKS = (2, 6, 10)
_EVEN_ORIGINS = ("golay", "padded")


def _census(entries: dict[int, Entry], family: str, type: int) -> Table:
    counts = {n: store.counts_of(entries[n]) for n in sorted(entries)}
    if type == 1 and min(entries) % 2:
        columns = ["length", "z_optimal_classes", *(f"peak_{peak}" for peak in _PEAKS)]
        rows = [
            [n, sum(c.values()), *(c.get(peak, 0) for peak in _PEAKS)] for n, c in counts.items()
        ]
    else:
        own = {} if type == CROSS else {"type": type}
        columns = ["length", *own, WIDTH_FIELDS[type], "classes", "lowest_peak"]
        rows = [
            [n, *own.values(), entries[n]["zone"], sum(c.values()), min(c, default=0)]
            for n, c in counts.items()
        ]
    return Table("census", columns, rows, {"family": family})


def census_table(type: int, even: bool = False, family: str = "all") -> Table:
    """The odd lengths or the even ones. Type II has both, unless only the even are asked for."""
    entries = store.searches(family, type, even) | store.searches(family, type, even or type == 2)
    return _census(entries, family, type)


def census_row(entry: Entry) -> Table:
    return _census({entry["length"]: entry}, entry["family"], entry["type"])


def origins_table(type: int) -> Table:
    """The optimal classes of each odd length, by origin."""
    origins = [origin for origin in ORIGINS if origin not in _EVEN_ORIGINS]
    counts = {n: entry["by_origin"] for n, entry in store.searches("all", type, False).items()}
    rows = [[n, sum(c.values()), *(c.get(o, 0) for o in origins)] for n, c in counts.items()]
    return Table("origins", ["length", "classes", *origins], rows, {"type": type})
