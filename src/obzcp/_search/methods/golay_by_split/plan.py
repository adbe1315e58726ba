"""What the kernel needs to know of one share, as masks.

A mask picks bits of a point, or of a solution, whose parity is the value wanted. The bit above a
point's coordinates is always 1. A solution has the open coordinates of U, from bit 1 on.
"""

import functools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._search.colourings.equations import Colouring, times, whole
from obzcp._search.methods.golay_by_split.shares import divided, factors
from obzcp._search.methods.golay_by_split.spaces import Space, part_bits, spaces_of

Words = NDArray[np.int64]

END_OF_FACTOR = -1


class Plan(NamedTuple):
    ws: Space
    us: Space
    point_bits: int
    unknowns: int
    levels: Words  # For each level, three masks: W and U by the point, and U by the solution.
    entries: Words  # For each outer equation and each unknown, its coefficient by the point.
    remainders: Words  # For each larger share, masks that are all 0 just if it divides W.

    def colouring(self, point: int, solution: int) -> Colouring:
        fixed = self.point_bits - len(self.ws.axes)
        own = point % (1 << self.point_bits) >> len(self.ws.axes)
        return self.ws.at(point), self.us.at(own | solution >> 1 << fixed)


def _masks(columns: Sequence[int], rows: int) -> Words:
    """Transposed: bit k of mask p is bit p of column k."""
    data = b"".join((column % (1 << rows)).to_bytes(32, "little") for column in columns)
    bits = np.unpackbits(np.frombuffer(data, np.uint8).reshape(-1, 32), 1, rows, "little")
    return np.asarray((1 << np.arange(len(columns))) @ bits)


def _outer(w: int, u: int, levels: int) -> int:
    """F_0..F_(L-1), which is bilinear. Higher bits are not cleared."""
    return times(w, u) ^ times(w & u, (1 << levels) - 1)


@functools.lru_cache(maxsize=4096)
def plan_for(share: int, length: int) -> Plan | None:
    if (spaces := spaces_of(share, length)) is None:
        return None
    (ws, us), levels = spaces, length // 2
    fixed = min(len(us.axes), max(0, part_bits(length) - len(ws.axes)))
    w_columns, open_axes = [*ws.axes, *[0] * fixed, ws.origin], us.axes[fixed:]
    u_columns = [*[0] * len(ws.axes), *us.axes[:fixed], us.origin]
    by_level = [_masks(columns, levels) for columns in (w_columns, u_columns, [0, *open_axes])]
    entries = np.zeros((levels, len(open_axes) + 1), np.int64)
    for j, axis in enumerate(open_axes):
        entries[:, j + 1] = _masks([_outer(w, axis, levels) for w in w_columns], levels)

    remainders: list[int] = []
    wholes = [whole(w, levels) ^ whole(0, levels) for w in w_columns[:-1]]
    wholes.append(whole(ws.origin, levels))
    for larger in (times(share, factor) for factor in factors(length)):
        if not divided((1 << length) - 1, larger)[1]:
            masks = _masks([divided(w, larger)[1] for w in wholes], length)
            remainders += [*np.unique(masks).tolist(), END_OF_FACTOR]
    arrays = np.stack(by_level, 1), entries, np.array(remainders, np.int64)
    return Plan(ws, us, len(w_columns) - 1, len(open_axes), *arrays)
