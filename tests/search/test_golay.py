"""The searches by split and by fold, and what the commands say of Golay pairs."""

import json
import random
from dataclasses import replace
from pathlib import Path

import golay_model
import numpy as np
import pytest
import reference
from commands import refusal, run

import obzcp
from obzcp import constructions as make
from obzcp._auditing import stored
from obzcp._auditing.census import census_of
from obzcp._catalogue import index, store
from obzcp._jit.stack import with_large_stack
from obzcp._pair.pair import code_of
from obzcp._runs import state
from obzcp._search.colourings.signs import pairs_of
from obzcp._search.halt import Halt
from obzcp._search.methods.golay_by_fold import engine as fold
from obzcp._search.methods.golay_by_fold.plan import plan_for
from obzcp._search.methods.golay_by_split import checker as split_checker
from obzcp._search.methods.golay_by_split import engine as split
from obzcp._search.task import Task
from obzcp._search.worker import Job, run_job

SEARCHED = store.entries(index.GOLAY)


def method_for(n):
    return "fold" if n % 4 else "split"


@pytest.mark.parametrize("n", range(2, 66, 2))
def test_the_classes_are_those_of_the_even_search(n):
    """That search made the catalogue's widest zones. It is run even where the theorem applies."""
    expected = [pair for pair in obzcp.catalogue(n) if pair.zone == n]
    assert list(obzcp.search(n, golay=True, method=method_for(n)).pairs) == expected
    assert obzcp.catalogue(n, golay=True) == expected


@pytest.mark.parametrize("n", range(22, 66, 4))
def test_fold_finds_the_widest_type_ii_zones_of_the_even_search(n):
    expected = obzcp.catalogue(n, type=2)
    assert list(obzcp.search(n, type=2, zone=expected[0].zone_ii, method="fold").pairs) == expected


def test_the_published_numbers():
    """OEIS A208924, and Borwein and Ferguson."""
    rows = json.loads(run("table", "census", "--golay", "--format", "json").stdout)["census"]
    pairs = {row["length"]: row["pairs"] for row in rows if row["length"] <= 100}
    published = {2: 8, 4: 32, 8: 192, 10: 128, 16: 1536, 20: 1088, 26: 64, 32: 15360, 40: 9728}
    published |= {52: 512, 64: 184320, 80: 102912, 100: 8192}
    assert pairs == dict.fromkeys(range(2, 101, 2), 0) | published
    how = {row["length"]: row["how"] for row in rows}
    assert how[106] == how[122] == "a search by fold" and how[116] == "a search by split"
    assert "Saffari: the prime factor 7" in how[98] and 130 not in how


def test_length_80_is_searched_again():
    assert obzcp.rebuild(80, golay=True)


@pytest.mark.parametrize(
    ("n", "products"), [(52, [(2, 26)]), (100, [(10, 10)]), (104, [(2, 2, 26)])]
)
def test_the_longest_pairs_all_come_from_known_kernels(n, products):
    kernels = tuple((k, tuple(reference.codes(obzcp.catalogue(k)))) for k in (2, 10, 26))
    derived = set().union(*(golay_model.derived(sizes, kernels) for sizes in products))
    assert set(reference.codes(obzcp.catalogue(n, golay=True))) == derived


@pytest.mark.parametrize(
    ("n", "count"), [(34, 11), (38, 0), (42, 8), (50, 14), (58, 32), (66, 16), (74, 43)]
)
def test_the_colourings_of_fold(n, count):
    """The counts are from a search that goes level by level, and from the C++ baseline."""
    obzcp.search(n, golay=True, method="fold", state="s.db")
    assert len(state.load(Path("s.db")).colourings) == count


@pytest.mark.parametrize(("n", "count"), [(32, 638), (40, 3084), (52, 16397), (64, 197220)])
def test_the_colourings_of_split(n, count, monkeypatch):
    """With no shifts to test, the kernel reports them all. Some come in two forms."""
    monkeypatch.setattr(split, "shifts_to_test", lambda _: (0, 0))
    labels = np.arange(Task(n, zone=n).units)
    colourings, counts = with_large_stack(lambda: split.search_labels(n, labels, Halt()))
    assert len(set(colourings)) == len(colourings) == counts.sum()
    assert len({golay_model.normal(w, u, n) for w, u in colourings}) == count


