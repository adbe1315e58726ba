"""(a|b, a|-b), where b is one chip longer than a: Z-optimal of Type II at every odd length.

Products of a with b cancel, so S is 2 (R_a + R_b), which is 0 from the length of b on.
"""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from obzcp._errors import InputError
from obzcp._pair.correlation import as_chips
from obzcp._pair.notation import to_signs
from obzcp._pair.pair import Pair
from obzcp._rules import sources
from obzcp._rules.blocks import checked_signs, end_to_end, equal, opposite
from obzcp._rules.members import UNSWAPPED_FORMS, members
from obzcp._rules.recipe import Recipe
from obzcp._rules.shape import Shape
from obzcp._rules.sources import Credit


@dataclass(frozen=True)
class Joined(Recipe):
    rule = "joined"
    a: str  # As + and -.
    b: str

    @property
    def length(self) -> int:
        return len(self.a) + len(self.b)

    def _check(self) -> None:
        if not self.a or len(self.b) != len(self.a) + 1:
            raise InputError(
                f"b must be one chip longer than a, but they have {len(self.b)} and {len(self.a)}"
            )

    def _proved(self) -> Shape:
        return Shape(self.length, zone_ii=len(self.b))

    def _built(self) -> Pair:
        return end_to_end(equal(checked_signs(self.a)), opposite(checked_signs(self.b)))

    @property
    def words(self) -> str:
        return f"sequences a and b of {len(self.a)} and {len(self.b)} chips, joined as (a|b, a|-b)"

    @property
    def sources(self) -> tuple[Credit, ...]:
        return (Credit("Type-II pairs of every odd length", sources.GU_ET_AL),)

    @classmethod
    def recognised(cls, pair: Pair) -> Recipe | None:
        half = pair.length // 2
        if not 1 < pair.length == 2 * pair.zone_ii - 1:
            return None
        for member in members(pair, UNSWAPPED_FORMS):
            if (recipe := cls(to_signs(member.a[:half]), to_signs(member.a[half:]))).pair == member:
                return recipe
        return None


def z_optimal_type_ii(a: ArrayLike, b: ArrayLike) -> Pair:
    """(a|b, a|-b), for any a and any b one chip longer. Its S is twice that of a and b.

    >>> z_optimal_type_ii([1, 1], [1, 1, 1]).zone_ii
    3
    """
    return Joined(to_signs(as_chips(a)), to_signs(as_chips(b))).checked().pair
