import json
import pickle
import pickletools
import random
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
import reference
from places import DATA

import obzcp
from obzcp._catalogue.known import shipped
from obzcp._choosing.draws import Draw
from obzcp._pair.zones import TYPE_I, TYPE_II
from obzcp._rules.bordered import Bordered
from obzcp._rules.chain import Chain
from obzcp._rules.forms import FORMS, LINK_FORMS, excerpts, in_forms, pair_in_form
from obzcp._rules.given import Given
from obzcp._rules.golay import Golay
from obzcp._rules.insert import InsertLink, short_inserts
from obzcp._rules.link import Link
from obzcp._rules.padded import Padded
from obzcp._rules.product import Product
from obzcp._rules.steps import steps_of
from obzcp.constructions import build

SEEDS = [Given(obzcp.catalogue(n)[0], "a seed") for n in (3, 7, 12, 13)]
LINKS = [Given(p, "a link") for n in (6, 12, 14, 28) for p in obzcp.catalogue(n, cross=True)[:4]]
LINKS = [link if link.shape.head else replace(link, form=("negate b",)) for link in LINKS]


def any_golay(draw):
    return Golay(draw.choice([1, 2, 4, 10, 26]), form=draw.choice(FORMS))


def any_link(draw, depth):
    link = draw.choice(
        [
            lambda: Given(draw.choice(LINKS).pair, "a link"),
            lambda: Link(any_recipe(draw, depth), chip=draw.random() < 0.5),
            lambda: Link(any_recipe(draw, depth), golay=any_golay(draw)),
            lambda: Product(any_link(draw, 0), Golay(draw.choice([2, 4, 10]))),
            lambda: Chain((any_link(draw, 0), any_link(draw, 0))),
            lambda: Bordered(Golay(draw.choice([2, 4, 10, 26]), form=draw.choice(LINK_FORMS))),
            lambda: draw.choice(InsertLink.of_size(any_recipe(draw, 0), draw.randint(1, 37))),
        ][: 7 if depth else 1]
    )()
    return replace(link, form=draw.choice(LINK_FORMS))


def any_recipe(draw, depth):
    def links():
        return tuple(any_link(draw, depth - 1) for _ in range(draw.randint(1, 3)))

    recipe = draw.choice(
        [
            lambda: draw.choice([*SEEDS, any_golay(draw)]),
            lambda: Padded(Golay(draw.choice([2, 10, 20]), form=draw.choice(FORMS))),
            lambda: Padded(Golay(draw.choice([10, 20, 52])), ends=any_golay(draw)),
            lambda: Padded(Golay(draw.choice([10, 20, 52])), any_golay(draw), twice=True),
            lambda: Product(any_recipe(draw, 0), any_golay(draw), draw.choice([TYPE_I, TYPE_II])),
            lambda: Chain(links(), chip=draw.random() < 0.5),
            lambda: Chain(links(), ends=any_golay(draw)),
        ][: 7 if depth else 2]
    )()
    return replace(recipe, form=draw.choice(FORMS))


@pytest.mark.parametrize("seed", range(10))
def test_a_pair_has_all_that_its_recipe_proves(seed):
    draw = random.Random(seed)
    for _ in range(30):
        whole = any_recipe(draw, 2) if draw.random() < 0.6 else any_link(draw, 2)
        for recipe in whole.walk():
            (a, b), shape = np.asarray(recipe.pair), recipe.shape
            assert len(a) == shape.length
            assert reference.zone(a, b) >= shape.zone
            assert reference.zone(a, b, 2) >= shape.zone_ii
            assert all((a == b)[: shape.head]) and all((a != b)[::-1][: shape.tail])
            assert reference.cross_width(a, b) >= shape.zone_cross
        assert build(json.loads(json.dumps(steps_of(whole)))) == whole.pair


@pytest.mark.parametrize("kind", [{}, {"type": 2}, {"cross": True}], ids=str)
def test_the_steps_of_widest_build_its_pair(kind):
    for n in [*range(2, 140, 1 + ("cross" in kind)), 222, 1022, 4094]:
        pair = obzcp.widest(n, **kind)
        assert build(json.loads(json.dumps(pair.steps))) == pair
        assert pair.steps["length"] == n


