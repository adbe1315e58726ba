"""The optimal pair (x|Q|P, x|-Q|P), from halves whose autocorrelations cancel.

P has M + 1 chips, Q has M - 1, and x is minus the last chip of P. Products of Q with the rest
cancel, so S/2 is R_P + R_Q, plus one product of x with P at each shift from M on.
"""

from collections.abc import Sized
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from obzcp._errors import InputError
from obzcp._pair.correlation import as_chips
from obzcp._pair.notation import to_signs
from obzcp._pair.pair import Pair
from obzcp._rules.blocks import checked_signs, end_to_end, equal, opposite
from obzcp._rules.members import UNSWAPPED_FORMS, members
from obzcp._rules.recipe import Recipe
from obzcp._rules.shape import Shape


@dataclass(frozen=True)
class Staggered(Recipe):
    rule = "staggered"
    p: str  # As + and -.
    q: str

    @property
    def length(self) -> int:
        return 1 + len(self.p) + len(self.q)

    def _check(self) -> None:
        if len(self.p) != len(self.q) + 2:
            raise InputError(
                f"P must be two chips longer than Q, not {len(self.p)} and {len(self.q)}"
            )
        if self.pair.kind != "optimal":
            raise InputError(
                f"the autocorrelations of P and Q do not cancel at shift {self.pair.zone}"
            )

    def _proved(self) -> Shape:
        return Shape(self.length, zone=len(self.p))

    def _built(self) -> Pair:
        p, q = checked_signs(self.p), checked_signs(self.q)
        return end_to_end(equal(-p[-1:]), opposite(q), equal(p))

    @property
    def words(self) -> str:
        return f"the staggered pair of halves with {len(self.p)} and {len(self.q)} chips"

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        """In an optimal pair of this shape, the halves cannot but cancel."""
        if pair.kind != "optimal":
            return None
        half = pair.length // 2
        signs = np.repeat([1, -1, 1], [1, half - 1, half + 1])
        for member in members(pair, UNSWAPPED_FORMS):
            a = member.a
            if a[0] == -a[-1] and np.array_equal(a * member.b, signs):
                return cls(to_signs(a[half:]), to_signs(a[1:half]))
        return None


def from_staggered(p: ArrayLike, q: ArrayLike) -> Pair:
    """The optimal pair (x|Q|P, x|-Q|P), where x is minus the last chip of P.

    P has M + 1 chips and Q has M - 1, and their autocorrelations cancel at shifts 1..M-1.

    >>> from_staggered([1, 1, -1], [1]).hex
    ('01', '09')
    """
    short = "" if isinstance(q, Sized) and not len(q) else to_signs(as_chips(q))
    return Staggered(to_signs(as_chips(p)), short).checked().pair


def from_turyn(x: ArrayLike, u: ArrayLike, y: ArrayLike, v: ArrayLike) -> Pair:
    """The optimal pair of length 4l - 3, from Turyn sequences of lengths l, l, l - 1 and l - 1."""
    x, u, y, v = (as_chips(sequence) for sequence in (x, u, y, v))
    if not len(x) == len(u) == len(y) + 1 == len(v) + 1:
        raise InputError("Turyn sequences have lengths l, l, l - 1 and l - 1")
    p = np.insert(x, range(1, len(x)), y)
    q = np.insert(v, range(1, len(v)), u[1:-1])
    try:
        return from_staggered(p, q)
    except InputError as error:
        raise InputError(f"these are not Turyn sequences: {error}") from None
