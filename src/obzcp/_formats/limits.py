"""How much is read. Each limit is checked before what it limits is built."""

from obzcp._errors import InputError, whole_number

MAX_BYTES = 1 << 27
MAX_LENGTH = 1 << 22
MAX_CHIPS = 1 << 26
MAX_PAIRS = 250_000
MAX_DEPTH = 100
SLACK = 1000  # Lines or brackets that hold no data, where those stand in for a count.


def check_bytes(count: int, what: str = "the input") -> None:
    if count > MAX_BYTES:
        raise InputError(f"{what} is over the limit of {MAX_BYTES >> 20} MiB")


def check_length(length: int, place: str) -> None:
    if length > MAX_LENGTH:
        raise InputError(f"{place}: a sequence is over the limit of {MAX_LENGTH:,} chips")


def checked_length(length: int) -> int:
    """A length that is asked for, and not read."""
    n = whole_number(length, "the length")
    if not 1 <= n <= MAX_LENGTH:
        raise InputError(f"the length must be from 1 to {MAX_LENGTH:,}, not {n:,}")
    return n


def check_chips(count: int) -> None:
    if count > MAX_CHIPS:
        raise InputError(f"there are more than {MAX_CHIPS:,} chips in all, which is the limit")


def check_sequences(count: int) -> None:
    if count > 2 * MAX_PAIRS:
        raise InputError(f"there are more than {MAX_PAIRS:,} pairs, which is the limit")


def check_depth(depth: int, place: str) -> None:
    if depth > MAX_DEPTH:
        raise InputError(f"{place[:40]}: the nesting is more than {MAX_DEPTH} deep")
