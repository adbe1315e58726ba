"""`lowest`, `tradeoff` and mates."""

import functools
import itertools
import json
import math
import shlex
from pathlib import Path

import numpy as np
import pytest
import reference
from commands import plain_output, refusal, run
from places import DATA

import obzcp
from obzcp._catalogue import fronts, store
from obzcp._catalogue import lowest as stored_peaks
from obzcp._catalogue.known import shipped
from obzcp._choosing.offers.walks.rounds import quietest
from obzcp._local_search.walk.engine import Aim, quieter
from obzcp.constructions import build

FLOOR = {int(n): row for n, *row in np.loadtxt(DATA / "lowest-floor.txt")}


def figures(pair):
    """Zone, peak and PSC, by plain correlation."""
    a, b, n = *np.asarray(pair, float), pair.length
    own = [(np.correlate(s, s, "full") ** 2).sum() - n * n for s in (a, b)]
    psc = (math.sqrt(own[0] * own[1]) + (np.correlate(a, b, "full") ** 2).sum()) / n**2
    return reference.zone(a, b), reference.peak(a, b), psc


@functools.cache
def of_all_pairs(n):
    by_sidelobes = {
        tuple(np.correlate(s, s, "full")): s for s in itertools.product((1,), *[(1, -1)] * (n - 1))
    }
    pairs = itertools.combinations_with_replacement(by_sidelobes.values(), 2)
    return np.array([figures(obzcp.Pair(a, b)) for a, b in pairs])


@pytest.mark.parametrize("n", range(2, 10))
def test_against_brute_force(n):
    every = of_all_pairs(n)
    for zone in range(1, int(every[:, 0].max()) + 1):
        for column, by in ((1, "peak"), (2, "psc")):
            pair = obzcp.lowest(n, zone=zone, by=by)
            assert figures(pair)[0] >= zone
            assert figures(pair)[column] == pytest.approx(every[every[:, 0] >= zone, column].min())
            assert pair.proved
    with pytest.raises(obzcp.NoPairError):
        obzcp.lowest(n, zone=zone + 1)


def test_the_catalogue_of_lowest_peaks_against_the_floor():
    peaks = {
        n: reference.peak(*np.asarray(stored_peaks.recipe_at(store.FOLDER, n).pair)) for n in FLOOR
    }
    excess = [peaks[n] - FLOOR[n][0] for n in FLOOR]
    assert max(excess) <= 2
    assert sum(excess) < 0


@pytest.mark.parametrize("n", [13, 22, 64, 93, 384, 839, fronts.LONGEST - 1])
def test_the_catalogue_has_what_the_search_gives(n):
    assert obzcp.rebuild(n, lowest=True)


def test_rebuilding_a_lowest_peak_into_a_folder():
    run("rebuild", 70, "--lowest", "--into", "mine")
    heading, line = Path("mine/lowest.txt").read_text().splitlines()
    assert {heading, line} <= set((store.FOLDER / "lowest.txt").read_text().splitlines())
    folders = Path("mine").absolute(), store.FOLDER
    (kept,) = {fronts.as_text(fronts.offers_at(own / fronts.NAME, 70)) for own in folders}
    assert kept
    assert "no length 4101" in refusal("rebuild", 4101, "--lowest")


@pytest.mark.parametrize(
    ("column", "options", "tolerance"),
    [(1, {"by": "psc"}, 0.005), (2, {"zone": 16}, 6), (3, {"zone": 64}, 10)],
    ids=["psc", "zone 16", "zone 64"],
)
def test_the_other_columns_of_the_floor(column, options, tolerance):
    excess = []
    for n in (n for n in range(351, 1101, 107) if FLOOR[n][column]):
        pair = obzcp.lowest(n, **options)
        zone, peak, psc = figures(pair)
        assert zone >= options.get("zone", 1)
        assert build(json.loads(json.dumps(pair.steps))) == pair
        excess.append((peak if "zone" in options else psc) - FLOOR[n][column])
    assert max(excess) <= tolerance
    assert sum(excess) < 0


@pytest.mark.parametrize("n", [15, 35, 48, 66, 79, 130, 139, 1025, 2310])
@pytest.mark.parametrize("by", ["peak", "psc"])
def test_never_worse_than_widest(n, by):
    pair = obzcp.lowest(n, by=by)
    assert build(json.loads(json.dumps(pair.steps))) == pair
    assert all(getattr(pair, by) <= getattr(obzcp.widest(n, type=t), by) for t in (1, 2))


@pytest.mark.parametrize("n", [4907, 140_000])
def test_long_lengths(n):
    pair = obzcp.lowest(n)
    assert build(pair.steps) == pair
    assert (pair.length, pair.peak < 3 * math.sqrt(n)) == (n, True)


def test_only_what_is_proved_is_called_so():
    asked = [(1023, {}), (839, {}), (130, {}), (520, {"by": "psc"}), (57, {"by": "psc"})]
    asked += [(35, {"zone": 18}), (35, {"zone": 17}), (35, {"zone": 18, "by": "psc"})]
    pairs = [obzcp.lowest(n, **options) for n, options in asked]
    assert [pair.bound for pair in pairs] == [2, 2, 0, 1, 1, 2, 2, 1]
    assert [pair.proved for pair in pairs] == [True, False, False, True, False, True, False, True]
    assert pairs[-1].psc == min(pair.psc for pair in obzcp.catalogue(35, peak="any"))


