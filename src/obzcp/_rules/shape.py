"""What is known of a pair without its chips."""

from typing import Any, NamedTuple

import numpy as np

from obzcp._pair.notation import head_and_tail
from obzcp._pair.pair import Pair, code_of
from obzcp._pair.zones import ZoneKind


class Shape(NamedTuple):
    """A length and lower bounds. Each is a number, or an array to speak of many pairs at once."""

    length: Any
    zone: Any = 1
    zone_ii: Any = 1
    head: Any = 0  # The chips that agree at the start.
    tail: Any = 0  # The chips that are opposite at the end.

    @property
    def link_width(self) -> Any:
        """The zone that a chain of such pairs has."""
        return np.minimum(self.zone, np.minimum(self.head, self.tail) + 1)

    @property
    def zone_cross(self) -> Any:
        return self.link_width - 1

    def width(self, kind: ZoneKind) -> int:
        return int(getattr(self, kind.field))


def shape_of(pair: Pair) -> Shape:
    ends = head_and_tail(*code_of(pair), pair.length) if pair.a[0] == pair.b[0] else (0, 0)
    return Shape(pair.length, pair.zone, pair.zone_ii, *ends)


def is_link(pair: Pair) -> bool:
    """Whether its `link_width` is 2 or more. This is far quicker than measuring it."""
    a, b = pair.a, pair.b
    return bool(a[0] == b[0] and a[-1] != b[-1] and (a[1:] * a[:-1] + b[1:] * b[:-1]).sum() == 0)