@pytest.mark.parametrize(
    ("n", "free", "seed"),
    [
        (106, 0, 1),
        (106, 0, 2),
        (106, 5, 3),
        (122, 0, 4),
        (122, 0, 5),
        (126, 0, 6),
        (130, 0, 7),
        (146, 0, 8),
    ],
)
def test_fold_finds_a_planted_pair(n, free, seed):
    """The right-hand sides are those of a random pair, in place of zeros."""
    chance, levels = random.Random(seed), n // 2
    w, u = golay_model.normal(chance.getrandbits(levels), chance.getrandbits(levels), n)
    a, b = golay_model.pair_of(w, u, chance.getrandbits(levels), n)
    quarters = reference.sums(a, b).astype(np.int64) // 4
    quarters[1 : free + 1] += 1  # These must not matter.
    target = sum(int(quarters[t]) % 2 << n - 1 - t for t in range(1, n))
    own = sum((w >> p ^ w >> levels - 1 - p) % 2 << p for p in range(levels // 2))
    values = np.array([chance.getrandbits(levels // 2) for _ in range(40)])
    values[chance.randrange(40)] = own

    def search():
        colourings, _ = fold.search_labels(plan_for(n, free, target), values, Halt())
        return pairs_of(colourings, n, free, Halt(), quarters)

    found = {
        reference.canonical(*(reference.chips(v, n) for v in code))
        for code in with_large_stack(search)
    }
    assert reference.canonical(a, b) in found


@pytest.mark.parametrize("n", [100, 104, 128, 160])
def test_split_finds_a_built_pair_in_its_unit(n):
    """At 128 and past it, half a sequence and its constant no longer fit a word."""
    task, code = Task(n, zone=n), code_of(make.golay_pair(n).canonical())
    unit = task.unit_of(code)
    assert code in run_job(Job(task, unit, unit + 1), Halt()).codes


@pytest.mark.parametrize(
    ("n", "units"), [(82, 12), (106, 3), (130, 1), (100, 9), (116, 6), (128, 6), (132, 6), (164, 9)]
)
def test_the_kernels_against_their_checkers(n, units):
    task, total = Task(n, method_for(n), zone=n), 0
    counts = {
        u: sum(c.near_misses for c in run_job(Job(task, u, u + 1), Halt()).counts)
        for u in range(1, 300)
    }
    for unit in [*sorted(counts, key=counts.get)[-units:], 1]:
        assert counts[unit] == sum(task.scheme.evidence.count(task.question, unit))
        total += counts[unit]
    assert total


def test_the_checker_of_split_tests_its_facts(monkeypatch):
    true = split_checker.multiples
    anything = 0, [2 << p for p in range(9)]
    monkeypatch.setattr(
        split_checker, "multiples", lambda *given: true(*given) if given[1] else anything
    )
    with pytest.raises(ArithmeticError):
        split_checker.main("20")


@pytest.mark.parametrize("n", SEARCHED)
def test_what_is_stored_passes_the_checks_that_need_no_search(n):
    census = census_of(Task(n, zone=n), None)
    assert all(
        not reference.sums(*(reference.chips(v, n) for v in c))[1:].any() for c in census.codes
    )
    assert len(census.near_misses) == 1024
    assert stored.faulty_pairs(census) == stored.faulty_colourings(census) == []
    assert stored.low_blocks(census) == []


def test_the_colourings_of_106_are_as_many_as_the_baseline_finds():
    assert len(census_of(Task(106, zone=106), None).colourings) == 51


def test_a_lost_or_false_colouring_is_found():
    obzcp.search(58, golay=True, state="honest.db")
    ledger = state.load(Path("honest.db"))
    w, u = first = min(ledger.colourings)
    for name, changed, words in [
        ("a.db", set(), "has the colouring"),
        ("b.db", {(w, u ^ 2)}, "is false"),
    ]:
        state.save(Path(name), replace(ledger, colourings=ledger.colourings - {first} | changed))
        assert words in obzcp.audit(58, golay=True, state=name).faults[0]


@pytest.mark.parametrize("n", [58, 64])
def test_shards_and_resuming_keep_the_evidence(n):
    for part in range(3):
        run("search", n, "--golay", "--shard", f"{part}/3", "--state", f"{part}.db")
    run("merge", "2.db", "0.db", "-o", "all.db")
    assert (
        run("search", n, "--zone", n, "--state", "all.db").stdout
        == run("table", "pairs", n, "--golay").stdout
    )
    assert "matches" in run("rebuild", n, "--golay", "--state", "all.db").stdout


def test_a_file_of_the_even_search_resumes_by_that_search():
    obzcp.search(40, zone=40, method="lift", shard=(0, 2), state="old.db")
    result = obzcp.search(40, golay=True, state="old.db")
    assert (result.method, len(result.pairs), obzcp.search(40, golay=True).method) == (
        "lift",
        304,
        "split",
    )


def test_a_length_that_a_theorem_excludes():
    assert "theorem of Eliahou, Kervaire and Saffari" in run("search", 198, "--golay").stderr
    result = obzcp.search(1_000_002, golay=True)
    assert (result.pairs, result.complete, result.method) == ((), True, "theorem")
    assert "No Golay pair exists" in run("table", "pairs", 114, "--golay").stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("search 57 --golay", "the length is even"),
        ("search 32 --golay --zone 30", "no other zone"),
        ("search 32 --golay --cross", "no other zone"),
        ("search 32 --golay --method fold", "2 mod 4"),
        ("search 32 --method split", "Golay pairs of a length that 4 divides"),
        ("search 178 --golay", "stops at 170"),
        ("rebuild 18 --golay", "nothing to search for"),
        ("rebuild 22 --type 2 --zone 19 --into mine", "the widest zone, which is 20"),
    ],
)
def test_refusals(arguments, cause):
    assert cause in refusal(*arguments.split())


@pytest.mark.parametrize("n", [74, 82, 106, 116, 122])
def test_the_other_commands_know_that_there_is_no_pair(n):
    assert (obzcp.widest(n).bound, obzcp.widest(n, type=2).bound, obzcp.lowest(n).bound) == (
        n - 2,
        n - 1,
        2,
    )
    assert f"no Golay pair of length {n} exists" in refusal("best", n, status=1)


def test_an_open_length_stays_open():
    assert (obzcp.widest(130).bound, obzcp.lowest(130).bound) == (130, 0)
    assert "no Golay pair of length 130 is known" in refusal("best", 130, status=1)
    assert "does not have" in refusal("table", "pairs", 130, "--golay", status=1)
