"""The types of zone: Type I at the first shifts, Type II at the last, and that of a cross pair.

Users ask for the third with `cross`. Inside the package it is one more type.
"""

from obzcp._errors import InputError, whole_number
from obzcp._pair import notation
from obzcp._pair.pair import Pair, code_of, from_code

CROSS = 3
TYPE_NAMES = {1: "Type-I", 2: "Type-II", CROSS: "cross"}
WIDTH_FIELDS = {1: "zone", 2: "zone_ii", CROSS: "zone_cross"}
TYPE_FLAGS = {1: "", 2: " --type 2", CROSS: " --cross"}


def checked_type(type: int, cross: bool = False) -> int:
    if (number := whole_number(type, "the type")) not in (1, 2):
        raise InputError(f"the type must be 1 or 2, not {type!r}")
    if cross not in (False, True):
        raise InputError(f"cross must be True or False, not {cross!r}")
    if cross and number == 2:
        raise InputError("a cross pair has a zone at both ends, so it takes no type")
    return CROSS if cross else number


def check_parity(length: int, type: int) -> None:
    if type == CROSS and length % 2:
        raise InputError(f"a cross pair has an even length, so none has length {length}")


def width(pair: Pair, type: int) -> int:
    found: int = getattr(pair, WIDTH_FIELDS[type])
    return found


def canonical_code(code: notation.Code, length: int, type: int) -> notation.Code:
    return (notation.canonical_cross if type == CROSS else notation.canonical)(*code, length)


def canonical_pair(pair: Pair, type: int) -> Pair:
    return from_code(canonical_code(code_of(pair), pair.length, type), pair.length)


def zone_shifts(length: int, type: int, zone: int) -> range:
    """Where S is 0 in a zone of this width. A cross pair has as many more at the end."""
    if type == 2:
        return range(length - zone + 1, length)
    return range(1, zone + (type == CROSS))
