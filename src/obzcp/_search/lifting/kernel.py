"""The compiled loop that passes work through the stages: no I/O, no scheduling, no allocation."""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORDS, load
from obzcp._jit.views import WORD, View, array
from obzcp._jit.words import Pointer, is_raised, keep_rolled, mirror, popcount
from obzcp._search.lifting.candidates import cutting, equations, solving
from obzcp._search.lifting.parameters import PARAMETERS, TWIN
from obzcp._search.lifting.setup import packing
from obzcp._search.lifting.setup.group import PIECES, Group, add
from obzcp._search.lifting.sieve import batches, steering, survivors
from obzcp._search.lifting.sieve.survivors import Outlet
from obzcp._search.reporting import CANDIDATES


class _Work(View):
    c = array(WORD, WORDS)
    mirrored = array(WORD, WORDS)
    groups = array(Group, range(TWIN, PARAMETERS))  # One for each top, which sets a group's cost.


@compiled
def _run(group: Group, outlet: Outlet) -> None:
    """Set up a group, sieve each of its pieces, and empty it."""
    packed, forms, batch = packing.Packed(), packing.Forms(), batches.Batch()
    packing.set_up(outlet.half, outlet.staggered != 0, group, packed)
    batches.start(batch)
    for index in range(group.size):
        if not is_raised(outlet.halt):
            packing.unpack(outlet.half, group.top, packed, index, forms)
            steering.sieve(group.pieces[index], forms, batch, outlet)
    group.size = 0


@inlined
def _cut(space: cutting.Space, work: _Work, outlet: Outlet) -> None:
    piece = cutting.Piece()
    while space.depth and not is_raised(outlet.halt):
        group = work.groups[cutting.take(space, piece)]
        add(group, piece)
        if group.size == PIECES:
            _run(group, outlet)


def search(
    half: int,
    family: int,
    labels: Pointer,
    label_count: int,
    prefix_bits: int,
    prefix: int,
    finish: int,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Search the c of each label, where the last `prefix_bits` of w are those of `prefix`.

    In the staggered `family`, 1, a label is itself a prefix, of c. The kernel at the address
    `finish` gets the survivors.
    """
    staggered, work, outlet = family == 1, _Work(), Outlet()
    system, spaces, space = equations.System(), solving.Spaces(), cutting.Space()
    outlet.half, outlet.staggered, outlet.finish = half, family, finish
    outlet.halt, outlet.report, outlet.queue.size = halt, report, 0
    for top in range(TWIN, PARAMETERS):
        work.groups[top].top, work.groups[top].size = top, 0
    for first in range(0, label_count, WORDS):
        for word in range(WORDS):
            keep_rolled()
            work.c[word] = labels[min(first + word, label_count - 1)] << 2
            work.mirrored[word] = mirror(work.c[word], half)
        for even_ends in range(1 if staggered else 2):
            c = load(work.c, 0)
            if staggered:
                equations.staggered(half, c >> 2, prefix_bits, system)
            else:
                equations.general(half, half, c, load(work.mirrored, 0), even_ends == 1, system)
                equations.fix_last(half, prefix, prefix_bits, system)
            solving.solve(system, spaces)
            for word in range(min(WORDS, label_count - first)):
                if is_raised(halt):
                    return
                if spaces.free[word]:
                    report[CANDIDATES] += 1 << popcount(spaces.free[word]) - 1
                    space.c = 0 if staggered else work.c[word] | even_ends
                    cutting.start(half, staggered, system, spaces, word, space)
                    _cut(space, work, outlet)
    for top in range(TWIN, PARAMETERS):
        keep_rolled()
        if work.groups[top].size:
            _run(work.groups[top], outlet)
    survivors.flush(outlet)
