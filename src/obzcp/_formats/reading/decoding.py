"""Turn two written sequences into a pair: choose between bits and hex, and settle the length."""

import re

from obzcp._errors import InputError
from obzcp._formats.limits import MAX_LENGTH, check_chips, check_length, check_sequences
from obzcp._formats.reading.model import Reading, Written, quoted
from obzcp._pair.notation import to_chips
from obzcp._pair.pair import Pair, from_bytes

Couple = tuple[Written, Written]

_AS_SIGNS = bytes.maketrans(b"+-1m", b"\x01\xff\x01\xff")
_AS_BITS = bytes.maketrans(b"01", b"\x01\xff")
_BITS = re.compile(r"[01]+")
_PREFIXED_BITS = re.compile(r"0b[01]+")


def cancel(x: str, y: str) -> bool:
    """Whether these rows of chips have a zone of over half their length, which is no accident."""
    if not 4 <= len(x) == len(y) <= MAX_LENGTH or (x + y).strip("+-01m"):
        return False
    table = _AS_BITS if "0" in x + y else _AS_SIGNS
    pair = from_bytes(*(row.encode().translate(table) for row in (x, y)))
    return 2 * max(pair.zone, pair.zone_ii) > len(x)


def decode_pairs(couples: list[Couple], reading: Reading) -> list[Pair]:
    stated = [a.origin.length or reading.length or a.origin.width or 0 for a, _ in couples]
    check_length(max(stated), couples[stated.index(max(stated))][0].place)
    check_chips(2 * sum(stated))
    check_sequences(2 * len(couples))
    texts = (s.text for couple in couples for s in couple if s.digits)
    bare_hex = (text for text in texts if text[:2] not in ("0x", "0b") and text.strip("01"))
    longest_hex = max(map(len, bare_hex), default=0)
    pairs, chips = [], 0
    for a, b in couples:
        pairs.append(pair := _pair(a, b, longest_hex, reading))
        check_chips(chips := chips + 2 * pair.length)
    return pairs


def _pair(a: Written, b: Written, longest_hex: int, reading: Reading) -> Pair:
    length = a.origin.length or b.origin.length or reading.length
    if reading.length not in (None, length):
        raise InputError(f"{a.place}: the length is given as {length}, not {reading.length}")
    if a.text[:2] == "0x" == b.text[:2] and reading.notation != "bits":  # The commonest, and plain.
        known = length or (a.origin.width == b.origin.width and a.origin.width)
        if known and not ((p := int(a.text, 16)) | (q := int(b.text, 16))) >> known:
            return from_bytes(to_chips(p, known), to_chips(q, known))
    if not (a.digits or b.digits):
        table = _meaning(a.text, b.text, a, reading)
        x, y = a.text.encode().translate(table), b.text.encode().translate(table)
    else:
        length = length or _declared_length(a, b)
        texts = [s.text for s in (a, b) if s.digits and not s.origin.width]
        base = _base(texts, length, longest_hex, a, reading) if texts else 16
        length = length or _inferred_length(a, b, base, reading)
        x, y = _chips(a, base, length, reading), _chips(b, base, length, reading)
    if len(x) != len(y):
        raise InputError(f"{a.place}: the sequences have lengths {len(x)} and {len(y)}")
    if length not in (None, len(x)):
        raise InputError(f"{a.place}: the sequence has {len(x)} chips, not the length {length}")
    if len(x) > MAX_LENGTH:
        check_length(len(x), a.place)
    return from_bytes(x, y)


def _digits(a: Written, b: Written) -> int:
    return max(len(s.text) - 2 * (s.text[:2] in ("0x", "0X", "0b")) for s in (a, b))


