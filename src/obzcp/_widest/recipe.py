"""A pair together with how it was made."""

from typing import NamedTuple

from obzcp._pair.pair import Pair


class Made(NamedTuple):
    pair: Pair
    zone: int  # It has at least this.
    words: str  # A noun phrase.


def golay_words(length: int) -> str:
    return f"a Golay pair of length {length}"
