"""One answer at each length: no command or option beats another at its own question."""

import itertools
import json
import pickle
import random
import re
import shlex
import shutil
from pathlib import Path

import numpy as np
import pytest
import reference
from catalogues import forgotten_pair
from commands import refusal, run
from places import DATA

import obzcp
from obzcp._catalogue import fronts, store
from obzcp._catalogue.known import shipped
from obzcp._choosing import budgets, stages
from obzcp._choosing.front import Front
from obzcp._choosing.objectives import Lowest
from obzcp._cli import progress
from obzcp._cli.main import _run
from obzcp._curating.lowest import afresh
from obzcp._pair.correlation import quick_sums_of
from obzcp.constructions import build

KINDS = [{}, {"type": 2}, {"cross": True}]
DRAW = random.Random(40)
LENGTHS = [18, 36, 207, 395, 1028, *DRAW.sample(range(1, 4101), 16), 4207, 5002]
EARLIER = {int(n): row for n, *row in np.loadtxt(DATA / "earlier-answers.txt")}


def widths(pair):
    a, b = pair
    return reference.zone(a, b), reference.zone(a, b, 2), reference.cross_width(a, b)


@pytest.mark.parametrize("n", LENGTHS)
def test_no_answer_beats_another(n):
    kinds = KINDS[: 3 - n % 2]
    widest = [obzcp.widest(n, **kind) for kind in kinds]
    rows, zones = obzcp.tradeoff(n), range(1, widest[0].zone + 1)
    asked = {1, *random.Random(n).choices(zones, k=12), *(row.zone for row in rows)}
    lowest = {
        (zone, by): obzcp.lowest(n, zone=zone, by=by) for zone in asked for by in ("peak", "psc")
    }
    given = {p: (widths(p), reference.peak(*p)) for p in [*widest, *rows, *lowest.values()]}
    for pair, (own, peak) in given.items():
        for k, answer in enumerate(widest):
            assert (-given[answer][0][k], given[answer][1]) <= (-own[k], peak)
        for (zone, by), answer in lowest.items():
            assert given[answer][0][0] >= zone
            assert own[0] < zone or getattr(answer, by) <= getattr(pair, by)
        assert not any(obzcp.explain(pair, **kind).record for kind in kinds)
        assert build(json.loads(json.dumps(pair.steps))) == pair
    assert (rows[0], rows[-1].peak) == (widest[0], lowest[1, "peak"].peak)
    assert rows == [lowest[row.zone, "peak"] for row in rows]


@pytest.mark.parametrize("n", [18, 33, 48, 58, 66, 99])
def test_no_catalogued_pair_beats_the_front(n):
    listed = {pair for kind in KINDS[: 3 - n % 2] for pair in listing(n, kind)}
    for zone, pairs in itertools.groupby(sorted(listed, key=lambda p: p.zone), lambda p: p.zone):
        peaks, pscs = zip(*((pair.peak, pair.psc) for pair in pairs), strict=True)
        assert obzcp.lowest(n, zone=zone).peak <= min(peaks)
        assert obzcp.lowest(n, zone=zone, by="psc").psc <= min(pscs)


def listing(n, kind):
    try:
        return obzcp.catalogue(n, **kind, **({"peak": "any"} if not kind else {}))
    except obzcp.NoPairError:
        return []


def test_every_length_has_a_stored_front():
    assert all(shipped().front(n) for n in range(1, fronts.LONGEST + 1))


def test_no_stored_front_is_worse_than_an_earlier_version():
    assert list(EARLIER) == list(range(1, 4101))
    for n, (*widest, psc, peak_1, peak_16, peak_64) in EARLIER.items():
        front = shipped().front(n)
        for k, name in enumerate(("zone", "zone_ii", "zone_cross")):
            zone, peak = widest[2 * k : 2 * k + 2]
            assert min((-getattr(o, name), o.peak) for o in front) <= (-zone, peak), (n, name)
        assert min(o.psc for o in front) <= psc + 1e-9, n
        for zone, peak in [(1, peak_1), (16, peak_16), (64, peak_64)]:
            assert peak < 0 or min(o.peak for o in front if o.zone >= zone) <= peak, (n, zone)


