import csv
import json
import pickle
from pathlib import Path

import numpy as np
import pytest
import reference
from commands import refusal, run
from places import DATA
from reference import WIDEST

import obzcp
from obzcp import constructions as make
from obzcp._catalogue.known import shipped
from obzcp._choosing.offers.chains.knapsack import ChainTable
from obzcp._choosing.offers.chains.plans import plan_for
from obzcp._remembering import remembered

FLOOR, CROSS_FLOOR = (
    np.loadtxt(DATA / f"{name}-floor.txt", int).ravel() for name in ("zone", "cross")
)
SEEDS = [obzcp.catalogue(n)[0] for n in (3, 7, 12, 13, 22, 35)]


def zone(pair, type=1):
    return reference.zone(pair.a, pair.b, type)


@pytest.mark.parametrize("first", range(1, len(FLOOR), 100))
def test_at_or_above_the_floor(first):
    for n in range(first, first + 100):
        pair = obzcp.widest(n)
        assert pair.length == n
        assert FLOOR[n - 1] <= zone(pair) == pair.zone <= pair.bound, n


def test_cross_pairs_at_or_above_the_floor():
    for half, floor in enumerate(CROSS_FLOOR, 1):
        pair = obzcp.widest(2 * half, cross=True)
        assert floor <= reference.cross_width(pair.a, pair.b) == pair.zone_cross <= pair.bound


def test_no_cliff_past_the_z_optimal_lengths():
    for n in range(75, 128, 2):
        assert zone(obzcp.widest(n)) >= (38 if n in (85, 93, 127) else 36), n


@pytest.mark.parametrize(
    ("n", "floor"),
    [
        (2047, 321),
        (2378, 825),
        (2814, 588),
        (2851, 403),
        (4095, 1001),
        (20002, 14000),
        (30003, 2500),
    ],
)
def test_longer_lengths(n, floor):
    assert zone(obzcp.widest(n)) >= floor


def test_the_least_zone_that_the_readme_claims():
    """By what the plans prove, which `widest` checks on each pair that it builds."""
    proved = [plan_for(n, shipped()).zones[n] / n for n in range(1, 4101)]
    assert min(proved) > 1 / 7
    assert sum(share < 1 / 6 for share in proved) < 50
    weakest = 1 + int(np.argmin(proved))
    assert zone(obzcp.widest(weakest)) > weakest / 7
    longer = plan_for(1 << 17, shipped()).zones[7 << 14 :]
    assert (longer > np.arange(7 << 14, (1 << 17) + 1) / 10).all()


