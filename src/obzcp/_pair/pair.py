"""A pair of binary sequences, and what can be measured of it."""

import logging
import re
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from obzcp._errors import InputError, whole_number
from obzcp._pair import display, metrics, notation
from obzcp._pair.correlation import as_chips, sums_of
from obzcp._pair.leading_zeros import likely_lengths

_BATCH_CHIPS = 1 << 14
_LONGEST_IN_HEX = 256  # In a repr.


class Pair:
    """Two +-1 sequences of one length, odd or even. Immutable; equal when the chips are.

    S(t) is the sum of their aperiodic autocorrelations at shift t.

    Each is given as an array of +1 and -1, or as a string of + and -. To compute with them, unpack
    the pair: `a, b = pair` gives int64 arrays.

    >>> a, b = pair = Pair("---+-", "-+++-")
    >>> a.tolist(), int(a @ a), pair.hex, pair.sums.tolist()
    ([-1, -1, -1, 1, -1], 5, ('1D', '11'), [10, 0, 0, -2, 2])
    >>> pair.kind, pair.zone, pair.peak, round(pair.psc, 4)
    ('optimal', 3, 2, 1.2771)
    """

    __slots__ = ("_a", "_b", "_measured")

    def __init__(self, a: ArrayLike, b: ArrayLike) -> None:
        self._a, self._b = as_chips(a).tobytes(), as_chips(b).tobytes()
        self._measured: metrics.Metrics | None = None
        if len(self._a) != len(self._b):
            raise InputError(f"the sequences have lengths {len(self._a)} and {len(self._b)}")

    @classmethod
    def from_hex(cls, a: str, b: str, length: int | None = None) -> "Pair":
        """Read the paper's notation. `length` defaults to the bits of the larger number.

        If the digits allow a greater length, at which they are a Golay or Z-optimal pair, a note to
        the logger `obzcp` says so.
        """
        for text in (a, b):
            if not isinstance(text, str) or not re.fullmatch(r"\s*(0[xX])?[0-9a-fA-F]+\s*", text):
                raise InputError(f"{text!r} is not a string of hex digits")
        code = int(a, 16), int(b, 16)
        needed = max(*code, 1).bit_length()
        if length is None:
            digits = max(len(text.strip().lower().removeprefix("0x")) for text in (a, b))
            note_a_longer(pair := from_code(code, needed), 4 * digits)
            return pair
        length = whole_number(length, "the length")
        if length < needed:
            raise InputError(f"the hex needs {needed} chips, more than the length {length}")
        return from_code(code, length)

    @property
    def a(self) -> NDArray[np.int8]:
        """The first sequence, read-only, as int8. Sums overflow past 127: use `a, b = pair`."""
        return np.frombuffer(self._a, np.int8)

    @property
    def b(self) -> NDArray[np.int8]:
        """The second sequence, read-only, as int8. Sums overflow past 127: use `a, b = pair`."""
        return np.frombuffer(self._b, np.int8)

    @property
    def length(self) -> int:
        """N, the number of chips in each sequence."""
        return len(self._a)

    @property
    def hex(self) -> tuple[str, str]:
        """Both sequences in the paper's notation, with leading zeros."""
        return notation.to_hex(self._a), notation.to_hex(self._b)

    @property
    def sums(self) -> NDArray[np.int64]:
        """S(t) for t = 0..N-1."""
        return sums_of(np.asarray(self))

    @property
    def kind(self) -> str:
        """golay, optimal, z-optimal, optimal-ii, z-optimal-ii or other."""
        return self._measure().kind

    @property
    def zone(self) -> int:
        """The Type-I width: the largest Z with S(t) = 0 for t = 1..Z-1."""
        return self._measure().zone

    @property
    def zone_ii(self) -> int:
        """The Type-II width: the largest Z with S(t) = 0 for the last Z-1 shifts."""
        return self._measure().zone_ii

    @property
    def zone_cross(self) -> int:
        """The width as a cross Z-complementary pair, or 0 if it is none.

        That is the largest Z for which S is 0 at the first Z shifts and at the last Z, and the two
        cross-correlations cancel at the last Z.
        """
        most = self.zone - 1
        return most and min(most, *notation.head_and_tail(*code_of(self), self.length))

    @property
    def peak(self) -> int:
        """The largest |S(t)| for t >= 1."""
        return self._measure().peak

    @property
    def adf_a(self) -> float:
        """The autocorrelation demerit factor of a."""
        return self._measure().adf_a

    @property
    def adf_b(self) -> float:
        """The autocorrelation demerit factor of b."""
        return self._measure().adf_b

    @property
    def cdf(self) -> float:
        """The cross-correlation demerit factor."""
        return self._measure().cdf

    @property
    def psc(self) -> float:
        """The Pursley-Sarwate criterion, sqrt(adf_a * adf_b) + cdf. It is at least 1."""
        return self._measure().psc

    @property
    def pmepr_a(self) -> float:
        """The peak-to-mean envelope power ratio of a on N subcarriers, as a ratio."""
        return float(metrics.pmepr(self.a[None])[0])

    @property
    def pmepr_b(self) -> float:
        """The peak-to-mean envelope power ratio of b on N subcarriers, as a ratio."""
        return float(metrics.pmepr(self.b[None])[0])

    def canonical(self) -> "Pair":
        """The one pair that stands for all those reached by swap, negation and reversal."""
        return from_code(notation.canonical(*code_of(self), self.length), self.length)

    def alternated(self) -> "Pair":
        """Every second chip negated. That keeps each |S(t)|, but is not an equivalence."""
        return from_code(notation.alternated(*code_of(self), self.length), self.length)

    def mate(self) -> "Pair":
        """(rev b, -rev a), for a second antenna. It has the same S, and its cross-correlations with
        this pair sum to 0 at every shift."""
        return from_arrays(self.b[::-1], -self.a[::-1])

    def _measure(self) -> metrics.Metrics:
        if self._measured is None:
            measure_all([self])
        assert self._measured is not None
        return self._measured

    def __iter__(self) -> Iterator[NDArray[np.int64]]:
        """New arrays of a and of b, wide enough for any correlation."""
        return iter(np.asarray(self, np.int64))

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        """Two rows. Unless a `dtype` is given they are int8, whose sums overflow past 127."""
        return np.asarray(
            np.frombuffer(bytearray(self._a + self._b), np.int8).reshape(2, -1), dtype
        )

    def __getstate__(self) -> Any:
        """The figures are left out of a pickle, so that it names only a public class."""
        others, slots = cast(tuple[Any, dict[str, Any]], super().__getstate__())
        return others, slots | {"_measured": None}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Pair) and (self._a, self._b) == (other._a, other._b)

    def __hash__(self) -> int:
        return hash((self._a, self._b))

    def __repr__(self) -> str:
        if type(self) is Pair and self.length <= _LONGEST_IN_HEX:
            return "Pair.from_hex({!r}, {!r}, {})".format(*self.hex, self.length)
        return f"<{type(self).__name__} of {display.summary(self)}>"

    def _repr_html_(self) -> str:
        """For a notebook."""
        return display.as_html(self)


