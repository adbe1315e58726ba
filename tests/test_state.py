"""State files, shards and merging, through the library."""

import contextlib
import random
import shutil
import sqlite3
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import obzcp
from obzcp._runs import state
from obzcp._runs.spans import Spans, shard_range, shards_holding
from obzcp._search import units

DATA = Path(__file__).with_name("data")
SEARCHES = {
    "lift": {"length": 27},
    "paper": {"length": 19, "method": "paper"},
    "brute": {"length": 15, "method": "brute"},
    "staggered": {"length": 57, "family": "staggered"},
}


def covered(spans):
    return {unit for start, stop in spans for unit in range(start, stop)}


@given(st.lists(st.tuples(st.integers(0, 40), st.integers(0, 40))), st.integers(1, 60))
def test_spans_against_sets(ranges, count):
    spans = Spans(ranges)
    assert covered(spans) == covered(ranges)
    assert spans.size == len(covered(ranges))
    assert covered(spans.gaps(7, 33)) == set(range(7, 33)) - covered(ranges)
    shards = [range(*shard_range(40, i, count)) for i in range(count)]
    assert [unit for shard in shards for unit in shard] == list(range(40))
    holding = {i for i, shard in enumerate(shards) if covered(ranges) & set(shard)}
    assert {i for i in covered(shards_holding(spans, 40, count)) if shards[i]} == holding


@pytest.mark.parametrize("name", SEARCHES)
def test_seven_shards_merge_in_any_order(name):
    search, paths = SEARCHES[name], [f"{i}.db" for i in range(7)]
    for i, path in enumerate(paths):
        assert not obzcp.search(**search, shard=(i, 7), state=path, peak=2).complete
    partial = obzcp.merge(paths[:6], "six.db")
    assert not partial.complete
    assert partial.missing_shards == {7: (range(6, 7),)}
    expected = obzcp.search(**search, peak="any").pairs
    for seed in range(3):
        assert obzcp.merge(random.Random(seed).sample(paths, 7), f"all{seed}.db").complete
        assert obzcp.status(f"all{seed}.db", peak="any").pairs == expected
    assert obzcp.search(**search, state="six.db", peak="any").pairs == expected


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
        (sql("PRAGMA user_version = 2"), "newer"),
        (sql("PRAGMA application_id = 7"), "not an obzcp state file"),
        (sql("UPDATE done SET stop = stop + 1"), "damaged"),
        (sql("DELETE FROM pairs WHERE a = (SELECT max(a) FROM pairs)"), "damaged"),
        (sql("DROP TABLE pairs"), "damaged"),
        (with_a_false_pair, "damaged.*not a canonical Z-optimal pair"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "damaged"),
        (lambda path: path.write_text("my notes"), "not an obzcp state file"),
    ],
)
def test_a_bad_file_is_refused_and_left_alone(spoil, cause):
    path = Path(shutil.copy(DATA / "state-v1-lift.db", "s.db"))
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


@pytest.mark.parametrize("other", [{"length": 29}, {"method": "paper"}, {"family": "staggered"}])
def test_another_search_is_refused(other):
    path = Path(shutil.copy(DATA / "state-v1-lift.db", "s.db"))
    with pytest.raises(obzcp.InputError, match="another search"):
        obzcp.search(**{"length": 27, **other}, state=path)
    obzcp.search(**{"length": 27, **other}, state="other.db", shard=(0, 9))
    with pytest.raises(obzcp.InputError, match="another search"):
        obzcp.merge([path, "other.db"], "new.db")
    assert path.read_bytes() == (DATA / "state-v1-lift.db").read_bytes()


def test_a_change_of_units_is_detected(monkeypatch):
    monkeypatch.setitem(units.SCHEMES, "lift", units.SCHEMES["lift"]._replace(name="lift-2"))
    with pytest.raises(obzcp.InputError, match="lift-1"):
        obzcp.status(DATA / "state-v1-lift.db")


def test_an_interrupt_saves_and_the_rest_is_not_repeated():
    def interrupt(progress):
        if progress.done > progress.total // 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        obzcp.search(39, state="s.db", progress=interrupt)
    assert 0.33 < obzcp.status("s.db").share_done < 1
    result = obzcp.search(39, state="s.db", peak="any", threads=3)
    assert list(result.pairs) == obzcp.catalogue(39, peak="any")
    assert state.load(Path("s.db")).timed_units == result.units


def test_one_shard_in_a_billion():
    result = obzcp.search(81, shard=(123456789, 10**9), state="s.db")
    assert result.units - sum(map(len, result.missing)) == 275
    assert Path("s.db").stat().st_size < 50_000
