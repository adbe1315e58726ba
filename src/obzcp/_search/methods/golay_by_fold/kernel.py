"""The compiled loop that fills batches with lines: no I/O, no scheduling, no allocation."""

import numpy as np

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import SHORTS, WORDS, load, store
from obzcp._jit.views import flat
from obzcp._jit.words import Pointer, is_raised, lowest_bit, scratch
from obzcp._search.methods.golay_by_fold import forms, lines
from obzcp._search.methods.golay_by_fold.finish import Outlet
from obzcp._search.methods.golay_by_fold.sieve import sieve
from obzcp._search.methods.golay_by_fold.sizes import VARIABLES

_LINE_WORDS = lines.Line.layout.size // 8
_AXES = VARIABLES.most


@compiled
def _flush(batch: forms.Batch, prefixes: Pointer, outlet: Outlet) -> None:
    own = forms.Forms()
    forms.write(batch, outlet.variables, outlet.near_miss_levels, outlet.target, own)
    sieve(batch, own, prefixes, outlet)
    batch.size = 0


@inlined
def _add_lines(
    space: lines.Space, batch: forms.Batch, prefixes: Pointer, outlet: Outlet, halt: Pointer
) -> None:
    """One for each sum of the directions that a line has no room for."""
    line, origin = space.line, outlet.variables - 1
    for step in range(1 << space.more):
        if step:
            line.w[origin] ^= space.w[lowest_bit(step)]  # A Gray code.
            line.u[origin] ^= space.u[lowest_bit(step)]
        for at in range(0, _LINE_WORDS, WORDS):
            store(flat(batch.lines[batch.size]), at, load(flat(line), at))
        batch.size += 1
        if batch.size == SHORTS:
            _flush(batch, prefixes, outlet)
            if is_raised(halt):
                return


def search(
    levels: int,
    prefix_levels: int,
    near_miss_levels: int,
    variables: int,
    target: int,
    table_words: Pointer,
    prefixes: Pointer,
    labels: Pointer,
    count: int,
    near_misses: Pointer,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Search the a of each label, and write its number of `near_misses`."""
    outlet, tables, batch = Outlet(), lines.Tables(table_words), forms.Batch()
    outlet.levels, outlet.prefix_levels = levels, prefix_levels
    outlet.near_miss_levels, outlet.variables = near_miss_levels, variables
    outlet.target, outlet.near_misses, outlet.report = target, near_misses, report
    given_a, space, axes = lines.Effects(), lines.Space(), scratch(np.int64, _AXES)
    batch.size = 0
    for index in range(count):
        a, near_misses[index] = labels[index], 0
        size = lines.solve_for_b(levels, tables, a, given_a, axes)
        b = axes[0]
        for step in range(1 << size >> 1):
            if is_raised(halt):
                return
            if step:
                b ^= axes[1 + lowest_bit(step)]
            if lines.solve_for_the_rest(levels, prefix_levels, tables, a, b, given_a, space):
                space.line.index, space.line.b = index, b
                _add_lines(space, batch, prefixes, outlet, halt)
    if batch.size:
        _flush(batch, prefixes, outlet)