@pytest.mark.parametrize("size", short_inserts())
def test_each_short_insert_against_the_definition(size):
    middle, x, y = short_inserts()[size]
    total = np.zeros(size, int)
    for weight, chips in zip(
        (1, 1, 2, 2), (*np.asarray(middle.pair), *map(reference.signs, (x, y))), strict=True
    ):
        if len(chips):
            total[: len(chips)] += weight * reference.sums(chips, chips) // 2
    assert total.tolist() == [2 * size] + [0] * (size - 1)
    assert ("Kharaghani" in (middle.credit or "")) == (size >= 59)


def test_the_planned_width_of_every_size_of_insert_is_reached():
    draw = Draw(0, shipped())
    sizes = InsertLink.sizes(260).tolist()
    assert set(sizes) >= {*range(1, 38), *range(39, 43)}
    for size in sizes:
        for seed in (Golay(10), shipped().firsts(13, TYPE_I)[0]):
            link, planned = InsertLink.of_size(seed, size)[0], InsertLink.proves(seed.shape, size)
            for pair in (link.pair, link.varied(draw).pair):
                assert pair.length == planned.length == 4 * seed.length + 2 * size
                assert reference.cross_width(pair.a, pair.b) >= planned.zone_cross >= seed.zone - 1


def test_forms_of_many_pairs_at_once():
    pairs, places = [seed.pair for seed in LINKS if seed.length == 14], np.array([-1, 0, 3, 13, 14])
    expected = np.array([pair_in_form(pair, form) for form in FORMS for pair in pairs])
    which = np.repeat(np.arange(len(FORMS)), len(pairs))
    assert np.array_equal(in_forms(np.array(pairs * len(FORMS)), FORMS, which), expected)
    padded = np.pad(expected, [(0, 0), (0, 0), (0, 1)])
    assert np.array_equal(excerpts(np.array(pairs), FORMS, places), padded[..., places])


def test_steps_of_version_1_2_build_the_same_pairs():
    for line in (DATA / "steps-v1.jsonl").read_text().splitlines():
        chips, steps = json.loads(line)
        assert list(build(steps).hex) == chips


def golay(size):
    return {"rule": "golay", "size": size}


def given(a, b, length):
    return {"rule": "given", "name": "", "chips": {"a": a, "b": b, "length": length}}


NOT_GOLAY, LINK = given("0", "0", 2), {"rule": "link", "seed": golay(2)}


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        ({"rule": "wish"}, "no rule"),
        ({"rule": "golay"}, "not the steps"),
        (golay(6), "6"),
        (golay(1 << 40), "limit"),
        (golay(-2), "no chips"),
        (golay(float("inf")), "`size` cannot be inf"),
        (golay(2) | {"form": ["shake"]}, "no change"),
        (golay(2) | {"colour": 1}, "no argument 'colour'"),
        ([], "not the steps"),
        ({"rule": "chain", "links": [LINK], "chip": -4}, "`chip` cannot be -4"),
        ({"rule": "chain", "links": [LINK], "chip": float("inf")}, "`chip` cannot"),
        ({"rule": "chain", "links": [NOT_GOLAY]}, "no link"),
        ({"rule": "chain", "links": [LINK], "ends": NOT_GOLAY}, "not a Golay"),
        ({"rule": "product", "seed": LINK, "golay": golay(2), "type": 7}, "1 or 2"),
        ({"rule": "product", "seed": LINK, "golay": NOT_GOLAY}, "not a Golay"),
        ({"rule": "padded", "golay": NOT_GOLAY}, "not a Golay"),
        ({"rule": "padded", "golay": golay(2), "twice": True}, "needs a Golay"),
        ({"rule": "bordered", "golay": NOT_GOLAY}, "not a Golay"),
        (LINK | {"chip": True, "golay": golay(2)}, "not both"),
        (LINK | {"golay": NOT_GOLAY}, "not a Golay"),
        ({"rule": "insert", "seed": LINK, "middle": golay(2), "x": "++"}, "no insert"),
        ({"rule": "insert", "seed": LINK, "middle": golay(2), "x": "1"}, r"with \+ and -"),
        ({"rule": "deletion", "golay": NOT_GOLAY, "places": [0, 0]}, "not a Golay"),
        ({"rule": "deletion", "golay": golay(2), "places": [0, 2]}, "no places"),
        ({"rule": "deletion", "golay": golay(2), "places": [0]}, "`places` cannot"),
        ({"rule": "insertion", "golay": golay(2), "places": [0, 0], "chips": [1, 2]}, "chips must"),
        ({"rule": "joined", "a": "+", "b": "+x"}, r"with \+ and -"),
        ({"rule": "cut", "seed": LINK, "front": -1}, "negative"),
        ({"rule": "cut", "seed": LINK, "front": 4}, "no chips"),
        ({"rule": "flipped", "seed": LINK, "a": [4]}, "no place 4"),
    ],
)
def test_bad_steps(steps, cause):
    with pytest.raises(obzcp.InputError, match=cause):
        build(steps)


