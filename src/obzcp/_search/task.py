"""One search: a question, and the scheme that answers it."""

import functools
from dataclasses import dataclass
from typing import Any

from obzcp._errors import InputError
from obzcp._pair.zones import TYPE_I, ZoneKind, kind_of
from obzcp._search.questions import Question, ask
from obzcp._search.schemes import FAMILIES, METHODS, SCHEMES, Scheme
from obzcp._search.witness.order import order_for


@dataclass(frozen=True)
class Task:
    length: int
    method: str = "lift"
    family: str = "all"
    kind: ZoneKind = TYPE_I
    zone: int | None = None
    goal: str = "all"
    ceiling: int | None = None  # The scheme may leave out pairs with a higher peak.

    def __post_init__(self) -> None:
        question = self.question
        object.__setattr__(self, "length", question.length)  # As plain integers.
        object.__setattr__(self, "zone", question.zone)
        if self.length > (scheme := self.scheme).longest:
            raise InputError(
                f"length {self.length} is too large: this search stops at {scheme.longest} "
                f"({scheme.limit})"
            )

    @classmethod
    def asked(cls, length: int, *, type: int = 1, cross: bool = False, **others: Any) -> "Task":
        """From the public arguments, which state files and Dask's workers get too."""
        return cls(length, kind=kind_of(type, cross), **others)

    @property
    def arguments(self) -> dict[str, Any]:
        """Those that `asked` turns into this task."""
        return {
            key: value for key, value in vars(self).items() if key != "kind"
        } | self.kind.arguments

    @property
    def question(self) -> Question:
        return ask(self.length, self.kind, self.zone, self.goal)

    @property
    def scheme(self) -> Scheme:
        for name, choices in (("method", METHODS), ("family", FAMILIES)):
            if not isinstance(value := getattr(self, name), str) or value not in choices:
                raise InputError(f"the {name} must be one of {', '.join(choices)}, not {value!r}")
        return _scheme(self.method, self.family, self.goal, self.question)

    @property
    def units(self) -> int:
        return self.scheme.units(self.question)

    @property
    def label_bits(self) -> int:
        return self.units.bit_length() - 1

    def position(self, done: int) -> str:
        """Where the search for one pair is after this many units, in words."""
        return order_for(self.length, self.zone).position(done)

    @property
    def command(self) -> str:
        """What runs this task, and lists all that it finds."""
        question, finding = self.question, self.goal == "one"
        words = [
            "obzcp",
            "find" if finding else "search",
            f"{self.length}{self.kind.flag}",
        ]
        words += [f"--zone {self.zone}"] * (self.zone is not None)
        if not finding and question.default_peak != "any" and question.highest_peak is None:
            words.append("--peak any")
        words += [f"--family {self.family}"] * (self.family != "all")
        return " ".join(words)

    def units_needed(self, merit: int) -> int:
        """The units before this number must all be done, once pairs of this merit are known."""
        return self.units - merit if self.goal == "one" else self.units

    def __str__(self) -> str:
        parts = [f"length {self.length}"]
        parts += [self.kind.words] * (self.kind is not TYPE_I)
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
        if type(question) in scheme.answers:
            return scheme
    who = f"the {method} method" if family == "all" else f"the {family} family"
    raise InputError(
        f"{'find' if goal == 'one' else who} is for {named[0].answers[0].subject}, "
        f"not for {question.subject}"
    )
