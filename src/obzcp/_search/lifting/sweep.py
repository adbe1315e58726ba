"""Sieve a group of pieces, batch by batch, and hand on the survivors."""

import numpy as np

from obzcp._jit.compiler import compiled
from obzcp._jit.vectors import WORDS, Vector, nonzero, words
from obzcp._jit.words import (
    Pointer,
    address,
    advance,
    is_raised,
    keep_rolled,
    scratch,
)
from obzcp._search.lifting import batches, group, packing, system, twins
from obzcp._search.lifting.batches import SIDE_WORDS, TABLE_WORDS, Source
from obzcp._search.lifting.elimination import triangulate
from obzcp._search.lifting.entries import MATRIX_WORDS
from obzcp._search.lifting.forms import LOW_VALUES, MAX_COLUMNS, STEER, TWIN
from obzcp._search.lifting.gf2 import MAX_ROWS
from obzcp._search.lifting.group import AXES, GROUP_WORDS, PLANES, RECORD, TOP
from obzcp._search.lifting.outlet import Outlet, queue
from obzcp._search.lifting.packing import PACKED_WORDS
from obzcp._search.lifting.substitution import survive
from obzcp._search.lifting.system import SYSTEM_WORDS
from obzcp._search.lifting.tuning import PASS_PIVOTS
from obzcp._search.lifting.twins import RECIPE_WORDS

_MATRIX_FORMS = MAX_COLUMNS * MAX_ROWS
_SIDE_FORMS = PLANES * MAX_ROWS


@compiled
def _set_up(half: int, staggered: bool, records: Pointer, count: int, packed: Pointer) -> None:
    top, unknowns = TWIN, (half - 1) // 2
    for piece in range(count):
        keep_rolled()
        top = max(top, records[piece * RECORD + TOP])
    slices = scratch(np.int64, GROUP_WORDS)
    group.slice_records(records, top, half + 2, slices)
    planes, recipe = scratch(np.int64, SYSTEM_WORDS), scratch(np.int64, RECIPE_WORDS)
    system.build(half, staggered, slices, top + 1, planes)
    twins.separate(half, unknowns, planes, recipe)
    packing.pack(half, unknowns, top + 1, planes, recipe, packed)


@compiled
def _sieve(
    source: Source,
    differences: Pointer,
    shared: int,
    rows: int,
    unknowns: int,
    first: Vector,
    second: Vector,
) -> tuple[Vector, Vector]:
    """Of the lanes that are marked for each twin, those that may have a solution."""
    matrix = scratch(np.int64, MATRIX_WORDS)
    one, two = triangulate(source, shared, unknowns, matrix)
    return survive(source, differences, shared, rows, unknowns, matrix, first & ~one, second & ~two)


@compiled
def sweep(half: int, staggered: bool, records: Pointer, count: int, outlet: Outlet) -> None:
    """The candidates of a piece are its point plus the sums of its axes."""
    packed = scratch(np.int64, PACKED_WORDS)
    _set_up(half, staggered, records, count, packed)
    unknowns = (half - 1) // 2  # Of (3), after (1) and alternation.
    last = half - 1  # The equation at shift M has no unknowns: it takes no part in elimination.
    columns, sides = scratch(np.uint16, _MATRIX_FORMS), scratch(np.uint16, _SIDE_FORMS)
    low_sides, differences = scratch(np.int64, MAX_ROWS), scratch(np.int64, MAX_ROWS)
    low, high = scratch(np.uint16, _MATRIX_FORMS), scratch(np.uint16, _MATRIX_FORMS)
    table, lane_sides = scratch(np.int64, TABLE_WORDS), scratch(np.int64, SIDE_WORDS)
    offsets = scratch(np.uint16, MAX_ROWS)
    source = (low, high, address(LOW_VALUES), table)
    batches.start_table(table)
    for piece in range(count):
        if is_raised(outlet[2]):
            return
        record, own = advance(records, piece * RECORD), advance(packed, piece * WORDS)
        top, steered = record[TOP], record[AXES + STEER] != 0
        shared = packing.unpack(half, unknowns, top, own, (columns, sides, low_sides, differences))
        batches.start_piece(columns, sides, low_sides, half, unknowns, steered, source, lane_sides)
        for step in range(1 << (top - TWIN)):
            chosen = batches.start_batch(columns, sides, half, unknowns, step, source, offsets)
            # For each twin, the lanes that fail at shift M with STEER = 0, and with STEER = 1.
            if steered:
                batches.steer(source, last, half, lane_sides, offsets, words(0))
                zero = batches.failing(source, last, unknowns)
                batches.steer(source, last, half, lane_sides, offsets, words(-1))
                one = batches.failing(source, last, unknowns)
                # A lane takes the value at which a twin passes. If both will do, it runs again.
                steer = zero[0] & zero[1]
                lanes, again = ~(steer & one[0] & one[1]), ~(steer | one[0] & one[1])
            else:
                zero = one = batches.failing(source, last, unknowns)
                lanes, again, steer = ~(zero[0] & zero[1]), words(0), words(0)
            while nonzero(lanes):
                first = lanes & ~(steer & one[0] | ~steer & zero[0])
                second = lanes & ~(steer & one[1] | ~steer & zero[1])
                if unknowns >= PASS_PIVOTS:
                    if steered:
                        batches.steer(source, 0, last, lane_sides, offsets, steer)
                    first, second = _sieve(
                        source, differences, shared, last, unknowns, first, second
                    )
                if nonzero(first | second):
                    queue(half, staggered, record, chosen, first, second, steer, outlet)
                lanes, again, steer = again, words(0), words(-1)
