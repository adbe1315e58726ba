"""Algorithm 1 for one vector c, in all eight cases. Its limit is the walk, then the cache."""

import numpy as np
from numpy.typing import NDArray

from obzcp._jit.compiler import compiled, entry_point
from obzcp._jit.words import address, is_raised
from obzcp._search.algorithm1 import mapping
from obzcp._search.algorithm1.groups import gray_walk, member, rho


@compiled
def _is_wanted(n: int, a: int, b: int, bound: int) -> bool:
    """Zero in the zone, which equal keys only suggest, and within the bound outside it."""
    for tau in range(1, n):
        if abs(rho(n, a, tau) + rho(n, b, tau)) > (bound if 2 * tau > n else 0):
            return False
    return True


def _search_group(
    n: int,
    c: int,
    bound: int,
    multipliers: NDArray[np.int64],
    admissible: NDArray[np.bool_],
    usable_array: NDArray[np.uint8],
    keys: NDArray[np.int64],
    weights: NDArray[np.uint8],
    tables: NDArray[np.int32],
    halt: NDArray[np.int64],
    found: NDArray[np.int64],
) -> int:
    """Return the number of pairs, and put as many as fit in `found`."""
    size, count = 1 << n // 2 - 1, 0
    c_of_b = c ^ size - 1  # Equation (4).
    usable = address(usable_array)
    a_keys, a_weights = address(keys[2]), address(weights[2])
    bitmap, heads, links = address(tables[0]), address(tables[1]), address(tables[2])
    for case in range(8):
        if is_raised(address(halt)):
            break
        lsb, mid_a, mid_b = case >> 2, case >> 1 & 1, case & 1
        if mid_b == 0:  # The next case has the same map.
            gray_walk(n, member(n, lsb, 0, mid_a, c), address(multipliers), a_keys, a_weights)
            mapping.clear(size, bitmap, heads)
            for i in range(size):
                mapping.add(size, bitmap, heads, links, a_keys[i], i)
        b_keys, b_weights = address(keys[mid_b]), address(weights[mid_b])
        if mid_a == 0:  # And the one after that has the same b.
            gray_walk(n, member(n, lsb, 0, mid_b, c_of_b), address(multipliers), b_keys, b_weights)
        for j in range(size):
            key = -b_keys[j]
            if not usable[b_weights[j]] & mapping.may_hold(size, bitmap, key):
                continue
            i = mapping.first(size, heads, key)
            while i != mapping.END:
                if a_keys[i] == key and admissible[a_weights[i], b_weights[j]]:
                    a = member(n, lsb, i ^ i >> 1, mid_a, c)
                    b = member(n, lsb, j ^ j >> 1, mid_b, c_of_b)
                    # Skip duplication. The paper's strict test would lose a = b at length 3.
                    if a >= b and _is_wanted(n, a, b, bound):
                        if count < len(found):
                            found[count, 0], found[count, 1] = a, b
                        count += 1
                i = links[i]
    return count


search_group = entry_point(
    _search_group,
    "i8(i8, i8, i8, i8[::1], b1[:, ::1], u1[::1], i8[:, ::1], u1[:, ::1], i4[:, ::1], i8[::1],"
    " i8[:, ::1])",
)
