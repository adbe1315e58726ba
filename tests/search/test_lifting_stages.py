"""Each stage of the lifting kernel by itself, against the plain model."""

import itertools
import random

import lifting_model as model
import lifting_probes as probes
import numpy as np
import pytest
import reference

import obzcp
from obzcp._jit.vectors import WORDS
from obzcp._search import reporting
from obzcp._search.gf2.queue import LANES, Queue
from obzcp._search.halt import Halt
from obzcp._search.lifting import calls
from obzcp._search.lifting.parameters import HIGH, PARAMETERS, STEER, TWIN
from obzcp._search.lifting.setup.group import PIECES

# Unknowns, shared rows, rows and top. Few rows are not shared, so that many systems are solvable.
SHAPES = [(3, 6, 9, TWIN), (8, 9, 12, TWIN + 1), (13, 13, 18, TWIN), (14, 15, 20, TWIN + 2)]
SHAPES += [(18, 20, 21, TWIN), (30, 31, 35, TWIN + 1)]


def parity(word):
    return word.bit_count() & 1


def word_of(half, w, ends):
    return sum(bit << i for i, bit in enumerate([*w, *ends]))


def model_candidate(half, c, word):
    own = {i: c >> i & 1 for i in range(1, half)}
    w, ends = [word >> i & 1 for i in range(half)], (word >> half & 1, word >> half + 1 & 1)
    return own, w, bool(c & 1), ends, model.couples_of(own)


def pieces_of(half, c):
    memory, out = probes.blank(probes.Cut)
    probes.cut(half, c, memory)
    tops, axes = out["tops"].tolist(), out["pieces"]["axes"].tolist()
    return [axes[k][: tops[k] + 1] for k in range(out["size"])]


def rows_at(forms, x):
    """The system of the candidate with these parameters. Column j is the model's unknown j + 1."""
    columns, sides = forms["columns"].T.tolist(), forms["sides"].T.tolist()
    rows = []
    for r, low in enumerate(forms["low_sides"][: forms["rows"]].tolist()):
        high = sum(x >> k & parity(sides[r][k] & x) for k in range(HIGH, forms["top"] + 1))
        entries = (parity(form & x) << j for j, form in enumerate(columns[r][: forms["unknowns"]]))
        rows.append(sum(entries) << 1 | (low >> (x >> 1 & 63) ^ high) & 1)
    return rows


def is_solvable(rows):
    return 0 not in model.echelon(rows)


@pytest.mark.parametrize("half", [5, 12, 21, 24, 27, 30, 33])
def test_the_pieces_hold_each_candidate_once(half):
    for label in (0, random.Random(half).getrandbits(half - 2)):
        found = []
        for even in (0, 1):
            for point, *axes in pieces_of(half, label << 2 | even):
                own = [point ^ 1]
                for axis in filter(None, axes):
                    own += [word ^ axis for word in own]
                found += [(even, word) for word in own]
        unit = model.general_unit(half, label)
        expected = [(even, word_of(half, w, ends)) for _, w, even, ends, _ in unit]
        assert sorted(found) == sorted(expected)
    assert found


