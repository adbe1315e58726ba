"""From the lanes that pass the sieve to a queue of candidates, which goes to `finish` when full."""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import WORD_SHIFT, WORDS, Vector, nonzero
from obzcp._jit.views import POINTER, VECTOR, WORD, View, array, flat, nested
from obzcp._jit.words import call, lowest_bit, without_lowest_bit
from obzcp._search.gf2.queue import Queue, push
from obzcp._search.lifting.candidates.cutting import Piece
from obzcp._search.lifting.parameters import STEER, TWIN
from obzcp._search.reporting import SURVIVORS


class Outlet(View):
    half = staggered = WORD
    finish = WORD  # The address of a kernel, which is given `half`, `queue`, `halt` and `report`.
    halt = report = POINTER
    queue = nested(Queue)


class _Lanes(View):
    alive = array(VECTOR, 2)
    steer = array(VECTOR, 1)


@inlined
def flush(outlet: Outlet) -> None:
    call(outlet.finish, outlet.half, flat(outlet.queue), outlet.halt, outlet.report)
    outlet.queue.size = 0


@inlined
def _add(piece: Piece, parameters: int, outlet: Outlet) -> None:
    found, span = piece.axes[0] ^ 1, (1 << outlet.half) - 2
    while parameters:
        axis = piece.axes[lowest_bit(parameters)]
        if not axis:  # A small piece repeats itself in the lanes where a spare parameter is 1.
            return
        found, parameters = found ^ axis, without_lowest_bit(parameters)
    c = found & span if outlet.staggered else piece.c
    w = -(found >> outlet.half) & span if outlet.staggered else found
    outlet.report[SURVIVORS] += 1
    if push(outlet.queue, c, w):
        flush(outlet)


@compiled
def add(
    piece: Piece, chosen: int, steer: Vector, first: Vector, second: Vector, outlet: Outlet
) -> None:
    """Queue each twin in the lanes that are marked for it. `chosen` has the batch's parameters."""
    lanes, marked = _Lanes(), nonzero(first) | nonzero(second) << WORDS
    lanes.alive[0], lanes.alive[1], lanes.steer[0] = first, second, steer
    while marked:
        twin, word = lowest_bit(marked) >> WORD_SHIFT, lowest_bit(marked) & WORDS - 1
        bit = lowest_bit(lanes.alive[twin, word])
        lanes.alive[twin, word] ^= 1 << bit
        if not lanes.alive[twin, word]:
            marked = without_lowest_bit(marked)
        own = (word * 64 | bit) << 1 | (lanes.steer[0, word] >> bit & 1) << STEER | twin << TWIN
        _add(piece, chosen | own, outlet)
