"""Steps 1 and 2: from a value of a to its lines, by solving the periodic equations.

Elimination here is by columns. A column is a change to W and U, with its *effect* on the left sides
of the equations. Its speed is that of the chain from one pivot to the next.
"""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, equal, load, store, words
from obzcp._jit.views import WORD, View, array, nested
from obzcp._jit.words import Pointer, keep_rolled, lowest_bit, mirror, without_lowest_bit
from obzcp._search.methods.golay_by_fold.sizes import DIRECTIONS, FOLDED_BITS, VARIABLES

_MOST = VARIABLES.most


class Effects(View):
    """What b, and the rest of U, do to the equations. Index 0 is a constant, and i + 1 is b_i."""

    of_b_in_step_1 = of_b_in_step_2 = array(WORD, _MOST)
    of_mirror = array(WORD, _MOST)  # Of flipping levels p and L-1-p, in step 2.


class Tables(View):
    """The effects are affine in a: row 0 is their constant part, and row i + 1 that of a_i."""

    rows = array(Effects, FOLDED_BITS.most + 1)


class Columns(View):
    effect = w = u = array(WORD, 2 * _MOST + WORDS)  # W and U are cut off at 64 levels.


class Line(View):
    """A column to each variable. A point is on the line only if its effects add up to 0."""

    effect = w = u = array(WORD, _MOST)
    directions = WORD  # How many are in use. The others are 0.
    index = b = WORD  # Of a among the labels, and its b.


class Space(View):
    """All solutions of step 2: a line, and so many more directions."""

    line = nested(Line)
    more = WORD
    w = u = array(WORD, 2 * _MOST)


@inlined
def _sum_of_rows(tables: Tables, folded: int, count: int, first: int, sums: Effects) -> None:
    """The effects for a value of a, from the `first` of their arrays on."""
    for array_at in range(first * _MOST, 3 * _MOST, _MOST):
        keep_rolled()
        for at in range(array_at, array_at + count + 1, WORDS):
            keep_rolled()
            total = load(tables.rows[0].of_b_in_step_1, at)
            for i in range(count):
                total ^= load(tables.rows[i + 1].of_b_in_step_1, at) & -(folded >> i & 1)
            store(sums.of_b_in_step_1, at, total)


@compiled
def _eliminate(columns: Columns, pivots: int, count: int) -> None:
    """Reduce every column by the first `pivots`. Those become 0, unless they have no effect."""
    for i in range(pivots):
        effect, w, u = columns.effect[i], columns.w[i], columns.u[i]
        bit = effect & -effect
        for at in range(i & -WORDS, count, WORDS):
            keep_rolled()
            own = load(columns.effect, at)
            hit = ~equal(own & bit, 0)
            store(columns.effect, at, own ^ hit & effect)
            store(columns.w, at, load(columns.w, at) ^ hit & w)
            store(columns.u, at, load(columns.u, at) ^ hit & u)


@inlined
def _put(columns: Columns, at: int, effect: int, w: int, u: int) -> None:
    columns.effect[at], columns.w[at], columns.u[at] = effect, w, u


@inlined
def _level(p: int) -> int:
    return 1 << p if p < 64 else 0


@inlined
def _origin(levels: int, folded: int) -> int:
    """As in `plan`, to 64 levels."""
    count = levels // 2
    return mirror(folded, count) << count if levels > 1 else 0


@compiled
def solve_for_b(levels: int, tables: Tables, a: int, given_a: Effects, axes: Pointer) -> int:
    """Step 1. Returns the number of `axes`: one solution, then a basis, or none at all."""
    count, columns = levels // 2, Columns()
    _sum_of_rows(tables, a, count, 0, given_a)
    for i in range(count):
        _put(columns, i, given_a.of_b_in_step_1[i + 1], 0, 1 << i)
    _put(columns, count, given_a.of_b_in_step_1[0], 0, 0)
    _eliminate(columns, count, count + 1)
    if columns.effect[count]:
        return 0
    axes[0], size = columns.u[count], 1
    for i in range(count):
        keep_rolled()
        axes[size] = columns.u[i]
        size += columns.u[i] != 0
    return size


@compiled
def solve_for_the_rest(
    levels: int, prefix_levels: int, tables: Tables, a: int, b: int, given_a: Effects, space: Space
) -> bool:
    """Step 2. False if no prefix at all can meet its equations."""
    count, columns, given_b = levels // 2, Columns(), Effects()
    _sum_of_rows(tables, b, count, 2, given_b)  # The equations are symmetric in W and U.
    for p in range(count + 1):
        keep_rolled()
        flip, at = _level(p) | _level(levels - 1 - p), 2 * (count - p)
        _put(columns, at, given_a.of_mirror[p], 0, flip)
        _put(columns, at + 1, given_b.of_mirror[p], flip, 0)
    last, inner = 2 * count, 2 * (count + 1 - prefix_levels)
    effect, rest = columns.effect[last + 1] ^ given_a.of_b_in_step_2[0], b
    while rest:
        effect, rest = (
            effect ^ given_a.of_b_in_step_2[lowest_bit(rest) + 1],
            without_lowest_bit(rest),
        )
    # U_0 is 0, and W_0 takes its place.
    _put(columns, last, effect, columns.w[last + 1] ^ _origin(levels, a), _origin(levels, b))
    _eliminate(columns, inner, last + 1)
    _keep(columns, inner, last + 1, space)
    if columns.effect[last]:
        _eliminate(columns, last, last + 1)
    return columns.effect[last] == 0


@inlined
def _keep(columns: Columns, inner: int, count: int, space: Space) -> None:
    line, free = space.line, 0
    for at in range(0, _MOST, WORDS):
        for field in (line.effect, line.w, line.u):
            store(field, at, words(0))
    for i in range(inner):
        keep_rolled()
        space.w[free], space.u[free] = columns.w[i], columns.u[i]
        free += (columns.w[i] | columns.u[i]) != 0
    line.directions = min(free, DIRECTIONS)
    space.more = free - line.directions
    for k in range(line.directions):
        keep_rolled()
        line.w[k], line.u[k] = space.w[space.more + k], space.u[space.more + k]
    for i in range(inner, count):
        v = DIRECTIONS + i - inner
        line.effect[v], line.w[v], line.u[v] = columns.effect[i], columns.w[i], columns.u[i]
