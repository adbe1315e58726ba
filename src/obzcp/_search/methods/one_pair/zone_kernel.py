"""Find pairs whose zone may be short of the widest. There is no sieve: every candidate is lifted.

Its speed is that of `lifting.finish`: of elimination if the zone is nearly the widest, and else
of the exact test.
"""

from obzcp._jit.vectors import words
from obzcp._jit.words import Pointer, is_raised, lowest_bit, mirror, popcount
from obzcp._search.gf2.queue import Queue, push
from obzcp._search.lifting.candidates import equations, solving
from obzcp._search.lifting.finish.sliced import lift
from obzcp._search.reporting import CANDIDATES


def search(
    half: int,
    last: int,
    labels: Pointer,
    label_count: int,
    prefix_bits: int,
    prefix: int,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Report the pairs with S(1..last) = 0 for the c of each label. `last` is M // 2 or more.

    The last `prefix_bits` of w are those of `prefix`.
    """
    system, spaces, queue = equations.System(), solving.Spaces(), Queue()
    queue.size = 0
    for index in range(label_count):
        c = labels[index] << 2
        for even_ends in range(2 if half < 63 else 1):  # At M = 63, w has no room for e_1.
            equations.general(half, last, words(c), words(mirror(c, half)), even_ends == 1, system)
            equations.fix_last(half, prefix, prefix_bits, system)
            solving.solve(system, spaces)
            count = 1 << popcount(spaces.free[0]) >> 1
            report[CANDIDATES] += count
            w = spaces.axes[0, 0] ^ 1
            for step in range(count):
                if step:
                    w ^= spaces.axes[1 + lowest_bit(step), 0]  # A Gray code.
                if push(queue, c | even_ends, w):
                    lift(half, last, queue, halt, report)
                    queue.size = 0
                    if is_raised(halt):
                        return
    lift(half, last, queue, halt, report)
