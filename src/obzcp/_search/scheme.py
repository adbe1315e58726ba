"""What a search method must say of itself. Nothing here loads a compiler."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from types import ModuleType
from typing import Any, NamedTuple

from obzcp._errors import InputError, SearchError
from obzcp._pair.notation import Code
from obzcp._search.colourings.equations import Colouring
from obzcp._search.limits import WORK_UNITS, Limit
from obzcp._search.questions import Question

Arguments = Mapping[str, Any]  # For `Task.asked`: a length, and perhaps a type, cross and a zone.

FAR_BEYOND = "which is already far beyond any computer"


class KnownAnswer(NamedTuple):
    """A search that each process must get right before it does real work."""

    search: Arguments
    classes: int
    unit: int | None = None  # To run just this one.


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """What shows that a method missed nothing: near misses, which a checker counts too."""

    near_misses: str  # Their definition, in the plural.
    class_size: int  # How many of them the search finds, or misses, together.
    checker: ModuleType  # A program that shares no code with the search.
    count: Callable[[Question, int], Iterator[int]]  # By the checker: terms of a unit's count.
    # If the search keeps no counts by block: its kernel's count for a range of units.
    count_by_kernel: Callable[[Question, range], int] | None = None
    # If the search keeps its colourings: the pairs of one, by the checker.
    pairs_of: Callable[[Question, Colouring], Iterator[Code]] | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Scheme:
    # State files hold the name. To change what a unit covers, add a scheme with a new name.
    name: str
    package: str  # Its `engine.find(task, start, stop, zone, halt)` gives a `Harvest`.

    # How it is asked for.
    method: str
    family: str = "all"
    goal: str = "all"  # Or "one": stop at the first unit that has a pair.
    answers: Callable[[Question], bool]
    scope: str  # The same in words.
    preference: Callable[[Question], int] = lambda _: 1  # The highest is the default; 0 never is.

    # Its limits.
    longest: int
    limit: str  # Why no longer.
    needs: Callable[[Question], Mapping[Limit, int]]  # What its kernels must have room for.

    # Its units.
    units: Callable[[Question], int]
    unit_of: Callable[[Question, Code], int] | None = None  # One that finds this canonical pair.
    position: Callable[[Question, int], str] | None = None  # In words, after so many units.
    rough_seconds: Callable[[Question], float]  # On one core, to warn before it is measured.

    # How it is checked.
    known: tuple[KnownAnswer, *tuple[KnownAnswer, ...]]
    known_if_as_long: tuple[KnownAnswer, ...] = ()  # For code that shorter searches do not use.
    samples: tuple[Arguments, ...]  # Searches that `selftest` compares with the catalogue.
    evidence: Evidence | None = None
    theorem: Callable[[Question], str] | None = None  # The reason, if it answers with no search.

    # What makes it faster.
    prunes_by_peak: bool = False  # Not wanting high peaks.
    starts_from_a_built_pair: bool = False  # Knowing a zone that some pair has.

    def __post_init__(self) -> None:
        needed = "position" if self.goal == "one" else "unit_of"
        if getattr(self, needed) is None:
            raise SearchError(f"the scheme {self.name} must have `{needed}`")

    @property
    def counts_near_misses(self) -> bool:
        """Whether every search keeps their counts by block."""
        return self.evidence is not None and self.evidence.count_by_kernel is None

    def check(self, question: Question) -> None:
        """Raise unless the question is within every limit of the kernels and of the labels."""
        if question.length > self.longest:
            raise InputError(
                f"length {question.length} is too large: this search stops at {self.longest} "
                f"({self.limit})"
            )
        units = self.units(question)
        for limit, size in {WORK_UNITS: units, **self.needs(question)}.items():
            if size > limit.most:
                raise InputError(
                    f"length {question.length} is too large for the {self.method} method: it would "
                    f"need {size:,} {limit.what}, and {limit.most:,} is the most"
                )
        if self.goal == "all" and units.bit_count() != 1:  # Its labels would leave a hole.
            raise SearchError(f"the scheme {self.name} has {units:,} units, not a power of two")
