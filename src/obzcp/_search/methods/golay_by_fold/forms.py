"""Sixteen outer equations of a batch of lines, as quadratic forms in their variables.

A vector of shorts has a line to each lane, and an equation to each bit. The equations are the last
16 that a near miss must meet, each added to the one before it, which leaves

    the sum over j of W_j (U_(n-j) + U_(n-1-j)),  plus W_n U_n
"""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import SHORTS, Vector, load, shorts, store
from obzcp._jit.views import SHORT, WORD, Subview, View, array
from obzcp._jit.words import keep_rolled, lowest_bit, without_lowest_bit
from obzcp._search.methods.golay_by_fold.lines import Line
from obzcp._search.methods.golay_by_fold.sizes import NEAR_MISS_LEVELS, VARIABLES

_MOST, _LEVELS = VARIABLES.most, NEAR_MISS_LEVELS.most
_EQUATIONS = 16


class Batch(View):
    lines = array(Line, SHORTS)
    size = WORD


class Forms(View):
    """The forms as seen from one point, which `move` changes."""

    point = WORD
    value = array(SHORT, SHORTS)
    slopes = array(SHORT, _MOST, SHORTS)  # What flipping a variable adds to the value,
    cross = array(SHORT, _MOST, _MOST, SHORTS)  # and to the slope of another.


class _Pieces(View):
    w = u = array(SHORT, _MOST, _LEVELS // 16, SHORTS)  # Of each variable's column.


class _Factors(View):
    w_bits = array(SHORT, _MOST, _LEVELS, SHORTS)  # All ones where W_j is 1.
    w_windows = array(SHORT, _MOST, SHORTS)  # W_n, for each equation n.
    u_windows = array(SHORT, _LEVELS + _EQUATIONS, SHORTS)  # At j: U_(n-j), for one variable.


@inlined
def _bit(pieces: Subview, level: int) -> Vector:
    return load(pieces[level >> 4], 0) >> (level & 15) & 1 if level >= 0 else shorts(0)


@inlined
def _windows(pieces: Subview, depth: int, windows: Subview) -> None:
    """At j, the 16 levels that end j before `depth`."""
    window = shorts(0)
    for fed in range(depth + _EQUATIONS):
        keep_rolled()
        window = window << 1 | _bit(pieces, depth - 1 - fed)
        store(windows[max(0, fed + 1 - _EQUATIONS)], 0, window)


@compiled
def write(batch: Batch, variables: int, depth: int, target: int, forms: Forms) -> None:
    """Set up the forms at the point 0, for the equations that end at `depth`."""
    pieces, factors = _Pieces(), _Factors()
    for lane in range(SHORTS):
        line = batch.lines[min(lane, batch.size - 1)]
        for v in range(variables):
            keep_rolled()
            for k in range(_LEVELS // 16):
                pieces.w[v, k][lane], pieces.u[v, k][lane] = (
                    line.w[v] >> 16 * k,
                    line.u[v] >> 16 * k,
                )
    windows = factors.u_windows
    for v in range(variables):
        _windows(pieces.w[v], depth, windows)
        store(factors.w_windows[v], 0, load(windows[0], 0))
        for j in range(depth):
            keep_rolled()
            store(factors.w_bits[v, j], 0, shorts(0) - _bit(pieces.w[v], j))
    for v in range(variables):  # Cross[v, x] is first the product of U's column v and W's column x.
        _windows(pieces.u[v], depth, windows)
        diagonal = load(windows[0], 0)
        for j in range(depth):
            keep_rolled()
            store(windows[j], 0, load(windows[j], 0) ^ load(windows[j + 1], 0))
        for x in range(variables):
            keep_rolled()
            total = diagonal & load(factors.w_windows[x], 0)
            for j in range(depth):
                total ^= load(factors.w_bits[x, j], 0) & load(windows[j], 0)
            store(forms.cross[v, x], 0, total)
    for v in range(variables):
        store(forms.slopes[v], 0, load(forms.cross[v, v], 0))
        for x in range(v + 1):
            keep_rolled()
            both = load(forms.cross[v, x], 0) ^ load(forms.cross[x, v], 0)
            store(forms.cross[v, x], 0, both)
            store(forms.cross[x, v], 0, both)
    store(forms.value, 0, shorts((target ^ target << 1) << _EQUATIONS >> depth))
    forms.point = 0


@inlined
def move(forms: Forms, variables: int, point: int) -> None:
    flips, forms.point = forms.point ^ point, point
    while flips:
        v, flips = lowest_bit(flips), without_lowest_bit(flips)
        store(forms.value, 0, load(forms.value, 0) ^ load(forms.slopes[v], 0))
        for x in range(variables):
            store(forms.slopes[x], 0, load(forms.slopes[x], 0) ^ load(forms.cross[v, x], 0))
