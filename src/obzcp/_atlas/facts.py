"""What the page shows, as plain data. The page's script measures pairs, but chooses none."""

from typing import Any

from obzcp._atlas.tables import census_tables, optimal_status, origin_tables
from obzcp._catalogue.known import Known
from obzcp._choosing.advice import advice
from obzcp._choosing.front import front
from obzcp._choosing.objectives import Lowest, staircase
from obzcp._choosing.queries import lowest_among, widest_among
from obzcp._choosing.results import LowestPair, WidestPair
from obzcp._pair.zones import ZoneKind
from obzcp._rules.recipe import Recipe
from obzcp._rules.sources import Credit
from obzcp._version import __version__

_LOWEST = 4  # The page numbers its views as the kinds of zone, and then this.


class _Entries:
    """A credit stands once, and entries refer to it by its number."""

    def __init__(self, stored: Known, flags: str) -> None:
        self._stored, self._flags = stored, flags
        self.credits: dict[Credit, int] = {}

    def widest(self, n: int, kind: ZoneKind) -> dict[str, Any]:
        pair = widest_among(self._stored, n, kind)
        entry = self._entry(pair, front(n, self._stored).widest(kind).recipe(), kind.width(pair))
        entry["zone"] = kind.width(pair)
        return entry | (
            {"optimal": optimal_status(n, kind, self._stored)} if n % 2 and n > 1 else {}
        )

    def lowest(self, n: int) -> dict[str, Any]:
        pair = lowest_among(self._stored, n, Lowest())
        offer = front(n, self._stored).lowest(Lowest())
        assert pair and offer
        entry = self._entry(pair, offer.recipe(), pair.peak)
        rows = [[row.zone, row.peak] for row in staircase(front(n, self._stored).pairs, "peak")]
        return entry | {
            "zone": pair.zone,
            "front": rows,
            "advice": advice(n, self._stored, self._flags),
        }

    def _entry(self, pair: WidestPair | LowestPair, recipe: Recipe, figure: int) -> dict[str, Any]:
        return {
            "length": pair.length,
            "hex": pair.hex,
            "peak": pair.peak,
            "bound": pair.bound,
            "status": "proved" if figure == pair.bound else "searched" if pair.proved else "found",
            "recipe": pair.recipe,
            "credit": pair.credit,
            "builtOn": [self.credits.setdefault(c, len(self.credits)) for c in recipe.built_on()],
        }


def facts(stored: Known, longest: int, flags: str) -> dict[str, Any]:
    """`flags` are what a command needs, to choose from the same pairs."""
    entries = _Entries(stored, flags)
    views: dict[int, list[dict[str, Any]]] = {kind.value: [] for kind in ZoneKind} | {_LOWEST: []}
    for n in range(1, longest + 1):  # A length at a time, while its parts are still remembered.
        for kind in (kind for kind in ZoneKind if kind.lengths(n, n)):
            views[kind.value].append(entries.widest(n, kind))
        if stored.front(n):  # Any other would need a search.
            views[_LOWEST].append(entries.lowest(n))
    return {
        "version": __version__,
        "longest": longest,
        "flags": {kind.value: kind.flag for kind in ZoneKind},
        "catalogueFlag": flags,
        "entries": views,
        "credits": [{"what": what, **source._asdict()} for what, source in entries.credits],
        "census": census_tables(stored),
        "origins": origin_tables(),
    }
