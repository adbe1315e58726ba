"""Choose the forms of a chain's links so that it is wider than it is proved to be.

At the first shifts past the proved zone only a few products are left, most of them at the joints.
S there is a sum of one term for each link and one for each joint, so thousands of choices are
judged at once.
"""

import itertools
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from obzcp._choosing import budgets
from obzcp._choosing.draws import indices
from obzcp._local_search.chains.arrangements import Arrangement, Numbers, Pool
from obzcp._rules.blocks import Chips

_OPPOSITE = np.array([[1], [-1]], np.int8)


def _edges(pool: Pool, alike: int) -> Chips:
    """The chips that matter at a joint: by choice, sequence, front or back, near or far, and place.

    Places count inwards: from the end for the near chips, and from `alike` chips in for the far.
    """
    front = np.arange(budgets.JOINT_REACH) + np.array([[0], [alike]])
    places = np.array([front, pool.length - 1 - front])
    return pool.excerpts(places.ravel()).reshape(-1, 2, *places.shape)


class _Piece(NamedTuple):
    edges: Chips
    chosen: Numbers  # Its choice in each trial.


def _across(
    left: _Piece, right: _Piece, trials: Numbers, past: int, alike: int
) -> NDArray[np.int32]:
    """What a joint adds to S at shift alike + 1 + past.

    Two chips that are both within `alike` of the joint cancel, so one must be a far one. Where both
    are, that is counted with the far ones of the right-hand piece.
    """
    up, down = np.arange(past + 1), np.arange(past + 1)[::-1]
    once = down < alike
    back, front = left.edges[:, :, 1], right.edges[:, :, 0]
    x = np.concatenate([back[:, :, 0, down], back[:, :, 1, up[once]]], 2).reshape(len(back), -1)
    y = np.concatenate([front[:, :, 1, up], front[:, :, 0, down[once]]], 2).reshape(len(front), -1)
    x, y = x.take(left.chosen[trials], 0), y.take(right.chosen[trials], 0)
    return np.asarray(np.einsum("ck,ck->c", x, y, dtype=np.int32))


def luckiest(arrangement: Arrangement, proved: int, enough: int) -> tuple[int, Numbers]:
    """A zone that some trials reach, or `enough` if that is less; and a row of choices for each."""
    (links, chip, ends), pools, alike = arrangement, arrangement.pools, proved - 1
    count = min(budgets.JOINT_TRIALS, 4 * math.prod(pool.size for pool in pools))
    chosen = [indices(column, count, pool.size) for column, pool in enumerate(pools)]
    pieces = [_Piece(_edges(pool, alike), own) for pool, own in zip(links, chosen, strict=False)]
    if chip:
        edges = np.zeros((1, 2, 2, 2, budgets.JOINT_REACH), np.int8)
        edges[0, :, 1, 0, :1] = _OPPOSITE
        pieces.insert(0, _Piece(edges, np.zeros(count, np.int64)))
    if ends:  # Their own sums cancel.
        edges = _edges(ends, alike)
        pieces.insert(0, _Piece(edges[:, :1] * _OPPOSITE[..., None, None], chosen[-1]))
        pieces.append(_Piece(edges[:, [1, 1]], chosen[-1]))

    # Past the length of a link, pieces that are not neighbours would meet.
    last = min(enough, proved + budgets.JOINT_REACH, *(pool.length for pool in links))
    trials, zone = np.arange(count), proved
    while zone < last:
        sums = sum(pool.sums(zone)[own[trials]] for pool, own in zip(links, chosen, strict=False))
        for left, right in itertools.pairwise(pieces):
            sums += _across(left, right, trials, zone - proved, alike)
        if np.all(sums):
            break
        trials, zone = trials[sums == 0], zone + 1
    return zone, np.transpose([own[trials] for own in chosen])
