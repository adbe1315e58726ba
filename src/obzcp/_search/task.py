"""One search: a question, and the scheme that answers it."""

import functools
from dataclasses import dataclass, field
from typing import Any

from obzcp._errors import InputError
from obzcp._pair.notation import Code
from obzcp._pair.zones import TYPE_I, ZoneKind, kind_of
from obzcp._search import registry
from obzcp._search.questions import Golay, Question, ask
from obzcp._search.scheme import Scheme


@dataclass(frozen=True)
class Task:
    length: int
    method: str | None = field(default=None, compare=False)  # As asked for: None leaves it open.
    family: str = "all"
    kind: ZoneKind = TYPE_I
    zone: int | None = None
    goal: str = "all"
    ceiling: int | None = None  # The scheme may leave out pairs with a higher peak.
    scheme_name: str = ""  # By default, that of the scheme which the registry prefers.

    def __post_init__(self) -> None:
        question = self.question
        object.__setattr__(self, "length", question.length)  # As plain integers.
        object.__setattr__(self, "zone", question.zone)
        if not self.scheme_name:
            scheme = registry.default_for(question, self.method, self.family, self.goal)
            object.__setattr__(self, "scheme_name", scheme.name)
        if not self.scheme.answers(question):
            raise InputError(f"the scheme {self.scheme_name} is not for {question.subject}")
        self.scheme.check(question)

    @classmethod
    def asked(cls, length: int, *, type: int = 1, cross: bool = False, **others: Any) -> "Task":
        """From the public arguments, which state files and Dask's workers get too."""
        return cls(length, kind=kind_of(type, cross), **others)

    @classmethod
    def of_scheme(cls, scheme: Scheme, **arguments: Any) -> "Task":
        arguments |= {"method": scheme.method, "family": scheme.family, "goal": scheme.goal}
        return cls.asked(**arguments, scheme_name=scheme.name)

    @property
    def arguments(self) -> dict[str, Any]:
        """Those that `asked` turns into this task."""
        own = ("length", "family", "zone", "goal", "ceiling", "scheme_name")
        named = {"method": self.scheme.method}
        return {key: getattr(self, key) for key in own} | named | self.kind.arguments

    @functools.cached_property
    def question(self) -> Question:
        return ask(self.length, self.kind, self.zone, self.goal)

    @property
    def scheme(self) -> Scheme:
        return registry.by_name(self.scheme_name)

    def is_met_by(self, other: "Task") -> bool:
        """Whether the other asks the same, by a method that this one allows."""
        same = (self.question, self.family, self.goal) == (other.question, other.family, other.goal)
        return same and self.method in (None, other.scheme.method)

    @functools.cached_property
    def units(self) -> int:
        return self.scheme.units(self.question)

    @property
    def label_bits(self) -> int:
        return self.units.bit_length() - 1

    def unit_of(self, code: Code) -> int:
        """A unit in which an exhaustive search finds this canonical pair."""
        assert self.scheme.unit_of is not None
        return self.scheme.unit_of(self.question, code)

    def position(self, done: int) -> str:
        """Where the search for one pair is after this many units, in words."""
        assert self.scheme.position is not None
        return self.scheme.position(self.question, done)

    @property
    def flags(self) -> str:
        """What a command line needs after its verb to mean this task."""
        words = [f"{self.length}{self.kind.flag}"]
        if self.zone is not None:
            words.append("--golay" if isinstance(self.question, Golay) else f"--zone {self.zone}")
        if self.family != "all":
            words.append(f"--family {self.family}")
        default = registry.default_for(self.question, None, self.family, self.goal)
        if self.scheme.method != default.method:
            words.append(f"--method {self.scheme.method}")
        return " ".join(words)

    @property
    def command(self) -> str:
        """What runs this task, and lists all that it finds."""
        if self.goal == "one":
            return f"obzcp find {self.flags}"
        lists_all = self.question.default_peak == "any" or self.question.highest_peak is not None
        return f"obzcp search {self.flags}{'' if lists_all else ' --peak any'}"

    def __str__(self) -> str:
        parts = [f"length {self.length}"]
        if self.kind is not TYPE_I:
            parts.append(self.kind.words)
        if self.zone is not None:
            parts.append(f"zone {self.zone} or more")
        parts.append("one pair" if self.goal == "one" else f"method {self.scheme.method}")
        if self.family != "all":
            parts.append(f"{self.family} family")
        return ", ".join(parts)
