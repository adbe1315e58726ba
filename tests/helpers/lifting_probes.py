"""Each stage of the lifting kernel as a kernel of its own, and its views as NumPy records."""

import numpy as np

from obzcp._jit import views
from obzcp._jit.compiler import machine_code
from obzcp._jit.generating import generated
from obzcp._jit.loading import Kernel
from obzcp._jit.vectors import WORDS, words
from obzcp._jit.views import VECTOR, WORD, View, array, nested
from obzcp._jit.words import mirror
from obzcp._search.gf2.queue import Queue
from obzcp._search.lifting.candidates import cutting, equations, solving
from obzcp._search.lifting.setup import packing
from obzcp._search.lifting.setup.group import PIECES, Group
from obzcp._search.lifting.sieve import batches, steering, survivors
from obzcp._search.lifting.sieve.elimination import Matrix, eliminate
from obzcp._search.lifting.sieve.substitution import substitute


def dtype_of(layout):
    if isinstance(layout, views.Record):
        formats, offsets = zip(*layout.fields.values(), strict=True)
        fields = {"names": list(layout.fields), "formats": [dtype_of(f) for f in formats]}
        return np.dtype({**fields, "offsets": offsets, "itemsize": layout.size})
    if isinstance(layout, views.Array):
        item = dtype_of(layout.item)
        return np.dtype((item.base, (len(layout.indices), *item.shape)))
    return np.dtype({VECTOR: ("u8", (WORDS,)), views.SHORT: "u2"}.get(layout, "i8"))


def blank(view):
    """Its words, for a kernel, and the same memory by field."""
    memory = np.zeros(view.layout.size // 8, np.int64)
    return memory, memory.view(dtype_of(view.layout))[0]


def probe(arguments):
    def make(function):
        name = f"_{function.__name__}"
        globals()[name] = function
        kernel = Kernel(name, arguments)
        kernel._code = lambda: machine_code(f"{__name__}.{name}", tuple(arguments.split()), 0)
        return kernel

    return make


class Cut(View):
    size = WORD
    tops = array(WORD, 256)
    pieces = array(cutting.Piece, 256)


@probe("int64 int64 int64*")
def cut(half, c, memory):
    out, system, spaces, space = Cut(memory), equations.System(), solving.Spaces(), cutting.Space()
    equations.general(half, half, words(c & ~1), words(mirror(c & ~1, half)), c & 1 == 1, system)
    solving.solve(system, spaces)
    if spaces.free[WORDS - 1]:
        space.c = c
        cutting.start(half, False, system, spaces, WORDS - 1, space)
        while space.depth:
            out.tops[out.size] = cutting.take(space, out.pieces[out.size])
            out.size += 1


class SetUp(View):
    group = nested(Group)
    packed = nested(packing.Packed)
    forms = array(packing.Forms, PIECES)


@probe("int64 int64*")
def set_up(half, memory):
    work = SetUp(memory)
    packing.set_up(half, False, work.group, work.packed)
    for index in range(work.group.size):
        packing.unpack(half, work.group.top, work.packed, index, work.forms[index])


class Sieve(View):
    piece = nested(cutting.Piece)
    forms = nested(packing.Forms)
    batch = nested(batches.Batch)
    matrix = nested(Matrix)
    steer = VECTOR
    entries = array(VECTOR, 64, 32)
    broken = alive = array(VECTOR, 2)


@generated()
def copy_entry(_code, work, row, column):
    work.entries[row, column] = batches.look_up(work.batch, row, column)


@probe("int64 int64*")
def one_batch(step, memory):
    work = Sieve(memory)
    forms, batch = work.forms, work.batch
    batches.start(batch)
    batches.start_piece(forms, True, batch)
    for earlier in range(step + 1):
        batches.start_batch(forms, earlier, batch)
    batches.steer(batch, 0, forms.rows, work.steer)
    for row in range(forms.rows):
        for column in range(forms.unknowns + 2):
            copy_entry(work, row, column)
    one, two = eliminate(batch, forms.shared, forms.unknowns, work.matrix)
    work.broken[0], work.broken[1] = one, two
    work.alive[0], work.alive[1] = substitute(forms, batch, work.matrix, ~one, ~two)


@probe("int64 int64* int64* int64*")
def collect(half, memory, found, report):
    """In place of `finish`. It lists the survivors after the flag `halt`, and their number."""
    queue = Queue(memory)
    for item in range(queue.size):
        found[2 + found[1]] = queue.w[item]
        found[1] += 1


@probe("int64 int64* int64* int64*")
def whole_piece(finish, memory, found, report):
    work, outlet = Sieve(memory), survivors.Outlet()
    outlet.half, outlet.staggered, outlet.finish = 30, 0, finish
    outlet.halt, outlet.report, outlet.queue.size = found, report, 0
    batches.start(work.batch)
    steering.sieve(work.piece, work.forms, work.batch, outlet)
    survivors.flush(outlet)
