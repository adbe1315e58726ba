"""The trials that choose variants and forms of links, against plain correlation."""

import itertools
import random

import numpy as np
import pytest
import reference

import obzcp
from obzcp._catalogue.known import shipped
from obzcp._choosing.draws import Draw
from obzcp._choosing.objectives import Lowest
from obzcp._choosing.offers import doubled, wide
from obzcp._choosing.offers.chains.layouts import Links
from obzcp._choosing.offers.chains.links import ready_links
from obzcp._choosing.offers.chains.pools import quiet_pool
from obzcp._local_search.chains.arrangements import Arrangement, Pool
from obzcp._rules.forms import LINK_FORMS
from obzcp._rules.given import given
from obzcp._rules.shape import is_link
from obzcp._rules.steps import steps_of
from obzcp.constructions import build

# A word of the sieve holds 32 chips, so these start and end on both sides of its boundaries.
LAYOUTS = [
    ([5, 3], False, 0),
    ([32, 32], False, 0),
    ([31, 64], True, 0),
    ([33, 30], True, 0),
    ([63], False, 32),
    ([300], False, 17),
    ([290, 1], True, 0),
]


def random_arrangement(lengths, chip, ends):
    draw = np.random.default_rng(lengths)

    def pool(length):
        pairs = [obzcp.Pair(*draw.choice([1, -1], (2, length))) for _ in range(2)]
        return Pool([given(pair) for pair in pairs], LINK_FORMS)

    return Arrangement([pool(length) for length in lengths], chip, pool(ends) if ends else None)


def peak_and_energy(recipe):
    sums = reference.sums(*recipe.pair)[1:]
    return np.abs(sums).max(), (sums * sums).sum()


def every_choice(arrangement):
    return list(itertools.product(*(range(pool.size) for pool in arrangement.pools)))


@pytest.mark.parametrize("layout", LAYOUTS, ids=str)
def test_the_sieve_finds_the_lowest_peak_and_then_the_least_energy(layout):
    arrangement = random_arrangement(*layout)
    best = min(peak_and_energy(arrangement.chain(own)) for own in every_choice(arrangement))
    assert peak_and_energy(arrangement.sifted(1 << 30)) == best


def test_the_sieve_stops_when_its_work_is_done():
    arrangement = random_arrangement([290, 100], True, 0)
    assert peak_and_energy(arrangement.sifted(1 << 30)) < peak_and_energy(arrangement.sifted(1))


@pytest.mark.parametrize("layout", LAYOUTS[::3], ids=str)
@pytest.mark.parametrize("by_peak", [True, False])
def test_transforms_find_the_best_of_their_trials(layout, by_peak):
    arrangement, order = random_arrangement(*layout), 1 if by_peak else -1
    choices = every_choice(arrangement)
    best = min(peak_and_energy(arrangement.chain(own))[::order] for own in choices)
    found = arrangement.transformed(np.array(choices * 2), 1, by_peak)
    assert peak_and_energy(found)[::order] == best


@pytest.mark.parametrize("length", [84, 162, 208, 470, 1034, 2722])
def test_each_variant_is_a_link_of_the_width_and_builds_from_its_steps(length):
    links = [(link, link.shape.link_width) for link in ready_links(length, shipped())]
    links += [(link.recipe(), link.zone) for link in doubled.links(length, shipped())]
    draw, sizes = random.Random(length), []
    for link, width in draw.sample([own for own in links if own[1] > 2], 3):
        zone = draw.randint(2, width)
        pool = quiet_pool((link,), 32, Lowest(zone=zone), shipped())
        for recipe in map(pool.recipe, draw.sample(range(pool.size), 12)):
            assert reference.cross_width(*recipe.pair) >= zone - 1
            assert build(steps_of(recipe)) == recipe.pair
        sizes.append(pool.size)
    assert max(sizes) > len(LINK_FORMS)


@pytest.mark.parametrize("length", [2, 3, 4, 6])
def test_the_quick_test_for_a_link_agrees_with_the_cross_width(length):
    sequences = list(itertools.product((1, -1), repeat=length))
    for a, b in itertools.product(sequences, repeat=2):
        pair = obzcp.Pair(a, b)
        assert is_link(pair) == (a[0] == b[0] and reference.cross_width(*pair) >= 1)


@pytest.mark.parametrize("n", [150, 447, 1382])
def test_a_link_is_said_to_exist_just_where_one_can_be_made(n):
    links, draw = Links(n, shipped(), wide.widest, Draw(n, shipped())), random.Random(n)
    said = []
    for length in range(2, n + 1, 2):
        zone = draw.randint(2, 2 + length // 3)
        said.append(links.exist(length, zone))
        assert said[-1] == bool(links.every(length, zone))
    assert set(said) == {True, False}
