"""Let two candidates share one elimination.

Twins differ in the parameter TWIN alone, so their matrices differ by one constant matrix D, the
same in every lane and batch of a piece. D has twice as many rows as columns: adding rows to each
other until D is in reduced form leaves half of them alike for both twins.
"""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, load, store, words
from obzcp._jit.views import WORD, View, array
from obzcp._jit.words import keep_rolled
from obzcp._search.gf2.scalar import MAX_ROWS
from obzcp._search.lifting.parameters import MAX_COLUMNS, TWIN
from obzcp._search.lifting.setup.planes import Planes


class _Row(View):
    d = array(WORD, MAX_COLUMNS)  # Its row of D.
    sources = array(WORD, MAX_ROWS + 8)  # Which of the old rows it is the sum of.


class Mix(View):
    """New rows. They are only ever added to each other, so they are equivalent to the old ones."""

    rows = array(_Row, MAX_ROWS)


@inlined
def _add(half: int, unknowns: int, j: int, target: _Row, source: _Row, pieces: int) -> None:
    """In these pieces. The columns before j are done."""
    for at in range(j & -WORDS, unknowns, WORDS):
        keep_rolled()
        store(target.d, at, load(target.d, at) ^ load(source.d, at) & pieces)
    for at in range(0, half, WORDS):
        keep_rolled()
        store(target.sources, at, load(target.sources, at) ^ load(source.sources, at) & pieces)


@inlined
def separate(half: int, unknowns: int, planes: Planes, mix: Mix) -> None:
    """Make D zero in all but the first `unknowns` rows. The row for shift M stays as it is."""
    rows, last = mix.rows, half - 1
    for r in range(half):
        for at in range(0, half, WORDS):
            keep_rolled()
            store(rows[r].sources, at, words(0))
        for j in range(unknowns):
            keep_rolled()
            rows[r].d[j] = planes.columns[j, TWIN, r]
        rows[r].sources[r] = -1

    # Row j absorbs the rows that are no pivots until it has a 1 in column j. In a piece where it
    # never does, none of them has one. Either way, the column ends as 0 in all rows but pivots.
    for j in range(unknowns):
        pivot = rows[j]
        for step in range(1, last):
            if pivot.d[j] == -1:
                break
            r = j + step if j + step < last else j + step - last
            taken = rows[r].d[r] if r < j else 0
            _add(half, unknowns, j, pivot, rows[r], ~pivot.d[j] & ~taken)
        for r in range(last):
            if r != j:
                _add(half, unknowns, j, rows[r], pivot, rows[r].d[j])
