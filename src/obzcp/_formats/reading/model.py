"""What the readers find, and what the user has said about it.

Until it is decoded, a sequence is a *row*: a string of chips or of digits. `1 -1 1` is "imi", and
`16'h218B` is "0x218B/16". Chips have a letter each: + and - for signs, and i, o and m for the
numbers 1, 0 and -1. Digits are as they were written, and a sized literal ends in its width.
"""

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
INFERRED = "was inferred from the digits (--length sets it)"
TERNARY = "both 0 and -1 occur, so it is not binary"


class Standing(enum.IntEnum):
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
    """What may be sequences, written together: a list, a matrix, a literal, rows of a table."""

    rows: list[str]
    line: int = 0  # Of the first row; 0 where there are no lines.
    name: str = ""
    standing: Standing = Standing.ALONE
    layout: str | None = None  # If the input settles it. Words are always "rows".
    length: int | None = None  # As the input states it.
    where: str = ""  # A file, a sheet, or a path in a tree.
    hint: int | None = None  # An N that was set nearby. It counts if the digits agree.
    holders: Sequence[str] = ()  # The names of what it is a part of, the innermost last.
    lines: Sequence[int] = ()  # Of each row, if they differ.
    labels: Sequence[str] = ()  # Names for its sequences in turn, as a heading gives.
    wrap: Wrap = Wrap.ROWS
    bare: bool = False  # It has no brackets or quotes, and so may be a number or a name.
    pasted: bool = False  # Hex as no program spells it: in capitals, with no 0x and no quotes.
    otherwise: Sequence["Omission"] = ()  # What its statement does, if it is only a number.
    guess: str = ""  # A reading that was chosen, to be said if this is used.
    note: str = ""  # Likewise, of one that is not in doubt.

    def place(self, row: int = 0) -> str:
        return place_of(self.where, self.lines[row] if self.lines else self.line)

    @property
    def size(self) -> int:
        """Roughly, the chips in one of its sequences."""
        first = self.rows[0]
        if not is_digits(first):
            return len(first) if self.layout == "rows" else max(len(first), len(self.rows))
        digits = digits_of(first)
        is_hex = first[:2] == "0x" or digits.strip("01")
        return self.length or width_of(first) or len(digits) * (4 if is_hex else 1)

    @property
    def has_minus(self) -> bool:
        return any("m" in row or "-" in row for row in self.rows[:100])

    @property
    def is_constant(self) -> bool:
        letters = set("".join(map(digits_of, self.rows[:100])))
        return letters == {"0"} if is_digits(self.rows[0]) else len(letters) == 1


@dataclass(slots=True)
class Omission:
    """What looked like a sequence and cannot be read as one, or a statement of a program."""

    line: int
    name: str
    reason: str
    likely: bool = False  # Otherwise it counts only if its name, or one like it, is read.
    where: str = ""
    made_from: Sequence[str] | None = None  # Only a statement has these. They count as its name.
    replaces: bool = False  # It also counts if its name holds a sequence that was read above.

    def place(self) -> str:
        return place_of(self.where, self.line)


@dataclass(slots=True)
class Written:
    """One sequence of a candidate."""

    row: str
    name: str
    line: int
    origin: Candidate
    longest: int = 0  # The most chips that its digits allow, if its length had to be inferred.

    def place(self) -> str:
        return place_of(self.origin.where, self.line)


Couple = tuple[Written, Written]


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
    in_source: bool = False  # Whether any of it was a program's literal.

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
            names = self.names.split(",") if isinstance(self.names, str) else self.names
            listed = list(names) if isinstance(names, Iterable) else []
            if not listed or not all(isinstance(name, str) and name.strip() for name in listed):
                raise InputError(f"the names must be like Ga,Gb, not {self.names!r}")
            self.names = [name.strip() for name in listed]

    @property
    def asked(self) -> Sequence[str]:
        return self.names or ()

    def note(self, place: str, choice: str, guess: bool = False) -> None:
        """Record a reading that was chosen. It is a guess if another was as plausible."""
        self.notes.setdefault(choice, []).append(place)
        if guess:
            self.guesses.append(f"{place}: {choice}")

    def omit(self, line: int, name: str, reason: str, likely: bool = True, where: str = "") -> None:
        self.omissions.append(Omission(line, name, reason, likely, where))


def is_digits(row: str) -> bool:
    return row[0] not in "+-iom"


def digits_of(row: str) -> str:
    """Without 0x or 0b, and without a width."""
    return (row[2:] if row[:2] in ("0x", "0b") else row).partition("/")[0]


def declared_width(row: str) -> int | None:
    """That of a sized literal."""
    return int(row.partition("/")[2] or 0) or None


def width_of(row: str) -> int | None:
    """Its chips, if the row itself shows how many there are."""
    return declared_width(row) if is_digits(row) else len(row)


def place_of(where: str, line: int) -> str:
    return f"{where}: line {line}".removeprefix(": ") if line else where or "the array"


def quoted(text: str) -> str:
    return repr(text if len(text) <= 24 else text[:21] + "...")
