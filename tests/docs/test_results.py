"""Every table of figures in docs/results.md, against the catalogue."""

import re

import pytest
from commands import run
from places import ROOT

import obzcp
from obzcp._catalogue import index, store
from obzcp._pair.zones import CROSS, TYPE_I, TYPE_II

PAGE = (ROOT / "docs/results.md").read_text()
SECTIONS = dict(re.findall(r"^#+ (.*)\n((?:(?!#).*\n)*)", PAGE, re.M))


def tables(section):
    """Those with a column to each length, as {length: cells}. One that starts higher continues."""
    found = []
    for text in re.findall(r"(?:^\|.*\n)+", SECTIONS[section], re.M):
        head, _, *rows = (line.strip("|").split("|") for line in text.splitlines())
        if head[0] == " Length ":
            columns = zip(*(row[1:] for row in (head, *rows)), strict=True)
            table = {int(n): [int(cell.strip() or 0) for cell in cells] for n, *cells in columns}
            continues = found and min(table) > max(found[-1])
            found[len(found) - bool(continues) :] = [found[-1] | table if continues else table]
    return found


def counts(kind, even, keys, family="all"):
    entries = store.searches(family, kind, even)
    return {n: [entry[key] for key in keys] for n, entry in entries.items() if entry["classes"]}


def origins(kind, names):
    entries = store.searches("all", kind, False)
    rows = {n: [e["by_origin"].get(name, 0) for name in names] for n, e in entries.items()}
    assert all(sum(rows[n]) == entry["by_peak"].get("2", 0) for n, entry in entries.items())
    return {n: row for n, row in rows.items() if any(row)}


WIDEST = "zone", "classes"
EXPECTED = {
    "Odd lengths, Type II": lambda: [counts(TYPE_II, False, ["classes"])],
    "Even lengths": lambda: [counts(kind, True, WIDEST) for kind in (TYPE_I, TYPE_II)],
    "Golay pairs": lambda: [{n: [c[0]] for n, c in obzcp.census(golay=True).items() if c}],
    "Cross pairs": lambda: [counts(CROSS, True, WIDEST)],
    "Where optimal pairs come from": lambda: [
        origins(TYPE_I, ["insertion", "deletion", "staggered", "chain", "none"]),
        origins(TYPE_II, ["insertion", "deletion", "joined", "none"]),
    ],
    "Searched in one family": lambda: [counts(TYPE_I, False, ["classes"], "staggered")],
    "Found": lambda: [{n: [obzcp.best(n).peak] for n in store.entries(index.FOUND) if n > 63}],
}


@pytest.mark.parametrize("section", SECTIONS)
def test_the_tables_by_length(section):
    assert tables(section) == EXPECTED.get(section, list)()


def test_the_census():
    assert run("table", "census", "--format", "markdown").stdout in PAGE


def test_the_found_zones():
    rows = re.findall(r"^\| (\d+) \| (.*) \|$", SECTIONS["Found"], re.M)
    cells = ((zone, cell) for zone, row in rows for cell in re.findall(r"(\d+)(\\\*)?", row))
    assert {int(n): (int(zone), bool(star)) for zone, (n, star) in cells} == {
        n: (entry["zone"], obzcp.widest(n).zone > entry["zone"])
        for n, entry in store.entries(index.ZONE).items()
    }
