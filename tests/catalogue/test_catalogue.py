import itertools
import json
import shutil
from collections import Counter
from pathlib import Path

import pytest
import reference
from commands import refusal, run
from places import DATA
from reference import CENSUS, GOLAY_PAIRS, WIDEST, codes

import obzcp
from obzcp import constructions as make
from obzcp._catalogue import index, store


def test_no_length_is_left_out():
    assert list(obzcp.census()) == list(range(3, max(*obzcp.census(), 63) + 1, 2))
    for kind, last in [({"type": 2}, 67), ({"even": True}, 72), ({"type": 2, "even": True}, 70)]:
        lengths = list(obzcp.census(**kind))
        by_fold = [74, 78, 82, 86] * (kind == {"type": 2, "even": True})
        assert lengths == [*range(2 + last % 2, last + 1, 2), *by_fold]
    assert list(obzcp.census("staggered")) == list(range(3, 127, 2))
    assert all(obzcp.best(n).zone == (n + 1) // 2 for n in [*range(3, 75, 2), 77, 89])


@pytest.mark.parametrize(
    ("family", "n"), [(f, n) for f in ("all", "staggered") for n in obzcp.census(f)]
)
def test_every_pair(family, n):
    pairs = obzcp.catalogue(n, peak="any", family=family)
    classes = set(codes(pairs))
    assert len(classes) == len(pairs) == store.entries(family)[n]["classes"]
    assert Counter(reference.peak(p.a, p.b) for p in pairs) == obzcp.census(family)[n]
    assert [(p.peak, p.psc) for p in pairs] == sorted((p.peak, p.psc) for p in pairs)
    assert all(reference.is_z_optimal(p.a, p.b) for p in pairs)
    assert classes == {
        reference.canonical(reference.alternated(p.a.tolist()), reference.alternated(p.b.tolist()))
        for p in pairs
    }


def test_reference_counts():
    for n, expected in CENSUS.items():
        counts = obzcp.census()[n]
        assert (sum(counts.values()), *(counts.get(peak, 0) for peak in (2, 6, 10))) == expected


@pytest.mark.parametrize("n", [n for n in obzcp.census() if make.is_golay_length(n // 2)])
def test_every_constructed_pair_is_there(n):
    golay, optimal = make.golay_pair(n // 2), set(obzcp.catalogue(n))
    for s, t, u, v, chip in itertools.product((1, -1), repeat=5):
        for c, d in itertools.permutations((s * golay.a[::t], u * golay.b[::v])):
            for append in (False, True):
                pair = make.by_insertion(obzcp.Pair(c, d), append=append, chip=chip)
                assert pair.canonical() in optimal


def test_best_of_57():
    known = obzcp.Pair.from_hex("184372E810B30BA", "17BC8D1610B30BA")
    assert known.canonical() in obzcp.catalogue(57)
    assert obzcp.best(57).psc == min(pair.psc for pair in obzcp.catalogue(57))


@pytest.mark.parametrize(
    ("n", "type", "kind", "proved"),
    [
        (35, 1, "z-optimal", "no optimal pair exists"),
        (37, 1, "optimal", "best of all"),
        (40, 1, "golay", "best of all"),
        (65, 1, "optimal", "may have a lower PSC"),
        (55, 2, "optimal-ii", "best of all"),
        (63, 1, "z-optimal", "no optimal pair exists"),
        (67, 1, "z-optimal", "may have a lower peak"),
        (79, 2, "optimal-ii", "may have a lower PSC"),
        (999, 2, "z-optimal-ii", "may have a lower peak"),
    ],
)
def test_best_says_what_is_proved(n, type, kind, proved):
    pair = obzcp.best(n, type=type)
    assert (pair.length, pair.kind) == (n, kind)
    assert proved in pair.proved


def test_best_has_type_ii_of_every_odd_length():
    for n in range(3, 200, 2):
        pair = obzcp.best(n, type=2)
        assert pair.length == n
        assert not reference.sums(pair.a, pair.b)[n // 2 + 1 :].any()


def test_best_names_the_nearest_lengths():
    with pytest.raises(
        obzcp.NoPairError, match=r"89 and 105.*widest 99` gives a Type-I zone of \d\d.*find 99"
    ):
        obzcp.best(99)
    with pytest.raises(obzcp.NoPairError, match=r"10 and 16.*widest 12` gives a Type-I zone of 10"):
        obzcp.best(12)


def test_rebuild_compares_and_records(monkeypatch):
    assert "matches" in run("rebuild", 21).stdout
    folder = Path(shutil.copytree(store.FOLDER, "copy"))
    (folder / "all-021.txt").write_text("1F 1F\n")
    monkeypatch.setattr(store, "FOLDER", folder)
    with pytest.raises(obzcp.SearchError, match="checksum"):
        obzcp.best(21)
    obzcp.rebuild(21, into=folder)
    assert obzcp.rebuild(21)
    assert (folder / "all-021.txt").read_text().count("\n") == 716


def test_rebuild_notices_a_missing_class(monkeypatch):
    fewer = obzcp.catalogue(21, peak="any")[:-1]
    monkeypatch.setattr(index, "read_pairs", lambda *_: fewer)
    assert not obzcp.rebuild(21)


CENSUSES = [entry for entry in store.all_entries() if entry["family"] == "all"]
OTHERS = [e for e in CENSUSES if e["type"] == 2 or e["type"] == 1 > e["length"] % 2]


@pytest.mark.parametrize("entry", OTHERS, ids=lambda e: f"{e['length']}-{e['type']}")
def test_every_type_ii_or_even_pair(entry):
    n, type = entry["length"], entry["type"]
    pairs = obzcp.catalogue(n, type=type)
    assert {reference.zone(p.a, p.b, type) for p in pairs} == {entry["zone"]}
    assert Counter(reference.peak(p.a, p.b) for p in pairs) == store.counts_of(entry)
    assert {pair.alternated().canonical() for pair in pairs} == set(pairs)
    assert (entry["zone"], len(pairs)) == WIDEST.get((n, type), (entry["zone"], entry["classes"]))
    assert (entry["zone"] == n) == make.is_golay_length(n)
    if n in GOLAY_PAIRS:
        assert 32 * len(pairs) == GOLAY_PAIRS[n]
    if n % 2 and make.is_golay_length(n // 2):
        assert make.by_insertion(make.golay_pair(n // 2), type=2).canonical() in pairs
    if n % 2 and make.is_golay_length(n // 2 + 1):
        assert make.by_deletion(make.golay_pair(n // 2 + 1)).canonical() in pairs


def test_the_census_at_63_holds_the_pair_that_was_found():
    assert store.load(63, index.FOUND)[0] in obzcp.catalogue(63, peak="any")


@pytest.mark.parametrize("n", [n for n in store.entries(index.FOUND) if n > 63])
def test_a_found_pair_is_no_census(n):
    pair = obzcp.best(n)
    assert pair.length == n
    assert reference.is_z_optimal(pair.a, pair.b)
    assert f"obzcp find {n}" in pair.source
    assert store.entries(index.FOUND)[n]["command"].startswith(f"obzcp find {n}")
    assert n not in obzcp.census()
    with pytest.raises(obzcp.NoPairError):
        obzcp.catalogue(n)


@pytest.mark.parametrize("n", store.entries(index.ZONE))
def test_a_wide_pair_is_marked_as_found_and_is_not_best(n):
    entry, (pair,) = store.entries(index.ZONE)[n], store.load(n, index.ZONE)
    assert reference.zone(pair.a, pair.b) == entry["zone"] >= entry["least_zone"]
    assert entry["command"].startswith(f"obzcp find {n} --zone {entry['least_zone']}")
    assert obzcp.widest(n).zone >= entry["zone"]
    assert not obzcp.widest(n).proved
    with pytest.raises(obzcp.NoPairError):
        obzcp.best(n)


def test_rebuild_makes_its_folder_or_says_at_once_why_not():
    run("rebuild", 13, "--into", "new/er")
    assert [entry["classes"] for entry in index.read_index(Path("new/er"))] == [104]
    Path("file").touch()
    assert "not a folder" in refusal("rebuild", 99, "--into", "file/new")


def test_a_catalogue_folder_of_version_1_is_added_to():
    folder = Path(shutil.copytree(DATA / "catalogue-v1", "old"))
    obzcp.rebuild(7, type=2, into=folder)
    first, second = index.read_index(folder)
    assert index.read_pairs(folder, first) == obzcp.catalogue(7, peak="any")
    assert index.read_pairs(folder, second) == obzcp.catalogue(7, type=2)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ({"format_version": 3}, "newer"),
        ({"name": "my site"}, "not the index"),
        ([1], "not the index"),
        ({"format_version": 1, "searches": [{"x": 1}]}, "not the index"),
    ],
)
def test_a_foreign_index_is_refused_before_the_search(content, cause):
    Path("index.json").write_text(json.dumps(content))
    assert cause in refusal("rebuild", 99, "--into", ".")
    assert json.loads(Path("index.json").read_text()) == content


@pytest.mark.parametrize(("n", "flags"), [(9, []), (13, ["--type", 2]), (16, ["--golay"])])
def test_classes_up_to_alternation(n, flags):
    (row,) = json.loads(run("table", "census", n, *flags, "--format", "json").stdout)["census"]
    arguments = {"peak": "any"} if not flags else {"type": 2} if n % 2 else {"golay": True}
    orbits = {
        frozenset(
            {reference.canonical(a, b), reference.canonical(*map(reference.alternated, (a, b)))}
        )
        for a, b in ([chips.tolist() for chips in pair] for pair in obzcp.catalogue(n, **arguments))
    }
    assert row["up_to_alternation"] == len(orbits)


def test_the_origin_of_each_class_is_that_of_the_table_of_origins():
    rows = json.loads(run("table", "pairs", 17, "--origins", "--format", "json").stdout)["pairs"]
    assert Counter(row["origin"] for row in rows) == store.entries()[17]["by_origin"]
