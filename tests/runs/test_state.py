"""State files, shards and merging, through the library."""

import contextlib
import hashlib
import json
import pickle
import random
import shutil
import sqlite3
import subprocess
import sys
from dataclasses import replace
from pathlib import Path, PureWindowsPath

import pytest
from hypothesis import given
from hypothesis import strategies as st
from places import DATA

import obzcp
from obzcp._runs import state
from obzcp._runs.spans import Spans, shard_range, shards_holding
from obzcp._runs.state import database, tables

SEARCHES = {
    "lift": {"length": 27},
    "paper": {"length": 19, "method": "paper"},
    "brute": {"length": 15, "method": "brute"},
    "staggered": {"length": 57, "family": "staggered"},
}

ALL_SEARCHES = SEARCHES | {
    "type-ii": {"length": 27, "type": 2},
    "widest": {"length": 38},
    "widest-ii": {"length": 34, "type": 2},
    "zone": {"length": 30, "zone": 18},
    "brute-widest": {"length": 18, "method": "brute"},
}


def covered(spans):
    return {unit for start, stop in spans for unit in range(start, stop)}


@given(st.lists(st.tuples(st.integers(0, 40), st.integers(0, 40))), st.integers(1, 60))
def test_spans_against_sets(ranges, count):
    spans = Spans(ranges)
    assert covered(spans) == covered(ranges)
    assert spans.size == len(covered(ranges))
    assert covered(spans - Spans([(9, 14), (20, 21)])) == covered(ranges) - {*range(9, 14), 20}
    assert covered(spans.gaps(7, 33)) == set(range(7, 33)) - covered(ranges)
    shards = [range(*shard_range(40, i, count)) for i in range(count)]
    assert [unit for shard in shards for unit in shard] == list(range(40))
    holding = {i for i, shard in enumerate(shards) if covered(ranges) & set(shard)}
    assert {i for i in covered(shards_holding(spans, 40, count)) if shards[i]} == holding


@pytest.mark.parametrize("name", ALL_SEARCHES)
def test_seven_shards_merge_in_any_order(name):
    search, paths = ALL_SEARCHES[name], [f"{i}.db" for i in range(7)]
    for i, path in enumerate(paths):
        assert not obzcp.search(**search, shard=(i, 7), state=path).complete
    partial = obzcp.merge(paths[:6], "six.db")
    assert not partial.complete
    assert partial.missing_shards == {7: (range(6, 7),)}
    search = search | ({} if name == "type-ii" else {"peak": "any"})
    expected = obzcp.search(**search).pairs
    for seed in range(3):
        assert obzcp.merge(random.Random(seed).sample(paths, 7), f"all{seed}.db").complete
        assert obzcp.status(f"all{seed}.db", peak="any").pairs == expected
    assert obzcp.search(**search, state="six.db").pairs == expected


def test_merging_overlaps_and_different_counts():
    for i, count in [(0, 2), (1, 3), (2, 3)]:
        obzcp.search(29, shard=(i, count), state=f"{i}.db")
    assert not obzcp.merge(["0.db", "1.db", "1.db"], "0.db").complete
    assert obzcp.merge(["2.db"], "0.db").pairs == obzcp.search(29).pairs


def test_one_shard_is_never_complete():
    assert not any(obzcp.search(5, shard=(i, 3)).complete for i in range(3))


@pytest.mark.parametrize("name", SEARCHES)
def test_version_1_files_keep_their_meaning(name):
    """Each holds shard 1 of 3. If this fails, the units have changed: they need a new scheme."""
    path, search = shutil.copy(DATA / f"state-v1-{name}.db", "old.db"), SEARCHES[name]
    stored = obzcp.status(path, peak="any")
    assert stored.pairs == obzcp.search(**search, peak="any", shard=(1, 3)).pairs != ()
    resumed = obzcp.search(**search, peak="any", state=path)
    assert resumed.complete
    assert resumed.pairs == obzcp.search(**search, peak="any").pairs


