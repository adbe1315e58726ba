import numba
import numpy as np
import pytest
import reference
from commands import run

import obzcp
from obzcp._jit.words import address
from obzcp._paper.reproduce import compare, paper_tables
from obzcp._search.methods.z_optimal_by_paper import mapping
from obzcp._search.methods.z_optimal_by_paper.engine import MULTIPLIERS
from obzcp._search.methods.z_optimal_by_paper.groups import gray_walk, member
from obzcp._search.methods.z_optimal_by_paper.weights import admissible_weights


@numba.njit
def walk(n, lsb, mid, c, multipliers):
    size = 1 << n // 2 - 1
    keys, weights = np.empty(size, np.int64), np.empty(size, np.uint8)
    gray_walk(n, member(n, lsb, 0, mid, c), address(multipliers), address(keys), address(weights))
    return [member(n, lsb, i ^ i >> 1, mid, c) for i in range(size)], keys, weights


@numba.njit
def look_up(keys, key):
    size = len(keys)
    tables = np.empty((3, size), np.int32)
    bitmap, heads, links = address(tables[0]), address(tables[1]), address(tables[2])
    mapping.clear(size, bitmap, heads)
    for step in range(size):
        mapping.add(size, bitmap, heads, links, keys[step], step)
    steps = []
    step = mapping.first(size, heads, key) if mapping.may_hold(size, bitmap, key) else mapping.END
    while step != mapping.END:
        if keys[step] == key:
            steps.append(step)
        step = tables[2, step]
    return steps


def bits(value, n):
    return "".join(str(value >> i & 1) for i in range(n))


def test_example_1_lists_the_sequences_with_middle_bit_0():
    multipliers = MULTIPLIERS.copy()
    multipliers[5:] = 0
    key = int(np.dot(multipliers[1:5], [2, -1, 2, 1]))
    found = [set(), set()]
    for lsb, mid, c in np.ndindex(2, 2, 16):
        members, keys, _ = walk(11, lsb, mid, c, multipliers)
        found[mid] |= {bits(members[step], 11) for step in look_up(keys, key)}
    assert found[0] == {"10000010011", "10110011111", "11001000001", "11111001101"}
    assert found[1]


@pytest.mark.parametrize(("a0", "a3"), list(np.ndindex(2, 2)))
def test_example_2(a0, a3):
    members, _, _ = walk(7, a0, a3, 0b01, MULTIPLIERS)
    expected = {f"{a0}00{a3}011", f"{a0}10{a3}001", f"{a0}01{a3}111", f"{a0}11{a3}101"}
    assert {bits(value, 7) for value in members} == expected


def test_gray_code_updates_track_autocorrelation_and_weight():
    for value, key, weight in zip(*walk(19, 1, 0, 0b10110010, MULTIPLIERS), strict=True):
        sequence = reference.chips(value, 19)
        assert key == np.dot(np.correlate(sequence, sequence, "full")[19:28], MULTIPLIERS[1:10])
        assert weight == sequence.count(-1)


def test_admissible_weights_widen_with_the_peak():
    pairs = obzcp.catalogue(25, peak="any")
    weights = [(int(np.sum(pair.a < 0)), int(np.sum(pair.b < 0))) for pair in pairs]
    assert all(admissible_weights(25, p.peak)[w] for p, w in zip(pairs, weights, strict=True))
    assert not all(admissible_weights(25, 2)[w] for w in weights)


def test_reproduce(tmp_path):
    lines = run("reproduce", "--max-length", 41, "--format", "csv").stdout.splitlines()
    assert [line[:7] for line in lines if line.endswith("known difference")] == ["XIII,5,"]
    assert "I,27,lists 8 classes of peak 2,18 exist,agrees" in lines
    assert "text,39,no optimal pair,0 classes,agrees" in lines
    assert "text,43,no optimal pair,,not searched" in lines
    assert (tmp_path / "obzcp-paper-figure.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    "change",
    [
        lambda t: t["pair_tables"][0]["pairs"].append(["6AC2985", "42265F0"]),
        lambda t: t["no_optimal_pair"].append(27),
        lambda t: t["psc_table"][12].update(cdf="0.76134"),
        lambda t: t["psc_table"][12].update(a="6AC2984", b="42265F0"),
    ],
)
def test_a_wrong_row_would_be_caught(change):
    tables, results = paper_tables(), {27: obzcp.search(27)}
    assert "DISAGREES" not in {row.verdict for row in compare(tables, results)}
    change(tables)
    assert {row.length for row in compare(tables, results) if row.verdict == "DISAGREES"} == {27}
