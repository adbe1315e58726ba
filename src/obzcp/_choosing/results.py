"""The pairs that `best`, `widest` and `lowest` give, with how each was made and how good it is."""

import math
from typing import Generic, TypeVar

from obzcp._pair.pair import Pair
from obzcp._rules.given import credit_of
from obzcp._rules.recipe import Recipe
from obzcp._rules.steps import Steps, steps_of

_Bound = TypeVar("_Bound", int, float)
_Result = TypeVar("_Result", bound="_Chosen")


class _Chosen(Pair):
    """An older pickle may lack any field that is read with a default."""

    __slots__ = ("_built_on", "_claim", "_credit", "_is_proved", "_proved", "_recipe", "_steps")
    _built_on: tuple[str, ...]
    _claim: str
    _credit: str | None
    _is_proved: bool
    _recipe: str
    _steps: Steps | None

    @property
    def recipe(self) -> str:
        """How it was made, in words."""
        return str(getattr(self, "_recipe", None) or getattr(self, "_source", ""))

    @property
    def steps(self) -> Steps | None:
        """The recipe as a tree, which `constructions.build` takes."""
        return getattr(self, "_steps", None)

    @property
    def credit(self) -> str | None:
        """For the records and the published sequences that it is made of, if there are any."""
        return getattr(self, "_credit", None)

    @property
    def built_on(self) -> tuple[str, ...]:
        """The papers behind its recipe, each as its authors and a link."""
        return getattr(self, "_built_on", ())

    @property
    def peak_db(self) -> float:
        """The peak against the main lobe of 2N, in decibels. Minus infinity for a Golay pair."""
        return 20 * math.log10(self.peak / (2 * self.length)) if self.peak else -math.inf

    @property
    def is_proved(self) -> bool:
        """Whether it is proved that no pair of this length does better at what was asked."""
        return getattr(self, "_is_proved", getattr(self, "_proved", None) is True or not self.peak)

    @property
    def claim(self) -> str:
        """What is proved of it, in one sentence."""
        return getattr(self, "_claim", f"It is {'' if self.is_proved else 'not '}proved best.")


def described(result: _Result, recipe: Recipe, is_proved: bool, claim: str) -> _Result:
    papers = dict.fromkeys(credit.source for credit in recipe.built_on())
    result._built_on = tuple(f"{paper.authors} ({paper.link})" for paper in papers)
    result._recipe, result._credit = recipe.words, credit_of(recipe)
    result._steps = steps_of(recipe)
    result._is_proved, result._claim = is_proved, claim
    return result


class BestPair(_Chosen):
    """A pair, with where it comes from and what is proved of it."""

    __slots__ = ("_source",)

    def __init__(self, pair: Pair, source: str, proved: str) -> None:
        self._a, self._b, self._measured = pair._a, pair._b, pair._measured
        self._source, self._proved = source, proved

    @property
    def source(self) -> str:
        """The rule or the search that gave it, in a few words."""
        return self._source

    @property
    def proved(self) -> str:
        """The `claim`, as a phrase."""
        return self._proved


class _Bounded(_Chosen, Generic[_Bound]):
    __slots__ = ("_bound",)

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
    def bound(self) -> _Bound:
        """No pair of this length is better in the figure asked for. It may not be reached."""
        return self._bound

    @property
    def proved(self) -> bool:
        """Whether the pair meets the bound, or an exhaustive search found none better."""
        return self._proved


class WidestPair(_Bounded[int]):
    """A pair, with how it was made and whether any pair of its length has a wider zone."""

    __slots__ = ()


class LowestPair(_Bounded[float]):
    """A pair, with how it was made and whether any pair of its length has lower sidelobes."""

    __slots__ = ("_command",)

    def __init__(
        self,
        pair: Pair,
        recipe: str,
        bound: float,
        proved: bool,
        steps: Steps | None,
        credit: str | None,
        command: str,
    ) -> None:
        super().__init__(pair, recipe, bound, proved, steps, credit)
        self._command = command

    @property
    def command(self) -> str:
        """The command line that gives this pair."""
        return self._command
