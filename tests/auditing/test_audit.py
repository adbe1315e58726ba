"""`audit` passes an honest census, and fails each kind of faulty one."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest
import reference
from commands import refusal, run
from places import DATA

import obzcp
from obzcp._auditing import stored
from obzcp._auditing.census import census_of
from obzcp._catalogue import index, saving, store
from obzcp._runs import state
from obzcp._search.task import Task


def searched(n, **options):
    obzcp.search(n, state="honest.db", **options)
    return state.load(Path("honest.db"))


def with_a_block_skipped(n, block, counts):
    """It is marked done, but has no pairs. `counts` makes its counts from the true one."""
    ledger = searched(n)
    lost = census_of(Task(n), "honest.db").codes_by_block()[block]
    kept = (*ledger.counts[:block], *counts(ledger.counts[block]), *ledger.counts[block + 1 :])
    state.save(Path("s.db"), replace(ledger, codes=ledger.codes - lost, counts=kept))


@pytest.mark.parametrize("n", [3, 5, 15])
def test_a_short_length_is_covered_whole(n):
    result = obzcp.audit(n)
    assert result.passed
    assert sorted(result.blocks_searched) == list(range(1024))
    assert result.near_misses_compared == result.near_misses == reference.near_misses(n).total()


def test_a_long_length_is_sampled():
    seen = []
    result = obzcp.audit(47, time_limit=1.5, seed=5, progress=seen.append)
    assert result.passed
    assert 0 < result.units_compared < result.units
    assert result.classes_compared > 0
    assert seen[0].done < seen[-1].done < seen[-1].total
    again = obzcp.audit(47, time_limit=1, seed=5, threads=3)
    assert again.blocks_searched[:3] == result.blocks_searched[:3] != ()
    assert "does not rule out" in result.summary
    assert "prove" not in result.summary


def test_the_chance_of_missing_bad_blocks():
    result = replace(obzcp.audit(5), blocks_searched=tuple(range(512)))
    assert "Had 5 or more differed" in result.summary  # 1/16 is too likely, and 1/32 is not.


@pytest.mark.parametrize("n", obzcp.census())
def test_no_honest_block_looks_low(n):
    census = census_of(Task(n), None)
    assert stored.low_blocks(census) == stored.faulty_pairs(census) == []


def test_an_unfinished_search_is_not_called_a_census():
    searched(35, shard=(1, 4))
    output = run("audit", 35, "--state", "honest.db", "--time-limit", 1).stdout
    assert "768 unfinished blocks" in output


def test_a_kernel_that_drops_one_survivor_in_ten():
    """The same faulty kernel makes the census, and its known answers are right."""
    package = Path(shutil.copytree(Path(obzcp.__file__).parent, "faulty/obzcp"))
    finish = package / "_search/lifting/finish/scalar.py"
    loop = "for item in range(queue.size):\n"
    assert loop in finish.read_text()
    drop = "        if half == 20 and (queue.w[item] >> 1) % 10 == 9: continue\n"
    finish.write_text(finish.read_text().replace(loop, loop + drop))
    faulty = {"PYTHONPATH": "faulty", "OBZCP_CACHE_DIR": "cache"}
    run("search", 41, "--state", "s.db", env=faulty)
    assert "the checker" in run("audit", 41, "--state", "s.db", env=faulty, status=1).stdout


def test_a_block_that_was_never_searched_is_seen_at_no_cost():
    with_a_block_skipped(41, 700, lambda count: [count._replace(near_misses=0)])
    output = run("audit", 41, "--state", "s.db", "--time-limit", 0, status=1).stdout
    assert "Block 700 has far too few near misses: 0" in output
    faults = obzcp.audit(41, state="s.db").faults
    assert f"Block 700 has {census_of(Task(41), None).near_misses[700]:,} near misses" in faults[-1]


def test_a_block_that_an_older_version_never_searched():
    with_a_block_skipped(29, max(census_of(Task(29), None).codes_by_block()), lambda _: [])
    assert "not in the census" in run("audit", 29, "--state", "s.db", status=1).stdout


def test_one_lost_near_miss():
    ledger = searched(29)
    first = ledger.counts[0]._replace(near_misses=ledger.counts[0].near_misses - 8)
    state.save(Path("s.db"), replace(ledger, counts=(first, *ledger.counts[1:])))
    (fault,) = obzcp.audit(29, state="s.db").faults
    assert fault.startswith("Block 0 has")


def test_a_low_block_that_is_true_is_cleared(monkeypatch):
    monkeypatch.setattr(stored, "low_blocks", lambda _: [7])
    result = obzcp.audit(15)
    assert (result.passed, result.low_blocks_cleared) == (True, (7,))


@pytest.mark.parametrize("alternate_too", [False, True])
def test_a_pair_removed_from_a_search(alternate_too):
    ledger, pair = searched(29), obzcp.best(29)
    gone = reference.codes([pair, pair.alternated().canonical()][: 1 + alternate_too])
    state.save(Path("s.db"), replace(ledger, codes=ledger.codes - set(gone)))
    output = run("audit", 29, "--state", "s.db", status=1).stdout
    assert "({}, {})".format(*pair.hex) in output


def test_a_pair_removed_from_the_catalogue(monkeypatch):
    entry, (gone, *kept) = store.entries()[59], store.load(59)
    with saving.sole_writer(Path("short")):
        saving.save(Path("short"), entry, kept, census_of(Task(59), None).near_misses)
    monkeypatch.setattr(store, "FOLDER", Path("short"))
    monkeypatch.setattr(store, "entries", lambda *_: {59: index.read_index(Path("short"))[0]})
    (fault,) = obzcp.audit(59).faults
    assert gone.hex[0] in fault


def test_rebuild_compares_the_counts_too(monkeypatch):
    monkeypatch.setattr(index, "read_evidence", lambda *_: {1023: 1})
    assert not obzcp.rebuild(21)


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ([58], 2, "counts no near misses for pairs of even length"),
        ([1], 2, "too small"),
        ([71], 1, "it ends at"),
        ([29, "--state", "absent.db"], 2, "does not exist"),
        ([29, "--state", DATA / "state-v2-lift.db"], 2, "another"),
        ([29, "--time-limit", "soon"], 2, "takes seconds"),
    ],
)
def test_refusals(arguments, status, cause):
    assert cause in refusal("audit", *arguments, status=status)
