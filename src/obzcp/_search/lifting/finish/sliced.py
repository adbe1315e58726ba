"""A survivor to each lane."""

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.vectors import Vector, nonzero, words
from obzcp._jit.views import VECTOR, WORD, View, array, flat
from obzcp._jit.words import Pointer, is_raised, keep_rolled
from obzcp._search import couples
from obzcp._search.gf2.elimination import MAX_ROWS, ROW_VECTORS
from obzcp._search.gf2.queue import LANES, Queue, occupied, pop_batch
from obzcp._search.gf2.solutions import SOLUTION_WORDS, add_to_all, pour, solve
from obzcp._search.gf2.transpose import to_slices, to_words
from obzcp._search.recording import record
from obzcp._search.reporting import PALINDROMES, SOLUTIONS, SOLVABLE


class _Bits(View):
    c = array(VECTOR, 64)
    w = array(VECTOR, 65)  # e_1 is read even at M = 63, where it lies past the word and is unused.


class _Signs(View):
    z = array(VECTOR, 64)


class _Work(View):
    offsets = array(VECTOR, 64)
    matrix = array(VECTOR, MAX_ROWS, ROW_VECTORS)  # Column 0 is the right-hand side.
    solutions = array(WORD, SOLUTION_WORDS)


@inlined
def _slice(half: int, queue: Queue, bits: _Bits) -> None:
    to_slices(queue.c, half, flat(bits.c))
    to_slices(queue.w, min(half + 2, 64), flat(bits.w))


@inlined
def _h(half: int, bits: _Bits, i: int) -> Vector:
    c, w = bits.c, bits.w
    return c[0] & (c[i] & w[half + 1] | ~c[i] & w[half]) | ~c[0] & w[i]


@inlined
def _solve(half: int, last: int, queue: Queue, work: _Work, report: Pointer) -> None:
    """The unknowns are z_1..z_(M/2). By (1) each of the others is one of those, plus an offset.

    A solution holds those offsets in place of the other unknowns.
    """
    bits, matrix, offsets = _Bits(), work.matrix, work.offsets
    _slice(half, queue, bits)
    for t in range(1, last + 1):
        shift = 1, half - 1, t, t
        odd, side = couples.sign_row(shift, flat(bits.c), flat(bits.w), flat(matrix[t]))
        if t < half:
            matrix[t, t] ^= odd
            offsets[half - t] = ~odd ^ _h(half, bits, half - t)
        else:
            side ^= odd & bits.w[half]
        matrix[t, 0] = side
    for t in range(1, last + 1):
        side = matrix[t, 0]
        for i in range(half // 2 + 1, half):
            keep_rolled()
            side ^= matrix[t, i] & offsets[i]
            matrix[t, half - i] ^= matrix[t, i]
        matrix[t, 0] = side
    for i in range(half // 2 + 1):  # Alternation, for even M: z_1 = 0.
        keep_rolled()
        matrix[0, i], offsets[i] = words(-(i == 1 and half % 2 == 0)), words(0)
    solvable = solve(flat(matrix), last + 1, half // 2, occupied(queue), work.solutions)
    if solvable:
        add_to_all(work.solutions, flat(offsets), half)
        report[SOLVABLE] += solvable


@inlined
def _count(queue: Queue, report: Pointer) -> None:
    size, palindromes = min(queue.size, LANES), 0
    for item in range(size):
        palindromes += queue.c[item] == 1  # Even ends, and every c_i is 0.
    report[SOLUTIONS] += size
    report[PALINDROMES] += palindromes


@inlined
def _test_exactly(half: int, last: int, queue: Queue, report: Pointer) -> None:
    """Report the pairs among a batch of solutions, and drop the batch."""
    bits, live = _Bits(), occupied(queue)
    c, w, z = bits.c, bits.w, _Signs(queue.z).z  # z is sliced where it lies, for `record`.
    _slice(half, queue, bits)
    to_slices(queue.z, half, flat(z))
    for t in range(1, (half + 1) // 2):
        keep_rolled()
        z[half - t] ^= z[t]
    for k in range(1, last + 1):
        # Even shifts first: with the alternating c, no solution fails at an odd one.
        t = 2 * k if 2 * k <= last else 2 * (last - k) + 1
        # S / 4 is Q plus the mean of two signs, and x and y say which of them are +1.
        if t < half:
            x, y = ~z[t], ~z[half - t] ^ _h(half, bits, half - t)
        else:
            x, y = ~w[half], ~w[half + 1] & c[0]
        odd, far = couples.balance((1, half - 1, t, t), flat(c), flat(w), flat(z), x, y)
        live &= ~(odd | far)
        if not nonzero(live):
            break
    _count(queue, report)
    if nonzero(live):
        to_words(flat(z), half)
        record(queue, live, report)
    pop_batch(queue)


@compiled
def lift(half: int, last: int, candidates: Queue, halt: Pointer, report: Pointer) -> None:
    """Report each z that makes S(1..last) = 0 for a candidate in the queue."""
    work, signs = _Work(), Queue()
    signs.size = 0
    _solve(half, last, candidates, work, report)
    while not is_raised(halt):
        more = pour(work.solutions, candidates, signs, signs.z)
        if signs.size:
            _test_exactly(half, last, signs, report)
        if not more:
            return


def finish(half: int, survivors: Pointer, halt: Pointer, report: Pointer) -> None:
    lift(half, half, Queue(survivors), halt, report)
