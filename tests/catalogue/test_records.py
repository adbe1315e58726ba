import json
import shlex
from pathlib import Path

import pytest
import reference
from catalogues import forget, forgotten_pair
from commands import refusal

import obzcp
from obzcp._catalogue.fronts import measured
from obzcp._catalogue.known import shipped
from obzcp._choosing.offers.wide import widest as widest_by_rule
from obzcp._cli.main import _run
from obzcp._pair.zones import TYPE_I
from obzcp._rules.steps import recipe_of

CREDIT = "A test, 2027"


@pytest.fixture
def wide(monkeypatch):
    return forgotten_pair(85, monkeypatch)


def test_a_record_is_used_as_it_is_and_as_a_seed(wide, monkeypatch):
    before = obzcp.widest(85).zone
    assert obzcp.record(obzcp.Pair(wide.b, -wide.a), CREDIT, into="mine") == before < wide.zone
    pair = obzcp.widest(85, catalogue="mine")
    assert (pair, pair.credit, pair.proved) == (wide, CREDIT, False)
    assert obzcp.widest(85).credit is None
    monkeypatch.setenv("OBZCP_CATALOGUE", "mine")
    longer = obzcp.widest(850)
    assert reference.zone(longer.a, longer.b) >= 10 * wide.zone
    assert longer.credit == CREDIT
    with pytest.raises(obzcp.InputError, match="no record"):
        obzcp.record(wide, CREDIT)


def test_the_command_measures_a_record_and_shows_its_credit(monkeypatch, capfd):
    obzcp.write(known := obzcp.widest(131), "same.csv")
    line = refusal("record", "same.csv", "--credit", "x", "--into", "mine")
    assert f"{known.zone} is known" in line
    assert not Path("mine").exists()

    forget(74, monkeypatch)  # Type II then comes from a product, and a search does better.
    pair = obzcp.Pair.from_hex("264FFFC57548BF4F719", "264FFFC5733740B08E6", 74)
    obzcp.write(pair, "pair.mat")
    assert _run(["record", "pair.mat", "--type", "2", "--credit", CREDIT, "--into", "mine"]) == 0
    capfd.readouterr()
    monkeypatch.setenv("OBZCP_CATALOGUE", "mine")
    assert _run(["widest", "74", "--type", "2", "--format", "json"]) == 0
    done = capfd.readouterr()
    result = json.loads(done.out)
    assert result["pairs"][0]["zone_ii"] == reference.zone(pair.a, pair.b, 2)
    assert result["credit"] == CREDIT
    assert f"Credit: {CREDIT}" in done.err


@pytest.mark.parametrize("credit", ["", "  ", "two\nlines", "\x1b[31m", "x" * 301])
def test_a_credit_is_one_line(wide, credit):
    with pytest.raises(obzcp.InputError, match="credit"):
        obzcp.record(wide, credit, into="mine")
    assert not Path("mine").exists()


def test_a_folder_cannot_claim_a_zone_that_its_pair_lacks(wide):
    obzcp.record(wide, CREDIT, into="mine")
    path = Path("mine/index.json")
    path.write_text(path.read_text().replace(f'"zone": {wide.zone}', '"zone": 43'))
    with pytest.raises(obzcp.InputError, match="damaged"):
        obzcp.widest(85, catalogue="mine")
    assert "no catalogue folder" in refusal("widest", 85, "--catalogue", "absent")


def test_explain_says_how_to_add_a_wider_pair(wide, capsys):
    assert obzcp.explain(wide).standing == "wider"
    assert _run(["explain", *(f"0x{word}" for word in wide.hex), "--length", "85"]) == 0
    hint = capsys.readouterr().err.partition("obzcp record ")[2]
    assert _run(["record", *shlex.split(hint)]) == 0
    found = obzcp.explain(wide, catalogue="FOLDER")
    assert (found.standing, found.catalogued) == ("equal", True)


@pytest.fixture
def quieter(monkeypatch):
    """It has the zone that `widest` gives, and a lower peak, once the front has forgotten it."""
    pair = obzcp.widest(207)
    ruled = measured([widest_by_rule(207, TYPE_I, shipped())])
    assert (pair.zone, pair.peak < ruled[0].peak) == (ruled[0].zone, True)
    forget(207, monkeypatch, front=ruled)
    return pair


def test_the_known_zone_with_a_lower_peak_is_a_record(quieter):
    found = obzcp.explain(quieter)
    assert (found.standing, found.record) == ("equal", True)
    assert obzcp.record(quieter, CREDIT, into="mine") == quieter.zone
    assert obzcp.widest(quieter.length, catalogue="mine") == quieter.canonical()
    assert not obzcp.explain(quieter, catalogue="mine").record
    with pytest.raises(obzcp.InputError, match="no record"):
        obzcp.record(obzcp.widest(quieter.length), CREDIT, into="mine")


def test_a_lower_peak_is_a_record_whatever_its_zone(monkeypatch, capsys):
    quiet, golay = obzcp.lowest(839), {"rule": "golay", "size": 1000}
    poor = recipe_of({"rule": "cut", "seed": golay, "back": 161})
    forget(839, monkeypatch, front=measured([poor]))
    obzcp.write(quiet, "pair.csv")
    assert _run(["record", "pair.csv", "--credit", CREDIT, "--into", "mine"]) == 0
    assert "a peak of 6 at length 839" in capsys.readouterr().out
    pair = obzcp.lowest(839, catalogue="mine")
    assert (pair, pair.credit) == (quiet.canonical(), CREDIT)
    assert obzcp.widest(839, catalogue="mine").credit is None


def test_a_credit_may_have_a_zero_width_non_joiner(monkeypatch):
    name = "\u0639\u0644\u06cc\u200c\u0631\u0636\u0627"
    pair = forgotten_pair(87, monkeypatch)
    obzcp.record(pair, name, into="mine")
    assert name in obzcp.widest(87, catalogue="mine").credit
