import pickle

import numpy as np
import pytest
import reference
from hypothesis import given
from hypothesis import strategies as st
from reference import chips, signs

import obzcp
from obzcp import Pair
from obzcp.constructions import golay_pair

SEQUENCE = st.lists(st.sampled_from([1, -1]), min_size=1, max_size=140)
PAIR = SEQUENCE.flatmap(
    lambda a: st.tuples(st.just(a), st.integers(0, 2 ** len(a) - 1).map(lambda b: chips(b, len(a))))
)


def test_hex_has_the_first_chip_on_top_and_1_for_minus():
    pair = Pair.from_hex("159FE24", "0x000000a")
    assert pair.a.tolist() == [1 - 2 * int(bit) for bit in "1010110011111111000100100"]
    assert pair.b.tolist() == [1] * 21 + [-1, 1, -1, 1]
    assert pair.hex == ("159FE24", "000000A")
    assert pair.a.dtype == np.int8


@given(SEQUENCE, SEQUENCE)
def test_correlations(a, b):
    assert obzcp.crosscorrelation(a, b).tolist() == np.correlate(b, a, "full").tolist()
    assert obzcp.autocorrelation(a).tolist() == np.correlate(a, a, "full")[len(a) - 1 :].tolist()


@given(PAIR)
def test_figures_follow_their_definitions(sequences):
    a, b = sequences
    pair, n, sums = Pair(a, b), len(a), reference.sums(a, b)
    adf_a, adf_b = (np.sum(np.correlate(s, s, "full") ** 2) / n**2 - 1 for s in (a, b))
    cdf = np.sum(np.correlate(a, b, "full") ** 2) / n**2
    assert pair.sums.tolist() == sums.tolist()
    assert pair.zone == max(z for z in range(1, n + 1) if not sums[1:z].any())
    assert pair.zone_ii == max(z for z in range(1, n + 1) if not sums[n - z + 1 :].any())
    assert pair.peak == max(abs(sums[1:]), default=0)
    assert (pair.adf_a, pair.adf_b, pair.cdf) == pytest.approx((adf_a, adf_b, cdf))
    assert pair.psc == pytest.approx(np.sqrt(adf_a * adf_b) + cdf)
    densest = [np.max(np.abs(np.fft.fft(s, 1 << 17)) ** 2) / n for s in (a, b)]
    assert [pair.pmepr_a, pair.pmepr_b] == pytest.approx(densest, rel=1e-4)


@given(PAIR)
def test_canonical_form(sequences):
    a, b = sequences
    expected = Pair(*(chips(value, len(a)) for value in reference.canonical(a, b)))
    assert Pair(a, b).canonical() == expected
    assert Pair(b[::-1], np.negative(a)).canonical() == expected
    assert abs(Pair(a, b).alternated().sums).tolist() == abs(reference.sums(a, b)).tolist()


@pytest.mark.parametrize(
    ("a", "b", "kind"),
    [
        ("++", "+-", "golay"),
        ("---+-", "-+++-", "optimal"),
        ("+++", "++-", "optimal-ii"),
        ("+++++", "++---", "z-optimal-ii"),
        ("+++", "+++", "other"),
        ("++++", "+--+", "other"),
    ],
)
def test_kinds(a, b, kind):
    assert Pair(signs(a), signs(b)).kind == kind


def test_long_pairs_are_measured_exactly():
    assert golay_pair(1 << 20).peak == 0
    n = 3 << 20  # The sum of squares no longer fits in 64 bits.
    flat = Pair(np.ones(n), np.ones(n))
    assert flat.peak == 2 * (n - 1)
    assert flat.adf_a == (n - 1) * (2 * n - 1) / (3 * n)


def test_a_pair_cannot_be_changed():
    mine = np.array([1, 1, -1], np.int8)
    pair = Pair(mine, mine)
    mine[0] = -1
    with pytest.raises(ValueError, match="read-only"):
        pair.a[0] = -1
    with pytest.raises(AttributeError):
        pair.a = mine
    assert np.asarray(pair).tolist() == [[1, 1, -1]] * 2
    assert {pickle.loads(pickle.dumps(pair))} == {pair}


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Pair([1, 0], [1, 1]), "chip 1 is 0"),
        (lambda: Pair([257], [1]), "chip 0 is 257"),
        (lambda: Pair([1], [1, 1]), "lengths 1 and 2"),
        (lambda: Pair([], []), "non-empty"),
        (lambda: Pair.from_hex("1G", "1"), "1G"),
        (lambda: Pair.from_hex("1F", "1", 4), "needs 5"),
    ],
)
def test_bad_sequences(make, cause):
    with pytest.raises(obzcp.InputError, match=cause):
        make()
