"""What a search asks: which pairs answer it, which of them are listed, and the words for them.

`ask` decides which question a length, a kind of zone and a least zone make.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Literal

from obzcp._errors import InputError, whole_number
from obzcp._pair.zones import CROSS, TYPE_I, ZoneKind

Peak = int | Literal["best", "any"]  # The lowest that is found, any, or the largest to allow.

MOST_CLASSES = 250_000
LONGEST_SIEVE = 99


def classes(count: int) -> str:
    return f"{count} class" if count == 1 else f"{count} classes"


@dataclass(frozen=True)
class Question:
    length: int
    kind: ZoneKind
    zone: int | None  # As it was asked for.

    subject: ClassVar[str]
    default_peak: ClassVar[str] = "best"
    highest_peak: ClassVar[int | None] = None

    @property
    def least_zone(self) -> int:
        return self.zone or self.length // 2 + 1

    @property
    def widest_only(self) -> bool:
        """Whether a pair with a wider zone displaces all that were found before."""
        return False

    def zeros(self, zone: int = 0) -> range:
        """The shifts at which S must be 0, once a pair with this zone has been found."""
        return self.kind.shifts(self.length, max(zone, self.least_zone))

    def checked_peak(self, peak: int | str | None) -> int | str:
        if peak is None:
            return self.default_peak
        if not isinstance(peak, str):
            return whole_number(peak, "the peak")
        if peak not in ("best", "any"):
            raise InputError(f"the peak must be 'best', 'any' or a whole number, not {peak!r}")
        return peak

    def check_count(self, count: int) -> None:
        if count > MOST_CLASSES and self.zone:
            raise InputError(
                f"more than {MOST_CLASSES:,} classes of length {self.length} have a zone of "
                f"{self.zone} or more: ask for a wider zone"
            )

    def noun(self, widest: int | None = None) -> str:
        """The pairs that answer, in the plural. `widest` is the widest zone among them."""
        raise NotImplementedError

    def verdict(self, counts: Mapping[int, int], shown: int, peak: int | str, absent: str) -> str:
        """What was listed. `absent` is "exists" if that may be claimed, or else "was found"."""
        raise NotImplementedError


class ZOptimal(Question):
    subject = "Type-I pairs of odd length"

    def checked_peak(self, peak: int | str | None) -> int | str:
        peak = super().checked_peak(peak)
        if isinstance(peak, int) and peak < 2:
            raise InputError(f"no pair of odd length has a peak of {peak} or less: the lowest is 2")
        return peak

    def noun(self, widest: int | None = None) -> str:
        return "Z-optimal pairs"

    def verdict(self, counts: Mapping[int, int], shown: int, peak: int | str, absent: str) -> str:
        lowest = min(counts, default=None)
        if peak == "best" and lowest is not None:
            lead = "" if lowest == 2 else f"No optimal pair {absent}. "
            return f"{lead}Listed: {classes(shown)} of the lowest peak, {lowest}."
        if shown:
            lead = f"No optimal pair {absent}: the lowest peak is {lowest}. " * (lowest != 2)
            return f"{lead}Listed: {classes(shown)}."
        if isinstance(peak, str):
            return f"No Z-optimal pair {absent}."
        wanted = "optimal pair" if peak < 6 else f"pair with a peak of {peak} or less"
        return f"No {wanted} {absent}" + (f": the lowest peak is {lowest}." if counts else ".")


class WideEnough(ZOptimal):
    """Only `find` asks this: a zone short of the widest has far too many classes to list."""

    subject = "Type-I pairs of odd length and any zone"

    def noun(self, widest: int | None = None) -> str:
        return f"pairs with a zone of {self.least_zone} or more"


class OptimalTypeII(Question):
    subject = "Type-II pairs of odd length"
    highest_peak = 2

    def checked_peak(self, peak: int | str | None) -> int | str:
        peak = super().checked_peak(peak)
        if peak not in ("best", 2):
            raise InputError(
                f"a peak of {peak!r} does not apply: only the optimal Type-II pairs, of peak 2, "
                "are listed, since any (a|b, a|-b) is Z-optimal"
            )
        return peak

    def noun(self, widest: int | None = None) -> str:
        return "optimal Type-II pairs"

    def verdict(self, counts: Mapping[int, int], shown: int, peak: int | str, absent: str) -> str:
        return f"Listed: {classes(shown)}." if shown else f"No optimal Type-II pair {absent}."


class EvenZone(Question):
    subject = "pairs of even length"
    default_peak = "any"

    @property
    def widest_only(self) -> bool:
        return self.zone is None

    def checked_peak(self, peak: int | str | None) -> int | str:
        peak = super().checked_peak(peak)
        if isinstance(peak, int) and (peak < 0 or 0 < peak < 4):
            raise InputError(
                f"a peak of {peak} does not apply at an even length: it is 0 for a Golay pair, "
                "and else 4, 8, 12, ..."
            )
        return peak

    def noun(self, widest: int | None = None) -> str:
        exact = self.widest_only and widest
        zone = f"{widest}" if exact else f"{self.least_zone} or more"
        return f"pairs with a {self.kind.words} zone of {zone}"

    def verdict(self, counts: Mapping[int, int], shown: int, peak: int | str, absent: str) -> str:
        if not counts:
            return f"No such pair {absent}."
        lead = f"No pair with a wider zone {absent}. " * self.widest_only
        if not shown:
            return f"{lead}None of these has a peak of {peak} or less: the lowest is {min(counts)}."
        lowest = f" of the lowest peak, {min(counts)}" * (peak == "best")
        return f"{lead}Listed: {classes(shown)}{lowest}."


class Golay(EvenZone):
    """A zone as wide as the length, which is the same for both types."""

    subject = "Golay pairs"

    def noun(self, widest: int | None = None) -> str:
        return "Golay pairs"

    def verdict(self, counts: Mapping[int, int], shown: int, peak: int | str, absent: str) -> str:
        return f"Listed: {classes(shown)}." if counts else f"No Golay pair {absent}."


def least_zone(length: int, zone: int | None, golay: bool, cross: bool = False) -> int | None:
    """The zone that the public arguments `zone` and `golay` ask for."""
    if golay not in (False, True):
        raise InputError(f"golay must be True or False, not {golay!r}")
    if not golay:
        return zone
    n = whole_number(length, "the length")
    if cross or zone not in (None, n):
        raise InputError("a Golay pair has a zone as wide as its length: ask for no other zone")
    if n % 2 and n > 1:
        raise InputError(f"no Golay pair has length {n}: by Golay's theorem, the length is even")
    return n


class CrossZone(EvenZone):
    subject = "cross pairs"

    @property
    def least_zone(self) -> int:
        return self.zone or 1

    def noun(self, widest: int | None = None) -> str:
        exact = self.widest_only and widest
        return f"cross pairs of width {widest if exact else f'{self.least_zone} or more'}"


def _ask_for_cross(n: int, zone: int | None) -> Question:
    CROSS.check_parity(n)
    if zone is not None and not 1 <= zone <= n // 2:
        raise InputError(f"a cross pair of length {n} has a width from 1 to {n // 2}, not {zone}")
    return CrossZone(n, CROSS, zone)


def _ask_for_one(n: int, zone: int) -> Question:
    if n % 2 == 0:
        raise InputError(f"find is for odd lengths: `obzcp search {n}` takes even ones")
    if not 1 <= zone <= n // 2 + 1:
        raise InputError(f"at length {n} a zone is from 1 to {n // 2 + 1}, so it cannot be {zone}")
    if zone == n // 2 + 1 and n <= LONGEST_SIEVE:
        return ZOptimal(n, TYPE_I, None)
    return WideEnough(n, TYPE_I, zone)


def ask(length: int, kind: ZoneKind, zone: int | None = None, goal: str = "all") -> Question:
    n = whole_number(length, "the length")
    zone = None if zone is None else whole_number(zone, "the zone")
    if n < 2:
        raise InputError(f"length {n} is too small: the shortest is 2")
    if kind is CROSS:
        return _ask_for_cross(n, zone)
    if goal == "one" and kind is TYPE_I and zone is not None:
        return _ask_for_one(n, zone)
    if n % 2:
        if zone is not None:
            raise InputError(
                f"a zone can be asked for only at an even length: at {n} the search is always "
                f"for the widest possible, {n // 2 + 1}, and `find` takes any other"
            )
        return (ZOptimal if kind is TYPE_I else OptimalTypeII)(n, kind, None)
    if zone is not None:
        if zone > n:
            raise InputError(f"a zone of {zone} is wider than the length, {n}")
        if 2 * zone <= n:
            raise InputError(
                f"a zone of {zone} is too narrow: the search needs more than half the length, "
                f"so {n // 2 + 1} or more"
            )
    return (Golay if zone == n else EvenZone)(n, kind, zone)