@pytest.mark.parametrize("n", random.Random(41).sample(range(600, 4101), 12))
def test_no_measured_answer_is_worse_than_an_earlier_version(n):
    zone, peak, *_, peak_1, peak_16, peak_64 = EARLIER[n]
    widest = obzcp.widest(n)
    assert (-reference.zone(*widest), reference.peak(*widest)) <= (-zone, peak)
    for zone, peak in [(1, peak_1), (16, peak_16), (64, peak_64)]:
        a, b = obzcp.lowest(n, zone=zone)
        assert (reference.zone(a, b) >= zone, reference.peak(a, b) <= peak) == (True, True)


@pytest.mark.parametrize(("n", "zone", "peak"), [(287, 16, 20), (822, 64, 12), (992, 16, 20)])
def test_a_lucky_pair_that_the_searches_miss_is_still_given(n, zone, peak):
    a, b = obzcp.lowest(n, zone=zone)
    assert reference.zone(a, b) >= zone
    assert reference.peak(a, b) <= peak


def test_a_worse_search_loses_no_answer(monkeypatch):
    least = budgets.effort(287)._replace(rounds=((2, 1),), trials=2, sieve_work=0)
    monkeypatch.setattr(budgets, "effort", lambda n, hasty=False: least)
    obzcp.rebuild(287, lowest=True, into="mine")
    front, extras = (
        [offer.recipe().pair for offer in fronts.offers_at(Path("mine", name).absolute(), 287)]
        for name in (fronts.NAME, fronts.EXTRAS)
    )
    assert extras
    assert not set(front) & set(extras)
    for row, by in itertools.product(obzcp.tradeoff(287), ("peak", "psc")):
        kept = min(getattr(pair, by) for pair in front + extras if pair.zone >= row.zone)
        assert kept <= getattr(obzcp.lowest(287, zone=row.zone, by=by), by)


@pytest.mark.parametrize(
    ("n", "zone"), [(614, 136), (1414, 338), (1756, 443), (2390, 534), (3726, 905)]
)
def test_a_lone_link_between_ends(n, zone):
    assert reference.zone(*obzcp.widest(n)) >= zone
    assert max(offer.zone for offer in stages.for_widest(n, shipped())) >= zone


def test_the_rules_close_the_gaps_with_no_stored_front():
    for n, zone, peak in [(932, 16, 18), (4063, 64, 96)]:
        pair = afresh(n).lowest(Lowest(zone=zone)).recipe().pair
        assert (reference.zone(*pair) >= zone, reference.peak(*pair) <= peak) == (True, True)


def test_a_question_waits_only_for_its_own_stage(monkeypatch):
    monkeypatch.setattr(stages, "for_the_rest", None)
    first = [obzcp.widest(4309), obzcp.lowest(4309), obzcp.lowest(4309, by="psc")]
    monkeypatch.undo()
    rows = obzcp.tradeoff(4309)
    assert (rows[0], rows[-1].peak) == (first[0], first[1].peak)
    assert min(obzcp.lowest(4309, zone=row.zone, by="psc").psc for row in rows) >= first[2].psc


def test_a_later_pair_that_would_beat_an_answer_is_left_out(monkeypatch):
    def offer(zone, peak, psc):
        return fronts.Offer(zone, 1, 0, peak, psc, None)

    widest, lowest, least = offer(1500, 300, 1.5), offer(1, 8, 1.2), offer(1, 90, 1.002)
    lucky = [offer(1501, 400, 1.6), offer(1500, 298, 1.6), offer(9, 6, 1.3), offer(9, 99, 1.001)]
    fair = [offer(700, 100, 1.3), offer(3, 8, 1.25)]
    monkeypatch.setattr(stages, "for_widest", lambda *_: [widest])
    monkeypatch.setattr(stages, "for_lowest", lambda _, by, __: [lowest if by == "peak" else least])
    monkeypatch.setattr(stages, "for_the_rest", lambda *_: lucky + fair)
    pairs = Front(4311, shipped(), []).pairs
    assert {widest, least, *fair} <= set(pairs)
    assert not set(lucky) & set(pairs)


def test_a_stored_length_needs_no_search(monkeypatch):
    monkeypatch.setattr("obzcp._choosing.front.stages", None)
    monkeypatch.setattr("obzcp._choosing.front.wide", None)
    n = fronts.LONGEST - 1
    assert Front(n, shipped(), shipped().front(n)).lowest(Lowest("psc", 9)).zone >= 9