def sql(statement):
    def change(path):
        with contextlib.closing(sqlite3.connect(path)) as db:
            db.executescript(statement)

    return change


def with_a_false_pair(path):
    state.save(path, replace(state.load(path), codes=frozenset({(2**27 - 1, 2**27 - 1)})))


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (sql("PRAGMA user_version = 4"), "newer"),
        (sql("PRAGMA application_id = 7"), "not an obzcp state file"),
        (sql("UPDATE done SET stop = stop + 1"), "damaged"),
        (sql("DELETE FROM pairs WHERE a = (SELECT max(a) FROM pairs)"), "damaged"),
        (sql("DROP TABLE pairs"), "damaged"),
        (with_a_false_pair, "damaged.*not one of the canonical Z-optimal pairs"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "damaged"),
        (lambda path: path.write_text("my notes"), "not an obzcp state file"),
    ],
)
@pytest.mark.parametrize("version", [1, 2, 3])
def test_a_bad_file_is_refused_and_left_alone(spoil, cause, version):
    path = Path(shutil.copy(DATA / f"state-v{version}-lift.db", "s.db"))
    spoil(path)
    before = path.read_bytes()
    for use in (
        lambda: obzcp.search(27, state=path),
        lambda: obzcp.status(path),
        lambda: obzcp.merge([path], "new.db"),
        lambda: obzcp.merge([DATA / "state-v1-lift.db"], path),
    ):
        with pytest.raises(obzcp.InputError, match=cause):
            use()
    assert path.read_bytes() == before
    assert list(Path().iterdir()) == [path]


@pytest.mark.parametrize(
    "other", [{"length": 29}, {"method": "paper"}, {"family": "staggered"}, {"type": 2}]
)
def test_another_search_is_refused(other):
    path = Path(shutil.copy(DATA / "state-v1-lift.db", "s.db"))
    with pytest.raises(obzcp.InputError, match="another search"):
        obzcp.search(**{"length": 27, **other}, state=path)
    obzcp.search(**{"length": 27, **other}, state="other.db", shard=(0, 9))
    with pytest.raises(obzcp.InputError, match="another search"):
        obzcp.merge([path, "other.db"], "new.db")
    assert path.read_bytes() == (DATA / "state-v1-lift.db").read_bytes()


@pytest.mark.parametrize("change", [{"scheme": "lift-2"}, {"method": "quantum"}, {"colour": 3}])
def test_an_intact_file_that_is_not_understood_is_called_newer(change):
    with contextlib.closing(sqlite3.connect(shutil.copy(DATA / "state-v2-lift.db", "s.db"))) as db:
        meta = {key: json.loads(value) for key, value in db.execute("SELECT * FROM meta")} | change
        del meta["checksum"]
        text = json.dumps([meta, db.execute("SELECT * FROM done").fetchall()], sort_keys=True)
        meta["checksum"] = hashlib.sha256(text.encode()).hexdigest()
        db.executemany("REPLACE INTO meta VALUES (?, ?)", [(k, json.dumps(meta[k])) for k in meta])
        db.commit()
    with pytest.raises(obzcp.InputError, match="newer obzcp"):
        obzcp.status("s.db")


@pytest.mark.parametrize("name", ["lift", "type-ii", "widest", "zone"])
def test_version_2_files_keep_their_meaning(name):
    path, search = shutil.copy(DATA / f"state-v2-{name}.db", "old.db"), ALL_SEARCHES[name]
    assert obzcp.status(path).pairs == obzcp.search(**search, shard=(1, 3)).pairs != ()
    assert obzcp.search(**search, state=path).pairs == obzcp.search(**search).pairs


def test_version_1_pickles_load():
    pair, best, result, progress, estimate, comparison = pickle.loads(
        (DATA / "results-v1.pickle").read_bytes()
    )
    assert (pair.hex, pair.kind, round(pair.psc, 4)) == (("1D", "11"), "optimal", 1.2771)
    assert (best, best.source) == (obzcp.best(37), obzcp.best(37).source)
    assert result.pairs == obzcp.search(9, peak="any").pairs
    assert (result.type, result.zone, result.share_done) == (1, None, 1)
    assert (progress.total, estimate.seconds, comparison.verdict) == (2, 1, "agrees")


