import csv
import json
import pickle
from pathlib import Path

import numpy as np
import pytest
import reference
from commands import run
from reference import WIDEST

import obzcp
from obzcp import constructions as make

FLOOR, CROSS_FLOOR = (
    np.loadtxt(Path(__file__).with_name("data") / f"{name}-floor.txt", int).ravel()
    for name in ("zone", "cross")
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
    ("n", "floor"), [(2047, 258), (2851, 403), (4095, 364), (20002, 14000), (30003, 2500)]
)
def test_longer_lengths(n, floor):
    assert zone(obzcp.widest(n)) >= floor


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
    # No Golay pair of length 106 is known, nor shown impossible. At 102 one is impossible.
    found = {n: (p.bound, p.proved) for n in (99, 102, 105, 106, 128) if (p := obzcp.widest(n))}
    assert found == {
        99: (50, False),
        102: (100, False),
        105: (53, True),
        106: (106, False),
        128: (128, True),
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
    assert [rows[0], rows[18], rows[99][2:]] == [
        ["length", "zone", "bound", "proved"],
        ["18", "13", "16", "True"],
        ["50", "False"],
    ]
