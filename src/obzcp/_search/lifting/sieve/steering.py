"""Sieve a piece batch by batch, with STEER chosen so that the row for shift M is passed."""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.generating import Code, Memory, Value, generated
from obzcp._jit.vectors import Vector, nonzero, words
from obzcp._search.lifting.candidates.cutting import Piece
from obzcp._search.lifting.parameters import STEER, TWIN
from obzcp._search.lifting.setup.packing import Forms
from obzcp._search.lifting.sieve import batches, survivors
from obzcp._search.lifting.sieve.batches import Batch
from obzcp._search.lifting.sieve.elimination import Matrix, eliminate
from obzcp._search.lifting.sieve.substitution import substitute
from obzcp._search.lifting.tuning import PASS_PIVOTS


@generated(vectors=2)
def _passing(_code: Code, forms: Memory, batch: Memory) -> list[Value]:
    """For each twin, the lanes that pass at shift M."""
    last, unknowns = forms.rows - 1, forms.unknowns
    first = ~batches.look_up(batch, last, unknowns)
    return [first, first ^ batches.look_up(batch, last, unknowns + 1)]


@compiled
def _maybe_solvable(
    forms: Forms, batch: Batch, first: Vector, second: Vector
) -> tuple[Vector, Vector]:
    matrix = Matrix()
    one, two = eliminate(batch, forms.shared, forms.unknowns, matrix)
    return substitute(forms, batch, matrix, first & ~one, second & ~two)


@inlined
def sieve(piece: Piece, forms: Forms, batch: Batch, outlet: survivors.Outlet) -> None:
    steered, last = piece.axes[STEER] != 0, forms.rows - 1
    batches.start_piece(forms, steered, batch)
    for step in range(1 << (forms.top - TWIN)):
        chosen = batches.start_batch(forms, step, batch)
        at_1 = words(0), words(0)
        if steered:
            batches.steer(batch, last, last + 1, words(-1))
            at_1 = _passing(forms, batch)
            batches.steer(batch, last, last + 1, words(0))
        at_0 = _passing(forms, batch)
        # A lane takes the value at which a twin passes. If both will do, it runs again with 1.
        steer = ~(at_0[0] | at_0[1])
        lanes, again = ~steer | at_1[0] | at_1[1], ~steer & (at_1[0] | at_1[1])
        while nonzero(lanes):
            first = lanes & (steer & at_1[0] | ~steer & at_0[0])
            second = lanes & (steer & at_1[1] | ~steer & at_0[1])
            if forms.unknowns >= PASS_PIVOTS:
                if steered:
                    batches.steer(batch, 0, last, steer)
                first, second = _maybe_solvable(forms, batch, first, second)
            if nonzero(first | second):
                survivors.add(piece, chosen, steer, first, second, outlet)
            lanes, again, steer = again, words(0), words(-1)