@pytest.mark.parametrize("version", [1, 2, 3])
def test_merging_a_file_again_adds_no_time(version):
    part = DATA / f"state-v{version}-lift.db"
    once = obzcp.status(part).core_seconds
    assert obzcp.merge([part, part], "all.db").core_seconds == once > 0
    assert obzcp.merge([part, "all.db"], "all.db").core_seconds == once
    resumed = obzcp.search(27, state="all.db").core_seconds
    assert obzcp.merge([part], "all.db").core_seconds == pytest.approx(resumed)
    assert resumed > once


def test_a_save_does_not_read_the_pairs_that_are_there(monkeypatch):
    path, hashed, digest = Path("s.db"), [], tables._digest
    obzcp.search(27, state=path, shard=(0, 2))
    obzcp.search(27, state="other.db", shard=(1, 2))
    old, new = state.load(path), state.load(Path("other.db"))
    monkeypatch.setattr(tables, "_digest", lambda c, *s: hashed.extend(c) or digest(c, *s))
    state.save(path, new)
    assert sorted(hashed) == sorted(new.codes)
    assert state.load(path).codes == old.codes | new.codes


def test_status_keeps_the_locks_of_its_own_process():
    path = shutil.copy(DATA / "state-v2-lift.db", "s.db")
    rival = "import sqlite3; sqlite3.connect('s.db', timeout=0).execute('BEGIN IMMEDIATE')"
    with contextlib.closing(sqlite3.connect(path)) as writer:
        writer.execute("BEGIN IMMEDIATE")
        obzcp.status(path)
        done = subprocess.run([sys.executable, "-c", rival], capture_output=True, text=True)
    assert "locked" in done.stderr


def test_an_unfinished_save_on_read_only_media(monkeypatch):
    path = shutil.copy(DATA / "state-v2-lift.db", "s.db")
    killed = (
        "import os, sqlite3; db = sqlite3.connect('s.db'); db.execute('PRAGMA cache_size = 1');"
        "db.executemany('INSERT INTO pairs VALUES (?, 1)', zip(range(50000))); os._exit(0)"
    )
    subprocess.run([sys.executable, "-c", killed], check=True)
    with monkeypatch.context() as read_only:  # What SQLite falls back to there, even for root.
        uri = database.uri
        read_only.setattr(database, "uri", lambda *a: uri(*a).replace("mode=rw", "mode=ro"))
        with pytest.raises(obzcp.InputError, match=r"unfinished save.*s\.db-journal"):
            obzcp.status(path)
    assert obzcp.status(path) == obzcp.status(DATA / "state-v2-lift.db")


def test_sqlite_takes_the_address_of_a_windows_share(tmp_path):
    assert database.uri(PureWindowsPath("C:/a b/s.db"), "q") == "file:///C:/a%20b/s.db?q"
    share = database.uri(PureWindowsPath(f"/{tmp_path.as_posix()}/s.db"), "mode=rwc")
    assert share.startswith("file:////")
    sqlite3.connect(share, uri=True).execute("CREATE TABLE t (x)").connection.close()
    assert Path("s.db").exists()


def test_an_interrupt_saves_and_the_rest_is_not_repeated():
    def interrupt(progress):
        if progress.done > progress.total // 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        obzcp.search(39, state="s.db", progress=interrupt)
    assert 0.33 < obzcp.status("s.db").share_done < 1
    result = obzcp.search(39, state="s.db", peak="any", threads=3)
    assert list(result.pairs) == obzcp.catalogue(39, peak="any")
    assert state.load(Path("s.db")).effort.units == result.units


def test_one_shard_in_a_billion():
    result = obzcp.search(81, shard=(123456789, 10**9), state="s.db")
    assert result.units - sum(map(len, result.missing)) == 275
    assert Path("s.db").stat().st_size < 50_000
