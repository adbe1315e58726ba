import json
import random

import numpy as np
import pytest
import reference
from commands import plain_output, refusal, run
from reference import CROSS, codes, cross_classes, cross_width

import obzcp
from obzcp._catalogue import store
from obzcp._pair.zones import ZoneKind
from obzcp._runs import backend


@pytest.mark.parametrize("n", range(2, 18, 2))
def test_the_classes_of_brute_force(n):
    least = max(1, n // 2 - 3)
    expected = cross_classes(n, least)
    for zone in range(least, n // 2 + 1):
        found = codes(obzcp.search(n, cross=True, zone=zone).pairs)
        assert sorted(found) == sorted(code for code in expected if expected[code] >= zone)
    widest = max(expected.values())
    found = codes(obzcp.search(n, cross=True).pairs)
    assert set(found) == {code for code in expected if expected[code] == widest}


@pytest.mark.parametrize("n", CROSS)
def test_reference_counts(n):
    result = obzcp.search(n, cross=True)
    assert {cross_width(pair.a, pair.b) for pair in result.pairs} == {CROSS[n][0]}
    assert (len(result.pairs), result.complete) == (CROSS[n][1], True)
    assert list(result.pairs) == obzcp.catalogue(n, cross=True)


def test_a_length_whose_units_are_cut_by_parities():
    assert list(obzcp.search(48, cross=True, zone=23).pairs) == obzcp.catalogue(48, cross=True)


def test_the_width_of_any_pair():
    draw = random.Random(5)
    pairs = [draw.choices((1, -1), k=2 * n) for n in range(1, 9) for _ in range(300)]
    pairs += [[*p.a, *-p.b] for n in (12, 26, 28) for p in obzcp.catalogue(n, cross=True)]
    for a, b in (np.reshape(chips, (2, -1)) for chips in pairs):
        assert obzcp.Pair(a, b).zone_cross == cross_width(a, b)


@pytest.mark.parametrize("n", obzcp.census(cross=True))
def test_every_catalogued_pair(n):
    pairs, entry = obzcp.catalogue(n, cross=True), store.entries("all", ZoneKind.CROSS)[n]
    assert {cross_width(pair.a, pair.b) for pair in pairs} == {entry["zone"]}
    assert len(pairs) == entry["classes"]
    assert set(codes(pairs)) == {
        reference.canonical_cross(reference.alternated(p.a), reference.alternated(p.b))
        for p in pairs
    }


def test_the_catalogue_has_the_published_widths():
    assert set(range(2, 58, 2)) <= set(obzcp.census(cross=True))
    published = {12: 5, 24: 11, 28: 13, 56: 27}
    assert {n: obzcp.catalogue(n, cross=True)[0].zone_cross for n in published} == published


def test_shards_threads_and_restarts_give_the_same_bytes(monkeypatch):
    for part in range(3):
        run("search", 34, "--cross", "--shard", f"{part}/3", "--state", f"{part}.db")
    assert not obzcp.merge(["0.db", "2.db"], "all.db").complete
    run("merge", "1.db", "-o", "all.db")
    expected = plain_output("search", 34, "--cross")
    assert run("search", 34, "--cross", "--state", "all.db").stdout == expected
    assert run("table", "pairs", 34, "--cross").stdout == expected
    assert "another search" in refusal("search", 34, "--state", "all.db")
    monkeypatch.setattr(backend.Threads, "chunk_seconds", 1e-4)
    assert list(obzcp.search(34, cross=True, threads=5).pairs) == obzcp.catalogue(34, cross=True)


def test_the_other_commands_take_it():
    assert "matches" in run("rebuild", 22, "--cross").stdout
    assert obzcp.estimate(30, cross=True).core_seconds > 0
    census = run("table", "census", "--cross", "--format", "csv").stdout.splitlines()
    assert (census[0], census[6][:7]) == (
        "length,zone_cross,classes,lowest_peak,up_to_alternation",
        "12,5,12",
    )
    zones = run("table", "zones", "--cross", "--format", "csv").stdout.splitlines()
    assert zones[9] == "18,7,8,True,4,1.0960513564"
    (pair,) = json.loads(run("widest", 112, "--cross", "--format", "json").stdout)["pairs"]
    assert pair["zone_cross"] == 55


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("search 33", "even length"),
        ("widest 33", "even length"),
        ("search 66", "stops at 64"),
        ("search 20 --zone 11", "from 1 to 10"),
        ("search 20 --type 2", "no type"),
        ("search 20 --method paper", "not for cross pairs"),
    ],
)
def test_what_cannot_be_asked(arguments, cause):
    assert cause in refusal(*arguments.split(), "--cross")
