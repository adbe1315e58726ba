"""Counting near misses: the kernel, the checker, and the counts' way through state files."""

import ast
import random
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import reference
from commands import refusal, run
from hypothesis import given
from hypothesis import strategies as st
from places import DATA

import obzcp
from obzcp._auditing.census import census_of
from obzcp._runs import state
from obzcp._search import near_misses
from obzcp._search.halt import Halt
from obzcp._search.methods.z_optimal import checker
from obzcp._search.task import Task
from obzcp._search.units import label
from obzcp._search.worker import Job, run_job


def by_kernel(n, unit):
    (count,) = run_job(Job(Task(n), unit, unit + 1), Halt()).counts
    return count.near_misses


def evidence(n, path=None):
    return census_of(Task(n), path).near_misses


@pytest.mark.parametrize("n", range(3, 17, 2))
def test_every_unit_against_the_definition(n):
    expected, task = reference.near_misses(n), Task(n)
    for unit in range(task.units):
        counts = by_kernel(n, unit), sum(checker.near_misses(n, unit))
        assert counts == (expected[label(unit, task.label_bits)],) * 2


@pytest.mark.parametrize(("n", "total"), reference.NEAR_MISSES.items())
def test_reference_totals(n, total):
    assert obzcp.search(n, state="s.db").near_misses == total
    assert evidence(n, "s.db") == evidence(n)
    assert sum(evidence(n).values()) == total


@pytest.mark.parametrize("n", [45, 55, 57, 67])
def test_the_kernel_against_the_checker_at_long_lengths(n):
    """Unit 0 has the palindromes, which count less. From 55 the kernel has another finish."""
    units = [0, *random.Random(n).sample(range(Task(n).units), 3 if n > 63 else 12)]
    counts = [by_kernel(n, unit) for unit in units]
    assert counts == [sum(checker.near_misses(n, unit)) for unit in units]
    assert any(counts)


def test_the_catalogue_has_every_block():
    assert all(list(evidence(n)) == list(range(1024)) for n in obzcp.census())


def test_the_checker_is_short_and_runs_alone():
    source = run("audit", "--checker").stdout
    assert len(source.splitlines()) <= 150
    nodes = list(ast.walk(ast.parse(source)))
    modules = [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    modules += [node.names[0].name for node in nodes if isinstance(node, ast.Import)]
    assert {name.split(".")[0] for name in modules} - sys.stdlib_module_names == {"numpy"}
    Path("checker.py").write_text(source)
    for arguments, count in [(["13"], 412), (["33", "7/1024"], evidence(33)[7])]:
        assert int(subprocess.check_output([sys.executable, "checker.py", *arguments])) == count


@pytest.mark.parametrize("name", ["quarters", "eighths"])
def test_the_checker_notices_a_measure_that_is_not_affine(name, monkeypatch):
    true = getattr(checker, name)
    second = np.array([0, 1], np.uint8)[:, None, None]
    spoilt = {
        "quarters": lambda pair, n: true(pair, n) ^ (pair % 7 == 0),
        "eighths": lambda pairs, n: true(pairs, n) ^ second * (pairs[0, 1] & pairs[0, 2]),
    }
    monkeypatch.setattr(checker, name, spoilt[name])
    monkeypatch.setattr(checker, "random", random.Random(1))
    with pytest.raises(ArithmeticError, match="fails"):
        for unit in range(200):
            sum(checker.near_misses(25, unit))


@given(st.lists(st.tuples(st.integers(0, 70), st.integers(0, 70)), max_size=6))
def test_overlapping_ranges_count_each_unit_once(ranges):
    def counts_of(start, stop):
        parts = near_misses.aligned_ranges(start, stop, 16)
        return [near_misses.Count(a, b, sum(1 << unit for unit in range(a, b))) for a, b in parts]

    joined = ()
    for span in ranges:
        joined = near_misses.joined([*joined, *counts_of(*span)], 16 * 1024)
    units = {unit for span in ranges for unit in range(*span)}
    assert sum(count.near_misses for count in joined) == sum(1 << unit for unit in units)
    for start in range(0, 64, 16):
        assert (counts_of(start, start + 16)[0] in joined) == (units >= {*range(start, start + 16)})


def test_shards_that_overlap_inside_one_block():
    shards = [(0, 1500), (1, 2500), (2, 3100)]
    for i, shard in enumerate(shards):
        obzcp.search(41, shard=shard, state=f"{i}.db")
        assert evidence(41, f"{i}.db") == {}
    obzcp.merge(["2.db", "0.db", "1.db"], "all.db")
    obzcp.search(41, shard=(3, 3100), state="all.db")
    assert evidence(41, "all.db") == {0: evidence(41)[0]}


def test_counts_survive_shards_and_interrupts():
    def interrupt(progress):
        if progress.done > progress.total // 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        obzcp.search(39, state="0.db", progress=interrupt)
    for i, shard in enumerate([(2, 7), (2, 3)], 1):
        obzcp.search(39, shard=shard, state=f"{i}.db")
    obzcp.merge(["0.db", "1.db", "2.db"], "all.db")
    assert obzcp.search(39, state="all.db").uncounted == ()
    assert evidence(39, "all.db") == evidence(39)


def test_runs_that_disagree_are_not_merged():
    obzcp.search(27, state="good.db")
    ledger = state.load(Path("good.db"))
    wrong = ledger.counts[5]._replace(near_misses=ledger.counts[5].near_misses + 8)
    state.save(Path("bad.db"), replace(ledger, counts=(wrong,)))
    before = Path("good.db").read_bytes()
    assert "disagree" in refusal("merge", "bad.db", "-o", "good.db", status=1)
    assert Path("good.db").read_bytes() == before


@pytest.mark.parametrize("version", [1, 2])
def test_older_work_has_no_counts_until_it_is_recounted(version):
    path = shutil.copy(DATA / f"state-v{version}-lift.db", "s.db")
    assert "--recount" in run("search", 27, "--state", path).stderr
    assert "682-1364 with no count" in run("status", path).stdout
    table = run("table", "evidence", 27, "--state", path, "--format", "csv")
    assert table.stdout.splitlines()[501] == "500,"
    assert "342 blocks with no count" in table.stderr
    assert "have no count" in obzcp.audit(27, state=path, time_limit=0).summary
    assert "--recount" not in run("search", 27, "--state", path, "--recount").stderr
    assert evidence(27, path) == evidence(27)


def test_version_3_files_keep_their_counts():
    stored = evidence(27, DATA / "state-v3-lift.db")
    assert stored == {block: evidence(27)[block] for block in range(341, 682)}


def test_a_recount_tells_of_pairs_that_were_missed():
    old = state.load(DATA / "state-v2-lift.db")
    state.save(Path("s.db"), replace(old, codes=old.codes - {max(old.codes)}))
    assert "missed 1 class," in run("search", 27, "--state", "s.db", "--recount").stderr


@pytest.mark.parametrize("flags", [[], ["--state", "s.db", "--type", 2]])
def test_a_recount_needs_a_search_that_counts(flags):
    assert "recount needs" in refusal("search", 27, "--recount", *flags)
    assert not list(Path().iterdir())


def test_the_table_of_evidence():
    head, *rows = run("table", "evidence", 41, "--format", "csv").stdout.splitlines()
    assert head == "block,near_misses"
    blocks, counts = zip(*(map(int, row.split(",")) for row in rows), strict=True)
    assert (blocks, sum(counts)) == (tuple(range(1024)), reference.NEAR_MISSES[41])
