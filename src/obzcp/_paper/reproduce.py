"""Recompute each row of the paper's tables, and say whether it holds."""

import json
import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from obzcp._errors import InputError, as_path, checked_callback, whole_number
from obzcp._formats.files import check_writable
from obzcp._pair.pair import Pair
from obzcp._plotting import picture_format, save_plot
from obzcp._runs.driver import Progress
from obzcp._runs.result import SearchResult
from obzcp._runs.search import search

AGREES, KNOWN, DISAGREES, SKIPPED = "agrees", "known difference", "DISAGREES", "not searched"
_FIGURES = ("psc", "adf_a", "adf_b", "cdf")
# At length 5 the paper misses this class, whose PSC is below the one it lists.
_KNOWN_SMALLER = Pair.from_hex("1D", "11").canonical()


class Comparison(NamedTuple):
    """One claim of the paper, beside what obzcp found."""

    table: str
    length: int
    claim: str
    found: str
    verdict: str
    """One of "agrees", "known difference", "DISAGREES" and "not searched"."""


def paper_tables() -> dict[str, Any]:
    tables: dict[str, Any] = json.loads(Path(__file__).with_name("tables.json").read_bytes())
    return tables


def reproduce(
    *,
    max_length: int = 49,
    threads: int | None = None,
    figure: str | os.PathLike[str] | None = None,
    progress: Callable[[int, Progress], None] | None = None,
) -> list[Comparison]:
    """Compare the paper with searches up to `max_length`, and draw its figure to `figure`.

    Listed pairs of every length are measured. `progress` gets the length being searched.
    """
    if whole_number(max_length, "the longest length") < 3:
        raise InputError(f"the longest length must be at least 3, not {max_length}")
    checked_callback(progress, "progress")
    if figure is not None:
        picture_format(as_path(figure, "the figure"))
        check_writable(Path(figure))
    tables = paper_tables()
    results = {}
    for n in (row["length"] for row in tables["psc_table"] if row["length"] <= max_length):

        def report(now: Progress, n: int = n) -> None:
            if progress is not None:
                progress(n, now)

        results[n] = search(n, threads=threads, progress=report)
    if figure is not None:
        save_plot([Pair.from_hex(a, b) for a, b in tables["figure"]], Path(figure))
    return compare(tables, results)


def compare(tables: dict[str, Any], results: dict[int, SearchResult]) -> list[Comparison]:
    rows: list[Comparison] = []
    for table in tables["pair_tables"]:
        rows += _pair_table(table, results.get(table["length"]))
    counts = dict.fromkeys(tables["no_optimal_pair"], 0)
    counts |= {int(n): count for n, count in tables["optimal_classes"].items()}
    for n, count in sorted(counts.items()):
        claim = f"exactly {count} optimal classes" if count else "no optimal pair"
        if n in results:
            found = results[n].counts.get(2, 0)
            rows.append(Comparison("text", n, claim, f"{found} classes", _verdict(found == count)))
        else:
            rows.append(Comparison("text", n, claim, "", SKIPPED))
    for row in tables["psc_table"]:
        rows += _psc_row(row, results.get(row["length"]))
    return rows


def _verdict(holds: bool) -> str:
    return AGREES if holds else DISAGREES


def _pair_table(table: dict[str, Any], result: SearchResult | None) -> Iterator[Comparison]:
    name, n, peak = table["table"], table["length"], table["peak"]
    kind = "optimal" if peak == 2 else "z-optimal"
    listed = set()
    for a, b in table["pairs"]:
        pair = Pair.from_hex(a, b)
        listed.add(pair.canonical())
        holds = (pair.length, pair.kind, pair.peak) == (n, kind, peak)
        found = f"{pair.kind}, peak {pair.peak}"
        if result is not None:
            present = pair.canonical() in result.pairs
            holds, found = holds and present, f"{found}, {'found' if present else 'not found'}"
        yield Comparison(name, n, f"({a}, {b}) has peak {peak}", found, _verdict(holds))
    claim = f"lists {len(listed)} classes of peak {peak}"
    if result is None:
        yield Comparison(name, n, claim, "", SKIPPED)
    else:
        found = f"{result.counts.get(peak, 0)} exist"
        yield Comparison(name, n, claim, found, _verdict(listed <= set(result.pairs)))


def _psc_row(row: dict[str, Any], result: SearchResult | None) -> Iterator[Comparison]:
    n, pair = row["length"], Pair.from_hex(row["a"], row["b"])
    for name in _FIGURES:
        printed, value = row[name], getattr(pair, name)
        places = len(printed.partition(".")[2])
        # Within one unit of the last place: the paper rounds some figures and cuts others.
        holds = abs(value - float(printed)) < 10**-places and pair.length == n
        yield Comparison("XIII", n, f"{name} {printed}", f"{value:.6f}", _verdict(holds))
    claim = f"({row['a']}, {row['b']}) has the smallest PSC"
    if result is None:
        yield Comparison("XIII", n, claim, "", SKIPPED)
        return
    least = result.pairs[0]
    verdict = _verdict(pair.canonical() in result.pairs and pair.psc == least.psc)
    tied = [other for other in result.pairs if other.psc == least.psc]
    if verdict == DISAGREES and _KNOWN_SMALLER in tied and pair.canonical() in result.pairs:
        verdict = KNOWN
    yield Comparison("XIII", n, claim, f"least at peak {least.peak}: {least.psc:.4f}", verdict)
