"""Turn two written sequences into a pair: choose between bits and hex, and settle the length."""

import re
from typing import NamedTuple

from obzcp._errors import InputError
from obzcp._formats.reading.model import MAX_CHIPS, MAX_LENGTH, Reading, quoted
from obzcp._notation import to_chips
from obzcp._pair import Pair, from_bytes

_AS_SIGNS = bytes.maketrans(b"+-1m", b"\x01\xff\x01\xff")
_AS_BITS = bytes.maketrans(b"01", b"\x01\xff")
_BITS = re.compile(r"[01]+")
_PREFIXED_BITS = re.compile(r"0b[01]+")


class Written(NamedTuple):
    """One row of a `Group`."""

    text: str
    digits: bool
    length: int | None
    place: str


def decode_pairs(couples: list[tuple[Written, Written]], reading: Reading) -> list[Pair]:
    bare_hex = [s for couple in couples for s in couple if s.digits and s.text.strip("01")]
    longest_hex = max((len(s.text) for s in bare_hex if s.text[:2] not in ("0x", "0b")), default=0)
    pairs, chips = [], 0
    for a, b in couples:
        pairs.append(_pair(a, b, longest_hex, reading))
        chips += 2 * pairs[-1].length
        if chips > MAX_CHIPS:
            raise InputError(f"{a.place}: more than {MAX_CHIPS:,} chips in all, which is the limit")
    return pairs


def _pair(a: Written, b: Written, longest_hex: int, reading: Reading) -> Pair:
    length = a.length or b.length or reading.length
    if reading.length not in (None, length):
        raise InputError(f"{a.place}: the length is given as {length}, not {reading.length}")
    if not (a.digits or b.digits):
        table = _meaning(a.text, b.text, a.place, reading)
        x, y = a.text.encode().translate(table), b.text.encode().translate(table)
    else:
        base = _base([s.text for s in (a, b) if s.digits], length, longest_hex, a.place, reading)
        length = length or _inferred_length(a, b, base, reading)
        x, y = _chips(a, base, length, reading), _chips(b, base, length, reading)
    if len(x) != len(y):
        raise InputError(f"{a.place}: the sequences have lengths {len(x)} and {len(y)}")
    if length not in (None, len(x)):
        raise InputError(f"{a.place}: the sequence has {len(x)} chips, not the length {length}")
    _check_limit(len(x), a.place)
    return from_bytes(x, y)


def _check_limit(length: int, place: str) -> None:
    if length > MAX_LENGTH:
        raise InputError(f"{place}: length {length:,} is over the limit of {MAX_LENGTH:,}")


def _meaning(a: str, b: str, place: str, reading: Reading) -> bytes:
    """The table that turns these rows of chips into int8."""
    both = f"{a} {b}"
    signs = "+" in both or "-" in both
    if "0" in both:
        if signs or "m" in both:
            raise InputError(f"{place}: both 0 and -1 occur, so the sequences are not binary")
        return _AS_BITS
    if signs and ("1" in both or "m" in both) and re.search(r"[-+][1m]|[1m][-+]", both):
        raise InputError(f"{place}: bare signs and numbers are mixed in one sequence")
    if not signs and "m" not in both:
        if reading.notation == "bits":
            return _AS_BITS
        reading.note(place, "the ones were read as +1, not as bits (--notation bits sets that)")
    return _AS_SIGNS


def _base(
    texts: list[str], length: int | None, longest_hex: int, place: str, reading: Reading
) -> int:
    """2 or 16, for the strings of digits in one pair."""
    if reading.notation != "bits" and "".join(texts).strip("01b"):
        return 16
    if reading.notation != "hex" and all(map(_PREFIXED_BITS.fullmatch, texts)):
        # 0b10 is also hex, but then it has a quarter as many digits as chips.
        return (
            16 if length and length > 4 and len(texts[0] if texts else "") * 4 < length + 4 else 2
        )
    could_be_bits = all(map(_BITS.fullmatch, texts))
    if reading.notation == "bits" and not could_be_bits:
        wrong = next(text for text in texts if not _BITS.fullmatch(text))
        raise InputError(f"{place}: {quoted(wrong)} is not a string of bits")
    if reading.notation or not could_be_bits:
        return 2 if reading.notation == "bits" else 16
    widest = max(map(len, texts))
    if length is not None and widest in (length, (length + 3) // 4):
        return 2 if widest == length else 16
    base = 16 if (4 * widest < length + 4 if length else widest <= longest_hex) else 2
    chosen, other = ("bits", "hex") if base == 2 else ("hex", "bits")
    reading.note(place, f"digits were read as {chosen} (--notation {other} reads them as {other})")
    return base


def _number(written: Written, base: int) -> int | None:
    """The value of digits whose leading zeros may have been stripped."""
    if written.digits and (base == 16 or written.text.startswith("0b")):
        return int(written.text.rstrip("uUlL"), base)
    return None


def _inferred_length(a: Written, b: Written, base: int, reading: Reading) -> int:
    x, y = _number(a, base), _number(b, base)
    if x is None or y is None:
        return len((a if x is None else b).text)
    length = max(x, y, 1).bit_length() if base == 16 else max(len(a.text), len(b.text)) - len("0b")
    if base == 16 or len(a.text) != len(b.text):
        reading.note(a.place, f"length {length} was inferred from the digits (--length sets it)")
    return length


def _chips(written: Written, base: int, length: int, reading: Reading) -> bytes:
    text, digits, _, place = written
    value = _number(written, base)
    if value is None:
        return text.encode().translate(_AS_BITS if digits else _meaning(text, "", place, reading))
    _check_limit(length, place)
    if value >> length:
        hint = ": has a spreadsheet changed it?" if text.isdecimal() else ""
        raise InputError(
            f"{place}: {quoted(text)} needs {value.bit_length()} chips, "
            f"more than the length {length}{hint}"
        )
    return to_chips(value, length)
