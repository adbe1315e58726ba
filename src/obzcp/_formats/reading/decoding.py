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
    place = a.place
    length = a.length or b.length or reading.length
    if reading.length not in (None, length):
        raise InputError(
            f"{place}: the length is given as {length}, but {reading.length} was asked"
        )
    base = _base([s.text for s in (a, b) if s.digits], length, longest_hex, place, reading)
    numbers = {
        i: _number(s, base) for i, s in enumerate((a, b)) if s.digits and _is_number(s, base)
    }
    spelled = {i: s for i, s in enumerate((a, b)) if i not in numbers}

    sizes = [len(s.text) for s in spelled.values()]
    if len(set(sizes)) > 1:
        raise InputError(f"{place}: the sequences have lengths {sizes[0]} and {sizes[1]}")
    if sizes and length not in (None, sizes[0]):
        raise InputError(f"{place}: the sequence has {sizes[0]} chips, not the length {length}")
    needed = max((width for _, width in numbers.values()), default=1)
    if length is None and not sizes:
        length = needed
        if base == 16 or len(a.text) != len(b.text):
            reading.note(place, f"length {length} was inferred from the digits (--length sets it)")
    length = length or sizes[0]
    if length > MAX_LENGTH:
        raise InputError(f"{place}: length {length:,} is over the limit of {MAX_LENGTH:,}")
    for i, (value, _) in numbers.items():
        if value >> length:
            text = (a, b)[i].text
            hint = ": has a spreadsheet changed it?" if text.isdecimal() else ""
            raise InputError(
                f"{place}: {quoted(text)} needs {value.bit_length()} chips, "
                f"more than the length {length}{hint}"
            )

    letters = set("".join(s.text for s in spelled.values() if not s.digits))
    if "0" in letters and letters & set("m+-"):
        raise InputError(f"{place}: both 0 and -1 occur, so the sequences are not binary")
    if letters & set("+-") and any(re.search(r"[-+][1m]|[1m][-+]", s.text) for s in (a, b)):
        raise InputError(f"{place}: bare signs and numbers are mixed in one sequence")
    if letters == {"1"} and reading.notation is None:
        reading.note(place, "the ones were read as +1, not as bits (--notation bits sets that)")
    bits = "0" in letters or (letters == {"1"} and reading.notation == "bits")
    chips = {i: to_chips(value, length) for i, (value, _) in numbers.items()}
    for i, s in spelled.items():
        chips[i] = s.text.encode().translate(_AS_BITS if bits or s.digits else _AS_SIGNS)
    return from_bytes(chips[0], chips[1])


def _base(
    texts: list[str], length: int | None, longest_hex: int, place: str, reading: Reading
) -> int:
    """2 or 16, for the strings of digits in one pair."""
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


def _is_number(written: Written, base: int) -> bool:
    """Whether leading zeros may have been stripped."""
    return base == 16 or written.text.startswith("0b")


def _number(written: Written, base: int) -> tuple[int, int]:
    """The value, and the chips it takes at least."""
    if base == 2:
        return int(written.text, 2), len(written.text) - 2
    value = int(written.text.rstrip("uUlL"), 16)
    return value, max(1, value.bit_length())
