import json
import pickle
import random
from collections import Counter
from itertools import product
from pathlib import Path

import numpy as np
import pytest
import reference
from commands import plain_output, run

import obzcp
from obzcp import constructions as make
from obzcp._catalogue import store
from obzcp._pair.zones import ZoneKind


def disguised(pair, draw):
    sequences = [draw.choice([1, -1]) * s[:: draw.choice([1, -1])] for s in (pair.a, pair.b)]
    return obzcp.Pair(*draw.sample(sequences, 2))


def optimal(n, type):
    return [pair for pair in obzcp.catalogue(n, type=type) if pair.peak == 2]


def tabled(type):
    table = json.loads(plain_output("table", "origins", "--type", type, "--format", "json"))
    return {row["length"]: row for row in table["origins"]}


def check_steps(found):
    built = make.build(json.loads(json.dumps(found.steps)))
    assert reference.canonical(built.a, built.b) == reference.canonical(found.a, found.b)


def naive_origin(pair):
    """By editing lists."""

    def sidelobes(edits, sign):
        return {tuple(sign * np.correlate(s, s, "full")[len(s) :]) for s in edits}

    def shorter(s):
        return [s[:i] + s[i + 1 :] for i in range(len(s))]

    def longer(s):
        return [[*s[:i], chip, *s[i:]] for i, chip in product(range(len(s) + 1), (1, -1))]

    for origin, edits in (("insertion", shorter), ("deletion", longer)):
        if sidelobes(edits(pair.a.tolist()), 1) & sidelobes(edits(pair.b.tolist()), -1):
            return origin
    return "other"


@pytest.mark.parametrize("type", [1, 2])
def test_insertions_and_deletions_are_those_of_a_naive_test(type):
    for n in range(3, 22, 2):
        counts = Counter()
        for pair in optimal(n, type):
            origin = obzcp.explain(pair).origin
            assert naive_origin(pair) == (origin if origin.endswith("ion") else "other"), pair
            counts[origin] += 1
        row = tabled(type)[n]
        assert {"length": n, "classes": counts.total(), **counts} == {
            column: count for column, count in row.items() if count
        }


def test_known_origins():
    for n, origin, count in ((37, "none", 2), (49, "staggered", 16), (53, "insertion", 32)):
        assert [obzcp.explain(pair).origin for pair in optimal(n, 1)] == [origin] * count
        assert tabled(1)[n][origin] == count


@pytest.mark.parametrize("type", [1, 2])
def test_the_steps_of_catalogued_classes_build_them(type):
    draw, explained = random.Random(type), 0
    for n in [
        *store.searches("all", ZoneKind(type), False),
        *store.searches("all", ZoneKind(type), True),
    ]:
        pairs = obzcp.catalogue(n, type=type)
        for pair in [pairs[0], *draw.choices(pairs, k=4)]:
            found, other = obzcp.explain(disguised(pair, draw)), obzcp.explain(pair)
            assert (found.origin, found.steps, found.catalogued) == (
                other.origin,
                other.steps,
                True,
            )
            if found.origin != "none":
                check_steps(found)
                explained += 1
    assert explained > 50


