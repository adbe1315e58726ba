"""Steps 3 and 4: try every prefix, with every sum of directions, on a batch of lines.

Nearly all the time goes to the loop in `_scan`, which vector operations limit. A prefix is a
*stem*, and a *twig* of two groups of variables. The forms are moved from stem to stem, and what a
twig adds to them is looked up. A *cell* is the 16 points that share a prefix.
"""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import (
    SHORTS,
    WORDS,
    Vector,
    equal,
    least,
    load,
    nonzero,
    shorts,
    shorts_from,
    store,
    words,
)
from obzcp._jit.views import SHORT, WORD, Subview, View, array
from obzcp._jit.words import Pointer, advance, keep_rolled, lowest_bit, without_lowest_bit
from obzcp._search.methods.golay_by_fold.finish import Outlet, finish
from obzcp._search.methods.golay_by_fold.forms import Batch, Forms, move
from obzcp._search.methods.golay_by_fold.sizes import DIRECTIONS, GROUP

_TWIG = 2 * GROUP
_CHOICES, _TWIGS = 1 << GROUP, 1 << _TWIG


class _Tables(View):
    """What the variables of a twig add. Only `by_slopes` depends on the stem."""

    by_slopes = array(SHORT, 2, _CHOICES, SHORTS)  # To the value, group by group.
    by_products = array(SHORT, _TWIGS, SHORTS)  # To the value, by their products with each other.
    to_slopes = array(SHORT, 2, _CHOICES, DIRECTIONS, SHORTS)  # To the slopes of the directions.


class _Hits(View):
    """For each prefix of a stem, the lanes whose cell holds a zero."""

    lanes = array(WORD, _TWIGS + WORDS)


@inlined
def _sums(rows: Subview, first: int, start: Vector, table: Pointer, step: int) -> None:
    """Fill a table with `start` plus each sum of the GROUP rows from the `first` on."""
    store(table, 0, start)
    for k in range(GROUP):
        row = load(rows[first + k], 0)
        for choice in range(1 << k):
            store(table, (choice + (1 << k)) * step, load(table, choice * step) ^ row)


@compiled
def _prepare(forms: Forms, tables: _Tables) -> None:
    for group in range(2):
        keep_rolled()
        for d in range(DIRECTIONS):
            keep_rolled()
            table = tables.to_slopes[group, 0, d]
            _sums(forms.cross[d], DIRECTIONS + group * GROUP, shorts(0), table, DIRECTIONS * SHORTS)
    products = tables.by_products
    store(products[0], 0, shorts(0))
    for twig in range(1, _TWIGS):
        rest = without_lowest_bit(twig)
        others, total = without_lowest_bit(rest), shorts(0)
        if rest:  # The third difference of a quadratic form is 0, so the two lowest bits will do.
            total = load(
                forms.cross[DIRECTIONS + lowest_bit(twig), DIRECTIONS + lowest_bit(rest)], 0
            )
            total ^= load(products[rest], 0) ^ load(products[twig ^ rest ^ others], 0)
            total ^= load(products[others], 0)
        store(products[twig], 0, total)


@inlined
def _value(tables: _Tables, twig: int) -> Vector:
    low, high = tables.by_slopes[0, twig & _CHOICES - 1], tables.by_slopes[1, twig >> GROUP]
    return load(low, 0) ^ load(high, 0) ^ load(tables.by_products[twig], 0)


@inlined
def _slope(tables: _Tables, twig: int, d: int, at_stem: Vector) -> Vector:
    low, high = tables.to_slopes[0, twig & _CHOICES - 1, d], tables.to_slopes[1, twig >> GROUP, d]
    return at_stem ^ load(low, 0) ^ load(high, 0)


@inlined
def _square(value: Vector, first: Vector, second: Vector, both: Vector) -> Vector:
    """0 where the forms are 0 at any of four points, given two slopes and their cross term."""
    after = value ^ first
    return least(least(value, after), least(value ^ second, after ^ second ^ both))


