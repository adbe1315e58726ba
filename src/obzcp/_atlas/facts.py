"""What the page shows, as plain data. The page's script measures pairs, but chooses none."""

from typing import Any

from obzcp._atlas.tables import census_tables, optimal_status, origin_tables
from obzcp._choosing.advice import advice
from obzcp._choosing.chooser import choose
from obzcp._choosing.known import Known
from obzcp._choosing.lowest import lowest_among
from obzcp._choosing.objectives import Lowest, Widest
from obzcp._choosing.results import LowestPair, WidestPair
from obzcp._choosing.widest import widest_among
from obzcp._pair.zones import ZoneKind
from obzcp._rules.recipe import Recipe
from obzcp._rules.sources import Credit
from obzcp._version import __version__

_LOWEST = 4  # The page numbers its views as the kinds of zone, and then this.


class _Entries:
    """A credit stands once, and entries refer to it by its number."""

    def __init__(self, stored: Known) -> None:
        self._stored = stored
        self.credits: dict[Credit, int] = {}

    def widest(self, n: int, kind: ZoneKind) -> dict[str, Any]:
        pair = widest_among(self._stored, n, kind)
        entry = self._entry(pair, choose(n, Widest(kind), self._stored), kind.width(pair))
        entry["zone"] = kind.width(pair)
        return entry | (
            {"optimal": optimal_status(n, kind, self._stored)} if n % 2 and n > 1 else {}
        )

    def lowest(self, n: int) -> dict[str, Any]:
        pair = lowest_among(self._stored, n, Lowest())
        assert pair is not None
        entry = self._entry(pair, choose(n, Lowest(), self._stored), pair.peak)
        return entry | {"zone": pair.zone, "advice": advice(n, self._stored)}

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


def facts(stored: Known, longest: int) -> dict[str, Any]:
    entries = _Entries(stored)
    views: dict[int, list[dict[str, Any]]] = {kind.value: [] for kind in ZoneKind} | {_LOWEST: []}
    for n in range(1, longest + 1):  # A length at a time, while its parts are still remembered.
        for kind in (kind for kind in ZoneKind if kind.lengths(n, n)):
            views[kind.value].append(entries.widest(n, kind))
        if stored.lowest(n):  # Any other would need a search.
            views[_LOWEST].append(entries.lowest(n))
    return {
        "version": __version__,
        "longest": longest,
        "flags": {kind.value: kind.flag for kind in ZoneKind},
        "entries": views,
        "credits": [{"what": what, **source._asdict()} for what, source in entries.credits],
        "census": census_tables(stored),
        "origins": origin_tables(),
    }