def test_each_rule_is_recognised_in_a_long_pair():
    draw, golay, seed = random.Random(0), make.golay_pair(520), obzcp.catalogue(35)[0]
    a, b = golay.a.tolist(), golay.b.tolist()
    links = [make.link(seed), make.link(obzcp.catalogue(37)[0], chip=True)]
    short, ten = ({"rule": "golay", "size": size} for size in (104, 10))
    for origin, pair in [
        ("golay", golay),
        ("insertion", obzcp.Pair([*a[:77], 1, *a[77:]], [*b[:400], -1, *b[400:]])),
        ("deletion", obzcp.Pair(a[:5] + a[6:], b[:333] + b[334:])),
        ("padded", make.padded(golay)),
        ("padded", make.build({"rule": "padded", "golay": short, "ends": ten})),
        ("padded", make.build({"rule": "padded", "golay": ten, "ends": ten, "twice": True})),
        ("bordered", make.build({"rule": "bordered", "golay": short})),
        ("chain", make.build({"rule": "insert", "seed": short, "middle": ten, "x": "-"})),
        ("chain", make.build({"rule": "insert", "seed": short, "middle": short, "ends": ten})),
        ("joined", obzcp.best(139, type=2)),
        ("lowest", next(p for p in map(obzcp.lowest, range(701, 800, 2)) if p.zone == 1)),
        ("product", make.product(seed, golay)),
        ("product", make.product(obzcp.catalogue(35, type=2)[0], golay, type=2)),
        ("chain", make.chain(links * 3, chip=True)),
        ("chain", make.chain(links, ends=make.golay_pair(10))),
    ]:
        for _ in range(4):
            found = obzcp.explain(disguised(pair, draw))
            assert (found.origin, found.catalogued) == (origin, False)
            check_steps(found)


def test_what_widest_builds_is_explained():
    draw = random.Random(1)
    for n in draw.choices(range(130, 4101), k=60):
        found = obzcp.explain(disguised(obzcp.widest(n), draw))
        assert found.standing == "equal", n
        assert found.origin != "none", n
        check_steps(found)


@pytest.mark.parametrize("kind", [{"type": 2}, {"cross": True}], ids=str)
def test_the_other_kinds_of_zone_are_compared_on_request(kind):
    for n in (66, 130, 139, 274, 375, 1026):
        pair = obzcp.widest(n + n % 2 * ("cross" in kind), **kind)
        found = obzcp.explain(pair, **kind)
        assert (found.standing, found.record) == ("equal", False)
        assert found.origin != "none" or found.catalogued
    assert obzcp.explain(obzcp.widest(274), **kind).standing == "narrower"


@pytest.mark.parametrize("n", [999, 1000, 65537])
def test_a_random_pair_has_no_origin(n):
    found = obzcp.explain(obzcp.Pair(*np.random.default_rng(n).choice([1, -1], (2, n))))
    assert (found.origin, found.recipe, found.steps) == ("none", None, None)
    assert (found.catalogued, found.standing) == (False, "narrower")
    assert pickle.loads(pickle.dumps(found)).origin == "none"


@pytest.mark.parametrize("name", ["out.json", "out.csv"])
def test_the_command_adds_its_fields_and_its_output_reads_back(name):
    pairs = [obzcp.best(53), obzcp.widest(171), optimal(37, 1)[0]]
    obzcp.write(pairs, "in.txt")
    run("explain", "in.txt", "-o", name)
    assert obzcp.read(name) == pairs
    records = json.loads(run("explain", name, "--format", "json").stdout)["pairs"]
    assert [(r["origin"], r["catalogued"], r["standing"]) for r in records] == [
        ("insertion", True, "equal"),
        ("chain", False, "equal"),
        ("none", True, "equal"),
    ]
    assert make.build(records[1]["steps"]) == pairs[1].canonical()
    assert records[1]["recipe"] in run("explain", "in.txt").stdout
    assert Path(name).read_text().count("standing") in (1, 3)


@pytest.mark.parametrize(("n", "longer", "shorter"), [(49, 64, 32), (57, 32, 16)])
def test_staggered_halves_give_optimal_pairs_of_type_ii(n, longer, shorter):
    found = {n: set(), n - 2: set()}
    for pair in optimal(n, 1):
        steps = obzcp.explain(pair).steps
        for i, j, chip in product((1, -1), repeat=3):
            p, q = reference.signs(steps["p"])[::i], reference.signs(steps["q"])[::j]
            for x, y in ((p, [*q, chip]), (p[1:], q)):
                for c, d in product((x, x[::-1]), (y, y[::-1])):
                    a, b = [*c, *d], [*c, *np.negative(d)]
                    found[len(a)].add(reference.canonical(a, b))
    for length, count in ((n, longer), (n - 2, shorter)):
        assert found[length] <= set(reference.codes(optimal(length, 2)))
        assert len(found[length]) == count
