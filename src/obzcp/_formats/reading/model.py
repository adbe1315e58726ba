"""What the readers find, what the user has said about it, and the limits."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from obzcp._errors import InputError, whole_number
from obzcp._formats.records import COLUMNS, DETAILS

MAX_BYTES = 1 << 27
MAX_LENGTH = 1 << 22
MAX_CHIPS = 1 << 26
MAX_PAIRS = 250_000
MAX_DEPTH = 16

NOTATIONS = ("hex", "bits")
LAYOUTS = ("rows", "columns")

# What we write beside a pair, and work out afresh on reading.
FIGURES = {*COLUMNS[3:], *DETAILS, "source", "proved", "format_version"}

# Labels and headings that name the length, and the first or second sequence.
LENGTH_NAME = re.compile(r"n|l|(\w+[ _])?len(gth)?( \(?n\)?)?", re.I)
_WHOLE_NUMBER = re.compile(r"\+?[0-9]{1,18}([.,][0-9]*)?([eE]\+?[0-9]{1,2})?")
_SIDE_NAME = re.compile(
    r"(?:(?:seq(?:uence)?|code|hex|g)[ _]?)?([ab])(?:[ _]?\(?hex\)?)?"
    r"|(?:seq(?:uence)?|g)[ _]?([12])",
    re.I,
)


@dataclass(slots=True)
class Group:
    """Sequences that were written together: a matrix, a line of hex, a row of a table.

    A row of chips has a character to each: + and - for signs; 1, 0 and m for the numbers 1, 0, -1.
    """

    rows: list[str]
    places: Sequence[int] | str  # Each row's line, or one description for all.
    digits: tuple[bool, ...] = ()  # Where each row was one string: is it hex or bits, not chips?
    name: str = ""
    length: int | None = None  # As the input states it.
    layout: str | None = None  # If the input settles it.

    def place(self, row: int = 0) -> str:
        return self.places if isinstance(self.places, str) else f"line {self.places[row]}"


@dataclass
class Reading:
    length: int | None = None
    notation: str | None = None
    layout: str | None = None
    notes: dict[str, list[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.length is not None:
            self.length = whole_number(self.length, "the length")
            if not 1 <= self.length <= MAX_LENGTH:
                raise InputError(f"the length must be from 1 to {MAX_LENGTH}, not {self.length}")
        for name, choices in (("notation", NOTATIONS), ("layout", LAYOUTS)):
            if (value := getattr(self, name)) not in (None, *choices):
                raise InputError(f"the {name} must be {' or '.join(choices)}, not {value!r}")

    def note(self, place: str, choice: str) -> None:
        """Record a reading that had to be chosen, or something that was passed over."""
        self.notes.setdefault(choice, []).append(place)


def side_of(name: str) -> str:
    """Gives "a" or "b" if this names a pair's first or second sequence, or else nothing."""
    match = _SIDE_NAME.fullmatch(name)
    return "" if match is None else (match[1] or "ab"[int(match[2]) - 1]).lower()


def quoted(text: str) -> str:
    return repr(text if len(text) <= 24 else text[:21] + "...")


def stated_length(text: str, place: str) -> int:
    """A length as a table gives it, which a spreadsheet may have written as 13,0 or 1.3E+01."""
    if _WHOLE_NUMBER.fullmatch(text):
        value = float(text.replace(",", "."))
        if value >= 1 and value.is_integer():
            return int(value)
    raise InputError(f"{place}: {quoted(text)} is not a length")


def too_many_pairs() -> InputError:
    return InputError(f"there are more than {MAX_PAIRS:,} pairs, which is the limit")


def too_deep(place: str) -> InputError:
    return InputError(f"{place}: the nesting is more than {MAX_DEPTH} deep")