def checked_pair(pair: object) -> Pair:
    if not isinstance(pair, Pair):
        raise InputError(f"expected a Pair, not {type(pair).__name__}: make one with Pair(a, b)")
    return pair


def checked_pairs(pairs: Pair | Iterable[Pair]) -> list[Pair]:
    """One pair or several, as a list."""
    several = isinstance(pairs, Iterable) and not isinstance(pairs, Pair)
    return list(map(checked_pair, cast(Iterable[Pair], pairs) if several else [pairs]))


def from_bytes(a: bytes, b: bytes) -> Pair:
    """A pair from int8 chips that are already known to be good."""
    pair = object.__new__(Pair)
    pair._a, pair._b, pair._measured = a, b, None
    return pair


def from_arrays(a: NDArray[np.int8], b: NDArray[np.int8]) -> Pair:
    """Likewise."""
    return from_bytes(a.tobytes(), b.tobytes())


def longer_of_kind(pair: Pair, longest: int, kinds: Container[str]) -> Pair | None:
    """The same hex at the first greater length that makes it one of these kinds."""
    code = code_of(pair)
    longer = (from_code(code, n) for n in likely_lengths(code, pair.length, longest))
    return next((own for own in longer if own.kind in kinds), None)


def note_a_longer(pair: Pair, longest: int) -> None:
    kinds = "golay", "optimal", "z-optimal"
    if (longer := longer_of_kind(pair, longest, kinds)) and pair.kind not in kinds:
        logging.getLogger("obzcp").warning(
            "Note: the hex was read with length %d, but at length %d it is %s.",
            pair.length, longer.length, "a Golay pair" if longer.kind == "golay" else longer.kind,
        )  # fmt: skip


def from_code(code: notation.Code, length: int) -> Pair:
    return from_bytes(notation.to_chips(code[0], length), notation.to_chips(code[1], length))


def code_of(pair: Pair) -> notation.Code:
    return notation.from_chips(pair._a), notation.from_chips(pair._b)


def _batches(pairs: Sequence[Pair]) -> Iterator[tuple[list[int], NDArray[np.int8]]]:
    """The places of some pairs of one length, and their chips."""
    by_length = defaultdict(list)
    for at, pair in enumerate(pairs):
        by_length[len(pair._a)].append(at)
    for length, places in by_length.items():
        size = max(1, _BATCH_CHIPS // length)
        for start in range(0, len(places), size):
            batch = places[start : start + size]
            chips = np.frombuffer(b"".join([pairs[at]._a + pairs[at]._b for at in batch]), np.int8)
            yield batch, chips.reshape(-1, 2, length)


def measure_all(pairs: Iterable[Pair]) -> None:
    """Measure many pairs together, which is far quicker than one by one."""
    fresh = [pair for pair in pairs if pair._measured is None]
    for batch, chips in _batches(fresh):
        for at, figures in zip(batch, metrics.measure(chips), strict=True):
            fresh[at]._measured = figures


def pmepr_all(pairs: Sequence[Pair]) -> list[list[float]]:
    """Of each a, and then of each b, to four places."""
    found = np.empty((2, len(pairs)))
    for batch, chips in _batches(pairs):
        found[:, batch] = [metrics.pmepr(chips[:, side]).round(4) for side in (0, 1)]
    return found.tolist()


def hex_all(pairs: Sequence[Pair]) -> list[list[str]]:
    """Each a in hex, and then each b."""
    found = np.empty((2, len(pairs)), object)
    for batch, chips in _batches(pairs):
        found[:, batch] = [notation.rows_in_hex(chips[:, side]) for side in (0, 1)]
    return cast(list[list[str]], found.tolist())
