"""What is being searched for. Nothing here loads Numba."""

from dataclasses import dataclass

from obzcp._errors import InputError, whole_number
from obzcp._search.units import SCHEMES, Scheme

METHODS = ("lift", "paper", "brute")
FAMILIES = ("all", "staggered")


@dataclass(frozen=True)
class Task:
    length: int
    method: str = "lift"
    family: str = "all"
    ceiling: int | None = None  # The method may leave out pairs with a higher peak.

    def __post_init__(self) -> None:
        n = whole_number(self.length, "the length")
        object.__setattr__(self, "length", n)
        for name, choices in (("method", METHODS), ("family", FAMILIES)):
            if (value := getattr(self, name)) not in choices:
                raise InputError(f"the {name} must be one of {', '.join(choices)}, not {value!r}")
        if self.family != "all" and self.method != "lift":
            raise InputError(f"only the lift method can search the {self.family} family")
        if n < 3:
            raise InputError(f"length {n} is too small: the shortest is 3")
        if n % 2 == 0:
            raise InputError(f"length {n} is even: these pairs have odd length")
        if n > self.scheme.longest:
            raise InputError(
                f"length {n} is too large: the {self.engine} search stops at "
                f"{self.scheme.longest} ({self.scheme.limit})"
            )

    @property
    def engine(self) -> str:
        return self.method if self.family == "all" else self.family

    @property
    def scheme(self) -> Scheme:
        return SCHEMES[self.engine]

    @property
    def label_bits(self) -> int:
        return self.scheme.label_bits(self.length)

    @property
    def units(self) -> int:
        return 1 << self.label_bits

    def __str__(self) -> str:
        family = "" if self.family == "all" else f", {self.family} family"
        return f"length {self.length}, method {self.method}{family}"
