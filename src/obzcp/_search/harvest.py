"""What an engine returns."""

from collections.abc import Collection
from typing import NamedTuple

from obzcp._pair.notation import Code
from obzcp._search.tally import Count


class Harvest(NamedTuple):
    """The pairs in a range of units, which need not be canonical or distinct.

    Of all that a search finds, only the pairs of the highest merit count. That is their zone if
    the widest is wanted, and the number of units from theirs to the end if the first is. Otherwise
    it is 0. An engine may leave out pairs below a merit that some pair is known to have.
    """

    codes: Collection[Code]
    merit: int = 0
    counts: tuple[Count, ...] = ()  # Of near misses, in a scheme that counts them.