def test_of_pairs_with_one_zone_the_lowest_peak_is_taken():
    assert reference.peak(*np.asarray(obzcp.widest(839))) <= 100
    for n in range(74, 200, 2):
        widest = obzcp.widest(n)
        for g in (g for g in (2, 10, 26) if n % g == 0):
            other = make.product(obzcp.widest(n // g), make.golay_pair(g))
            assert (-widest.zone, widest.peak) <= (-other.zone, other.peak)


def test_what_is_remembered_is_bounded():
    calls = []
    square = remembered(lambda n: n, most=3000)(lambda n: calls.append(n) or n * n)
    assert [square(n) for n in (1000, 1001, 1000, 1002, 1000, 1001)][-1] == 1001**2
    assert calls == [1000, 1001, 1002, 1001]


def test_type_ii_at_every_length():
    for n in [*range(1, 300), 780, 4094]:
        pair = obzcp.widest(n, type=2)
        assert pair.length == n
        assert n // 2 < zone(pair, 2) <= pair.bound
        assert pair.proved or n % 2 == 0
    assert [zone(obzcp.widest(n, type=2), 2) for n in (120, 140, 780)] == [119, 139, 779]


def test_only_what_is_proved_is_called_so():
    for (n, type), (widest, _) in WIDEST.items():
        pair = obzcp.widest(n, type=type)
        assert (zone(pair, type), pair.proved) == (widest, True)
    # No Golay pair of length 130 is known, nor shown impossible. At 102 one is impossible.
    found = {n: (p.bound, p.proved) for n in (99, 102, 105, 128, 130) if (p := obzcp.widest(n))}
    assert found == {
        99: (50, False),
        102: (100, False),
        105: (53, True),
        128: (128, True),
        130: (130, False),
    }
    assert pickle.loads(pickle.dumps(pair)).recipe == pair.recipe


@pytest.mark.parametrize("seed", SEEDS, ids=repr)
@pytest.mark.parametrize("g", [1, 2, 10, 26])
def test_products_and_chains_of_any_seed(seed, g):
    golay, n = make.golay_pair(g), seed.length
    assert zone(make.product(seed, golay)) >= g * zone(seed)
    assert g * n - zone(make.product(seed, golay, type=2), 2) <= n - zone(seed, 2)
    links = [make.link(seed), make.link(seed, chip=True), make.link(seed, golay=golay)]
    assert [link.length for link in links] == [2 * n, 4 * n + 2, 4 * n + 4 * g]
    for ends, added in [({}, 0), ({"chip": True}, 1), ({"ends": golay}, 2 * g)]:
        pair = make.chain(links, **ends)
        assert pair.length == 10 * n + 4 * g + 2 + added
        assert zone(pair) >= zone(seed)


@pytest.mark.parametrize("n", [10, 20, 26, 32])
def test_padding_any_golay_pair(n):
    for golay in obzcp.catalogue(n)[:20]:
        head = np.argmax(golay.a * golay.b != golay.a[0] * golay.b[0])
        assert zone(make.padded(golay)) >= n + head + 1


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: make.product(SEEDS[0], SEEDS[0]), "not a Golay pair"),
        (lambda: make.chain([SEEDS[0]]), "no link"),
        (lambda: make.chain([]), "at least one"),
        (lambda: make.link(SEEDS[0], chip=True, golay=make.golay_pair(2)), "not both"),
    ],
)
def test_bad_ingredients(call, cause):
    with pytest.raises(obzcp.InputError, match=cause):
        call()


def test_the_command_gives_its_recipe_and_loads_no_numba():
    done = run("widest", 1023, "--format", "json", env={"PYTHONPROFILEIMPORTTIME": "1"})
    result = json.loads(done.stdout)
    assert (result["bound"], result["proved"]) == (512, False)
    assert f"Recipe: {result['recipe']}" in done.stderr
    assert "not proved widest" in done.stderr
    assert "numba" not in done.stderr
    Path("p.json").write_text(done.stdout)
    assert obzcp.read("p.json") == [obzcp.widest(1023)]


def test_the_table_of_zones():
    rows = list(csv.reader(run("table", "zones", "--format", "csv").stdout.splitlines()))
    assert [rows[0], rows[18][:5], rows[99][2:4], len(rows)] == [
        ["length", "zone", "bound", "proved", "peak", "psc"],
        ["18", "13", "16", "True", "4"],
        ["50", "False"],
        129,
    ]
    table = json.loads(run("table", "zones", "65-69", "--cross", "--format", "json").stdout)
    assert [(row["length"], row["zone_cross"]) for row in table["zones"]] == [(66, 17), (68, 29)]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("9-3", "upwards"),
        ("0-3", "from 1"),
        ("1-70000", "at most"),
        ("a-b", "A-B"),
        ("1-3 --max-length 3", "not both"),
    ],
)
def test_a_bad_range(arguments, cause):
    assert cause in refusal("table", "zones", *arguments.split())


@pytest.mark.parametrize("seed", range(20))
def test_the_table_of_chains_against_plain_recursion(seed):
    rng = np.random.default_rng(seed)
    links, least = rng.integers(0, 30, 60, np.int32) * (rng.random(60) < 0.3), seed % 10 + 1
    links[0] = 0
    expected = []
    for length, alone in enumerate(links):
        split = (min(links[k], expected[length - k]) for k in range(1, length))
        expected.append(max((width for width in (alone, *split) if width >= least), default=0))
    assert ChainTable(links, np.array([]), least).chains.tolist() == expected
