"""A sequence as an integer: bit 0 is +1, bit 1 is -1, and the first chip is the top bit."""

Code = tuple[int, int]  # A pair as two such integers.

_BITS_TO_CHIPS = bytes.maketrans(b"01", b"\x01\xff")
_CHIPS_TO_BITS = bytes.maketrans(b"\x01\xff", b"01")


def to_chips(value: int, length: int) -> bytes:
    """The chips as int8 bytes."""
    return f"{value:b}".zfill(length).encode().translate(_BITS_TO_CHIPS)


def from_chips(chips: bytes) -> int:
    return int(chips.translate(_CHIPS_TO_BITS), 2)


def to_hex(chips: bytes) -> str:
    return f"{int(chips.translate(_CHIPS_TO_BITS), 2):X}".zfill((len(chips) + 3) // 4)


def canonical(a: int, b: int, length: int) -> Code:
    """Each sequence's largest value under negation and reversal, the larger first."""
    ones = (1 << length) - 1

    def largest(value: int) -> int:
        backwards = int(f"{value:0{length}b}"[::-1], 2)
        return max(value, value ^ ones, backwards, backwards ^ ones)

    a, b = largest(a), largest(b)
    return max(a, b), min(a, b)


def alternated(a: int, b: int, length: int) -> Code:
    """Both sequences with every second chip negated."""
    every_second = (1 << length) // 3
    return a ^ every_second, b ^ every_second


def joined(left: int, right: int, length: int) -> int:
    """A sequence from its halves, each with its innermost chip at bit 0. A centre chip is +1."""
    half = length // 2
    return left << (length - half) | int(f"{right:0{half}b}"[::-1], 2)
