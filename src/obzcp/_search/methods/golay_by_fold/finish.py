"""Test a point that survived the sieve against each equation in turn, and count the near misses."""

from obzcp._jit.compiler import inlined
from obzcp._jit.vectors import WORDS, load, words, words_from, xor_of
from obzcp._jit.views import POINTER, WORD, View
from obzcp._jit.words import keep_rolled, mirror, popcount
from obzcp._search.methods.golay_by_fold.lines import Line
from obzcp._search.methods.golay_by_fold.sizes import INDEX_BITS
from obzcp._search.recording import add


class Outlet(View):
    """The search, and where its results go."""

    levels = prefix_levels = near_miss_levels = variables = WORD
    target = WORD  # The right sides of the first 64 outer equations.
    near_misses = report = POINTER


@inlined
def _first_failure(w: int, u: int, target: int, start: int, stop: int) -> int:
    """The first outer equation in a range that does not hold, or else its end."""
    for n in range(start, stop):
        keep_rolled()
        if (popcount(w & (mirror(u, n) ^ u & (2 << n) - 1)) ^ target >> n) & 1:
            return n
    return stop


@inlined
def finish(line: Line, point: int, outlet: Outlet) -> None:
    """Report it if it meets the first 64 outer equations: W, U, and b with the index of a."""
    effects = ws = us = words(0)
    for at in range(0, outlet.variables, WORDS):
        keep_rolled()
        chosen = words(0) - (words(point) >> words_from(at) & 1)
        effects ^= load(line.effect, at) & chosen
        ws, us = ws ^ load(line.w, at) & chosen, us ^ load(line.u, at) & chosen
    w, u, known = xor_of(ws), xor_of(us), min(outlet.levels, 64)
    met = _first_failure(w, u, outlet.target, outlet.prefix_levels, known)
    in_r = ~(w ^ u) & (1 << outlet.near_miss_levels) - 1
    if met < outlet.near_miss_levels or xor_of(effects) or in_r & -in_r & ~w:
        return
    outlet.near_misses[line.index] += 1
    if met == known:
        add(outlet.report, w, u, line.b << INDEX_BITS | line.index)
