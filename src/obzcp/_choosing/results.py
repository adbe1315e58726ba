"""The pairs that `widest` and `lowest` give, with how each was made and how good it is."""

import math
from typing import Generic, TypeVar

from obzcp._pair.pair import Pair
from obzcp._rules.steps import Steps

_Bound = TypeVar("_Bound", int, float)


class _Made(Pair, Generic[_Bound]):
    __slots__ = ("_bound", "_credit", "_proved", "_recipe", "_steps")

    def __init__(
        self,
        pair: Pair,
        recipe: str,
        bound: _Bound,
        proved: bool,
        steps: Steps | None = None,
        credit: str | None = None,
    ) -> None:
        self._a, self._b, self._measured = pair._a, pair._b, pair._measured
        self._bound: _Bound = bound
        self._recipe, self._proved, self._steps, self._credit = recipe, proved, steps, credit

    @property
    def recipe(self) -> str:
        """How it was made, in words."""
        return self._recipe

    @property
    def steps(self) -> Steps | None:
        """The recipe as a tree, which `constructions.build` takes. Older pickles have none."""
        return getattr(self, "_steps", None)

    @property
    def credit(self) -> str | None:
        """For the records and the published sequences that it is made of, if there are any."""
        return getattr(self, "_credit", None)

    @property
    def bound(self) -> _Bound:
        """No pair of this length is better in the figure asked for. It may not be reached."""
        return self._bound

    @property
    def proved(self) -> bool:
        """Whether the pair meets the bound, or an exhaustive search found none better."""
        return self._proved


class WidestPair(_Made[int]):
    """A pair, with how it was made and whether any pair of its length has a wider zone."""

    __slots__ = ()


class LowestPair(_Made[float]):
    """A pair, with how it was made and whether any pair of its length has lower sidelobes."""

    __slots__ = ("_command",)

    def __init__(
        self,
        pair: Pair,
        recipe: str,
        bound: float,
        proved: bool,
        steps: Steps,
        credit: str | None,
        command: str,
    ) -> None:
        super().__init__(pair, recipe, bound, proved, steps, credit)
        self._command = command

    @property
    def command(self) -> str:
        """The command line that gives this pair."""
        return self._command

    @property
    def peak_db(self) -> float:
        """The peak against the main lobe of 2N, in decibels. Minus infinity for a Golay pair."""
        return 20 * math.log10(self.peak / (2 * self.length)) if self.peak else -math.inf
