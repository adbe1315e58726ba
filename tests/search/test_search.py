import ctypes
import random
import types

import numpy as np
import pytest
import reference
from reference import CENSUS, chips, codes

import obzcp
from obzcp._runs import backend
from obzcp._search import worker
from obzcp._search.harvest import Harvest, Merit
from obzcp._search.lifting import calls
from obzcp._search.methods.z_optimal import engine


@pytest.mark.parametrize("n", range(3, 17, 2))
def test_brute_force_against_the_definition(n):
    assert set(codes(obzcp.search(n, method="brute", peak="any").pairs)) == reference.all_classes(n)


@pytest.mark.parametrize("n", range(3, 27, 2))
def test_methods_agree_at_every_peak(n):
    peaks = obzcp.search(n, peak="any").counts
    for peak in ["best", "any", *peaks, 5, max(peaks) + 4]:
        expected = obzcp.search(n, peak=peak).pairs
        assert obzcp.search(n, peak=peak, method="paper").pairs == expected
        if n <= 21:
            assert obzcp.search(n, peak=peak, method="brute").pairs == expected


@pytest.mark.parametrize("n", range(5, 43, 2))
def test_census(n):
    result = obzcp.search(n, peak="any")
    assert result.complete
    assert (len(result.pairs), *(result.counts.get(peak, 0) for peak in (2, 6, 10))) == CENSUS[n]
    assert list(result.pairs) == obzcp.catalogue(n, peak="any")


def test_choice_by_peak_and_order():
    assert [pair.peak for pair in obzcp.search(35).pairs] == [6] * 476
    assert obzcp.search(35, peak=2).pairs == ()
    pairs = obzcp.search(np.int64(27), peak=9).pairs
    keys = [(p.peak, p.psc, *code) for p, code in zip(pairs, codes(pairs), strict=True)]
    assert len(keys) == 18 + 662
    assert keys == sorted(keys)


def test_threads_change_nothing():
    assert (
        obzcp.search(37, peak="any", threads=1).pairs
        == obzcp.search(37, peak="any", threads=5).pairs
    )


def has_staggered_shape(pair):
    half = pair.length // 2
    return any(
        a[0] == b[0] == -a[-1] and (a[half:] == b[half:]).all() and (a[1:half] == -b[1:half]).all()
        for a in (pair.a, pair.a[::-1])
        for b in (pair.b, -pair.b, pair.b[::-1], -pair.b[::-1])
    )


@pytest.mark.parametrize("n", obzcp.census())
def test_staggered_search_finds_just_the_pairs_of_that_shape(n):
    expected = [pair for pair in obzcp.catalogue(n) if has_staggered_shape(pair)]
    assert list(obzcp.search(n, family="staggered", peak="any").pairs) == expected


def test_staggered_counts():
    assert [len(obzcp.search(n, family="staggered").pairs) for n in (49, 57, 97)] == [16, 8, 0]


def test_a_wrong_pair_from_the_kernel_is_never_shown(monkeypatch):
    worker.check_known_answers("lift-1")
    assert not reference.is_z_optimal(chips(0x1F, 5), chips(0x1E, 5))
    monkeypatch.setattr(engine, "find", lambda *_: Harvest([(0x1F, 0x1E)]))
    with pytest.raises(obzcp.SearchError, match="1F, 1E"):
        obzcp.search(5)


def test_a_kernel_that_misses_pairs_is_not_used(monkeypatch):
    worker.check_known_answers.cache_clear()
    monkeypatch.setattr(engine, "find", lambda *_: Harvest([]))
    with pytest.raises(obzcp.SearchError, match="known answer"):
        obzcp.search(35)
    assert [check.name.split("`")[1] for check in obzcp.selftest() if not check.passed] == [
        "obzcp search 41 --peak any"
    ]


DOES_NOTHING = ctypes.CFUNCTYPE(ctypes.c_int32)(lambda: 0)


def test_code_for_long_searches_has_its_own_known_answer(monkeypatch):
    worker.check_answers_up_to.cache_clear()
    idle = types.SimpleNamespace(address=ctypes.cast(DOES_NOTHING, ctypes.c_void_p).value)
    monkeypatch.setattr(calls, "SLICED_FINISH", idle)
    assert obzcp.search(15).pairs
    with pytest.raises(obzcp.SearchError, match="known answer"):
        obzcp.search(57, shard=(0, 10**6))


def test_estimate_finds_the_cost_of_a_search_whose_cost_is_known(monkeypatch):
    def a_millisecond_each(job, _halt):
        return worker.Found(frozenset(), Merit(), (job.stop - job.start) / 1000)

    monkeypatch.setattr(backend, "run_job_here", a_millisecond_each)
    found = obzcp.estimate(71, seconds=0.3, threads=2)
    assert 0 < found.sampled_units < found.units == 2**33
    assert (found.core_hours, found.seconds) == pytest.approx((2386.09, 4294967), rel=1e-5)
    assert found.core_seconds_range == pytest.approx((2**33 / 1000,) * 2)


def test_the_range_of_an_estimate_is_wide_where_units_vary(monkeypatch):
    def one_in_a_hundred_is_dear(job, _halt):
        dear = sum(random.Random(unit).random() < 0.01 for unit in range(job.start, job.stop))
        return worker.Found(frozenset(), Merit(), (job.stop - job.start + 900 * dear) / 1000)

    monkeypatch.setattr(backend, "run_job_here", one_in_a_hundred_is_dear)
    found = obzcp.estimate(71, seconds=0.3, threads=1)
    low, high = found.core_seconds_range
    assert low < 0.99 * found.core_seconds and 1.01 * found.core_seconds < high
    assert abs(found.core_seconds - 2**33 / 100) < 3 * (high - low)


@pytest.mark.parametrize(
    "search", [{"length": 99, "type": 2}, {"length": 100}, {"length": 98, "type": 2}]
)
def test_the_longest_searches_can_be_sampled(search):
    found = obzcp.estimate(**search, seconds=0.2)
    assert 0 < found.sampled_units < found.units == 2 ** (search["length"] // 2 - 1)