def test_a_zone_that_nothing_reaches():
    line = refusal("lowest", 511, "--zone", 200, status=1)
    assert line.endswith(
        "the widest known is 105, and the nearest lengths with one are 510 and 512"
    )
    with pytest.raises(obzcp.NoPairError, match=r"nearest length with one is 32$"):
        obzcp.lowest(9, zone=30)


@pytest.mark.parametrize("options", [{"by": "zone"}, {"zone": 0}, {"zone": 2.5}, {"zone": 1 << 23}])
def test_bad_arguments(options):
    with pytest.raises(obzcp.InputError, match=next(iter(options))):
        obzcp.lowest(99, **options)


@pytest.mark.parametrize("n", [31, 32, 33, 70])
@pytest.mark.parametrize("allowance", [0, 3])
def test_a_step_of_the_walk_takes_the_best_flip(n, allowance):
    chips = np.random.default_rng(n).choice([1, -1], (2, n))
    free = np.arange(n)[:: 1 + n // 64]

    def cost(chips):
        return (np.maximum(np.abs(reference.sums(*chips)[1:]) // 2 - allowance, 0) ** 2).sum()

    def flipped(side, place):
        return chips * np.where(np.arange(2 * n).reshape(2, n) == side * n + place, -1, 1)

    after = quieter(obzcp.Pair(*chips), free, Aim(False, 1, allowance), work=0, seed=0)
    assert (np.asarray(after) != chips).sum() == 1
    assert cost(np.asarray(after)) == min(cost(flipped(s, i)) for s in (0, 1) for i in free)


def test_type_ii_takes_its_halves_from_the_walk():
    assert figures(obzcp.best(839, type=2))[1] == 10
    for n in (139, 1501, 2403):
        halves = min(quietest(m, shipped()).pair.peak for m in (n // 2, n // 2 + 1))
        assert obzcp.best(n, type=2).peak <= 2 * halves + 2


def test_the_mate():
    pair = obzcp.lowest(139)
    (a, b), (c, d) = np.asarray(pair, float), np.asarray(pair.mate(), float)
    assert not (np.correlate(a, c, "full") + np.correlate(b, d, "full")).any()
    assert np.array_equal(reference.sums(a, b), reference.sums(c, d))


@pytest.mark.parametrize("command", ["best 57", "widest 99", "lowest 99", "convert 1F35 1709"])
def test_each_pair_is_followed_by_its_mate(command):
    run(*command.split(), "--mate", "-o", "out.npy")
    pair, mate = obzcp.read("out.npy")
    assert mate == pair.mate() != pair


def test_the_command_says_what_it_knows():
    done = run("lowest", 839, "--format", "json", env={"PYTHONPROFILEIMPORTTIME": "1"})
    result = json.loads(done.stdout)
    assert (result["pairs"][0]["peak"], result["bound"], result["proved"]) == (6, 2, False)
    assert build(result["steps"]) == obzcp.lowest(839)
    assert "not proved lowest" in done.stderr
    assert "numba" not in done.stderr
    assert "obzcp lowest 839" in refusal("best", 839, status=1)
    assert "obzcp tradeoff 839" in run("widest", 839).stderr
    assert "tradeoff" not in run("widest", 833).stderr


def test_the_table_of_lowest_peaks():
    table = json.loads(plain_output("table", "lowest", "61-65", "--zone", 32, "--format", "json"))
    assert [(row["length"], row["peak"]) for row in table["lowest"]][::2] == [
        (61, None),
        (63, 10),
        (65, 2),
    ]


def test_the_tradeoff():
    done = run("tradeoff", 255, "--plot", "t.svg", "-o", "t.json")
    pairs, rows = obzcp.read("t.json"), json.loads(Path("t.json").read_text())["pairs"]
    zones, peaks, _ = zip(*map(figures, pairs), strict=True)
    assert len(pairs) >= 7
    assert (zones[0], peaks[-1]) == (obzcp.widest(255).zone, 2)
    assert all(list(values) == sorted(set(values), reverse=True) for values in (zones, peaks))
    assert rows[-1]["peak_db"] == pytest.approx(20 * math.log10(2 / 510))
    run(*shlex.split(rows[3]["command"])[1:], "-o", "again.csv")
    assert obzcp.read("again.csv") == [pairs[3]]
    assert "256 has a Golay pair" in done.stderr
    assert "length 208" in done.stderr and "47 zeros" in done.stderr and "0.88 dB" in done.stderr
    assert "What a zone costs" in Path("t.svg").read_text()


def test_a_tradeoff_with_nothing_to_trade():
    assert [obzcp.tradeoff(n) for n in (1, 64)] == [[obzcp.best(1)], [obzcp.best(64)]]
    assert len(obzcp.tradeoff(57)) == 1
    done = run("tradeoff", 64, "--plot", "t.png")
    assert (len(done.stdout.splitlines()), done.stderr) == (2, "")