def test_oversize_steps_are_refused_before_anything_is_built():
    pytest.importorskip("resource")
    long, measured = given("0", "1", 1 << 22), {"measured": True}
    nested = golay(1 << 22)
    for _ in range(50):
        nested = {"rule": "chain", "links": [nested]}
    oversize = [
        golay(1 << 40) | measured,
        {"rule": "product", "seed": long, "golay": golay(1 << 22)} | measured,
        {"rule": "chain", "links": [long] * 5000},
        {"rule": "link", "seed": golay(1 << 22) | measured} | measured,
        nested,
    ]
    program = """
import json, resource, sys, obzcp
from obzcp._rules.recipe import Recipe
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + (300 << 20),) * 2)
Recipe.plain_pair = None  # So that nothing can be built.
for steps in json.load(sys.stdin):
    try:
        obzcp.constructions.build(steps)
    except obzcp.InputError as error:
        print(error)
"""
    done = subprocess.run(
        [sys.executable, "-c", program], input=json.dumps(oversize), capture_output=True, text=True
    )
    assert done.stdout.count("which is the limit") == len(oversize), done.stderr


def test_new_pickles_name_only_public_classes():
    results = [obzcp.best(37), obzcp.widest(131), obzcp.lowest(95), obzcp.explain(obzcp.best(9))]
    results += [obzcp.search(9), obzcp.audit(5), obzcp.Check("", True), obzcp.Progress(1, 2, None)]
    stored = pickle.dumps([*results, obzcp.InputError("bad")])
    assert not [name for _, name, _ in pickletools.genops(stored) if "obzcp._" in str(name)]
    loaded = pickle.loads(stored)
    assert loaded[:-1] == results
    assert (loaded[0].psc, loaded[2].command) == (results[0].psc, "obzcp lowest 95")


@pytest.mark.parametrize("version", [1, 2, 3])
def test_an_old_pickle_loads_before_obzcp_is_imported(version):
    path = DATA / f"results-v{version}.pickle"
    program = "import pickle, sys; print(pickle.load(sys.stdin.buffer)[1].kind)"
    output = subprocess.check_output([sys.executable, "-c", program], input=path.read_bytes())
    assert output.split() == [b"optimal"]


def test_pickles_of_version_1_2_load():
    stored = (DATA / "results-v3.pickle").read_bytes()
    widest, best, explained, result = pickle.loads(stored)
    assert (build(widest.steps), widest.zone, widest.bound) == (widest, 40, 128)
    assert (best, best.source) == (obzcp.best(57), obzcp.best(57).source)
    assert (explained.origin, explained.record) == ("staggered", False)
    assert (result.pairs, result.near_misses) == (obzcp.search(9).pairs, None)


def test_pickles_from_before_steps_load():
    stored = (DATA / "results-v2.pickle").read_bytes()
    widest, best, result = pickle.loads(stored)
    assert (widest.zone, widest.bound, widest.steps, widest.credit) == (25, 50, None, None)
    assert widest.recipe.startswith("a chain")
    assert (best, best.source) == (obzcp.best(57), obzcp.best(57).source)
    assert (result.cross, result.pairs) == (False, obzcp.search(12).pairs)