@inlined
def _scan(forms: Forms, tables: _Tables, prefixes: Pointer, hits: _Hits) -> int:
    """Try the cells of the stem that these prefixes begin with, and return their number.

    The address of a store never waits for a result: on some systems all later loads would wait too.
    """
    slopes, cross = forms.slopes, forms.cross
    stem_0, stem_1 = load(slopes[0], 0), load(slopes[1], 0)
    stem_2, stem_3 = load(slopes[2], 0), load(slopes[3], 0)
    c01, c02, c03 = load(cross[0, 1], 0), load(cross[0, 2], 0), load(cross[0, 3], 0)
    c12, c13, c23 = load(cross[1, 2], 0), load(cross[1, 3], 0), load(cross[2, 3], 0)
    count, stem = 0, prefixes[0]
    while (prefixes[count] ^ stem) >> _TWIG == 0:
        keep_rolled()
        twig = prefixes[count] & _TWIGS - 1
        value = _value(tables, twig)
        s0, s1 = _slope(tables, twig, 0, stem_0), _slope(tables, twig, 1, stem_1)
        s2, s3 = _slope(tables, twig, 2, stem_2), _slope(tables, twig, 3, stem_3)
        lowest = _square(value, s0, s1, c01)
        lowest = least(lowest, _square(value ^ s3, s0 ^ c03, s1 ^ c13, c01))
        value, s0, s1 = value ^ s2, s0 ^ c02, s1 ^ c12
        lowest = least(lowest, _square(value, s0, s1, c01))
        lowest = least(lowest, _square(value ^ s3 ^ c23, s0 ^ c03, s1 ^ c13, c01))
        hits.lanes[count] = nonzero(equal(lowest, 0))
        count += 1
    store(hits.lanes, count, words(0))
    return count


@inlined
def _zeros(forms: Forms, tables: _Tables, twig: int, lane: int) -> int:
    """The points of one line's cell at which the forms are 0, as the bits of a word."""
    low, high, points = twig & _CHOICES - 1, twig >> GROUP, shorts_from(0)
    value = tables.by_slopes[0, low][lane] ^ tables.by_slopes[1, high][lane]
    values = shorts(value ^ tables.by_products[twig][lane])
    for d in range(DIRECTIONS):
        slope = tables.to_slopes[0, low, d][lane] ^ tables.to_slopes[1, high, d][lane]
        slopes = shorts(slope ^ forms.slopes[d][lane])
        for e in range(d):
            slopes ^= ~equal(points & 1 << e, 0) & forms.cross[d, e][lane]
        values ^= ~equal(points & 1 << d, 0) & slopes
    return nonzero(equal(values, 0))


@inlined
def _finish_cell(
    batch: Batch, forms: Forms, tables: _Tables, twig: int, lanes: int, outlet: Outlet
) -> None:
    while lanes:
        lane, lanes = lowest_bit(lanes), without_lowest_bit(lanes)
        line = batch.lines[lane]
        points = _zeros(forms, tables, twig, lane) & (1 << (1 << line.directions)) - 1
        while points:
            finish(line, forms.point | twig << DIRECTIONS | lowest_bit(points), outlet)
            points = without_lowest_bit(points)


@compiled
def sieve(batch: Batch, forms: Forms, prefixes: Pointer, outlet: Outlet) -> None:
    """Finish each point at which the forms are 0. The `prefixes` end with -1."""
    tables, hits, in_use = _Tables(), _Hits(), (1 << batch.size) - 1
    _prepare(forms, tables)
    while prefixes[0] >= 0:
        move(forms, outlet.variables, (prefixes[0] & -_TWIGS) << DIRECTIONS)
        _sums(forms.slopes, DIRECTIONS, load(forms.value, 0), tables.by_slopes[0, 0], SHORTS)
        _sums(forms.slopes, DIRECTIONS + GROUP, shorts(0), tables.by_slopes[1, 0], SHORTS)
        count = _scan(forms, tables, prefixes, hits)
        for first in range(0, count, WORDS):
            cells = nonzero(load(hits.lanes, first))
            while cells:
                k, cells = first + lowest_bit(cells), without_lowest_bit(cells)
                twig = prefixes[k] & _TWIGS - 1
                _finish_cell(batch, forms, tables, twig, hits.lanes[k] & in_use, outlet)
        prefixes = advance(prefixes, count)
