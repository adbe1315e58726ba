"""The library's call. The readers are loaded by the first, since most commands need none."""

from collections.abc import Sequence
from typing import Literal

from obzcp._formats.reading.content import Source
from obzcp._formats.reading.model import Reading
from obzcp._pair.pair import Pair


def read(
    source: Source,
    *,
    length: int | None = None,
    notation: Literal["hex", "bits"] | None = None,
    layout: Literal["rows", "columns"] | None = None,
    names: str | Sequence[str] | None = None,
    samples_per_chip: int | None = None,
) -> list[Pair]:
    """The pairs in a file, given as a path or open, with their chips as written.

    Args:
        length: the length of every pair, where hex does not show it.
        notation: "hex" or "bits", for digits that could be either.
        layout: "rows" or "columns", for a matrix that could be either.
        names: read just the sequences of these names, such as ("Ga", "Gb") or "Ga,Gb".
        samples_per_chip: of a WAV or SigMF recording that does not state it.

    Each reading that had to be chosen, and each likely sequence that was left out, is logged as a
    warning to the logger "obzcp".
    """
    from obzcp._formats.reading.sources import read_sources

    return read_sources([source], Reading(length, notation, layout, names, samples_per_chip)).pairs
