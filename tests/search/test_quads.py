"""The search for Type-II pairs and for even lengths."""

import csv
import json
from pathlib import Path

import pytest
import quads_model
import reference
from commands import halted_midway, run
from matplotlib.figure import Figure
from reference import GOLAY_PAIRS, WIDEST, codes

import obzcp
from obzcp import constructions as make
from obzcp._search import questions, reporting, worker
from obzcp._search.halt import Halt
from obzcp._search.harvest import Harvest, Merit
from obzcp._search.methods.type_ii_and_even import engine
from obzcp._search.task import Task
from obzcp._search.units import label_step


def zones_of(n):
    return [None, *range(n // 2 + 1, n + 1)] if n % 2 == 0 else [None]


@pytest.mark.parametrize(("n", "type"), [(n, t) for n in range(2, 14) for t in (1, 2) if t > n % 2])
def test_brute_force_against_the_definition(n, type):
    wide = reference.wide_classes(n, type)
    if n % 2:
        wide = {
            c: z
            for c, z in wide.items()
            if reference.peak(*(reference.chips(v, n) for v in c)) == 2
        }
    for zone in zones_of(n):
        found = obzcp.search(n, type=type, zone=zone, method="brute").pairs
        assert set(codes(found)) == {
            c for c, z in wide.items() if z >= (zone or max(wide.values()))
        }


@pytest.mark.parametrize(("n", "type"), [(n, t) for n in range(2, 19) for t in (1, 2) if t > n % 2])
def test_the_classes_of_brute_force_at_every_zone(n, type):
    zones = zones_of(n)
    every = obzcp.search(n, type=type, zone=zones[:2][-1], method="brute").pairs
    widths = [pair.zone if type == 1 else pair.zone_ii for pair in every]
    assert widths == sorted(widths, reverse=True)
    for zone in zones:
        expected = every[: sum(width >= (zone or widths[0]) for width in widths)]
        assert obzcp.search(n, type=type, zone=zone).pairs == expected


@pytest.mark.parametrize(("n", "type"), WIDEST)
def test_reference_counts(n, type):
    result = obzcp.search(n, type=type)
    assert (result.widest_zone, len(result.pairs)) == WIDEST[n, type]
    assert list(result.pairs) == obzcp.catalogue(n, type=type)


@pytest.mark.parametrize("n", [32, 40, 52])
def test_the_published_numbers_of_golay_pairs(n):
    assert 32 * len(obzcp.search(n, zone=n).pairs) == GOLAY_PAIRS[n]


@pytest.mark.parametrize(
    ("pair", "type", "zone"),
    [
        (make.by_insertion(make.golay_pair(32), type=2), 2, None),
        (make.by_deletion(make.golay_pair(40)), 2, None),
        (make.by_insertion(make.golay_pair(40), type=2), 2, None),
        (make.product(obzcp.best(7), make.golay_pair(10)), 1, 36),
        (make.product(obzcp.best(3), make.golay_pair(26)), 1, 45),
        (make.product(obzcp.best(9), make.golay_pair(10)), 1, 50),
        (make.product(obzcp.best(3, type=2), make.golay_pair(26), type=2), 2, 75),
        (make.golay_pair(100), 2, 95),
        (make.golay_pair(100), 1, 100),
    ],
    ids=lambda value: getattr(value, "length", value),
)
def test_units_past_64_chips_against_a_plain_model(pair, type, zone):
    task, n = Task.asked(pair.length, type=type, zone=zone, method="lift"), pair.length
    zeros = range(1, zone) if type == 1 else range(n + 1 - (zone or n // 2 + 1), n)
    label, step = quads_model.label_of(pair), label_step(task.label_bits)
    unit = label * pow(step, -1, task.units) % task.units
    expected = quads_model.search(n, zeros, label)
    assert reference.canonical(pair.a, pair.b) in expected
    for later in range(1, 8):
        expected |= quads_model.search(n, zeros, (label + later * step) % task.units)
    assert worker.run_job(worker.Job(task, unit, unit + 8), Halt()).codes == expected


@pytest.mark.parametrize("spare", [-9, 0, 12])
def test_no_result_depends_on_how_many_equations_are_solved(spare, monkeypatch):
    monkeypatch.setattr(engine, "SPARE_ROWS_FOR_W", spare)
    monkeypatch.setattr(engine, "SPARE_ROWS_FOR_Z", spare)
    for n, type in [(31, 2), (30, 1), (30, 2)]:
        assert list(obzcp.search(n, type=type).pairs) == obzcp.catalogue(n, type=type)


def test_a_unit_crowded_with_narrow_zones_is_not_listed():
    """With c = 0 there are 2^47 pairs of zone 50, and the wider ones are all in other units."""
    assert worker.run_job(worker.Job(Task.asked(98, type=2), 0, 1), Halt()).merit.zone > 50


def test_halt_stops_a_running_kernel():
    report, goal = reporting.blank(10), (99, 1, 98, 53, 51)
    halted_midway(lambda halt: engine.SEARCH(*goal, 1, 2**47 // 3 | 1, 2**47, halt, report), report)
    assert report[reporting.CANDIDATES]


@pytest.mark.parametrize("method", ["lift", "brute"])
def test_too_many_classes_stop_the_search(method, monkeypatch):
    monkeypatch.setattr(questions, "MOST_CLASSES", 1000)
    with pytest.raises(obzcp.InputError, match=r"more than 1,000 classes.*wider zone"):
        obzcp.search(16, type=2, zone=9, method=method, state="s.db")
    assert len(obzcp.status("s.db").pairs) <= 1000


def test_one_unit_with_too_many_classes():
    assert "wider zone" in run("search", 100, "--type", 2, "--zone", 51, status=2).stderr


@pytest.mark.parametrize(("n", "search"), [(9, {"type": 2}), (12, {}), (12, {"zone": 10})])
def test_a_pair_that_does_not_answer_is_never_shown(n, search, monkeypatch):
    worker.check_known_answers("quads-1")
    nearly = (
        obzcp.search(12, zone=8).pairs[-1] if n == 12 else make.z_optimal_type_ii([1] * 4, [1] * 5)
    )
    monkeypatch.setattr(
        engine, "find", lambda *_: Harvest(codes([nearly]), Merit(10 * (not search)))
    )
    with pytest.raises(obzcp.SearchError, match="not one of the canonical"):
        obzcp.search(n, **search)


@pytest.mark.parametrize(
    "search", [(21, "--type", 2), (22,), (22, "--type", 2), (22, "--zone", 17)]
)
def test_the_same_bytes_from_the_search_and_the_catalogue(search):
    done = run("search", *search, "--format", "json")
    assert done.stdout == run("table", "pairs", *search, "--format", "json").stdout
    assert ("zone_ii" in json.loads(done.stdout)["pairs"][0]) == ("--type" in search)


def test_only_a_whole_search_says_that_no_zone_is_wider():
    whole, part = run("search", 22).stderr, run("search", 22, "--shard", "0/2").stderr
    assert "8 classes of pairs with a Type-I zone of 17" in whole
    assert "No pair with a wider zone exists" in whole
    assert "exists" not in part
    assert "No such pair exists" in run("search", 22, "--zone", 18).stderr


def test_what_is_asked_for_by_type_ii_shows_that_zone():
    (row,) = csv.DictReader(run("best", 55, "--type", 2, "--format", "csv").stdout.splitlines())
    assert (row["zone_ii"], row["peak"]) == ("28", "2")
    assert "45,2,23,1292,2" in run("table", "census", "--type", 2, "--format", "csv").stdout
    assert "44,1,34,32," in run("table", "census", "--even", "--format", "csv").stdout
    for type, label in [(2, "Type-II zone 8"), (1, "zone 8")]:
        axes = obzcp.plot(make.golay_pair(8), type=type, figure=Figure())[0, 0]
        assert axes.get_legend().get_texts()[0].get_text() == label
    run("plot", "1D", "05", "--type", 2, "-o", "p.png")
    assert Path("p.png").exists()
