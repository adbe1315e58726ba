"""The two types of zone: Type I at the first shifts, and Type II at the last."""

from obzcp._errors import InputError, whole_number
from obzcp._pair.pair import Pair

TYPE_NAMES = {1: "Type-I", 2: "Type-II"}
WIDTH_FIELDS = {1: "zone", 2: "zone_ii"}


def checked_type(type: int) -> int:
    if (number := whole_number(type, "the type")) not in TYPE_NAMES:
        raise InputError(f"the type must be 1 or 2, not {type!r}")
    return number


def width(pair: Pair, type: int) -> int:
    return pair.zone if type == 1 else pair.zone_ii


def zone_shifts(length: int, type: int, zone: int) -> range:
    """Where S is 0 in a zone of this width."""
    return range(1, zone) if type == 1 else range(length - zone + 1, length)
