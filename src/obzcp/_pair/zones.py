"""The kinds of zone: Type I at the first shifts, Type II at the last, and that of a cross pair.

Users and state files choose among them with two arguments, `type` and `cross`.
"""

import enum
from typing import Any

from obzcp._errors import InputError, whole_number
from obzcp._pair import notation
from obzcp._pair.pair import Pair, code_of, from_code


class ZoneKind(enum.Enum):
    """A value is the number that a catalogue's index, and a recipe's steps, store as `type`."""

    TYPE_I = 1
    TYPE_II = 2
    CROSS = 3

    @property
    def arguments(self) -> dict[str, Any]:
        """Those that `kind_of` turns into this kind."""
        return {"type": 2 if self is TYPE_II else 1, "cross": self is CROSS}

    @property
    def words(self) -> str:
        return {TYPE_I: "Type-I", TYPE_II: "Type-II", CROSS: "cross"}[self]

    @property
    def flag(self) -> str:
        """What a command line needs after the length."""
        return {TYPE_I: "", TYPE_II: " --type 2", CROSS: " --cross"}[self]

    @property
    def field(self) -> str:
        """The name of its width, in a `Pair` and in output."""
        return _FIELDS[self]

    def width(self, pair: Pair) -> int:
        found: int = getattr(pair, self.field)
        return found

    def shifts(self, length: int, zone: int) -> range:
        """Where S is 0 in a zone of this width. A cross pair has as many more at the end."""
        if self is TYPE_II:
            return range(length - zone + 1, length)
        return range(1, zone + (self is CROSS))

    def lengths(self, first: int, last: int) -> range:
        """Those of this range at which there are such pairs."""
        return range(first + first % 2, last + 1, 2) if self is CROSS else range(first, last + 1)

    def check_parity(self, length: int) -> None:
        if self is CROSS and length % 2:
            raise InputError(f"a cross pair has an even length, so none has length {length}")

    def canonical_code(self, code: notation.Code, length: int) -> notation.Code:
        return (notation.canonical_cross if self is CROSS else notation.canonical)(*code, length)

    def alternate(self, code: notation.Code, length: int) -> notation.Code:
        """The class that negating every second chip makes of this one. It has the same zone."""
        return self.canonical_code(notation.alternated(*code, length), length)

    def canonical_pair(self, pair: Pair) -> Pair:
        return from_code(self.canonical_code(code_of(pair), pair.length), pair.length)


TYPE_I, TYPE_II, CROSS = ZoneKind
_FIELDS = {TYPE_I: "zone", TYPE_II: "zone_ii", CROSS: "zone_cross"}


def kind_of(type: int, cross: bool = False) -> ZoneKind:
    if (number := whole_number(type, "the type")) not in (1, 2):
        raise InputError(f"the type must be 1 or 2, not {type!r}")
    if cross not in (False, True):
        raise InputError(f"cross must be True or False, not {cross!r}")
    if cross and number == 2:
        raise InputError("a cross pair has a zone at both ends, so it takes no type")
    return CROSS if cross else ZoneKind(number)
