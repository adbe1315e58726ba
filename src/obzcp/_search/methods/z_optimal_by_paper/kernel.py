"""Algorithm 1 for one vector c, in all eight cases. Its limit is the walk, then the cache."""

from obzcp._jit.compiler import compiled
from obzcp._jit.words import Pointer, advance, is_raised
from obzcp._search.methods.z_optimal_by_paper import mapping
from obzcp._search.methods.z_optimal_by_paper.groups import gray_walk, member, rho
from obzcp._search.recording import add


@compiled
def _is_wanted(n: int, a: int, b: int, bound: int) -> bool:
    """Zero in the zone, which equal keys only suggest, and within the bound outside it."""
    for tau in range(1, n):
        if abs(rho(n, a, tau) + rho(n, b, tau)) > (bound if 2 * tau > n else 0):
            return False
    return True


def search_group(
    n: int,
    c: int,
    bound: int,
    multipliers: Pointer,
    admissible: Pointer,
    usable: Pointer,
    keys: Pointer,
    weights: Pointer,
    tables: Pointer,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Report a and b of each pair.

    `keys`, `weights` and `tables` each have three rows as long as the group. `admissible` has a
    row for each weight.
    """
    size = 1 << n // 2 - 1
    c_of_b = c ^ size - 1  # Equation (4).
    a_keys, a_weights = advance(keys, 2 * size), advance(weights, 2 * size)
    bitmap, heads, links = tables, advance(tables, size), advance(tables, 2 * size)
    for case in range(8):
        if is_raised(halt):
            break
        lsb, mid_a, mid_b = case >> 2, case >> 1 & 1, case & 1
        if mid_b == 0:  # The next case has the same map.
            gray_walk(n, member(n, lsb, 0, mid_a, c), multipliers, a_keys, a_weights)
            mapping.clear(size, bitmap, heads)
            for i in range(size):
                mapping.add(size, bitmap, heads, links, a_keys[i], i)
        b_keys, b_weights = advance(keys, mid_b * size), advance(weights, mid_b * size)
        if mid_a == 0:  # And the one after that has the same b.
            gray_walk(n, member(n, lsb, 0, mid_b, c_of_b), multipliers, b_keys, b_weights)
        for j in range(size):
            key = -b_keys[j]
            if not usable[b_weights[j]] & mapping.may_hold(size, bitmap, key):
                continue
            i = mapping.first(size, heads, key)
            while i != mapping.END:
                if a_keys[i] == key and admissible[a_weights[i] * (n + 1) + b_weights[j]]:
                    a = member(n, lsb, i ^ i >> 1, mid_a, c)
                    b = member(n, lsb, j ^ j >> 1, mid_b, c_of_b)
                    # Skip duplication. The paper's strict test would lose a = b at length 3.
                    if a >= b and _is_wanted(n, a, b, bound):
                        add(report, a, b, 0)
                i = links[i]