def _declared_length(a: Written, b: Written) -> int | None:
    x, y, hint = a.origin.width, b.origin.width, a.origin.hint
    if x and y and x != y:
        raise InputError(f"{a.place}: the sequences have lengths {x} and {y}")
    return x or y or (hint if hint and _digits(a, b) in (hint, (hint + 3) // 4) else None)


def _meaning(x: str, y: str, at: Written, reading: Reading) -> bytes:
    """The table that turns these rows of chips into int8."""
    both = f"{x} {y}"
    signs = "+" in both or "-" in both
    if "0" in both:
        if signs or "m" in both:
            raise InputError(f"{at.place}: both 0 and -1 occur, so the sequences are not binary")
        return _AS_BITS
    if signs and ("1" in both or "m" in both) and any(map(_mixes_notations, (x, y))):
        raise InputError(f"{at.place}: bare signs and numbers are mixed in one sequence")
    if not signs and "m" not in both:
        if reading.notation == "bits":
            return _AS_BITS
        reading.note(at.place, "the ones were read as +1, not as bits (--notation bits sets that)")
    return _AS_SIGNS


def _mixes_notations(row: str) -> bool:
    """A bare minus may stand for -1 among ones, but not beside another way to write a chip."""
    return ("m" in row and ("-" in row or "+" in row)) or ("+" in row and "1" in row)


def _base(
    texts: list[str], length: int | None, longest_hex: int, at: Written, reading: Reading
) -> int:
    """2 or 16, for the strings of digits in one pair."""
    if reading.notation != "bits" and "".join(texts).strip("01b"):
        return 16
    if reading.notation != "hex" and all(map(_PREFIXED_BITS.fullmatch, texts)):
        # 0b10 is also hex, but then it has a quarter as many digits as chips.
        return 16 if length and length > 4 and len(texts[0]) * 4 < length + 4 else 2
    could_be_bits = all(map(_BITS.fullmatch, texts))
    if reading.notation == "bits" and not could_be_bits:
        wrong = next(text for text in texts if not _BITS.fullmatch(text))
        raise InputError(f"{at.place}: {quoted(wrong)} is not a string of bits")
    if reading.notation or not could_be_bits:
        return 2 if reading.notation == "bits" else 16
    widest = max(map(len, texts))
    if length is not None and widest in (length, (length + 3) // 4):
        return 2 if widest == length else 16
    base = 16 if (4 * widest < length + 4 if length else widest <= longest_hex) else 2
    chosen, other = ("bits", "hex") if base == 2 else ("hex", "bits")
    say = reading.note if base == 2 and widest > 1 else reading.guess
    say(at.place, f"digits were read as {chosen} (--notation {other} reads them as {other})")
    return base


def _number(written: Written, base: int) -> int | None:
    """The value of digits whose leading zeros may have been stripped."""
    if written.origin.width and written.digits:
        return int(written.text, 16)
    if written.digits and (base == 16 or written.text.startswith("0b")):
        return int(written.text, base)
    return None


def _inferred_length(a: Written, b: Written, base: int, reading: Reading) -> int:
    x, y = _number(a, base), _number(b, base)
    if x is None or y is None:
        return len((a if x is None else b).text)
    length = max(x, y, 1).bit_length() if base == 16 else _digits(a, b)
    if base == 16 or len(a.text) != len(b.text):
        # The paper's notation has no leading zero, so one says that the length is another.
        padded = base == 16 and ((length + 3) // 4 < _digits(a, b) or length == 1)
        say = reading.guess if padded else reading.note
        say(a.place, f"length {length} was inferred from the digits (--length sets it)")
    return length


def _chips(written: Written, base: int, length: int, reading: Reading) -> bytes:
    text, value = written.text, _number(written, base)
    if value is None:
        table = _AS_BITS if written.digits else _meaning(text, "", written, reading)
        return text.encode().translate(table)
    if length > MAX_LENGTH or value >> length:
        check_length(length, written.place)
        hint = ": has a spreadsheet changed it?" if text.isdecimal() else ""
        needs = f"needs {value.bit_length()} chips, more than the length {length}"
        raise InputError(f"{written.place}: {quoted(text)} {needs}{hint}")
    return to_chips(value, length)
