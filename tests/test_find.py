import numpy as np
import pytest
import reference
from commands import run, share_done
from lifting_model import label_of

import obzcp
from obzcp._runs import backend
from obzcp._search.halt import Halt
from obzcp._search.task import Task
from obzcp._search.witness import engine, order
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
    units = engine.banded(half, 0, order.units(2 * half + 1), Halt())
    labels = [labels.copy() for _, labels in units]
    labels += [[order.alternating_label(half)]] * (half % 2 == 0)
    assert np.sort(np.concatenate(labels)).tolist() == list(range(2 ** max(0, half - 2)))


def test_the_parts_of_the_alternating_unit_hold_all_its_pairs():
    task, parts = Task(65, goal="one"), order.alternating_parts(32)
    found = [run_job(Job(task, part, part + 1), Halt()).codes for part in range(parts)]
    assert (parts, sum(map(len, found))) == (16, 2)


def test_promising_values_of_c_hold_more_than_their_share():
    units = order.units(51) * 10 // order.BANDS
    early = {
        label for _, labels in engine.banded(25, 0, units, Halt()) for label in labels.tolist()
    }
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
