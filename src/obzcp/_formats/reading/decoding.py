"""Turn two written sequences into a pair: choose between bits and hex, and settle the length."""

import functools
import re
from collections.abc import Callable

from obzcp._errors import InputError
from obzcp._formats.limits import MAX_LENGTH, check_chips, check_length, check_sequences
from obzcp._formats.reading.model import (
    INFERRED,
    TERNARY,
    Couple,
    Reading,
    Written,
    declared_width,
    digits_of,
    is_digits,
    quoted,
)
from obzcp._pair.notation import to_chips
from obzcp._pair.pair import Pair, from_bytes

_AS_SIGNS = bytes.maketrans(b"+-im", b"\x01\xff\x01\xff")
_AS_BITS = bytes.maketrans(b"oi01", b"\x01\xff\x01\xff")
_Lazy = Callable[[], int]


def cancel(x: str, y: str, least: int = 4) -> bool:
    """Whether these are rows of chips with a zone of over half their length: no accident."""
    if not least <= len(x) == len(y) <= MAX_LENGTH or is_digits(x) or is_digits(y):
        return False
    table = _AS_BITS if "o" in x + y else _AS_SIGNS
    pair = from_bytes(x.encode().translate(table), y.encode().translate(table))
    return 2 * max(pair.zone, pair.zone_ii) > len(x)


def columns_cancel(*matrices: list[str]) -> bool:
    """Whether the first two columns do: those of one matrix, or one from each of two."""
    x, y, *_ = ("".join(rows)[at :: len(rows[0])] for at in (0, 1) for rows in matrices)
    return cancel(x, y)


def decode_pairs(couples: list[Couple], reading: Reading) -> list[Pair]:
    check_sequences(2 * len(couples))
    stated = (a.origin.length or reading.length or declared_width(a.row) or 0 for a, _ in couples)
    check_chips(2 * sum(stated))
    rows = (own.row for couple in couples for own in couple if own.row[:2] not in ("0x", "0b"))
    bare = (len(row) for row in rows if is_digits(row) and row.strip("01"))
    longest_hex = functools.cache(lambda: max(bare, default=0))  # Few pairs need it.
    pairs, chips = [], 0
    for a, b in couples:
        pairs.append(pair := _pair(a, b, longest_hex, reading))
        check_chips(chips := chips + 2 * pair.length)
    return pairs


def _pair(a: Written, b: Written, longest_hex: _Lazy, reading: Reading) -> Pair:
    length = a.origin.length or b.origin.length or reading.length
    if reading.length not in (None, length):
        raise InputError(f"{a.place()}: the length is given as {length}, not {reading.length}")
    if is_digits(a.row) or is_digits(b.row):
        length = length or _declared_length(a, b)
        base = _base(a, b, length, longest_hex, reading)
        length = length or _inferred_length(a, b, base, reading)
        x, y = _chips(a, base, length, reading), _chips(b, base, length, reading)
    else:
        table = _meaning(a.row, b.row, a, reading)
        x, y = a.row.encode().translate(table), b.row.encode().translate(table)
    if len(x) != len(y):
        raise InputError(f"{a.place()}: the sequences have lengths {len(x)} and {len(y)}")
    if length not in (None, len(x)):
        raise InputError(f"{a.place()}: the sequence has {len(x)} chips, not the length {length}")
    if len(x) > MAX_LENGTH:
        check_length(len(x), a.place())
    return from_bytes(x, y)


def _meaning(x: str, y: str, at: Written, reading: Reading) -> bytes:
    """The table that turns these rows of chips into int8."""
    signed = (both := x + y).strip("io")
    if "o" in both and signed:
        raise InputError(f"{at.place()}: {TERNARY}")
    for row in x, y:  # A bare minus may stand among ones, but not beside another kind of minus.
        if ("m" in row and ("-" in row or "+" in row)) or ("i" in row and "+" in row):
            raise InputError(f"{at.place()}: bare signs and numbers are mixed in one sequence")
    if signed:
        return _AS_SIGNS
    if "o" in both or reading.notation == "bits":
        return _AS_BITS
    reading.note(at.place(), "the ones were read as +1, not as bits (--notation bits sets that)")
    return _AS_SIGNS


