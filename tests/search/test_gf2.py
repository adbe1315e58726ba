"""The scalar linear algebra, against plain integers, up to the last bit of a word."""

import random

import numpy as np
import pytest
from lifting_probes import probe

from obzcp._search.gf2 import scalar
from obzcp._search.gf2.limits import SCALAR_ROWS, UNKNOWNS_IN_A_WORD

WORD = 2**64


def _solve(rows, count, unknowns, chosen, out):
    out[0] = scalar.reduce(rows, count, unknowns)
    out[1] = scalar.solution(rows, count, chosen & out[0])


SOLVE = probe("int64* int64 int64 int64 int64*")(_solve)


def signed(word):
    return (word + WORD // 2) % WORD - WORD // 2


def rank(rows):
    basis = []
    for row in rows:
        for other in basis:
            row = min(row, row ^ other)
        if row:
            basis.append(row)
    return len(basis)


@pytest.mark.parametrize("unknowns", [1, 31, 32, 62, UNKNOWNS_IN_A_WORD.most])
@pytest.mark.parametrize("count", [1, 7, 8, 9, 61, 63, SCALAR_ROWS.most])
def test_random_systems(unknowns, count):
    chance, mask = random.Random(64 * unknowns + count), (2 << unknowns) - 2
    for trial in range(20):
        rows = [chance.getrandbits(64) for _ in range(count)]
        if trial % 2:  # Plant a solution.
            x = chance.getrandbits(64) & mask
            rows = [row & ~1 | (row & x).bit_count() % 2 for row in rows]
        buffer, out = np.zeros(SCALAR_ROWS.most, np.int64), np.zeros(2, np.int64)
        buffer[:count] = [signed(row) for row in rows]
        chosen = chance.getrandbits(64)
        SOLVE(buffer, count, signed(mask), signed(chosen), out)
        own_rank = rank(row & mask for row in rows)
        if rank(row & (mask | 1) for row in rows) > own_rank:
            assert out[0] == scalar.INCONSISTENT
            continue
        free, x = (word % WORD for word in out.tolist())
        assert free.bit_count() == unknowns - own_rank
        assert x & free == chosen & free and not x & ~mask
        assert not any((row & (x | 1)).bit_count() % 2 for row in rows)
