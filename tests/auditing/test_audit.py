"""`audit` passes an honest census, and fails each kind of faulty one."""

import itertools
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
import reference
from commands import refusal, run
from places import DATA

import obzcp
from obzcp._auditing import audit as auditing
from obzcp._auditing import last_step, stored
from obzcp._auditing.census import census_of
from obzcp._catalogue import index, saving, store
from obzcp._runs import state
from obzcp._runs.ledger import Ledger
from obzcp._runs.spans import Spans
from obzcp._search import worker
from obzcp._search.halt import Halt
from obzcp._search.lifting import calls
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
    assert "The catalogue has" in run("audit", 41, "--state", "s.db", env=faulty, status=1).stdout
    source = package / "_auditing/audit.py"  # As at a length that the catalogue does not have.
    source.write_text(source.read_text().replace("None if census.is_the_catalogues", "None if 1"))
    source.write_text(source.read_text().replace("in (last_step, units) if", "in (units,) if"))
    assert "the checker" in run("audit", 41, "--state", "s.db", env=faulty, status=1).stdout


def test_a_block_that_was_never_searched_is_seen_at_no_cost(monkeypatch):
    with_a_block_skipped(41, 700, lambda count: [count._replace(near_misses=0)])
    output = run("audit", 41, "--state", "s.db", "--time-limit", 0, status=1).stdout
    assert "Block 700 has far too few near misses: 0" in output
    monkeypatch.setattr(auditing, "_to_compare_with", lambda _: None)
    faults = obzcp.audit(41, state="s.db").faults
    true = census_of(Task(41), None).near_misses[700]
    assert f"Block 700 has {true:,} near misses, but 0 are stored." in faults


@pytest.fixture
def no_catalogue(monkeypatch):
    """As at a length that the catalogue does not have."""
    monkeypatch.setattr(auditing, "_to_compare_with", lambda _: None)


def test_a_block_that_an_older_version_never_searched(no_catalogue):
    with_a_block_skipped(29, max(census_of(Task(29), None).codes_by_block()), lambda _: [])
    assert "not in the census" in obzcp.audit(29, state="s.db").faults[0]
    output = run("audit", 29, "--state", "s.db", "--time-limit", 0, status=1).stdout
    assert "The catalogue has the class" in output


def test_one_lost_near_miss(no_catalogue):
    ledger = searched(29)
    first = ledger.counts[0]._replace(near_misses=ledger.counts[0].near_misses - 8)
    state.save(Path("s.db"), replace(ledger, counts=(first, *ledger.counts[1:])))
    (fault,) = obzcp.audit(29, state="s.db").faults
    assert fault.startswith("Block 0 has")


def test_an_empty_census_fails_with_no_time():
    task = Task(41)
    state.save(Path("s.db"), Ledger(task, Spans([(0, task.units)])))
    assert "MISMATCH" in run("audit", 41, "--state", "s.db", "--time-limit", 0, status=1).stdout


def test_nothing_checked_is_no_pass():
    task = Task(65)
    state.save(Path("s.db"), Ledger(task, Spans([(0, task.units)])))
    for arguments in ([65, "--state", "s.db"], [41]):
        output = run("audit", *arguments, "--time-limit", 0, status=2).stdout
        assert "INCONCLUSIVE" in output.splitlines()[0]
    assert not obzcp.audit(41, time_limit=0).passed


@pytest.mark.parametrize(("spoilt", "value"), [(600, 0), (600, 16), (880, 0), (600, -5)])
def test_most_blocks_with_false_counts(spoilt, value, no_catalogue):
    ledger = searched(37)
    counts = [count._replace(near_misses=value) for count in ledger.counts[:spoilt]]
    state.save(Path("s.db"), replace(ledger, counts=(*counts, *ledger.counts[spoilt:])))
    faults = obzcp.audit(37, state="s.db", time_limit=0).faults
    assert sum("far too few" in fault for fault in faults) == spoilt
    assert sum(f"negative count of near misses, {value}" in f for f in faults) == spoilt * (
        value < 0
    )


@pytest.mark.parametrize("what", ["count", "pair"])
def test_merge_finds_a_contradiction_in_any_order(what):
    ledger, shards = searched(29), []
    code = min(ledger.codes)
    block = ledger.task.unit_of(code) // 4
    for part in (2 * block, 2 * block + 1):
        obzcp.search(29, shard=(part, 2048), state=f"{part}.db")
        shards.append(f"{part}.db")
    assert obzcp.merge(["honest.db", *shards], "fine.db").complete
    counts = list(ledger.counts)
    counts[block] = counts[block]._replace(near_misses=counts[block].near_misses + 8)
    change = {"counts": tuple(counts)} if what == "count" else {"codes": ledger.codes - {code}}
    state.save(Path("s.db"), replace(ledger, **change))
    for order in itertools.permutations(["s.db", *shards]):
        with pytest.raises(obzcp.SearchError, match="two runs disagree"):
            obzcp.merge(order, "merged.db")
    with pytest.raises(obzcp.SearchError, match="two runs disagree"):
        obzcp.merge(shards, "s.db")
    assert not Path("merged.db").exists()