def test_a_row_names_its_zone_and_keeps_the_catalogue(monkeypatch, capfd):
    obzcp.record(wide := forgotten_pair(85, monkeypatch), "A test", into="my records")
    rows = obzcp.tradeoff(85, catalogue="my records")
    assert rows[0] == wide
    for row in rows:
        words = shlex.split(row.command)
        assert words[3:] == ["--zone", str(row.zone)] * (row.zone > 1) + [
            "--catalogue",
            "my records",
        ]
        assert _run([*words[1:], "-o", "again.csv"]) == 0
        assert obzcp.read("again.csv") == [row]


def test_a_zone_wider_than_the_length_needs_no_plan(monkeypatch):
    monkeypatch.setattr("obzcp._choosing.advice.plan_for", None)
    with pytest.raises(obzcp.NoPairError, match="widest known is 3, and no zone is wider"):
        obzcp.lowest(5, zone=1 << 22)


def test_a_summary_is_short_and_does_not_contradict_itself():
    searched = run("widest", 70).stderr
    assert "43, and it is proved widest, by exhaustive search" in searched
    assert "68" not in searched
    longest = max(obzcp.tradeoff(1019), key=lambda pair: len(pair.recipe))
    done = run(*shlex.split(longest.command)[1:], "--format", "json")
    assert len(done.stderr.splitlines()[0]) < 200 < len(longest.recipe)
    assert json.loads(done.stdout)["recipe"] == longest.recipe


def test_long_work_shows_its_time(monkeypatch, capfd):
    with progress.choosing(7):
        pass
    assert capfd.readouterr().err == ""
    monkeypatch.setattr(progress, "_PATIENCE_SECONDS", 0)
    assert _run(["widest", "20001"]) == 0
    assert re.match(r"Comparing pairs of length 20001: \d+ s so far", capfd.readouterr().err)


@pytest.mark.parametrize("command", ["best", "widest", "lowest"])
def test_the_three_results_have_the_same_fields(command):
    pair = pickle.loads(pickle.dumps(getattr(obzcp, command)(57)))
    assert build(pair.steps) == pair
    assert (pair.is_proved, pair.peak_db) == (True, pytest.approx(20 * np.log10(2 / 114)))
    done = run(command, 57, "--format", "json")
    printed = json.loads(done.stdout)
    assert all(printed[k] == getattr(pair, k) for k in ("recipe", "peak_db", "is_proved", "claim"))
    assert pair.claim in done.stderr.splitlines()
    assert not getattr(obzcp, command)(839, **({"type": 2} if command == "best" else {})).is_proved


def test_a_damaged_front_is_refused():
    Path("mine").mkdir()
    text = fronts.as_text(shipped().front(99))
    path = Path("mine/fronts.zip").absolute()
    path.write_bytes(fronts.with_texts(path, {99: f"1{text}"}))
    with pytest.raises(obzcp.SearchError, match="damaged at length 99"):
        fronts.offers_at(path, 99)[0].recipe()
    shutil.copy(store.FOLDER / "lowest.txt", "mine/fronts.zip")
    assert "not an archive of fronts" in refusal("rebuild", 20, "--lowest", "--into", "mine")
    assert not Path("mine/lowest.txt").exists()


@pytest.mark.parametrize("n", [1, 2, 839, 1 << 15, (1 << 15) + 1])
def test_single_precision_gives_exact_sums(n):
    chips = np.array([np.ones((2, n)), np.random.default_rng(n).choice([1, -1], (2, n))], np.int8)
    expected = [sum(np.correlate(s, s, "full")[n - 1 :] for s in p) for p in chips.astype(float)]
    assert np.array_equal(quick_sums_of(chips), expected)


def test_insertion_is_credited_by_its_length():
    assert (
        "Adhikary, Majhi, Liu and Guan (https://arxiv.org/abs/1909.10204)"
        in run("widest", 521).stderr
    )
    assert not any("Adhikary" in paper for paper in obzcp.best(513).built_on)


def test_no_zone_of_a_short_length_has_a_worse_answer_than_in_an_earlier_version():
    for line in (DATA / "earlier-fronts.txt").read_text().splitlines()[2:]:
        n, by, *steps = line.split()
        for zone, earlier in (step.split(":") for step in steps):
            answer = obzcp.lowest(int(n), zone=int(zone), by=by)
            assert getattr(answer, by) <= float(earlier) + 1e-9, answer.command
