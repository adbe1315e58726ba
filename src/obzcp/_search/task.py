"""One search: a question, and the scheme that answers it."""

import functools
from dataclasses import dataclass

from obzcp._errors import InputError
from obzcp._pair.zones import TYPE_NAMES
from obzcp._search.questions import Question, ask
from obzcp._search.schemes import FAMILIES, METHODS, SCHEMES, Scheme


@dataclass(frozen=True)
class Task:
    length: int
    method: str = "lift"
    family: str = "all"
    type: int = 1
    zone: int | None = None
    goal: str = "all"
    ceiling: int | None = None  # The scheme may leave out pairs with a higher peak.

    def __post_init__(self) -> None:
        for name in ("length", "type", "zone"):
            object.__setattr__(self, name, getattr(self.question, name))
        if self.length > (scheme := self.scheme).longest:
            raise InputError(
                f"length {self.length} is too large: this search stops at {scheme.longest} "
                f"({scheme.limit})"
            )

    @property
    def question(self) -> Question:
        return ask(self.length, self.type, self.zone)

    @property
    def scheme(self) -> Scheme:
        for name, choices in (("method", METHODS), ("family", FAMILIES)):
            if not isinstance(value := getattr(self, name), str) or value not in choices:
                raise InputError(f"the {name} must be one of {', '.join(choices)}, not {value!r}")
        return _scheme(self.method, self.family, self.goal, self.question)

    @property
    def units(self) -> int:
        return self.scheme.units(self.length)

    @property
    def label_bits(self) -> int:
        return self.units.bit_length() - 1

    def units_needed(self, merit: int) -> int:
        """The units before this number must all be done, once pairs of this merit are known."""
        return self.units - merit if self.goal == "one" else self.units

    def __str__(self) -> str:
        parts = [f"length {self.length}"]
        parts += [TYPE_NAMES[self.type]] * (self.type != 1)
        parts += [f"zone {self.zone} or more"] * (self.zone is not None)
        parts += ["one pair" if self.goal == "one" else f"method {self.method}"]
        parts += [f"{self.family} family"] * (self.family != "all")
        return ", ".join(parts)


@functools.lru_cache(maxsize=64)
def _scheme(method: str, family: str, goal: str, question: Question) -> Scheme:
    named = [s for s in SCHEMES if (s.method, s.family, s.goal) == (method, family, goal)]
    if not named:
        raise InputError(f"only the lift method can search the {family} family")
    for scheme in named:
        if isinstance(question, scheme.answers):
            return scheme
    who = f"the {method} method" if family == "all" else f"the {family} family"
    raise InputError(
        f"{'find' if goal == 'one' else who} is for {named[0].answers[0].subject}, "
        f"not for {question.subject}"
    )