@pytest.mark.parametrize(("n", "lengths"), [(41, {41}), (65, {57, 65})])
def test_a_last_step_that_drops_pairs(n, lengths, monkeypatch):
    """The counts of near misses stay right, and no block is finished."""
    for length in lengths:  # So that the kernels have passed their known answers before the fault.
        worker.run_job(worker.Job(Task(length), 0, 0), Halt())
    state.save(Path("s.db"), Ledger(Task(n)))
    true = calls.pairs_in
    for length in lengths:
        monkeypatch.setattr(
            calls, "pairs_in", lambda r, m, at=length: [] if m == at else true(r, m)
        )
        assert f"of length {length}." in obzcp.audit(n, state="s.db").faults[0]


OTHER_TABLES = [
    {"length": 21, "type": 2},
    {"length": 22},
    {"length": 14, "type": 2},
    {"length": 22, "cross": True},
    {"length": 26, "golay": True},
    {"length": 40, "golay": True},
]


@pytest.mark.parametrize("search", OTHER_TABLES, ids=str)
def test_the_other_tables(search, no_catalogue):
    result = obzcp.audit(**search)
    assert result.passed
    assert len(result.blocks_searched) + len(result.low_blocks_cleared) == 1024
    assert result.known_pairs_found >= result.classes > 0
    assert (result.near_misses_compared > 0) == ("cross" not in search)
    assert ("no separate checker" in result.summary) == ("cross" in search)

    obzcp.search(**search, state="honest.db")
    ledger = state.load(Path("honest.db"))
    gone = {code := min(ledger.codes), ledger.task.kind.alternate(code, ledger.task.length)}
    state.save(Path("s.db"), replace(ledger, codes=ledger.codes - gone))
    assert "not in the census" in obzcp.audit(**search, state="s.db").faults[0]


def test_a_census_of_a_narrower_zone_is_compared_with_the_catalogue():
    obzcp.search(22, zone=15, state="honest.db")
    assert obzcp.audit(22, zone=15, state="honest.db", time_limit=0).passed
    ledger, widest = state.load(Path("honest.db")), reference.codes(obzcp.catalogue(22))
    state.save(Path("s.db"), replace(ledger, codes=ledger.codes - set(widest)))
    assert len(obzcp.audit(22, zone=15, state="s.db", time_limit=0).faults) == len(widest)


@pytest.mark.parametrize(("n", "type"), [(31, 2), (57, 2), (99, 2), (36, 1), (16, 2), (100, 1)])
def test_the_even_kernel_against_its_checker(n, type):
    task = Task.asked(n, type=type)
    evidence, units = task.scheme.evidence, range(1, 40)
    expected = sum(sum(evidence.count(task.question, unit)) for unit in units)
    assert evidence.count_by_kernel(task.question, units) == expected > 0


@pytest.mark.parametrize(
    ("search", "good", "count"),
    [
        ([], ["9"], 116),
        ([22], ["6", "1"], None),
        ([106, "--golay"], ["26"], 68),
        ([116, "--golay"], ["20", "0/1"], 64),
    ],
)
def test_a_checker_runs_alone_and_says_how(search, good, count):
    Path("checker.py").write_text(run("audit", *search, "--checker").stdout)
    assert "obzcp._" not in Path("checker.py").read_text()

    def check(*arguments):
        command = [sys.executable, "checker.py", *arguments]
        return subprocess.run(command, capture_output=True, text=True, timeout=60)

    printed = int(check(*good).stdout)
    assert printed == count or (count is None and printed > 0)
    for bad in ([], ["1"], ["eight"], [*good[: 1 + (count is None)], "5/3"], ["8"] * (not search)):
        done = check(*bad)
        assert (done.returncode, done.stdout) == (1, "")
        assert "python checker.py" in done.stderr and "Traceback" not in done.stderr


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
    monkeypatch.setattr(last_step, "_confirmed", lambda task: (task, []))
    monkeypatch.setattr(last_step, "_built", lambda _: [])
    (fault,) = obzcp.audit(59).faults
    assert gone.hex[0] in fault


def test_rebuild_compares_the_counts_too(monkeypatch):
    monkeypatch.setattr(index, "read_evidence", lambda *_: {1023: 1})
    assert not obzcp.rebuild(21)


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ([58, "--zone", 31], 2, "only the widest zone"),
        ([18, "--golay"], 2, "theorem of Eliahou"),
        ([40, "--cross", "--checker"], 2, "no checker"),
        ([], 2, "give the length"),
        ([1], 2, "too small"),
        ([71], 2, "it ends at"),
        ([29, "--state", "absent.db"], 2, "does not exist"),
        ([29, "--state", DATA / "state-v2-lift.db"], 2, "another"),
        ([29, "--time-limit", "soon"], 2, "takes seconds"),
    ],
)
def test_refusals(arguments, status, cause):
    assert cause in refusal("audit", *arguments, status=status)
