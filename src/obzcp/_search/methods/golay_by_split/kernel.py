"""The compiled loop from points to colourings: no I/O, no scheduling, no allocation.

Each stage has a problem to a lane. The elimination of the signs' equations limits the speed.
A queue's c is a point, with the index of its unit from INDEX_SHIFT on, and its w is a solution.
"""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, Vector, nonzero, words
from obzcp._jit.views import POINTER, VECTOR, WORD, View, array, flat, nested
from obzcp._jit.words import Pointer, advance, keep_rolled, lowest_bit, without_lowest_bit
from obzcp._search import couples
from obzcp._search.gf2.elimination import MAX_ROWS, MAX_UNKNOWNS, ROW_VECTORS, triangulate
from obzcp._search.gf2.queue import LANES, Queue, item_at, occupied, pop_batch, push
from obzcp._search.gf2.solutions import SOLUTION_WORDS, pour, solve
from obzcp._search.methods.golay_by_split.plan import END_OF_FACTOR
from obzcp._search.methods.golay_by_split.scheme import POINT_BITS
from obzcp._search.methods.golay_by_split.sums import Sums, tabulate, under
from obzcp._search.recording import must_stop, record

INDEX_SHIFT = POINT_BITS.most


class _Share(View):
    """The fields of a `Plan`, and where results go."""

    levels = point_bits = unknowns = remainder_count = WORD
    few_shifts = many_shifts = WORD
    level_masks = entries = remainders = counts = halt = report = POINTER


class _Work(View):
    matrix = array(VECTOR, MAX_ROWS, ROW_VECTORS)  # Column 0 is the right-hand side.
    upper = array(VECTOR, MAX_UNKNOWNS + 1, ROW_VECTORS)
    first = second = free = array(VECTOR, MAX_UNKNOWNS + 1)  # A slice to each level.
    solutions = array(WORD, SOLUTION_WORDS)
    points = colourings = hopeful = nested(Queue)
    passed = array(VECTOR, 1)


@inlined
def _with_no_larger_share(share: _Share, by_point: Sums, live: Vector) -> Vector:
    """The lanes whose W has just this share. The others are listed under their own."""
    remainder = words(0)
    for k in range(share.remainder_count):
        if share.remainders[k] == END_OF_FACTOR:
            live, remainder = live & remainder, words(0)
        else:
            remainder |= under(by_point, share.remainders[k])
    return live


@compiled
def _solve_for_u(share: _Share, points: Queue, work: _Work) -> None:
    """The outer equations, which are linear in U."""
    by_point, w, u, columns = Sums(), work.first, work.second, share.unknowns + 1
    tabulate(points.c, share.point_bits + 1, by_point)
    live, diagonal = _with_no_larger_share(share, by_point, occupied(points)), words(0)
    rows = share.levels if nonzero(live) else 0
    for n in range(rows):
        masks = advance(share.level_masks, 3 * n)
        w[n], u[n] = under(by_point, masks[0]), under(by_point, masks[1])
        side = diagonal = diagonal ^ w[n] & u[n]
        for j in range(n + 1):
            keep_rolled()
            side ^= w[j] & u[n - j]
        work.matrix[n, 0] = side
        for j in range(1, columns):
            work.matrix[n, j] = under(by_point, share.entries[n * columns + j])
    solve(flat(work.matrix), rows, share.unknowns, live, work.solutions)


@compiled
def _with_signs(share: _Share, colourings: Queue, shifts: int, work: _Work) -> Vector:
    """The lanes in which some signs make S = 0 mod 16, at so many of the first shifts."""
    levels, by_point, by_solution = share.levels, Sums(), Sums()
    tabulate(colourings.c, share.point_bits + 1, by_point)
    tabulate(colourings.w, share.unknowns + 1, by_solution)
    colour, side = work.first, work.second  # `couples` numbers the levels from the middle.
    for p in range(levels):
        masks = advance(share.level_masks, 3 * p)
        w, u = under(by_point, masks[0]), under(by_point, masks[1]) ^ under(by_solution, masks[2])
        colour[levels - 1 - p], side[levels - 1 - p] = w ^ u, w
    for t in range(1, shifts + 1):
        row = work.matrix[t - 1]
        _, row[0] = couples.sign_row((0, levels - 1, t, t - 1), flat(colour), flat(side), flat(row))
    matrix, upper, free = flat(work.matrix), flat(work.upper), flat(work.free)
    return triangulate(matrix, shifts, levels - 1, occupied(colourings), upper, free)


@inlined
def _report(share: _Share, work: _Work) -> None:
    record(work.hopeful, _with_signs(share, work.hopeful, share.many_shifts, work), share.report)
    work.hopeful.size = 0


@compiled
def _sift(share: _Share, work: _Work) -> None:
    """Count a batch of colourings, and hand on those that pass a first test of their signs."""
    colourings = work.colourings
    for item in range(min(colourings.size, LANES)):
        share.counts[colourings.c[item] >> INDEX_SHIFT] += 1
    work.passed[0] = _with_signs(share, colourings, share.few_shifts, work)
    for word in range(WORDS):
        rest = work.passed[0, word]
        while rest:
            item, rest = item_at(word, lowest_bit(rest)), without_lowest_bit(rest)
            if push(work.hopeful, colourings.c[item], colourings.w[item]):
                _report(share, work)
    pop_batch(colourings)


@compiled
def _run(share: _Share, work: _Work) -> None:
    _solve_for_u(share, work.points, work)
    while pour(work.solutions, work.points, work.colourings, work.colourings.w):
        _sift(share, work)
        if must_stop(share.halt, share.report):
            break
    work.points.size = 0


def search(
    levels: int,
    point_bits: int,
    unknowns: int,
    few_shifts: int,
    many_shifts: int,
    level_masks: Pointer,
    entries: Pointer,
    remainders: Pointer,
    remainder_count: int,
    part_bits: int,
    parts: Pointer,
    count: int,
    counts: Pointer,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Search some parts of one share, and write the number of colourings of each to `counts`."""
    share, work = _Share(), _Work()
    share.levels, share.point_bits, share.unknowns = levels, point_bits, unknowns
    share.few_shifts, share.many_shifts = few_shifts, many_shifts
    share.level_masks, share.entries = level_masks, entries
    share.remainders, share.remainder_count = remainders, remainder_count
    share.counts, share.halt, share.report = counts, halt, report
    work.points.size = work.colourings.size = work.hopeful.size = 0
    for index in range(count):
        counts[index] = 0
        for point in range(parts[index], 1 << point_bits, 1 << part_bits):
            if push(work.points, point | 1 << point_bits | index << INDEX_SHIFT, 0):
                _run(share, work)
                if must_stop(halt, report):
                    return
    _run(share, work)
    _sift(share, work)
    _report(share, work)
