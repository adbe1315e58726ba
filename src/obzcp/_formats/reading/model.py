"""What the readers find, and what the user has said about it."""

import enum
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from obzcp._errors import InputError, whole_number
from obzcp._formats.limits import MAX_LENGTH
from obzcp._formats.samples import checked_repeats

NOTATIONS = ("hex", "bits")
LAYOUTS = ("rows", "columns")
ROW = "a row"  # The name of a line that is left out of columns or of a table.
COMPUTED = "it is computed, not written out, and arithmetic is not evaluated"


class Standing(enum.IntEnum):
    """Where a candidate stands."""

    ASIDE = 0  # An argument of a call, or a bare word among others.
    STATED = 1  # The value of a name, or a literal in a sentence or statement.
    ALONE = 2  # Alone on its line, in a table's column, or an array of a data file.


class Wrap(enum.Enum):
    """What line breaks inside a candidate may be."""

    ROWS = enum.auto()
    UNDER_NAME = enum.auto()  # Bare lines, which may be one sequence that is wrapped.
    IN_BRACKETS = enum.auto()  # Rows in MATLAB, but one vector as NumPy prints it.


@dataclass(slots=True)
class Candidate:
    """What may be sequences, written together: a list, a matrix, a literal, a row of a table.

    A row of chips has a character to each: + and - for signs; 1, 0 and m for the numbers 1, 0, -1.
    """

    rows: list[str]
    line: int = 0  # Of the first row; 0 where there are no lines.
    name: str = ""
    standing: Standing = Standing.ALONE
    digits: tuple[bool, ...] = ()  # Where each row was one word: is it hex or bits, not chips?
    layout: str | None = None  # If the input settles it.
    length: int | None = None  # As the input states it.
    width: int | None = None  # Of a sized literal or an array of bytes. --length overrides it.
    hint: int | None = None  # An N that was set nearby. It counts if the digits agree.
    holder: str = ""  # If it has no name, that of the value that it is a part of.
    where: str = ""  # A file, a sheet, or a path in a tree.
    lines: Sequence[int] = ()  # Of each row, if they differ.
    labels: Sequence[str] = ()  # A name for each sequence, as a heading gives.
    wrap: Wrap = Wrap.ROWS
    assigned: bool = False  # A statement gives it to its name, so it is never just dropped.
    pasted: bool = False  # Hex as no program spells it: in capitals, with no 0x and no quotes.
    guess: str = ""  # A reading that was chosen, to be said if this is used.
    note: str = ""  # Likewise, of one that is not in doubt.
    count: int = 1  # Of its sequences, once it is split.

    def place(self, row: int = 0) -> str:
        return place_of(self.where, self.lines[row] if self.lines else self.line)


@dataclass(slots=True)
class Omission:
    """What looked like a sequence, and cannot be read as one."""

    line: int
    name: str
    reason: str
    likely: bool  # Otherwise it counts only if it is named like a sequence that is read.
    where: str = ""
    made_from: Iterable[str] | None = None  # For a statement. It counts if one of these is read.

    def place(self) -> str:
        return place_of(self.where, self.line)


@dataclass(slots=True)
class Written:
    """One sequence of a candidate."""

    text: str
    digits: bool
    name: str
    line: int
    origin: Candidate

    @property
    def place(self) -> str:
        return place_of(self.origin.where, self.line)


@dataclass
class Reading:
    length: int | None = None
    notation: str | None = None
    layout: str | None = None
    names: Sequence[str] | None = None
    samples_per_chip: int | None = None

    omissions: list[Omission] = field(default_factory=list)
    notes: dict[str, list[str]] = field(default_factory=dict)  # The places of each.
    guesses: list[str] = field(default_factory=list)  # With these, no verdict can be trusted.
    losses: list[str] = field(default_factory=list)  # What was left out. With any, no pass can.

    def __post_init__(self) -> None:
        if self.length is not None:
            self.length = whole_number(self.length, "the length")
            if not 1 <= self.length <= MAX_LENGTH:
                raise InputError(f"the length must be from 1 to {MAX_LENGTH}, not {self.length}")
        for name, choices in (("notation", NOTATIONS), ("layout", LAYOUTS)):
            if (value := getattr(self, name)) not in (None, *choices):
                raise InputError(f"the {name} must be {' or '.join(choices)}, not {value!r}")
        if self.samples_per_chip is not None:
            self.samples_per_chip = checked_repeats(self.samples_per_chip)
        if self.names is not None:
            self.names = _checked_names(self.names)

    def note(self, place: str, choice: str) -> None:
        """Record a default that was applied, or something harmless that was passed over."""
        self.notes.setdefault(choice, []).append(place)

    def guess(self, place: str, choice: str) -> None:
        """Record a choice between readings that are both plausible. It says how to choose."""
        self.note(place, choice)
        self.guesses.append(f"{place}: {choice}")

    def omit(self, line: int, name: str, reason: str, likely: bool = True, where: str = "") -> None:
        self.omissions.append(Omission(line, name, reason, likely, where))


def _checked_names(given: object) -> list[str]:
    names = given.split(",") if isinstance(given, str) else given
    listed = list(names) if isinstance(names, Iterable) else []
    if not listed or not all(isinstance(name, str) and name.strip() for name in listed):
        raise InputError(f"the names must be like Ga,Gb, not {given!r}")
    return [name.strip() for name in listed]


def locate(parts: Iterable[Candidate | Omission], where: str) -> None:
    """Say which file or sheet these are in."""
    for part in parts:
        part.where = f"{where}: {part.where}".removesuffix(": ")


def place_of(where: str, line: int) -> str:
    return ": ".join([where] * bool(where) + [f"line {line}"] * bool(line)) or "the array"


def quoted(text: str) -> str:
    return repr(text if len(text) <= 24 else text[:21] + "...")
