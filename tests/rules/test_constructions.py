import itertools

import numpy as np
import pytest
import reference
from reference import TURYN, signs

import obzcp
from obzcp import constructions as make

GOLAY = sorted({2**a * 10**b * 26**c for a, b, c in np.ndindex(11, 4, 3)} & set(range(2001)))


def assert_optimal(pair, length, type):
    sums, half = abs(reference.sums(pair.a, pair.b)).tolist(), length // 2
    assert sums[1:] == ([0] * half + [2] * half)[:: 1 if type == 1 else -1]


def test_golay_lengths():
    assert [n for n in range(-2, 2001) if make.is_golay_length(n)] == GOLAY


@pytest.mark.parametrize("g", GOLAY)
def test_golay_insertion_and_deletion(g):
    golay = make.golay_pair(g)
    assert reference.sums(golay.a, golay.b).tolist() == [2 * g] + [0] * (g - 1)
    for type, append, chip in itertools.product((1, 2), (False, True), (1, -1)):
        assert_optimal(
            make.by_insertion(golay, type=type, append=append, chip=chip), 2 * g + 1, type
        )
    for last in (False, True):
        assert_optimal(make.by_deletion(golay, last=last), 2 * g - 1, 2)


def test_type_ii_of_every_odd_length():
    random = np.random.default_rng(5)
    for n in range(1, 1000):
        pair = make.z_optimal_type_ii(random.choice([1, -1], n), random.choice([1, -1], n + 1))
        assert pair.length == 2 * n + 1
        assert not reference.sums(pair.a, pair.b)[n + 1 :].any()


@pytest.mark.parametrize("sequences", TURYN)
def test_turyn_sequences(sequences):
    x, u, y, v = map(signs, sequences.split())
    pair = make.from_turyn(x, u, y, v)
    assert_optimal(pair, 4 * len(x) - 3, 1)
    assert pair.canonical() in obzcp.catalogue(pair.length)
    assert pair.canonical() in obzcp.catalogue(pair.length, family="staggered")


def test_barker_sequences_are_staggered_halves():
    pair = make.from_staggered(signs("+++++--++-+-+"), signs("+++---+--+-"))
    assert_optimal(pair, 25, 1)
    assert pair.canonical() in obzcp.catalogue(25)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: make.golay_pair(12), "length 12"),
        (lambda: make.by_insertion(obzcp.Pair([1, 1], [1, 1])), "not a Golay pair"),
        (lambda: make.by_insertion(make.golay_pair(2), type=3), "1 or 2"),
        (lambda: make.z_optimal_type_ii([1], [1]), "one chip longer"),
        (lambda: make.from_staggered([1, 1, 1], [1]), "shift 1"),
        (lambda: make.from_turyn([1, 1], [1, 1], [1], [1]), "not Turyn"),
    ],
)
def test_bad_ingredients(call, cause):
    with pytest.raises(obzcp.InputError, match=cause):
        call()
