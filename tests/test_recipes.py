import json
import pickle
import random
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import reference

import obzcp
from obzcp._recipes.forms import FORMS, LINK_FORMS
from obzcp._recipes.long import Chain, Link, Padded, Product
from obzcp._recipes.seeds import Given, Golay
from obzcp._recipes.steps import steps_of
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
        ][: 5 if depth else 1]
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
            lambda: Product(any_recipe(draw, 0), any_golay(draw), draw.choice([1, 2])),
            lambda: Chain(links(), chip=draw.random() < 0.5),
            lambda: Chain(links(), ends=any_golay(draw)),
        ][: 6 if depth else 2]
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


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        ({"rule": "wish"}, "no rule"),
        ({"rule": "golay"}, "not the steps"),
        ({"rule": "golay", "size": 6}, "6"),
        ({"rule": "golay", "size": 1 << 40}, "limit"),
        ({"rule": "golay", "size": 2, "form": ["shake"]}, "no change"),
        ([], "not the steps"),
    ],
)
def test_bad_steps(steps, cause):
    with pytest.raises(obzcp.InputError, match=cause):
        build(steps)


def test_pickles_from_before_steps_load():
    stored = (Path(__file__).with_name("data") / "results-v2.pickle").read_bytes()
    widest, best, result = pickle.loads(stored)
    assert (widest.zone, widest.bound, widest.steps, widest.credit) == (25, 50, None, None)
    assert widest.recipe.startswith("a chain")
    assert (best, best.source) == (obzcp.best(57), obzcp.best(57).source)
    assert (result.cross, result.pairs) == (False, obzcp.search(12).pairs)