def _declared_length(a: Written, b: Written) -> int | None:
    """From the width of a sized literal, or else from an N nearby."""
    x, y = declared_width(a.row), declared_width(b.row)
    if x and y and x != y:
        raise InputError(f"{a.place()}: the sequences have lengths {x} and {y}")
    if x or y or not (hint := a.origin.hint):
        return x or y
    return hint if _most_digits(a, b) in (hint, (hint + 3) // 4) else None


def _most_digits(a: Written, b: Written) -> int:
    return max(len(digits_of(a.row)), len(digits_of(b.row)))


def _base(a: Written, b: Written, length: int | None, longest_hex: _Lazy, reading: Reading) -> int:
    """2 or 16, for the strings of digits in one pair. Sized literals are always hex."""
    if reading.notation == "hex" or (
        a.row.strip("01b+-iom") and "/" not in a.row and not reading.notation
    ):
        return 16
    rows = [row for row in (a.row, b.row) if is_digits(row) and "/" not in row]
    if rows and all(re.fullmatch(r"0b[01]+", row) for row in rows):
        # 0b10 is also hex, but then it has a quarter as many digits as chips.
        return 16 if length and length > 4 and len(rows[0]) * 4 < length + 4 else 2
    wrong = [row for row in rows if row.strip("01")]
    if wrong and reading.notation:
        raise InputError(f"{a.place()}: {quoted(wrong[0])} is not a string of bits")
    if wrong or not rows or reading.notation:
        return 2 if reading.notation else 16
    widest = max(map(len, rows))
    if length and widest in (length, (length + 3) // 4):
        return 2 if widest == length else 16
    is_hex = 4 * widest < length + 4 if length else widest <= longest_hex()
    chosen, other = ("hex", "bits") if is_hex else ("bits", "hex")
    choice = f"digits were read as {chosen} (--notation {other} reads them as {other})"
    reading.note(a.place(), choice, guess=is_hex or widest == 1)
    return 16 if is_hex else 2


def _number(row: str, base: int) -> int | None:
    """The value of digits whose leading zeros may have been stripped. Plain bits keep theirs."""
    if "/" in row:
        return int(row.partition("/")[0], 16)
    return int(row, base) if is_digits(row) and (base == 16 or row[:2] == "0b") else None


def _inferred_length(a: Written, b: Written, base: int, reading: Reading) -> int:
    x, y = _number(a.row, base), _number(b.row, base)
    if x is None or y is None:
        return len((a if x is None else b).row)
    length = max(x, y, 1).bit_length() if base == 16 else _most_digits(a, b)
    if base == 16 or len(a.row) != len(b.row):
        # The paper's notation has no leading zero, so one says that the length is another.
        padded = base == 16 and ((length + 3) // 4 < _most_digits(a, b) or length == 1)
        reading.note(a.place(), f"length {length} {INFERRED}", guess=padded)
        a.longest = 4 * _most_digits(a, b) if base == 16 else 0
    return length


def _chips(written: Written, base: int, length: int, reading: Reading) -> bytes:
    row, value = written.row, _number(written.row, base)
    if value is None:
        table = _AS_BITS if is_digits(row) else _meaning(row, "", written, reading)
        return row.encode().translate(table)
    if length > MAX_LENGTH or value >> length:
        check_length(length, written.place())
        hint = ": has a spreadsheet changed it?" if row.isdecimal() else ""
        needs = f"needs {value.bit_length()} chips, more than the length {length}"
        raise InputError(f"{written.place()}: {quoted(row.partition('/')[0])} {needs}{hint}")
    return to_chips(value, length)
