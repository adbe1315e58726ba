"""A sequence as an integer: bit 0 is +1, bit 1 is -1, and the first chip is the top bit."""

import numpy as np
from numpy.typing import NDArray

Code = tuple[int, int]  # A pair as two such integers.

_BITS_TO_CHIPS = bytes.maketrans(b"01", b"\x01\xff")
_CHIPS_TO_BITS = bytes.maketrans(b"\x01\xff", b"01")
_SIGNS_TO_CHIPS = bytes.maketrans(b"+-", b"\x01\xff")
_CHIPS_TO_SIGNS = bytes.maketrans(b"\x01\xff", b"+-")


def to_chips(value: int, length: int) -> bytes:
    """The chips as int8 bytes."""
    return f"{value:b}".zfill(length).encode().translate(_BITS_TO_CHIPS)


def from_chips(chips: bytes) -> int:
    return int(chips.translate(_CHIPS_TO_BITS), 2)


def to_hex(chips: bytes) -> str:
    return f"{int(chips.translate(_CHIPS_TO_BITS), 2):X}".zfill((len(chips) + 3) // 4)


def rows_in_hex(chips: NDArray[np.int8]) -> NDArray[np.object_]:
    """The same for many sequences of one length."""
    length = chips.shape[1]
    packed = np.packbits(np.pad(chips < 0, ((0, 0), (-length % 8, 0))), axis=1)
    words = packed.tobytes().hex(" ", packed.shape[1]).upper().split()
    return np.array([word[1:] for word in words] if -length % 8 > 3 else words, object)


def to_signs(chips: NDArray[np.int8]) -> str:
    return chips.tobytes().translate(_CHIPS_TO_SIGNS).decode()


def from_signs(text: str) -> NDArray[np.int8]:
    return np.frombuffer(text.encode().translate(_SIGNS_TO_CHIPS), np.int8)


def in_hex(code: Code) -> str:
    """As messages name a pair."""
    return f"({code[0]:X}, {code[1]:X})"


def backwards(value: int, length: int) -> int:
    return int(f"{value:0{length}b}"[::-1], 2)


def canonical(a: int, b: int, length: int) -> Code:
    """Each sequence's largest value under negation and reversal, the larger first."""
    ones = (1 << length) - 1

    def largest(value: int) -> int:
        reverse = backwards(value, length)
        return max(value, value ^ ones, reverse, reverse ^ ones)

    a, b = largest(a), largest(b)
    return max(a, b), min(a, b)


def canonical_cross(a: int, b: int, length: int) -> Code:
    """The same for a cross pair, whose sequences may only be reversed together."""
    ones = (1 << length) - 1

    def largest(x: int, y: int) -> Code:
        x, y = max(x, x ^ ones), max(y, y ^ ones)
        return max(x, y), min(x, y)

    return max(largest(a, b), largest(backwards(a, length), backwards(b, length)))


def head_and_tail(a: int, b: int, length: int) -> tuple[int, int]:
    """How many chips agree at the start and are opposite at the end, once the first ones agree."""
    opposite = a ^ b
    if opposite >> (length - 1):
        opposite ^= (1 << length) - 1
    return length - opposite.bit_length(), (opposite ^ (opposite + 1)).bit_length() - 1


def alternated(a: int, b: int, length: int) -> Code:
    """Both sequences with every second chip negated."""
    every_second = (1 << length) // 3
    return a ^ every_second, b ^ every_second


def joined(left: int, right: int, length: int) -> int:
    """A sequence from its halves, each with its innermost chip at bit 0. A centre chip is +1."""
    half = length // 2
    return left << (length - half) | backwards(right, half)
