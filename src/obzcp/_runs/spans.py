"""Sets of work units, held as ranges so that their size does not follow the number of units."""

import bisect
from collections.abc import Iterable, Iterator

from obzcp._errors import InputError, whole_number


class Spans:
    """Sorted half-open ranges, none touching another."""

    def __init__(self, spans: Iterable[tuple[int, int]] = ()) -> None:
        merged: list[tuple[int, int]] = []
        for start, stop in sorted(span for span in spans if span[0] < span[1]):
            if merged and start <= merged[-1][1]:
                merged[-1] = merged[-1][0], max(stop, merged[-1][1])
            else:
                merged.append((start, stop))
        self._spans = tuple(merged)

    def __iter__(self) -> Iterator[tuple[int, int]]:
        return iter(self._spans)

    def __contains__(self, unit: int) -> bool:
        at = bisect.bisect(self._spans, unit, key=lambda span: span[0])
        return at > 0 and unit < self._spans[at - 1][1]

    def __bool__(self) -> bool:
        return bool(self._spans)

    def __or__(self, other: "Spans") -> "Spans":
        return Spans([*self, *other])

    def __sub__(self, other: "Spans") -> "Spans":
        end = self._spans[-1][1] if self else 0
        return (self.gaps(0, end) | other).gaps(0, end)

    @property
    def size(self) -> int:
        return sum(stop - start for start, stop in self)

    def gaps(self, start: int, stop: int) -> "Spans":
        """The units from `start` to `stop` that are not in the set."""
        edges = [start, *(min(max(edge, start), stop) for span in self for edge in span), stop]
        return Spans(zip(edges[::2], edges[1::2], strict=True))


def checked_shard(shard: tuple[int, int] | None) -> tuple[int, int]:
    try:
        index, count = (0, 1) if shard is None else shard
    except (TypeError, ValueError):
        raise InputError(f"a shard must be two numbers, (I, K), not {shard!r}") from None
    index, count = whole_number(index, "a shard's index"), whole_number(count, "a shard count")
    if not 0 <= index < count:
        raise InputError(f"there is no shard {index}/{count}: I/K needs 0 <= I < K")
    return index, count


def shard_range(units: int, index: int, count: int) -> tuple[int, int]:
    return units * index // count, units * (index + 1) // count


def shard_ranges(units: int, count: int) -> list[tuple[int, int]]:
    return [shard_range(units, index, count) for index in range(count)]


def shards_holding(spans: Spans, units: int, count: int) -> Spans:
    """Which of `count` shards hold a unit of `spans`."""

    def shard(unit: int) -> int:
        return ((unit + 1) * count - 1) // units

    return Spans((shard(start), shard(stop - 1) + 1) for start, stop in spans)