def model_rows(half, c, word):
    """(3) after (1), with z_(M/2) as unknown 1 and so on down."""
    first, third = model.sign_equations(half, *model_candidate(half, c, word))
    pivots = model.echelon(first)
    rows = [model.reduced(row, pivots) for row in third]
    levels = [0, *range(half // 2, 0, -1)]
    return [sum((row >> i & 1) << j for j, i in enumerate(levels)) for row in rows]


@pytest.mark.parametrize("half", [9, 24, 29, 30, 35])
def test_the_forms_are_one_mix_of_the_models_rows(half):
    rng = random.Random(half)
    cs = [0, 1, *(rng.getrandbits(half) & ~2 for _ in range(60))]  # The first have a special D.
    pieces = [(c, axes) for c in cs for axes in pieces_of(half, c)]
    for size in {len(axes) for _, axes in pieces}:
        group = [piece for piece in pieces if len(piece[1]) == size][:PIECES]
        memory, work = probes.blank(probes.SetUp)
        work["group"]["top"], work["group"]["size"] = size - 1, len(group)
        for (c, axes), piece in zip(group, work["group"]["pieces"], strict=False):
            piece["c"], piece["axes"][:size] = c, axes
        probes.set_up(half, memory)
        for index in {0, len(group) // 2, len(group) - 1}:
            (c, axes), forms = group[index], work["forms"][index]
            ours, theirs = [0] * half, [0] * half  # The systems of many candidates, side by side.
            for x in (rng.getrandbits(size) & ~(1 << TWIN) | 1 for _ in range(12)):
                twins = [rows_at(forms, x), rows_at(forms, x | 1 << TWIN)]
                flips = [0] * forms["shared"] + forms["flips"][forms["shared"] : half - 1].tolist()
                assert [(a ^ b) >> 1 for a, b in zip(*twins, strict=True)] == [*flips, 0]
                for y, rows in zip((x, x | 1 << TWIN), twins, strict=True):
                    word = np.bitwise_xor.reduce([a for k, a in enumerate(axes) if y >> k & 1])
                    expected = model_rows(half, c, int(word) ^ 1)
                    assert rows[-1] == expected[-1]
                    ours = [a << 32 | b for a, b in zip(ours, rows, strict=True)]
                    theirs = [a << 32 | b for a, b in zip(theirs, expected, strict=True)]
            ranks = {len(model.echelon(rows)) for rows in (ours, theirs, ours + theirs)}
            assert len(ranks) == 1
            assert forms["shared"] >= half // 2


def random_piece(unknowns, shared, rows, top):
    memory, work = probes.blank(probes.Sieve)
    rng, forms = np.random.default_rng(rows), work["forms"]
    forms["unknowns"], forms["shared"], forms["rows"], forms["top"] = unknowns, shared, rows, top
    forms["columns"][:, : rows - 1] = rng.integers(2 << top, size=(32, rows - 1)) & ~(1 << TWIN)
    for row in range(shared, rows - 1):
        for j in {row % unknowns, row * row % unknowns}:
            forms["columns"][j, row] |= 1 << TWIN
            forms["flips"][row] |= 1 << j
    for k in range(HIGH, top + 1):
        forms["sides"][k] = rng.integers(1 << k, size=64)
    forms["low_sides"] = rng.integers(-(2**63), 2**63, size=64)
    work["steer"] = rng.integers(2**64, size=WORDS, dtype=np.uint64)
    work["piece"]["axes"] = 1 << np.arange(PARAMETERS)  # So a candidate is its parameters.
    return memory, work


def in_lane(vectors, lane):
    return (vectors[..., lane // 64] >> np.uint64(lane % 64) & np.uint64(1)).tolist()


@pytest.fixture(scope="module", params=SHAPES, ids=str)
def batch(request):
    """The kernel's work on a piece's last batch, and each twin's system in each lane."""
    memory, work = random_piece(*request.param)
    step = (1 << work["forms"]["top"].item() - TWIN) - 1
    probes.one_batch(step, memory)
    systems = {}
    for lane, twin in itertools.product(range(LANES), (0, 1)):
        x = (step ^ step >> 1) << TWIN + 1 | in_lane(work["steer"], lane) << STEER | lane << 1 | 1
        systems[lane, twin] = rows_at(work["forms"], x | twin << TWIN)
    return work, systems


def test_a_batch_has_the_values_of_the_forms(batch):
    work, systems = batch
    unknowns = work["forms"]["unknowns"]
    for lane in range(LANES):
        entries = in_lane(work["entries"], lane)
        for row, first, second in zip(entries, systems[lane, 0], systems[lane, 1], strict=False):
            columns = [first >> j + 1 & 1 for j in range(unknowns)]
            assert row[: unknowns + 2] == [*columns, first & 1, (first ^ second) & 1]


def test_elimination_forms_true_equations_and_misses_few(batch):
    work, systems = batch
    unknowns, missed = work["forms"]["unknowns"].item(), 0
    for (lane, twin), rows in systems.items():
        pivots = model.echelon(rows[: work["forms"]["shared"]])
        broken = in_lane(work["broken"][twin], lane)
        assert broken <= (0 in pivots)
        missed += broken < (0 in pivots)
        for p, row in enumerate(in_lane(work["matrix"]["entries"][:unknowns], lane)):
            side = row[unknowns] ^ twin & row[unknowns + 1]
            equation = sum(row[j] << j + 1 for j in range(p, unknowns)) | side
            assert not row[p] or model.reduced(equation, pivots) == 0
    assert missed < len(systems) / 8


def test_substitution_keeps_all_that_are_solvable_and_few_more(batch):
    work, systems = batch
    solvable = {key for key, rows in systems.items() if is_solvable(rows[:-1])}
    alive = {(lane, twin) for lane, twin in systems if in_lane(work["alive"][twin], lane)}
    assert solvable
    assert solvable <= alive
    assert len(alive - solvable) < len(systems) / 12


@pytest.mark.parametrize("shape", SHAPES[:4], ids=str)
def test_steering_skips_only_what_fails_at_the_last_shift(shape):
    memory, work = random_piece(*shape)
    points = range(1, 2 << shape[-1], 2)
    found = np.zeros(2 + len(points), np.int64)
    probes.whole_piece(probes.collect.address, memory, found, reporting.blank(0))
    queued = found[2 : 2 + found[1]].tolist()
    systems = {x ^ 1: rows_at(work["forms"], x) for x in points}
    assert len(set(queued)) == len(queued) < len(points) / 3
    assert {x for x, rows in systems.items() if is_solvable(rows)} <= set(queued)
    assert not any(systems[x][-1] for x in queued)


@pytest.mark.parametrize("finish", [calls.FINISH, calls.SLICED_FINISH])
@pytest.mark.parametrize("n", [17, 27, 33, 35])
def test_the_finish_gives_the_models_pairs(n, finish):
    half, pair = n // 2, obzcp.best(n)
    label = model.label_of(pair.a, pair.b)
    unit, report = list(model.general_unit(half, label)), reporting.blank(100)
    for first in range(0, len(unit), LANES):
        memory, queue = probes.blank(Queue)
        for item, (_, w, even, ends, _) in enumerate(unit[first : first + LANES]):
            queue["c"][item], queue["w"][item] = label << 2 | even, word_of(half, w, ends)
            queue["size"] += 1
        finish(half, memory, Halt().word, report)
    counts, classes = model.search(half, unit)
    assert report[[reporting.SOLVABLE, reporting.SOLUTIONS]].tolist() == counts[1:]
    found = [[reference.chips(v, n) for v in code] for code in calls.pairs_in(report, n)]
    assert {reference.canonical(*pair) for pair in found} == classes
    assert reference.canonical(pair.a, pair.b) in classes
