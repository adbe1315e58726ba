import numpy as np
import pytest
import reference
from commands import refusal, run, share_done
from lifting_model import label_of

import obzcp
from obzcp._runs import backend
from obzcp._search.halt import Halt
from obzcp._search.methods.one_pair import engine, order
from obzcp._search.task import Task
from obzcp._search.worker import Job, run_job


@pytest.mark.parametrize("n", obzcp.census())
def test_a_catalogued_class_at_every_length(n):
    assert obzcp.find(n) in obzcp.catalogue(n, peak="any")


@pytest.mark.parametrize("n", [55, 59])
def test_the_pair_is_that_of_the_first_unit_however_the_work_is_cut(n, monkeypatch):
    task = Task(n, goal="one")
    first = run_job(Job(task, 0, task.units), Halt()).codes
    expected = obzcp.find(n, threads=1)
    assert reference.codes([expected])[0] in first
    for seconds in (1e-4, 10):
        monkeypatch.setattr(backend.Threads, "chunk_seconds", seconds)
        assert obzcp.find(n, threads=7) == expected


@pytest.mark.parametrize("n", [69, 77])
def test_the_catalogue_is_found_again(n):
    assert obzcp.rebuild(n, found=True)


@pytest.mark.parametrize(("n", "unit"), [(71, 2106526), (73, 3316512), (89, 4767)])
def test_the_slow_finds_are_in_their_units(n, unit):
    found = run_job(Job(Task(n, goal="one"), unit, unit + 1), Halt()).codes
    assert reference.codes([obzcp.best(n)])[0] in found


@pytest.mark.parametrize("half", [1, 2, 5, 10, 19, 22])
def test_every_c_comes_up_once(half):
    own = order.order_for(2 * half + 1, None)
    labels = [labels.copy() for _, labels in engine.banded(own, 0, own.units, Halt())]
    labels += [[own.alternating_label]] * (half % 2 == 0)
    assert np.sort(np.concatenate(labels)).tolist() == list(range(2 ** max(0, half - 2)))


def test_the_parts_of_the_alternating_unit_hold_all_its_pairs():
    task, parts = Task(65, goal="one"), order.order_for(65, None).parts
    found = [run_job(Job(task, part, part + 1), Halt()).codes for part in range(parts)]
    assert (parts, sum(map(len, found))) == (16, 2)


def test_promising_values_of_c_hold_more_than_their_share():
    own = order.order_for(51, None)
    units = engine.banded(own, 0, own.units * 10 // order.BANDS, Halt())
    early = {label for _, labels in units for label in labels.tolist()}
    held = np.mean([label_of(p.a, p.b) in early for p in obzcp.catalogue(51, peak="any")])
    assert held > 10 * len(early) / 2**23


def test_a_time_limit_claims_nothing_and_the_search_resumes():
    obzcp.find(5)  # Compiled, so that the time goes to the search.
    done = run("find", 99, "--time-limit", "3s", "--state", "s.db", status=1)
    assert done.stdout == ""
    assert "does not show that none exists" in done.stderr
    assert "No pair so far" in run("status", "s.db").stdout

    def interrupt(progress):
        if progress.done > 2000:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        obzcp.find(55, state="55.db", progress=interrupt)
    assert share_done("55.db") > 0
    assert obzcp.find(55, state="55.db") == obzcp.find(55) == obzcp.find(55, state="55.db")
    with pytest.raises(obzcp.InputError, match="another search"):
        obzcp.search(55, state="55.db")


@pytest.mark.parametrize("n", range(3, 42, 2))
def test_every_zone_is_found_at_short_lengths(n):
    for zone in range(1, n // 2 + 2):
        pair = obzcp.find(n, zone=zone)
        assert (pair.length, min(zone, reference.zone(pair.a, pair.b))) == (n, zone)
    assert pair == obzcp.find(n)


@pytest.mark.parametrize("n", [11, 13, 15])
def test_the_units_of_a_narrower_zone_hold_every_z_optimal_class(n):
    task = Task(n, zone=n // 2, goal="one")
    found = {c for u in range(task.units) for c in run_job(Job(task, u, u + 1), Halt()).codes}
    assert found > reference.all_classes(n)


@pytest.mark.parametrize(("n", "zone"), [(75, 32), (99, 34), (127, 33)])
def test_the_same_wide_pair_however_the_work_is_cut(n, zone, monkeypatch):
    expected = obzcp.find(n, zone=zone, threads=1)
    assert reference.zone(expected.a, expected.b) >= zone
    monkeypatch.setattr(backend.Threads, "chunk_seconds", 1e-4)
    assert obzcp.find(n, zone=zone, threads=5, state="s.db") == expected
    assert obzcp.find(n, zone=zone, state="s.db") == expected
    with pytest.raises(obzcp.InputError, match="another search"):
        obzcp.find(n, zone=zone - 1, state="s.db")


def test_a_wide_pair_of_the_catalogue_is_found_again():
    assert obzcp.rebuild(93, found=True)


def test_giving_up_on_a_zone_claims_nothing():
    obzcp.find(9, zone=3)  # Compiled, so that the time goes to the search.
    done = run("find", 127, "--zone", 60, "--time-limit", "1s", status=1)
    assert "does not show that none exists" in done.stderr


@pytest.mark.parametrize(
    ("n", "zone", "cause"),
    [(75, 39, "from 1 to 38"), (75, 0, "from 1 to 38"), (129, 30, "127"), (76, 30, "odd lengths")],
)
def test_an_impossible_zone_or_length(n, zone, cause):
    assert cause in refusal("find", n, "--zone", zone)
